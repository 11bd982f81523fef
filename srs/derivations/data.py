"""DD1 to DD11: the known forces on a slice, by integration and from its free body."""

from collections.abc import Iterator

import sympy
from sympy import Integral, Max, Min, cos

from srs.items.general import GD1, GD2, GD3, GD5
from srs.items.theory import T4
from srs.language.algebra import Expr, Layers
from srs.language.steps import Derivation, Step, Values
from srs.language.symbols import s

LEVEL, ALONG = sympy.symbols("zeta t", real=True)
"""The variables of integration: a height, and a distance along a side."""

SOME, MORE = sympy.symbols("some more", positive=True)
"""Any two positive lengths. With them, a case fixes the order of some heights and nothing else."""

AS_FORCES = {s.sigma_eff: s.N_eff, s.sigma: s.N, s.u: s.U_b}
"""Turns T4's stresses into the forces on a base."""


def water_cases(low: Expr, high: Expr) -> Iterator[tuple[str, Values]]:
    """Yield the water table above, within and below a range of heights, measured from its bottom."""
    yield "above", {low: 0, high: SOME, s.y_water: SOME + MORE}
    yield "within", {low: 0, high: SOME + MORE, s.y_water: SOME}
    yield "below", {low: 0, high: SOME, s.y_water: -MORE}


def dd1(d: Derivation) -> None:
    """The weight, and its moment."""

    def column(arm: Expr) -> Expr:
        wet, dry = (
            Integral(s.gamma_sat * arm, (LEVEL, s.y_bottom, s.y_w)),
            Integral(s.gamma * arm, (LEVEL, s.y_w, s.y_top)),
        )
        return s.b * Layers(wet + dry)

    wet_top = d.name("A layer is saturated up to the water table, or up to its own top if that is lower.", s.y_w)
    weight = d.given("Integrate the unit weight up each layer, at the middle of the slice (A10).", s.W, column(1))
    for place, case in water_cases(s.y_bottom, s.y_top):
        d.conclude(f"Where the table is {place} a layer:", s.W, weight, wet_top, case=case)
    moment = d.given("For its moment, multiply by the height above the base.", s.W_moment, column(LEVEL - s.y_slip))
    d.conclude("Each part acts at its own mid-height.", s.W_moment, moment)


def _pressure_on_a_side(d: Derivation, force: Expr, length: Expr, level: Expr, side: str) -> None:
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


def dd2(d: Derivation) -> None:
    """The water on the base."""
    _pressure_on_a_side(d, s.U_b, s.base_length, s.y_slip, "base")


def dd3(d: Derivation) -> None:
    """The water on the top."""
    _pressure_on_a_side(d, s.U_t, s.top_length, s.y_ground, "top")


def dd4(d: Derivation) -> None:
    """The water on an interface."""
    wet_top = d.given(
        "The interface is wet up to the water table, or up to the ground if that is lower.",
        s.y_w,
        Min(Max(s.y_water, s.y_slip), s.y_ground),
    )
    pressure = s.gamma_w * (s.y_water - LEVEL)
    force = d.given("Integrate the water's pressure up that part.", s.H, Integral(pressure, (LEVEL, s.y_slip, s.y_w)))
    shapes = {"above": "a triangle on a rectangle", "within": "a triangle", "below": "nothing"}
    for place, case in water_cases(s.y_slip, s.y_ground):
        d.conclude(
            f"With the table {place} the interface, the pressure is {shapes[place]}.", s.H, force, wet_top, case=case
        )


def dd6(d: Derivation) -> None:
    """The two sloping lengths."""
    for length, angle, side in ((s.base_length, s.alpha, "base"), (s.top_length, s.beta, "top")):
        across = d.given(f"The {side} is straight (A10), and spans the slice's width.", s.b, length * cos(angle))
        d.conclude("Solve for its length.", length, across)


def dd9(d: Derivation) -> None:
    """The rise in interslice shear."""
    sides = [
        d.cite(f"On the {side} interface:", GD5, s.X, {s.X: X, s.f: f, s.E: E})
        for side, X, f, E in (("left", s.X_left, s.f_left, s.E_left), ("right", s.X_right, s.f_right, s.E_right))
    ]
    rise = d.given("The slice feels their difference.", s.delta_X, s.X_right - s.X_left)
    d.conclude("Subtract.", s.delta_X, rise, *sides)


def _without_interslice_forces(d: Derivation) -> list[Step]:
    return [d.given("Leave out the interslice normal forces,", s.delta_E, 0), d.given("and the shears.", s.delta_X, 0)]


def dd10(d: Derivation) -> None:
    """The resistive shear without interslice forces."""
    normal = d.cite("Start from the normal force.", GD1, s.N)
    effective = d.cite("The grains carry what the water does not.", T4, s.sigma_eff, AS_FORCES)
    left_out = _without_interslice_forces(d)
    free = d.name("Give the rest a name.", s.N_free)
    same = d.follows("It is then the effective normal force.", s.N_eff, s.N_free, effective, normal, free, *left_out)
    strength = d.cite("R is the resistive shear under that force.", GD3, s.P, {s.P: s.R})
    d.conclude("Put (6) into (7).", s.R, strength, same)


def dd11(d: Derivation) -> None:
    """The mobile shear without interslice forces."""
    shear = d.cite("Start from the shear that the base must supply.", GD2, s.S, {s.S: s.T})
    d.conclude("What is left is T.", s.T, shear, *_without_interslice_forces(d))


DERIVATIONS = {"DD1": dd1, "DD2": dd2, "DD3": dd3, "DD4": dd4, "DD6": dd6, "DD9": dd9, "DD10": dd10, "DD11": dd11}
