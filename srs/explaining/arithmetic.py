"""One line of arithmetic, printed with as many figures as a calculator needs to get its result again."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from srs.language.algebra import Expr, evaluate
from srs.language.printing import FIGURES, text
from srs.language.symbols import GLOSSARY

Numbers = Mapping[str, Any]
"""One number, or one 2 by 2 matrix, for each symbol. Angles are in radians."""

ALL_FIGURES = 17
"""A float has no more."""

NOISE = 1e-10
"""A force, a stress or an angle below this is taken as zero, since it is only rounding error."""

FINE_NOISE = 1e-14
"""The same for a length or a pure number. A stiff joint closes by much less than ``NOISE``."""

FLOW_NOISE = 1e-24
"""The same for a speed. Water may seep through a dry clay at far less than either."""

NOISE_BY_UNIT = {"m": FINE_NOISE, "1": FINE_NOISE, "m/s": FLOW_NOISE}

CANCELLED = 1e-7
"""A result below this share of its terms is zero, for the solvers stop at about that."""

HALF = 0.505
"""Half of the last printed figure, and a little more, since a result that ends in a 5 may round either way."""

ZERO_WITHIN = 5e-4
"""How near to zero a calculator must come, where a result is printed as 0."""

OPERATIONS: dict[str, Callable[[Any], Any]] = {"sum": np.sum, "product": np.prod, "least": np.min}


def unit_of(name: str) -> str:
    """Return a symbol's unit. One that the glossary lacks is taken for a pure number."""
    return GLOSSARY[name].unit if name in GLOSSARY else "1"


def in_degrees(value: Any, unit: str) -> Any:
    """Return a value as it is printed: an angle in degrees, and anything else unchanged."""
    return np.degrees(value) if unit == "rad" else value


def _digits(value: float, unit: str, figures: int, keep_zeros: bool = False) -> str:
    if abs(value) < NOISE_BY_UNIT.get(unit, NOISE):
        return "0"
    if keep_zeros:
        return f"{in_degrees(value, unit):#.{figures}g}".removesuffix(".")
    return f"{in_degrees(value, unit):.{figures}g}"


def printed(value: Any, unit: str = "1", figures: int = FIGURES, keep_zeros: bool = False) -> str:
    """Return a number or a matrix as text, without any unit but the sign for degrees.

    A result keeps its last zeros, as in 257.00, to show how many figures it has.
    """
    if np.ndim(value):
        return "[" + ", ".join(printed(part, unit, figures, keep_zeros) for part in value) + "]"
    return _digits(value, unit, figures, keep_zeros) + ("°" if unit == "rad" else "")


def _as_typed(value: Any, unit: str, figures: int) -> Any:
    """Return the value that a reader gets by typing in the printed one."""
    if np.ndim(value):
        return np.array([_as_typed(part, unit, figures) for part in value])
    typed = float(_digits(value, unit, figures))
    return np.radians(typed) if unit == "rad" else typed


def _agrees(found: Any, result: Any, unit: str) -> bool:
    """Say whether a calculator's answer rounds to the printed result."""
    shown = in_degrees(_as_typed(result, unit, FIGURES), unit)
    with np.errstate(divide="ignore"):
        last_figure = 10 ** (np.floor(np.log10(np.abs(shown))) - FIGURES + 1)
    return bool(np.all(np.abs(in_degrees(found, unit) - shown) < np.where(shown == 0, ZERO_WITHIN, HALF * last_figure)))


def _size(formula: Expr, numbers: Numbers) -> Any:
    """Return the size that a formula would have if none of its terms cancelled."""
    if formula.is_Symbol:
        return np.abs(numbers[formula.name])
    if formula.is_Add:
        return sum(_size(term, numbers) for term in formula.args)
    if formula.is_Mul:
        size = 1.0
        for factor in formula.args:
            size = size * _size(factor, numbers)
        return size
    return np.abs(evaluate(formula, numbers))


def cleaned(result: Any, formula: Expr, numbers: Numbers, unit: str) -> Any:
    """Return a result, or zero if it is only what is left when the formula's terms cancel.

    A length is left alone, since a small one may be the difference of two large coordinates.
    """
    if unit == "m":
        return result
    cancelled = np.abs(result) < np.minimum(CANCELLED * _size(formula, numbers), ZERO_WITHIN / 2)
    if formula.is_Mul and np.all(np.abs(result) < ZERO_WITHIN / 2):  # one of its factors may be printed as 0
        typed = {name: _as_typed(value, unit_of(name), ALL_FIGURES) for name, value in numbers.items()}
        cancelled = cancelled | (evaluate(formula, typed) == 0)
    return np.where(cancelled, 0.0, result)


def with_numbers(formula: Expr, numbers: Numbers, result: Any, unit: str, code: str = "") -> str:
    """Return a formula with a number in place of each symbol, with the fewest figures that give its result."""
    names = [symbol.name for symbol in formula.free_symbols]
    for figures in range(FIGURES, ALL_FIGURES + 1):
        typed = {name: _as_typed(numbers[name], unit_of(name), figures) for name in names}
        if _agrees(evaluate(formula, typed), result, unit):
            break
    return _substituted(formula, numbers, figures, code)


def comparison_with_numbers(comparison: Expr, numbers: Numbers) -> str:
    """Return a true comparison with numbers in it, with the fewest figures that leave it true."""
    names = [symbol.name for symbol in comparison.free_symbols]
    for figures in range(FIGURES, ALL_FIGURES + 1):
        if evaluate(comparison, {name: _as_typed(numbers[name], unit_of(name), figures) for name in names}):
            break
    return _substituted(comparison, numbers, figures)


def _substituted(formula: Expr, numbers: Numbers, figures: int, code: str = "") -> str:
    shown = {}
    for symbol in formula.free_symbols:
        unit = unit_of(symbol.name)
        digits = printed(numbers[symbol.name], unit, figures)
        shown[symbol] = f"({digits})" if digits.startswith("-") and unit != "rad" else digits
    needless_brackets = r"(^|[(]|, |[<>=] )[(](-[\d.e+-]+|-inf)[)](?=$|[),]| [<>])"
    return re.sub(needless_brackets, r"\1\2", text(formula, shown, code))


def series(terms: Any, operation: str) -> tuple[str, float]:
    """Return a ``sum``, a ``product`` or the ``least`` of some numbers written out, and its value."""
    combine = OPERATIONS[operation]
    result = float(combine(terms))
    if operation == "sum":
        terms = np.where(np.abs(terms) < min(NOISE * np.abs(terms).sum(), ZERO_WITHIN / 100), 0.0, terms)
    if operation == "sum" and abs(result) < min(CANCELLED * np.abs(terms).sum(), ZERO_WITHIN / 2):
        result = 0.0
    for figures in range(FIGURES, ALL_FIGURES + 1):
        if _agrees(combine(_as_typed(terms, "1", figures)), result, "1"):
            break
    words = [printed(term, figures=figures) for term in terms]
    if operation == "least":
        return f"min({', '.join(words)})", result
    if operation == "product":
        return " * ".join(words) or "1", result
    return " + ".join(words).replace("+ -", "- ") or "0", result
