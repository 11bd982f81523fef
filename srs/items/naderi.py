"""The equations of Naderi Pour and Asakereh (2015): the classical methods."""

import sympy
from sympy import cos, sin

from srs.language.algebra import Total
from srs.language.item import Equation, item, summed
from srs.language.symbols import s
from ssa.papers.na1_modified_water_force import modified_water_force
from ssa.papers.na4_janbu_correction import correction_factor
from ssa.papers.na6_spencer_moment import spencer_moment
from ssa.papers.na7_spencer_resultant import interslice_resultant, spencer_divisor

M_THETA = cos(s.alpha - s.theta) + sin(s.alpha - s.theta) * s.tan_phi / s.fs


PAPER = "Naderi Pour and Asakereh 2015"


NA1 = item(
    "NA1",
    "Water in the modified ordinary method",
    "",
    "The modified ordinary method resolves a slice's buoyant weight. The plain one takes off all of U_b, and can "
    "make a steep base's effective force negative.",
    "The water's upward part is resolved at right angles to the base.",
    Equation(
        modified_water_force,
        {s.U_mod: s.U_b * cos(s.alpha) ** 2},
    ),
    source=f"{PAPER}, eq. 1",
)

NA4 = item(
    "NA4",
    "Janbu's correction factor",
    "",
    "Janbu's simplified factor is raised for the interslice shear that it leaves out, more for a deeper surface.",
    "An empirical fit. b_1 is 0.69 without friction, 0.31 without cohesion, and otherwise 0.5.",
    Equation(correction_factor, {s.f_0: 1 + s.b_1 * (s.sag / s.chord - sympy.Rational(7, 5) * (s.sag / s.chord) ** 2)}),
    source=f"{PAPER}, eq. 4",
)

NA6 = item(
    "NA6",
    "Spencer's moment equation",
    "A5",
    "The net interslice forces must add up to zero, and so must this moment. The two equations fix FS and theta.",
    "Each slice's forces are crossed with its position.",
    Equation(
        spencer_moment,
        {s.moment: Total(s.Q_s * (s.x * sin(s.theta) - s.y * cos(s.theta)) + s.couple)},
        read=summed,
    ),
    source=f"{PAPER}, eqs. 5 and 6",
)

NA7 = item(
    "NA7",
    "Spencer's net interslice force",
    "A5 A6",
    "If all the interslice forces lie at one angle, each slice's equilibrium gives their resultant on it directly.",
    "The resultant is resolved along and across the base, and GD4 is solved for it.",
    Equation(spencer_divisor, {s.m_theta: M_THETA}),
    Equation(
        interslice_resultant,
        {s.Q_s: (s.T - s.R / s.fs) / s.m_theta},
    ),
    source=f"{PAPER}, eq. 7",
)

ITEMS = (NA1, NA4, NA6, NA7)
