"""The equations of Ouyang et al. (2024), which the conference version (Liu et al.) repeats."""

from typing import Any

import numpy as np
from sympy import cos, sin, tan

from srs.language.item import Equation, Values, item
from srs.language.symbols import s
from ssa.extensions.dd4x_water_gradient import water_gradient
from ssa.papers.ou1_extended_strength import apparent_cohesion
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou13_interslice_gradient import interslice_gradient
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.papers.ou19_normal_intensity import normal_intensity
from ssa.papers.ou22_gauss_points import quadrature
from ssa.papers.ous_secant_step import secant_step

M_ALPHA = cos(s.alpha) + sin(s.alpha) * s.tan_phi / s.fs
TILT = sin(s.alpha) - cos(s.alpha) * s.tan_phi / s.fs
M_BAR = s.m + s.lam * s.f * TILT
N_BAR = (s.rho - s.A * tan(s.alpha) / s.fs + s.lam * s.f * (s.A / s.fs + s.g) + s.lam * s.f_prime * s.E) / s.m_bar


def _integrals(arguments: Values, rule: tuple[Any, Any, Any]) -> tuple[Values, list[Any]]:
    """Integrate powers: up to each point by the matrix, and to twice the degree over the whole interval."""
    (nodes, weights, matrix), count = rule, arguments["count"]
    power = np.arange(count)[:, None]
    partial, whole = (weights * nodes**power) @ matrix, (weights * nodes ** (2 * power + 1)).sum(axis=1, keepdims=True)
    values = {"power": np.hstack([power + 0 * nodes, 2 * power + 1]), "node": np.append(nodes, 1.0)}
    return values, [np.hstack([partial, whole])]


PAPER = "Ouyang et al. 2024"


OU1 = item(
    "OU1",
    "Extended Mohr-Coulomb strength",
    "A9",
    "Above the water table, suction adds strength at a rate of its own. It acts as extra cohesion.",
    "Put into T3, it must give the paper's law.",
    Equation(apparent_cohesion, {s.c_apparent: s.c + s.suction * s.tan_phi_b}),
    source=f"{PAPER}, eq. 1",
)

OU7 = item(
    "OU7",
    "The divisor m_alpha",
    "A6",
    "A base's normal force, with the friction that it mobilises, holds up m_alpha times its own size.",
    "It is the coefficient of N in the free body's vertical sum.",
    Equation(m_alpha, {s.m: M_ALPHA}),
    source=f"{PAPER}, eq. 7",
)

OU13 = item(
    "OU13",
    "Gradient of the interslice force",
    "A6",
    "E grows by the horizontal forces on a thin slice. With OU19 this is a linear differential equation for E.",
    "The free body of a thin slice is solved.",
    Equation(
        interslice_gradient,
        {s.dE_dx: s.g + s.A / s.fs - s.N_bar * TILT},
    ),
    source=f"{PAPER}, eqs. 13 and 14",
)

OU16 = item(
    "OU16",
    "The divisor with interslice shear",
    "A5 A6",
    "Interslice shear changes how much load a base's normal force holds up. This is -Phi / FS of IM3.",
    "It is one over the normal force that a unit load gives on a thin slice.",
    Equation(
        gauss_divisor,
        {s.m_bar: M_BAR},
    ),
    source=f"{PAPER}, eq. 16",
)

OU19 = item(
    "OU19",
    "Normal force for each unit of x",
    "A5 A6",
    "On a slice of no width the normal force follows from the loads at that point alone, but for the term in "
    "f'E, which carries the effect of the soil toward the toe when f is not constant.",
    "The paper's eqs. 11 to 14 are solved as printed, and so is the free body of a thin slice. The result must be "
    "Bishop's at lambda = 0, and the term in f'E must be the only difference between the two.",
    Equation(normal_intensity, {s.N_bar: N_BAR}),
    source=f"{PAPER}, eqs. 11 to 15 and 19",
)

OU22 = item(
    "OU22",
    "Gauss points",
    "",
    "n Gauss points integrate a polynomial of degree 2n - 1 exactly over an interval, and one of degree n - 1 "
    "from its start to each of the points.",
    "The powers of xi are integrated exactly.",
    Equation(
        quadrature,
        {s.integral: s.node ** (s.power + 1) / (s.power + 1)},
        lambda rng: {"count": int(rng.integers(1, 9))},
        _integrals,
    ),
    source=f"{PAPER}, eqs. 22 and 23",
)

OUS = item(
    "OUS",
    "Secant step for lambda",
    "",
    "The next lambda is where the straight line through the gaps at the two ends of the range is zero.",
    "The line through the two points is solved.",
    Equation(
        secant_step,
        {s.lam_next: (s.lam_left * s.gap_right - s.lam_right * s.gap_left) / (s.gap_right - s.gap_left)},
    ),
    source=f"{PAPER}, section 3.2.2, step (iii)",
)

DD4X = item(
    "DD4X",
    "Gradient of the interslice water force",
    "",
    "With effective interslice forces, the Gauss method takes the change in H along x as a horizontal load.",
    "DD4 is differentiated.",
    Equation(
        water_gradient,
        {s.dH_dx: s.u_base * (s.table_gradient - tan(s.alpha)) - s.u_top * (s.table_gradient - tan(s.beta))},
    ),
    source="This project, from DD4",
)

ITEMS = (OU1, OU7, OU13, OU16, OU19, OU22, OUS, DD4X)
