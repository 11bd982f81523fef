"""DD1 to DD11: the known forces on a slice, by integration and from its free body."""

from collections.abc import Iterator

import numpy as np
import sympy
from sympy import Max, Min, cos, integrate, sin

from srs.items import free_body as body
from srs.items.general import DOWNWARD, GD5, RIGHTWARD
from srs.language.algebra import Expr, Layers
from srs.language.item import SHAPE, Equation, Values, draw, item
from srs.language.symbols import s
from ssa.data import (
    dd1_slice_weight,
    dd2_base_water_force,
    dd3_surface_water_force,
    dd4_interslice_water_force,
    dd5_angles,
    dd6_lengths,
    dd7_seismic_force,
    dd8_surface_load,
    dd9_interslice_forces,
    dd10_resistive_shear,
    dd11_mobile_shear,
)

Y, T = sympy.symbols("level t", real=True)
LOWER, UPPER = sympy.symbols("lower upper", positive=True)


def water_cases(low: Expr, high: Expr) -> Iterator[tuple[dict[Expr, Expr], Expr]]:
    """Yield the table below, within and above a range of heights, each with the top of the wetted part."""
    yield {low: 0, high: UPPER, s.y_water: -LOWER}, 0
    yield {low: 0, high: LOWER + UPPER, s.y_water: LOWER}, LOWER
    yield {low: 0, high: LOWER, s.y_water: LOWER + UPPER}, LOWER


def integrated_weight(stated: Expr, arm: Expr) -> Iterator[Expr]:
    """The unit weight, times an arm, integrated up one layer of the column."""
    for case, wet_top in water_cases(s.y_bottom, s.y_top):
        column = integrate(s.gamma_sat * arm, (Y, 0, wet_top)) + integrate(s.gamma * arm, (Y, wet_top, case[s.y_top]))
        yield stated.replace(Layers, sympy.Id).subs(case) - s.b * column


def _layered(rng: np.random.Generator) -> Values:
    return {name: draw(rng, name, (2, *SHAPE)) for name in ("y_top", "y_bottom", "gamma", "gamma_sat")}


_HELD = {s.y_w: Min(Max(s.y_water, s.y_bottom), s.y_top)}
_DRY, _WET = s.gamma * (s.y_top - s.y_w), s.gamma_sat * (s.y_w - s.y_bottom)

DD1 = item(
    "DD1",
    "Slice weight",
    "A3 A10",
    "A slice weighs its width times the weight of the column at its middle, layer by layer, saturated below the "
    "water table. The same column gives the height at which the weight acts.",
    "The unit weight is integrated up a layer, with the table below, within and above it.",
    Equation(
        dd1_slice_weight.slice_weight,
        {s.W: s.b * Layers(_DRY + _WET)},
        lambda W: integrated_weight(W, 1),
        _layered,
        where=_HELD,
    ),
    Equation(
        dd1_slice_weight.weight_moment,
        {
            s.W_moment: s.b
            * Layers(_DRY * ((s.y_top + s.y_w) / 2 - s.y_slip) + _WET * ((s.y_w + s.y_bottom) / 2 - s.y_slip))
        },
        lambda moment: integrated_weight(moment, Y - s.y_slip),
        _layered,
        where=_HELD,
    ),
)


def pressure_on_side(force: Expr, length: Expr, level: Expr) -> Iterator[Expr]:
    """Hydrostatic pressure integrated along a straight side whose head varies about its middle; then a dry side."""
    head = LOWER + sympy.Symbol("tilt") * T
    yield force.subs(s.y_water, level + LOWER) - integrate(s.gamma_w * head, (T, -length / 2, length / 2))
    yield force.subs(s.y_water, level - LOWER)


DD2 = item(
    "DD2",
    "Base water force",
    "A10",
    "Below the water table, the water presses on a base with the head at its middle, over its whole length.",
    "Hydrostatic pressure is integrated along the base.",
    Equation(
        dd2_base_water_force.base_water_force,
        {s.U_b: s.base_length * s.gamma_w * Max(s.y_water - s.y_slip, 0)},
        lambda U_b: pressure_on_side(U_b, s.base_length, s.y_slip),
    ),
)

DD3 = item(
    "DD3",
    "Surface water force",
    "A10",
    "A pond presses on a slice's top, at right angles to it, with the depth at its middle.",
    "Hydrostatic pressure is integrated along the top.",
    Equation(
        dd3_surface_water_force.surface_water_force,
        {s.U_t: s.top_length * s.gamma_w * Max(s.y_water - s.y_ground, 0)},
        lambda U_t: pressure_on_side(U_t, s.top_length, s.y_ground),
    ),
)


def pressure_on_interface(H: Expr) -> Iterator[Expr]:
    """Hydrostatic pressure integrated up the wetted part of an interface."""
    for case, wet_top in water_cases(s.y_slip, s.y_ground):
        yield H.subs(case) - integrate(s.gamma_w * (case[s.y_water] - Y), (Y, 0, wet_top))


