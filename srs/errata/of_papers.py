"""The errata of the papers."""

from dataclasses import replace
from typing import Any

import sympy
from sympy import cos, sin, tan

from srs.errata.effects import CASE_1, STEEP, UNDRAINED, Effect, from_form, swapped
from srs.errata.erratum import Erratum
from srs.items.alok import AL11
from srs.items.naderi import NA4, NA7
from srs.items.ouyang import M_ALPHA, N_BAR, OUS
from srs.language.algebra import Total
from srs.language.symbols import s
from ssa.data.dd2_base_water_force import base_water_force
from ssa.instance.im1_factor_of_safety import carry_factors
from ssa.methods.gauss import place_points
from ssa.methods.statics import free_shears, load_couple
from ssa.papers.al11_interslice_recurrence import interslice_gain
from ssa.papers.na4_janbu_correction import correction_factor
from ssa.papers.ou19_normal_intensity import normal_intensity
from ssa.papers.ous_secant_step import secant_step
from ssa.slope.slices import load_columns

_BISHOP_PART = s.rho - s.A * tan(s.alpha) / s.fs
_EQ_19 = (_BISHOP_PART + s.A / (s.lam * s.f * s.fs)) / s.m_bar
_SECANT = (s.lam_left * s.gap_right + s.lam_right * s.gap_left) / (s.gap_right - s.gap_left)
_E_1 = (s.tan_phi - s.fs * tan(s.alpha)) / (s.fs * (1 + s.tan_phi * tan(s.alpha) / s.fs) ** 2)
_E_0 = s.G + s.P_0 * sin(s.alpha) / s.fs + (s.V - s.P_0 * sin(s.alpha) / s.fs) * _E_1
_F_0 = NA4.form().subs(s.b_1, sympy.Rational(1, 2))
_CONSTANT = (("interslice", "constant"),)
_COHESION, _FRICTION = s.c * s.base_length, s.W * cos(s.alpha) * s.tan_phi


def _unsplit(section: Any, pieces: Any, count: int) -> Any:
    """Place the points on an arc in one soil as on a single interval."""

    def in_their_cells(x: Any, cell: Any, **rest: Any) -> Any:
        return load_columns(x=x, cell=section.cell(x), **rest)

    ends = {"x": pieces.x[:, [0, -1]], "y": pieces.y[:, [0, -1]], "turn": pieces.turn.sum(axis=1, keepdims=True)}
    with swapped(load_columns, in_their_cells):
        return place_points(section, replace(pieces, **ends, cell=pieces.cell[:, :1], soil=pieces.soil[:, :1]), count)


def _whole_product(**arguments: Any) -> Any:
    carry = carry_factors(**arguments).copy()
    carry[..., :-1] = carry[..., :1]
    return carry


def _lost_brackets(s: Any, delta_H: Any) -> tuple[Any, Any]:
    (R, T), cohesion = free_shears(s, delta_H), s.c * s.base_length
    return cohesion - R, T - cohesion


def _no_arm(s: Any, **water: Any) -> Any:
    """Trade each surcharge's arm about the circle's centre for an arm of one."""
    return load_couple(s, **water) + s.Q * s.omega.cos * (1 - (s.x - s.ends.center[:, :1]))


def _no_water(**arguments: Any) -> Any:
    return 0 * base_water_force(**arguments)


