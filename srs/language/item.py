"""The form of the specification: items, their equations, and how each is tied to a function of the program."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from srs.language.algebra import Expr
from srs.language.symbols import GLOSSARY
from ssa.theory.quantities import Angle

Values = dict[str, Any]
SHAPE = (3, 5, 4)
"""Of a random input: two leading axes, as in a batch, and four slices."""


def draw(rng: np.random.Generator, name: str, shape: tuple[int, ...] = SHAPE) -> Any:
    """Return random values of a symbol, as the program takes them."""
    entry = GLOSSARY[name]
    values = rng.uniform(entry.low, entry.high, (*shape[:-1], 1) if entry.whole else shape)
    return Angle.from_radians(values) if entry.unit == "rad" else values


def as_array(value: Any) -> Any:
    """Return an argument or a result as an array. An angle is given in radians."""
    return np.arctan2(value.sin, value.cos) if isinstance(value, Angle) else np.asarray(value, dtype=float)


def as_named(arguments: Values, result: Any) -> tuple[Values, list[Any]]:
    """Read a call whose parameters are named for their symbols, and whose results come in the stated order."""
    results = result if isinstance(result, tuple) and not isinstance(result, Angle) else (result,)
    return {name: as_array(value) for name, value in arguments.items()}, [as_array(value) for value in results]


def summed(arguments: Values, result: Any) -> tuple[Values, list[Any]]:
    """Read a call whose result has lost the slice axis."""
    return as_named(arguments, np.expand_dims(result, -1))


@dataclass(frozen=True)
class Equation:
    """What one function of the program must compute.

    ``stated`` maps each result's symbol to its expression. ``inputs`` draws the arguments that are not plain
    symbols, and ``read`` turns a call into symbols' values and results.
    """

    function: Callable[..., Any]
    stated: Mapping[Expr, Expr]
    inputs: Callable[[np.random.Generator], Values] = lambda rng: {}
    read: Callable[[Values, Any], tuple[Values, list[Any]]] = as_named
    where: Mapping[Expr, Expr] = field(default_factory=dict)
    """Abbreviations in ``stated``. Each may use those before it."""
    order: str = ""
    """The symbols in the order in which they are shown, if the function's code is not a good guide to it."""

    def arguments(self, rng: np.random.Generator) -> Values:
        """Return random arguments for the function."""
        special = self.inputs(rng)
        return {
            name: special[name] if name in special else draw(rng, name)
            for name in inspect.signature(self.function).parameters
        }

    @cached_property
    def term_order(self) -> str:
        """A text that has the symbols in the order in which they are shown. By default it is the function's code."""
        return self.order or inspect.getsource(self.function).rpartition('"""')[2]

    @property
    def right_sides(self) -> list[Expr]:
        """The stated expressions, with their abbreviations written out."""
        return [form.subs(list(self.where.items())[::-1]) for form in self.stated.values()]


@dataclass(frozen=True, kw_only=True)
class Item:
    """One model or definition. Each list of ids in it is a string, with spaces between them."""

    id: str
    title: str
    source: str
    statement: str
    """What the item says, in words."""
    basis: str
    """How it is derived, or why it is not."""
    equations: tuple[Equation, ...]
    assumptions: str = ""
    rests_on: str = ""
    """The items that it is built from.

    For one of the SRS's 34, these are all that the SRS links to it, in a row "Ref. By" or in its text. For another,
    they are those that its functions neither call nor take a result from, since such links are read from the code.
    """
    not_needed: str = ""
    """Those of the SRS's links that neither the code nor the derivation needs."""
    also_calls: str = ""
    """The items that the code calls, though the SRS does not link them."""

    def symbols(self) -> list[str]:
        """Return the names of the symbols in its equations, the results first."""
        results = [symbol.name for equation in self.equations for symbol in {**equation.stated, **equation.where}]
        rest = {
            symbol.name for equation in self.equations for side in equation.right_sides for symbol in side.free_symbols
        }
        return list(dict.fromkeys(results + [name for name in GLOSSARY if name in rest]))

    def equation(self, function: Callable[..., Any]) -> Equation:
        """Return the equation that a function computes."""
        return next(equation for equation in self.equations if equation.function is function)

    def form(self, number: int = 0, result: int = 0) -> Expr:
        """Return one of its stated expressions."""
        return self.equations[number].right_sides[result]
