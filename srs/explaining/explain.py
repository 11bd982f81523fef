"""Work one equation through: in symbols, with one slice's numbers, and to its value."""

import numpy as np

from srs.catalogue import EQUATIONS, EXAMPLES, feeds, location, uses
from srs.explaining.default_slice import default_slice, loads_elsewhere
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.letters import has_greek, spelled, unit_label, written
from srs.explaining.line_breaks import wrapped
from srs.language.item import Item
from srs.language.symbols import GLOSSARY
from ssa.errors import refuse
from ssa.result import Result


def _opening(slope: ExampleSlope, number: int, greek: bool) -> Example:
    """Return an example that opens by saying where the slice is on the user's drawing."""
    units = slope.result.problem.units
    example = Example(EQUATIONS, index=number - 1, units=units, greek=greek)
    title = f'"{slope.result.problem.title}"' if slope.result.problem.title else "the problem"
    example.say(
        f"Slice {number} of {slope.count} in {title}, counted from the toe, has its middle at "
        f"x = {slope.user_x(slope.slices.x[0, number - 1])} {unit_label('m', units)}. On the toe's side (left in the "
        f"symbols) it has {slope.interface(number - 1)}, and on the uphill side (right) {slope.interface(number)}."
    )
    if slope.is_pulled[number - 1]:
        example.say(
            "Reinforcement crosses the surface here. The slice is made very thin, so that the element's force (RF1) "
            "acts at a point. That force counts in the load Q (DD8), and makes the stresses on so short a base huge."
        )
    if slope.mirrored:
        example.say(
            "Your mass moves to the right, and the SRS draws its mirror image. So in its symbols left means toward the "
            "toe and right means away from it, and angles, moments and horizontal forces have the signs of that image. "
            "Coordinates are yours."
        )
    return example


def worked_example(item: Item, result: Result, slice_number: int | None = None, greek: bool | None = None) -> str:
    """Return the item's equations with the numbers of one slice, counted from the toe.

    By default the slice is one on which the terms are not zero, and Greek letters are used if standard output has them.
    """
    slope = ExampleSlope(result)
    if slice_number is not None and not 1 <= slice_number <= slope.count:
        raise refuse("--slice", f"{slice_number} is out of range; the slices run from 1, at the toe, to {slope.count}.")
    with np.errstate(all="ignore"):
        number = slice_number or default_slice(item, slope)
        example = _opening(slope, number, has_greek() if greek is None else greek)
        try:
            EXAMPLES[item.id](example, slope)
        except NoNumbers as reason:
            example.say(f"There are no numbers to go on with in this problem: {reason}")
            example.in_symbols_only(item)
            return "\n".join(example.lines)
    if hints := loads_elsewhere(item, slope, number):
        example.say(" ".join(hints))
    return "\n".join(example.lines)


def _symbols(item: Item, units: str, greek: bool) -> str:
    """Return the item's symbols, each with its meaning, its unit and, where that differs, its name in the code."""
    lines = ["Symbols (forces and moments are for each unit length of slope)"]
    for name in item.symbols():
        entry, symbol = GLOSSARY[name], written(name)
        label = unit_label(entry.unit, units).replace("°", "degrees")
        meaning = entry.meaning + (f" [{label}]" if label else "")
        if not greek:
            symbol, meaning = spelled(symbol), spelled(meaning)
        lines.append(wrapped(meaning + (f"; {name} in the code" if symbol != name else ""), f"  {symbol:15} "))
    return "\n".join(lines)


def explain(item: Item, result: Result, slice_number: int | None = None, greek: bool | None = None) -> str:
    """Return the item's statement, its worked example, its symbols, its functions and its links."""
    greek = has_greek() if greek is None else greek
    functions = [f"  {one.function.__name__}, at {location(one.function)}" for one in item.equations]
    heading = [f"{item.id}: {item.title} ({item.source})", item.statement]
    return "\n\n".join(
        [
            "\n".join(wrapped(line if greek else spelled(line)) for line in heading),
            worked_example(item, result, slice_number, greek),
            _symbols(item, result.problem.units, greek),
            "\n".join(["Functions", *functions]),
            wrapped(", ".join(uses(item)) or "no other equation", "Uses:  ")
            + "\n"
            + wrapped(", ".join(feeds(item)) or "no other equation", "Feeds: "),
        ]
    )