ERRATA = (
    Erratum(
        "ouyang-normal",
        "OU19",
        "Ouyang et al., eqs. 15 and 19",
        "The last term has lambda f below the line; solving eqs. 11 to 14 puts it above. As printed, it has no "
        "value at lambda = 0.",
        "N_bar",
        _EQ_19,
        N_BAR.subs({s.g: 0, s.f_prime: 0}),
        Effect(normal_intensity, from_form(_EQ_19), "gauss", CASE_1, _CONSTANT, (0.1, 0.9)),
    ),
    Erratum(
        "ouyang-interslice",
        "OU19",
        "Ouyang et al., eq. 12",
        "dX = lambda f dE leaves out lambda f' E dx, so it is exact only for constant f.",
        "dX/dx",
        s.lam * s.f * s.dE_dx,
        s.lam * (s.f * s.dE_dx + s.f_prime * s.E),
        Effect(None, {"gauss_form": "paper"}, "gauss", STEEP),
    ),
    Erratum(
        "ouyang-secant",
        "OUS",
        "Ouyang et al., section 3.2.2",
        "The secant step has a plus for a minus, and the loop should return to step (iii).",
        "lam_next",
        _SECANT,
        OUS.form(),
        Effect(secant_step, from_form(_SECANT), "gauss", CASE_1, (("lambda_solver", "secant"),)),
    ),
    Erratum(
        "ouyang-intervals",
        "OU22",
        "Ouyang et al., eqs. 20 and 21",
        "Intervals end only at kinks of the surface and at layers. They must also end at corners of the ground, the "
        "water table and the loads, since Gauss points cannot integrate a kink. Here are two points on |x| from "
        "-1 to 1.",
        "integral",
        2 / sympy.sqrt(3),
        sympy.integrate(abs(s.x), (s.x, -1, 1)),
        Effect(place_points, _unsplit, "gauss", CASE_1, _CONSTANT),
    ),
    Erratum(
        "ouyang-saturated",
        "OU1",
        "Ouyang et al., eq. 1 and on",
        "Suction's angle multiplies the pore pressure below the water table too, so a zero angle would erase it. "
        "Below the table the friction angle applies, and the factor never falls as suction's angle rises.",
        "tau_f",
        s.c + s.sigma * s.tan_phi - s.u * s.tan_phi_b,
        s.c + (s.sigma - s.u) * s.tan_phi,
        Effect(base_water_force, _no_water, "gauss", settings=(("interslice_forces", "total"),)),
    ),
    Erratum(
        "ouyang-ratio",
        "OU1",
        "Ouyang et al., eqs. 2, 3 and 17 to 21",
        "They divide by tan(phi'), so they have no value for undrained clay. Multiplied out, they do.",
        "",
        s.tan_phi > 0,
        s.tan_phi >= 0,
    ),
    Erratum(
        "alok-surcharge",
        "AL6",
        "Alok et al., eqs. 5a to 6a, 12 and 14c",
        "A surcharge's moment is printed with its width or its arm, and needs both.",
        "M",
        s.q_y * s.b,
        s.q_y * s.b * s.x,
        Effect(load_couple, _no_arm, "bishop"),
    ),
    Erratum(
        "alok-recurrence",
        "AL11",
        "Alok et al., eq. 11",
        "The second term has sin(alpha) for cos(alpha), and the last denominator should not be squared.",
        "e_0",
        _E_0,
        AL11.form().subs(s.m, M_ALPHA),
        Effect(interslice_gain, from_form(_E_0, _E_1), settings=(("lambda_solver", "newton"),)),
    ),
    Erratum(
        "alok-derivative",
        "AL13",
        "Alok et al., eqs. 14d to 14i",
        "They lack their sums, 14e its minus sign and 14f its tan(phi'). They also hold E and FS fixed, so the "
        "slope is only approximate. We differentiate the two curves themselves.",
        "eq. 14e",
        s.delta_E * s.f * s.offset / s.m,
        -Total(s.delta_E * s.f * s.offset / s.m),
    ),
    Erratum(
        "alok-table",
        "AL6",
        "Alok et al., Table 10",
        "Layer 3's cohesion is ten times larger in other accounts of the same problem. The critical circle does "
        "not enter it.",
        "c",
        sympy.Float(29.4, 3),
        294,
    ),
    Erratum(
        "naderi-water",
        "AL6",
        "Naderi Pour and Asakereh, eq. 3 and the seismic form of Bishop's method",
        "The pore pressure is missing.",
        "P_0",
        _COHESION,
        _COHESION - s.U_b * s.tan_phi,
        Effect(base_water_force, _no_water, "bishop"),
    ),
    Erratum(
        "naderi-janbu",
        "NA4",
        "Naderi Pour and Asakereh, eq. 4",
        "The coefficient 0.5 holds for soil with both cohesion and friction. It is 0.69 without friction and "
        "0.31 without cohesion.",
        "f_0",
        _F_0,
        NA4.form(),
        Effect(correction_factor, from_form(_F_0), "janbu-corrected", UNDRAINED),
    ),
    Erratum(
        "naderi-spencer",
        "NA7",
        "Naderi Pour and Asakereh, eq. 7",
        "The brackets are lost, so cohesion is not divided by the factor and friction drives the slide; and the "
        "pore pressure is missing.",
        "Q_s",
        (s.W * sin(s.alpha) - _COHESION + _FRICTION / s.fs) / s.m_theta,
        NA7.form(1).subs({s.T: s.W * sin(s.alpha), s.R: _COHESION + _FRICTION - s.U_b * s.tan_phi}),
        Effect(free_shears, _lost_brackets, "spencer", CASE_1),
    ),
    Erratum(
        "naderi-product",
        "IM1",
        "Naderi Pour and Asakereh, eq. 9",
        "Every slice's product starts at the first slice, where it should start at its own.",
        "first slice of the product for slice 2",
        1,
        2,
        Effect(carry_factors, _whole_product),
    ),
)
