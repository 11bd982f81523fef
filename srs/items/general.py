"""GD1 to GD9, from the free body of a slice."""

from sympy import cos, sin, tan

from srs.language.item import Equation, item
from srs.language.symbols import s
from ssa.general import (
    gd1_normal_force,
    gd2_base_shear_force,
    gd3_resistive_shear,
    gd4_mobile_shear,
    gd5_interslice_shear,
    gd6_moment_equilibrium,
    gd7_net_force,
    gd8_hookes_law_2d,
    gd9_displacement_vectors,
)

DOWNWARD = s.W + s.delta_X + s.U_t * cos(s.beta) + s.Q * cos(s.omega)
RIGHTWARD = -s.K_E - s.delta_E - s.delta_H + s.U_t * sin(s.beta) + s.Q * sin(s.omega)

GD1 = item(
    "GD1",
    "Normal force equilibrium",
    "A8 A10",
    "The normal force on a slice's base balances every other force's part at right angles to the base.",
    "The free body's forces are added as vectors, and the sum is solved for N and S.",
    Equation(
        gd1_normal_force.normal_force,
        {s.N: DOWNWARD * cos(s.alpha) + RIGHTWARD * sin(s.alpha)},
    ),
)

GD2 = item(
    "GD2",
    "Base shear force equilibrium",
    "A8 A10",
    "The shear on a slice's base balances every other force's part along the base.",
    GD1.basis,
    Equation(
        gd2_base_shear_force.base_shear_force,
        {s.S: DOWNWARD * sin(s.alpha) - RIGHTWARD * cos(s.alpha)},
    ),
)


GD3 = item(
    "GD3",
    "Resistive shear",
    "A3 A9",
    "A base resists by friction on its effective normal force, and by cohesion over its sloping length.",
    "T3 is integrated along the base.",
    Equation(gd3_resistive_shear.resistive_shear, {s.P: s.N_eff * s.tan_phi + s.c * s.b / cos(s.alpha)}),
)

GD4 = item(
    "GD4",
    "Mobile shear",
    "A6",
    "Every base uses the same share of its strength, one over the factor of safety.",
    "T1 is solved for S.",
    Equation(gd4_mobile_shear.mobile_shear, {s.S: s.P / s.fs}),
)

GD5 = item(
    "GD5",
    "Interslice normal and shear relationship",
    "A5",
    "The shear between two slices is their normal force times a chosen shape f and one unknown scale.",
    "Morgenstern and Price's assumption, which makes the problem determinate.",
    Equation(gd5_interslice_shear.interslice_shear, {s.X: s.lam * s.f * s.E}),
)

HALF_RISE = s.b * tan(s.alpha) / 2

GD6 = item(
    "GD6",
    "Moment equilibrium",
    "A8 A10",
    "The moments about the middle of a slice's base add up to zero. W, N and S pass through that point.",
    "Each force of the free body is crossed with its position.",
    Equation(
        gd6_moment_equilibrium.net_moment,
        {
            s.moment: -s.E_right * (s.z_right + HALF_RISE)
            + s.E_left * (s.z_left - HALF_RISE)
            - s.H_right * (s.z_w_right + HALF_RISE)
            + s.H_left * (s.z_w_left - HALF_RISE)
            + s.b * (s.X_right + s.X_left) / 2
            - s.K_E * s.h_g
            + s.h * (s.U_t * sin(s.beta) + s.Q * sin(s.omega))
        },
    ),
)


GD7 = item(
    "GD7",
    "Net force",
    "A2",
    "The load on a rigid element is the sum of its weight, the earthquake, the surface load and all the water.",
    "The free body's forces are added, less those that the joints carry.",
    Equation(
        gd7_net_force.net_force,
        {
            s.F_x: -s.delta_H - s.K_E - s.U_b * sin(s.alpha) + s.U_t * sin(s.beta) + s.Q * sin(s.omega),
            s.F_y: -s.W + s.U_b * cos(s.alpha) - s.U_t * cos(s.beta) - s.Q * cos(s.omega),
        },
    ),
)

GD8 = item(
    "GD8",
    "Hooke's law in two dimensions",
    "A7",
    "A joint is two independent springs, one along it and one across it.",
    "T5 is applied in each direction.",
    Equation(
        gd8_hookes_law_2d.joint_stress,
        {s.p_t: s.K_t * s.delta_u, s.p_n: s.K_n * s.delta_v},
    ),
)

GD9 = item(
    "GD9",
    "Displacement vectors",
    "A10",
    "A slice's displacement splits into slip along its base and opening across it.",
    "The two parts, times the base's unit vectors, must rebuild the displacement.",
    Equation(
        gd9_displacement_vectors.base_displacement,
        {
            s.delta_u: s.delta_x * cos(s.alpha) + s.delta_y * sin(s.alpha),
            s.delta_v: -s.delta_x * sin(s.alpha) + s.delta_y * cos(s.alpha),
        },
    ),
)

ITEMS = (GD1, GD2, GD3, GD4, GD5, GD6, GD7, GD8, GD9)
