"""Work one equation through: in symbols, with one slice's numbers, and to its value."""

import textwrap
from collections.abc import Iterator
from importlib.resources import files
from typing import Any

import numpy as np

from srs.explaining.worked import Example, examples
from srs.items.catalogue import feeds, location, uses
from srs.language.algebra import Expr, Layers, evaluate
from srs.language.item import Equation, Item, Values
from srs.language.printing import OVER, number, text
from srs.language.symbols import GLOSSARY
from ssa.errors import refuse
from ssa.result import Result

CLASSROOM = str(files("ssa.examples") / "classroom.toml")
"""The problem that is used if no other is given."""


def wrapped(line: str, first: str = "") -> str:
    """Return a long line broken to fit a terminal."""
    return textwrap.fill(
        line,
        100,
        initial_indent=first,
        subsequent_indent=" " * (len(first) + 2 * bool(first)),
        break_long_words=False,
        break_on_hyphens=False,
    )


def _pick(values: Any, index: int) -> float:
    values = np.atleast_1d(values)
    return float(values[..., min(index, values.shape[-1] - 1)].flat[-1 if values.ndim == 2 else 0])


def _with_numbers(expression: Expr, values: Values, index: int, code: str) -> str:
    """Return an expression with a number for each symbol. A sum over layers is written out; others are totalled."""
    shown = {}
    for symbol in expression.free_symbols:
        value, unit = _pick(values[symbol.name], index), GLOSSARY[symbol.name].unit
        shown[symbol] = f"({number(value)})" if value < 0 and unit != "rad" else number(value, unit)
    for part in expression.atoms(*OVER):
        if part.func == Layers:
            layers = (
                {name: value[k] if np.ndim(value) == 3 else value for name, value in values.items()}
                for k in np.flatnonzero((values["y_top"] > values["y_bottom"])[:, 0, index])
            )
            shown[part] = (
                "(" + " + ".join(f"[{_with_numbers(part.args[0], layer, index, code)}]" for layer in layers) + ")"
            )
        else:
            shown[part] = f"({number(_pick(evaluate(part, values), index))})"
    return text(expression, shown, code)


def _worked(equation: Equation, example: Example) -> Iterator[str]:
    values, results = equation.read(*example.call)
    index, code = example.entry, equation.body
    if example.context:
        yield f"  [{example.context}]"
    for symbol, expression in equation.where.items():
        values[symbol.name] = evaluate(expression, values)
    results = [values[symbol.name] for symbol in equation.where] + results
    for (symbol, expression), result in zip({**equation.where, **equation.stated}.items(), results, strict=True):
        unit, pad = GLOSSARY[symbol.name].unit, " " * len(symbol.name)
        yield wrapped(text(expression, code=code), f"  {symbol} = ")
        if expression.free_symbols and symbol.name != "y_w":  # that one has a value in each layer
            yield wrapped(_with_numbers(expression, values, index, code), f"  {pad} = ")
            yield f"  {pad} = {number(_pick(result, index), unit)}" + f" {unit}" * (unit not in ("1", "rad"))
        for part in sorted(expression.atoms(*OVER) - expression.atoms(Layers), key=str):
            if np.isfinite(term := _pick(evaluate(part.args[0], values), index)):
                steps = text(part.args[0], code=code), _with_numbers(part.args[0], values, index, code), number(term)
                here = " = ".join(dict.fromkeys(steps))
                yield wrapped(here, f"  {pad}   this slice's term: ")


def worked_example(item: Item, result: Result, slice_number: int | None = None) -> str:
    """Return the item's equations with the numbers of one slice, counted from the toe; by default the middle one."""
    count = result.working.slices.b.size
    chosen = (count + 1) // 2 if slice_number is None else slice_number
    if not 1 <= chosen <= count:
        raise refuse("--slice", f"{chosen} is out of range; the slices run from 1, at the toe, to {count}.")
    lines = [f'Slice {chosen} of {count} in "{result.problem.title or "the problem"}"']
    if result.problem.units == "US":
        lines.append("The problem is in US units: read ft for m, lb for kN and psf for kPa.")
    for k, equation in enumerate(item.equations):
        lines += ["", f"{equation.function.__name__}, at {location(equation.function)}"]
        if k and equation.stated is item.equations[k - 1].stated:
            lines.append("  It solves the same equations.")
            continue
        found = examples(equation, result, chosen)
        lines += [line for example in found for line in _worked(equation, example)]
        if not found:
            lines += [wrapped(text(expression), f"  {symbol} = ") for symbol, expression in equation.stated.items()]
            lines.append("  There are no numbers: this problem does not use it, or its method has no solution here.")
    return "\n".join(lines)


def explain(item: Item, result: Result, slice_number: int | None = None) -> str:
    """Return the item's statement, its worked example, its symbols and its links."""
    symbols = (
        f"  {name:16}{GLOSSARY[name].meaning} [{GLOSSARY[name].unit.replace('rad', 'deg')}]" for name in item.symbols()
    )
    return "\n\n".join(
        [
            f"{item.id}: {item.title} ({item.source})\n{wrapped(item.statement)}",
            worked_example(item, result, slice_number),
            "\n".join(["Symbols (the toe is on the left, and forces are for each unit length of slope)", *symbols]),
            f"Uses:  {', '.join(uses(item)) or 'only the input'}\nFeeds: "
            f"{', '.join(feeds(item)) or 'the solver and the report'}",
        ]
    )
