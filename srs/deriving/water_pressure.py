"""Steps that integrate the water's pressure, with a case for each place of the water table."""

from collections.abc import Iterator

import sympy
from sympy import Integral

from srs.language.algebra import Expr
from srs.language.steps import MORE, SOME, Derivation, Values
from srs.language.symbols import s

LEVEL = sympy.Symbol("zeta", real=True)
"""The variable of an integral up a vertical: a height."""

ALONG = sympy.Symbol("t", real=True)
"""The variable of an integral along a side: the distance from its middle."""


def water_cases(low: Expr, high: Expr) -> Iterator[tuple[str, Values]]:
    """Yield the water table above, within and below a range of heights, measured from its bottom."""
    yield "above", {low: 0, high: SOME, s.y_water: SOME + MORE}
    yield "within", {low: 0, high: SOME + MORE, s.y_water: SOME}
    yield "below", {low: 0, high: SOME, s.y_water: -MORE}


def pressure_on_a_side(d: Derivation, force: Expr, length: Expr, level: Expr, side: str) -> None:
    """Derive the water's force on a slice's base or top, whose middle is at the height ``level``."""
    head = s.y_water - level + s.head_gradient * ALONG
    wet = d.given(
        f"Under the water, the head varies in a straight line along the {side} (A10). Integrate its pressure.",
        force,
        Integral(s.gamma_w * head, (ALONG, -length / 2, length / 2)),
    )
    d.conclude(
        "The variation cancels, which leaves the head at the middle.", force, wet, case={level: 0, s.y_water: SOME}
    )
    dry = d.given("Above the water there is no pressure.", force, 0)
    d.conclude("That is the other case.", force, dry, case={level: 0, s.y_water: -SOME})
