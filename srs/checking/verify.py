"""Hold an item to its derivation, its units and the program."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from srs.catalogue import derive
from srs.language.algebra import evaluate
from srs.language.item import Equation, Item
from srs.language.units import check_dimensions

CALLS = 5
"""Seeded calls of each function. Most take 60 random points at a time."""

TOLERANCE = 1e-9


class Check(NamedTuple):
    """The outcome of one check, and what to print for it."""

    passed: bool
    text: str


def derivation(item: Item) -> Check:
    """Check every step of an item's derivation, and say how much of the item they prove."""
    worked = derive(item)
    for step in worked.steps:
        if step.holds and not step.holds():
            return Check(False, f"step {step.number} does not follow: {step.sentence}")
    results = {pair for equation in item.equations for pair in equation.stated.items()}
    proved = {pair for pair in results if worked.is_proved(*pair)}
    if unfinished := worked.concluded.keys() - proved:
        return Check(False, f"a case of {next(iter(unfinished))[0]} is not derived")
    if not proved:
        return Check(True, "given; limits checked" if worked.steps else "given")
    return Check(True, "proved" if results <= proved | worked.named else "partly given")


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
        with np.errstate(over="ignore"):
            difference = abs(result - expected) / scale
        yield float(np.nan_to_num(difference, nan=np.inf).max())


def program(item: Item) -> Check:
    """Compare the program's functions with the stated equations, on seeded random inputs."""
    rng, worst = np.random.default_rng(0), 0.0
    for equation in item.equations:
        worst = max(worst, *(difference for _ in range(CALLS) for difference in _differences(equation, rng)))
        if worst > TOLERANCE:
            return Check(False, f"{equation.function.__name__} differs from the equation by {worst:.2g} (relative)")
    return Check(True, f"within {max(worst, 1e-16):.0e}")


def attempt(check: Callable[[Item], Check], item: Item) -> Check:
    """Run a check. Any exception counts as a failure."""
    try:
        return check(item)
    except Exception as error:
        return Check(False, f"{type(error).__name__}: {error}")


def verify(item: Item) -> dict[str, Check]:
    """Return the three checks of an item, by name."""
    return {check.__name__: attempt(check, item) for check in (derivation, units, program)}
