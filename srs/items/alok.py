"""The equations of Alok et al. (2024): the general formulation."""

from sympy import cos, sin

from srs.language.algebra import Total
from srs.language.item import Equation, item, summed
from srs.language.symbols import s
from ssa.papers.al3_vertical_seismic_force import net_weight
from ssa.papers.al4_base_normal_force import base_normal_force
from ssa.papers.al4a_pore_pressure_ratio import ratio_water_force
from ssa.papers.al6_moment_factor import moment_factor
from ssa.papers.al8_force_factor import horizontal_factor
from ssa.papers.al11_interslice_recurrence import interslice_gain
from ssa.papers.al13_newton_step import newton_step

E_1 = (s.tan_phi * cos(s.alpha) / s.fs - sin(s.alpha)) / s.m


PAPER = "Alok et al. 2024"


AL3 = item(
    "AL3",
    "Vertical seismic force",
    "",
    "An upward acceleration takes a share off the weight. It does not change the horizontal force, Kc W.",
    "The pseudo-static assumption.",
    Equation(net_weight, {s.W_net: s.W * (1 - s.kv)}),
    source=f"{PAPER}, eq. 3",
)

AL4 = item(
    "AL4",
    "Normal force from vertical equilibrium",
    "A6",
    "The vertical forces on a slice fix its normal force, once the factor and the interslice shear are known.",
    "The free body is solved, with the shear at its mobilised value.",
    Equation(
        base_normal_force,
        {s.N: (s.V + s.delta_X - s.P_0 * sin(s.alpha) / s.fs) / s.m},
    ),
    source=f"{PAPER}, eq. 4; Ouyang et al. 2024, eq. 4",
)

AL4A = item(
    "AL4A",
    "Pore pressure ratio",
    "",
    "With ru, the pore pressure on a base is a fixed share of the weight of the soil above it.",
    "A definition.",
    Equation(ratio_water_force, {s.U_b: s.ru * s.W * s.base_length / s.b}),
    source=f"{PAPER}, eq. 4a",
)

AL6 = item(
    "AL6",
    "Factor from moments, F_m",
    "A6",
    "F_m balances the moments on the whole mass about a pivot. On a circle, and with no interslice shear, it is "
    "Bishop's factor. Over Gauss points, each term takes its point's weight.",
    "The bases' forces are crossed with their positions, and added to the loads' moment.",
    Equation(moment_factor, {s.fs: Total(s.P * s.r) / Total(s.M - s.N * s.offset)}, read=summed),
    source=f"{PAPER}, eq. 6; Ouyang et al. 2024, eqs. 2, 9, 17 and 20; Naderi Pour and Asakereh 2015, eq. 2",
)

AL8 = item(
    "AL8",
    "Factor from forces, F_f",
    "A6",
    "F_f balances the horizontal forces on the whole mass. With no interslice shear it is Janbu's factor.",
    "The bases' forces are resolved along x, and added to the loads.",
    Equation(
        horizontal_factor,
        {s.fs: Total(s.P * cos(s.alpha)) / Total(s.N * sin(s.alpha) - s.G)},
        read=summed,
    ),
    source=f"{PAPER}, eq. 8; Ouyang et al. 2024, eqs. 3, 10, 18 and 21; Naderi Pour and Asakereh 2015, eq. 3",
)

AL11 = item(
    "AL11",
    "Direct recurrence for E",
    "A6",
    "Across a slice E rises by e_0, and by e_1 times the rise in X. N and S do not appear, so no inner loop is needed.",
    "The free body is solved for N and for the rise in E together.",
    Equation(
        interslice_gain,
        {s.e_0: s.G + s.P_0 * cos(s.alpha) / s.fs + (s.V - s.P_0 * sin(s.alpha) / s.fs) * E_1, s.e_1: E_1},
    ),
    source=f"{PAPER}, eq. 11; Ouyang et al. 2024, eq. 6",
)

AL13 = item(
    "AL13",
    "Newton-Raphson step for lambda",
    "",
    "The next lambda is where the tangent to the gap between F_m and F_f is zero.",
    "The tangent is solved.",
    Equation(newton_step, {s.lam_next: s.lam - s.gap / s.slope}),
    source=f"{PAPER}, eqs. 12 and 13",
)

ITEMS = (AL3, AL4, AL4A, AL6, AL8, AL11, AL13)
