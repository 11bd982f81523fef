"""DD1 to DD11: the known forces on a slice."""

import numpy as np
import sympy
from sympy import Max, Min, Piecewise, cos, sin

from srs.items.general import DOWNWARD, RIGHTWARD
from srs.language.algebra import Layers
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


def _layered(rng: np.random.Generator) -> Values:
    return {name: draw(rng, name, (2, *SHAPE)) for name in ("y_top", "y_bottom", "gamma", "gamma_sat")}


_HELD = {s.y_w: Min(Max(s.y_water, s.y_bottom), s.y_top)}
_DRY, _WET = s.gamma * (s.y_top - s.y_w), s.gamma_sat * (s.y_w - s.y_bottom)
_LAYER = Piecewise(
    ((s.y_top - s.y_bottom) * s.gamma_sat, s.y_water >= s.y_top),
    ((s.y_top - s.y_water) * s.gamma + (s.y_water - s.y_bottom) * s.gamma_sat, s.y_water > s.y_bottom),
    ((s.y_top - s.y_bottom) * s.gamma, True),
)

DD1 = item(
    "DD1",
    "Slice weight",
    "A3 A10",
    "A slice weighs its width times the weight of the column at its middle, layer by layer, saturated below the "
    "water table. The same column gives the height at which the weight acts.",
    "The unit weight is integrated up a layer, with the table below, within and above it.",
    Equation(
        dd1_slice_weight.slice_weight,
        {s.W: s.b * Layers(_LAYER)},
        _layered,
    ),
    Equation(
        dd1_slice_weight.weight_moment,
        {
            s.W_moment: s.b
            * Layers(_DRY * ((s.y_top + s.y_w) / 2 - s.y_slip) + _WET * ((s.y_w + s.y_bottom) / 2 - s.y_slip))
        },
        _layered,
        where=_HELD,
    ),
)


DD2 = item(
    "DD2",
    "Base water force",
    "A10",
    "Below the water table, the water presses on a base with the head at its middle, over its whole length.",
    "Hydrostatic pressure is integrated along the base.",
    Equation(
        dd2_base_water_force.base_water_force,
        {s.U_b: s.base_length * Piecewise(((s.y_water - s.y_slip) * s.gamma_w, s.y_water > s.y_slip), (0, True))},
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
        {s.U_t: s.top_length * Piecewise(((s.y_water - s.y_ground) * s.gamma_w, s.y_water > s.y_ground), (0, True))},
    ),
)


WETTED, POND = Max(Min(s.y_water, s.y_ground) - s.y_slip, 0), Max(s.y_water - s.y_ground, 0)
_SIDE = s.y_ground - s.y_slip

DD4 = item(
    "DD4",
    "Interslice water force",
    "",
    "The water on an interface gives a triangle of pressure over the wetted height, and a pond adds a rectangle.",
    "Hydrostatic pressure is integrated up the interface, with the table below, within and above it.",
    Equation(
        dd4_interslice_water_force.interslice_water_force,
        {
            s.H: Piecewise(
                (_SIDE**2 / 2 * s.gamma_w + (s.y_water - s.y_ground) * _SIDE * s.gamma_w, s.y_water >= s.y_ground),
                ((s.y_water - s.y_slip) ** 2 / 2 * s.gamma_w, s.y_water > s.y_slip),
                (0, True),
            )
        },
    ),
)

DD5 = item(
    "DD5",
    "Angles",
    "A10",
    "The base and the top of a slice are straight, so each has one angle to the horizontal: alpha and beta.",
    "The unit vector at that angle must be parallel to the line.",
    Equation(dd5_angles.base_angle, {s.alpha: sympy.atan((s.y_slip_right - s.y_slip_left) / s.b)}),
    Equation(dd5_angles.top_angle, {s.beta: sympy.atan((s.y_ground_right - s.y_ground_left) / s.b)}),
    Equation(
        dd5_angles.inclination,
        {s.angle: sympy.atan((s.y_right - s.y_left) / s.b)},
    ),
)

DD6 = item(
    "DD6",
    "Lengths",
    "A10",
    "A slice has a width, a sloping length along its base and another along its top, and a height.",
    "The sloping length is the distance between the base's corners. The others are definitions.",
    Equation(dd6_lengths.width, {s.b: s.x_right - s.x_left}),
    Equation(
        dd6_lengths.inclined_length,
        {s.base_length: s.b / cos(s.alpha)},
    ),
    Equation(dd6_lengths.top_length, {s.top_length: s.b / cos(s.beta)}),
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
    ),
)

ITEMS = (DD1, DD2, DD3, DD4, DD5, DD6, DD7, DD8, DD9, DD10, DD11)