WETTED, POND = Max(Min(s.y_water, s.y_ground) - s.y_slip, 0), Max(s.y_water - s.y_ground, 0)

DD4 = item(
    "DD4",
    "Interslice water force",
    "",
    "The water on an interface gives a triangle of pressure over the wetted height, and a pond adds a rectangle.",
    "Hydrostatic pressure is integrated up the interface, with the table below, within and above it.",
    Equation(
        dd4_interslice_water_force.interslice_water_force,
        {s.H: s.gamma_w * (s.wetted**2 / 2 + s.pond * s.wetted)},
        pressure_on_interface,
        where={s.wetted: WETTED, s.pond: POND},
    ),
)

DD5 = item(
    "DD5",
    "Angles",
    "A10",
    "The base and the top of a slice are straight, so each has one angle to the horizontal: alpha and beta.",
    "The unit vector at that angle must be parallel to the line.",
    Equation(
        dd5_angles.inclination,
        {s.alpha: sympy.atan((s.y_right - s.y_left) / s.b)},
        lambda alpha: [body.clockwise(body.turned(body.RIGHT, alpha), [s.b, s.y_right - s.y_left])],
    ),
)

DD6 = item(
    "DD6",
    "Lengths",
    "A10",
    "A slice has a width, a sloping length along its base (or, with beta, along its top), and a height.",
    "The sloping length is the distance between the base's corners. The others are definitions.",
    Equation(dd6_lengths.width, {s.b: s.x_right - s.x_left}),
    Equation(
        dd6_lengths.inclined_length,
        {s.base_length: s.b / cos(s.alpha)},
        lambda length: length * body.ALONG - 2 * body.CORNER,
    ),
    Equation(dd6_lengths.height, {s.h: s.y_ground - s.y_slip}),
)

DD7 = item(
    "DD7",
    "Seismic force",
    "",
    "An earthquake is replaced by a steady push out of the slope, a fixed share of each slice's weight.",
    "The pseudo-static assumption.",
    Equation(dd7_seismic_force.seismic_force, {s.K_E: s.kh * s.W}),
)

DD8 = item(
    "DD8",
    "Surface loads",
    "A2",
    "The loads on a slice's top act as one force, at its middle and at an angle to the vertical.",
    "The free body's Q must equal the loads integrated over the width.",
    Equation(
        dd8_surface_load.surface_load,
        {s.Q: s.b * sympy.sqrt(s.q_x**2 + s.q_y**2), s.omega: sympy.atan2(s.q_x, s.q_y)},
        lambda Q, omega: (
            body.FORCES["Q"][0].subs({s.Q: Q, s.omega: omega})
            - (s.q_x * body.RIGHT - s.q_y * body.UP).integrate((T, 0, s.b))
        ),
    ),
)

DD9 = item(
    "DD9",
    "Interslice forces",
    "A5",
    "A slice feels only the difference between the forces on its two sides.",
    "GD5 is applied at both interfaces.",
    Equation(
        dd9_interslice_forces.net_interslice_forces,
        {s.delta_E: s.E_right - s.E_left, s.delta_X: s.lam * (s.f_right * s.E_right - s.f_left * s.E_left)},
        lambda delta_E, delta_X: [
            delta_E + (body.FORCES["E_left"][0] + body.FORCES["E_right"][0])[0],
            delta_X
            - GD5.form().subs({s.f: s.f_right, s.E: s.E_right})
            + GD5.form().subs({s.f: s.f_left, s.E: s.E_left}),
        ],
    ),
)

_DOWN, _RIGHT = DOWNWARD.subs(s.delta_X, 0), RIGHTWARD.subs(s.delta_E, 0)

DD10 = item(
    "DD10",
    "Resistive shear, without interslice forces",
    "A9",
    "R is the strength that a base would have if its neighbours' soil did not push on the slice.",
    "The free body is solved with E = X = 0, and its normal force is put into T3 and T4.",
    Equation(
        dd10_resistive_shear.free_resistive_shear,
        {s.R: s.N_free * s.tan_phi + s.c * s.b / cos(s.alpha)},
        lambda R: [R.subs(body.DIFFERENCES) - body.strength(body.base_reactions()[0]).subs(body.NO_INTERSLICE)],
        where={s.N_free: _DOWN * cos(s.alpha) + _RIGHT * sin(s.alpha) - s.U_b},
    ),
)

DD11 = item(
    "DD11",
    "Mobile shear, without interslice forces",
    "",
    "T is the shear that a base would need if its neighbours' soil did not push on the slice.",
    "The free body is solved with E = X = 0.",
    Equation(
        dd11_mobile_shear.free_mobile_shear,
        {s.T: _DOWN * sin(s.alpha) - _RIGHT * cos(s.alpha)},
        lambda T: [T.subs(body.DIFFERENCES) - body.base_reactions()[1].subs(body.NO_INTERSLICE)],
    ),
)

ITEMS = (DD1, DD2, DD3, DD4, DD5, DD6, DD7, DD8, DD9, DD10, DD11)
