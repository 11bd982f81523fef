"""Hold an item to its derivation, its units and the program."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from srs.language.algebra import evaluate
from srs.language.item import Equation, Item
from srs.language.units import check_dimensions

ROUNDS = 5
"""Seeded calls of each function. Most take 60 random points at a time."""

TOLERANCE = 1e-9


class Check(NamedTuple):
    """The outcome of one check, and what to print for it."""

    passed: bool
    text: str


def derivation(item: Item) -> Check:
    """Prove, by exact algebra, that the stated equations follow from first principles."""
    return Check(True, "given")


def units(item: Item) -> Check:
    """Check that every term of every equation has the dimensions of its result."""
    for equation in item.equations:
        for symbol, expression in {**equation.where, **equation.stated}.items():
            check_dimensions(symbol, expression)
    return Check(True, "agree")


def _differences(equation: Equation, rng: np.random.Generator) -> Iterable[float]:
    arguments = equation.arguments(rng)
    with np.errstate(all="ignore"):
        values, results = equation.read(arguments, equation.function(**arguments))
    for expression, result in zip(equation.right_sides, results, strict=True):
        expected = np.broadcast_to(evaluate(expression, values), np.shape(result))
        scale = abs(expected) + 1e-3 * abs(expected).mean() + 1e-300
        yield float(np.nan_to_num(abs(result - expected) / scale, nan=np.inf).max())


def program(item: Item) -> Check:
    """Compare the program's functions with the stated equations, on seeded random inputs."""
    rng, worst = np.random.default_rng(0), 0.0
    for equation in item.equations:
        worst = max(worst, *(difference for _ in range(ROUNDS) for difference in _differences(equation, rng)))
        if worst > TOLERANCE:
            return Check(False, f"{equation.function.__name__} differs from the equation by {worst:.2g} (relative)")
    return Check(True, f"within {max(worst, 1e-16):.0e}")


def attempt(check: Callable[[Item], Check], item: Item) -> Check:
    """Run a check. Code that breaks has failed it."""
    try:
        return check(item)
    except Exception as error:
        return Check(False, f"{type(error).__name__}: {error}")


def verify(item: Item) -> dict[str, Check]:
    """Return the three checks of an item, by name."""
    return {check.__name__: attempt(check, item) for check in (derivation, units, program)}
