"""The errata of the SRS (Frankis 2017)."""

from typing import Any

import numpy as np
import sympy
from sympy import Max, cos, sin, tan

from srs.errata.effects import SAND, Effect, from_form
from srs.errata.erratum import Erratum
from srs.items.data import DD1, DD4, DD5, DD10, DD11, POND, WETTED
from srs.items.general import DOWNWARD, GD2, GD6, RIGHTWARD
from srs.items.instance import C1, IM3
from srs.items.rigid_elements import DD12, DD14, IM4, IM5, K_0, K_BA
from srs.items.theory import T4
from srs.language.algebra import Layers
from srs.language.symbols import s
from ssa.data.dd1_slice_weight import slice_weight
from ssa.data.dd4_interslice_water_force import interslice_water_force
from ssa.data.dd5_angles import inclination
from ssa.data.dd10_resistive_shear import free_resistive_shear
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.data.dd14_soil_stiffness import joint_strength, normal_stiffness, shear_stiffness
from ssa.instance.im2_force_ratio import overturning_term
from ssa.instance.im3_interslice_forces import psi_coefficient
from ssa.instance.im5_rfem_factor_of_safety import base_stresses
from ssa.theory.quantities import Angle

_GD2 = DOWNWARD * sin(s.alpha) - RIGHTWARD.subs(sin(s.omega), cos(s.omega)) * cos(s.alpha)
_DD4_WEIGHT = DD4.form().subs(s.gamma_w, s.gamma_sat)
_DD4_POND = s.gamma_w * (WETTED**2 / 2 + POND**2)
_C1_LOAD = C1.subs(sin(s.omega), cos(s.omega))
_C1_ENDS = s.b * (s.E_right + s.E_left + s.H_right + s.H_left) * tan(s.alpha)
_K_N = s.youngs_modulus * (1 - s.nu) / ((1 + s.nu) * (1 - 2 * s.nu + s.b))
_HEIGHTS = {z: -z for z in (s.z_left, s.z_right, s.z_w_left, s.z_w_right)}


def _one_soil(gamma: Any, gamma_sat: Any, **column: Any) -> Any:
    return slice_weight(gamma=gamma[:1], gamma_sat=gamma_sat[:1], **column)


def _bare_ends(**arguments: Any) -> Any:
    terms = overturning_term(**arguments)
    terms[..., [0, -1]] = from_form(_C1_ENDS)(**arguments)[..., [0, -1]]
    return terms


def _own_friction(tan_phi_next: Any, **arguments: Any) -> Any:
    own = np.concatenate([tan_phi_next[..., :1], tan_phi_next[..., :-1]], axis=-1)
    return psi_coefficient(tan_phi_next=own, **arguments)


def _repeated_entry(**arguments: Any) -> Any:
    matrix = base_stiffness(**arguments)
    matrix[..., 1, 1] = matrix[..., 0, 0]
    return matrix


def _printed_signs(K_b: Any, **arguments: Any) -> Any:
    before, own, after = stiffness_blocks(K_b=K_b * [[1, -1], [-1, 1]], **arguments)
    return before, own + 2 * before, after


def _top_as_height(side_left: Any, side_right: Any, base_length: Any, **arguments: Any) -> Any:
    sides = np.append(0, base_length[:-1]), np.append(base_length[:-1], 0)  # a slice's length stands in for its top's
    return stiffness_blocks(side_left=sides[0], side_right=sides[1], base_length=base_length, **arguments)


ERRATA = (
    Erratum(
        "gd2-load",
        "GD2",
        "GD2 and eq. 4",
        "The horizontal bracket has Q cos(omega) for Q sin(omega).",
        "S",
        _GD2,
        GD2.form(),
        Effect(free_mobile_shear, from_form(DD11.form().subs(sin(s.omega), cos(s.omega)))),
    ),
    Erratum(
        "dd1-layers",
        "DD1",
        "DD1",
        "The weight is that of one soil, though a slice passes through several.",
        "W",
        DD1.form().replace(Layers, sympy.Id),
        DD1.form(),
        Effect(slice_weight, _one_soil),
    ),
    Erratum(
        "dd4-weight",
        "DD4",
        "DD4",
        "The water's pressure is computed with the saturated soil's unit weight.",
        "H",
        _DD4_WEIGHT,
        DD4.form(),
        Effect(interslice_water_force, from_form(_DD4_WEIGHT, gamma_sat=21.0)),
    ),
    Erratum(
        "dd4-pond",
        "DD4",
        "DD4, under a pond",
        "The pond's depth is squared; it should multiply the interface's height. Only then does a submerged slope "
        "equal a dry one of buoyant weight.",
        "H",
        _DD4_POND,
        DD4.form(),
        Effect(interslice_water_force, from_form(_DD4_POND)),
    ),
    Erratum(
        "dd5-arctangent",
        "DD5",
        "DD5",
        "The angles are set equal to the gradients.",
        "angle",
        (s.y_right - s.y_left) / s.b,
        DD5.form(2),
        Effect(inclination, lambda y_left, y_right, b: Angle.from_radians((y_right - y_left) / b)),
    ),
    Erratum(
        "dd6-length",
        "DD6",
        "DD6, DD13 and IM4",
        "One symbol is both the length of a slice's top (DD3) and the height of an interface (DD13).",
        "side_right",
        s.b / cos(s.beta),
        s.y_ground - s.y_slip,
        Effect(stiffness_blocks, _top_as_height, "RFEM"),
    ),
    Erratum(
        "eq13-signs",
        "GD6",
        "eqs. 13 and 14",
        "The terms in z have the wrong sign against the rest. They cancel over the mass, so eq. 15 is unharmed.",
        "moment",
        GD6.form().xreplace(_HEIGHTS),
        GD6.form(),
    ),
    Erratum(
        "im2-load",
        "IM2",
        "IM2",
        "C1 has Q cos(omega) for Q sin(omega).",
        "C1",
        _C1_LOAD,
        C1,
        Effect(overturning_term, from_form(_C1_LOAD)),
    ),
    Erratum(
        "im2-ends",
        "IM2",
        "IM2",
        "The two end slices lose the loads' moment, and the last takes its neighbour's alpha.",
        "C1",
        _C1_ENDS,
        C1,
        Effect(overturning_term, _bare_ends),
    ),
    Erratum(
        "im3-water",
        "IM3",
        "the derivation of IM3",
        "It says N = N' - U_b, and eq. 17 has N where friction needs N'. Eqs. 16 and 18 are right.",
        "sigma_eff",
        s.sigma + s.u,
        T4.form(),
        Effect(free_resistive_shear, from_form(DD10.form().subs(s.U_b, -s.U_b))),
    ),
    Erratum(
        "im3-start",
        "IM3",
        "IM3",
        "The middle case starts at slice 1, where it needs a Psi that does not exist; it should start at 2. "
        "E on the left is zero there, so no number changes.",
        "first slice",
        1,
        2,
    ),
    Erratum(
        "eq20-friction",
        "IM3",
        "eq. 20",
        "The friction angle has no index. It is the next slice's.",
        "Psi",
        IM3.form(1).subs(s.tan_phi_next, s.tan_phi),
        IM3.form(1),
        Effect(psi_coefficient, _own_friction),
    ),
    Erratum(
        "dd12-interface",
        "DD12",
        "DD12",
        "The shear and normal stiffness of an interface are swapped.",
        "K_xx",
        s.K_t,
        DD12.form(),
        Effect(interslice_stiffness, lambda K_t, K_n: interslice_stiffness(K_n, K_t), "RFEM"),
    ),
    Erratum(
        "dd12-base",
        "DD12",
        "DD12, eqs. 8 and 9, and IM4",
        "The yy entry of a base's matrix repeats the xx entry.",
        "K_yy",
        K_BA,
        DD12.form(1, 3),
        Effect(base_stiffness, _repeated_entry, "RFEM"),
    ),
    Erratum(
        "dd14-normal",
        "DD14",
        "DD14",
        "A length is added to a pure number, so the unit is wrong. The constants a, A and kappa have no values.",
        "K_n",
        _K_N,
        K_0,
        Effect(normal_stiffness, from_form(_K_N), "RFEM"),
    ),
    Erratum(
        "dd14-share",
        "DD14",
        "DD14 and eq. 28",
        "A base gets a tenth of the elastic shear stiffness, as an interface does. This one is a matter of the "
        "model, not of algebra: we follow the 2017 program, which gives a base all of it.",
        "K_t",
        DD14.form(2).subs(s.share, sympy.Rational(1, 10)),
        DD14.form(2).subs(s.share, 1),
        Effect(shear_stiffness, lambda share, **rest: shear_stiffness(share=0.1 + 0 * share, **rest), "RFEM"),
    ),
    Erratum(
        "dd14-strength",
        "DD14",
        "DD14",
        "The strength of a joint in tension can fall below zero.",
        "tau_f",
        s.c - s.p_n * s.tan_phi,
        DD14.form(1),
        Effect(joint_strength, from_form(s.c - s.p_n * s.tan_phi), "RFEM", SAND, (("rfem_elements", 50),)),
    ),
    Erratum(
        "im4-signs",
        "IM4",
        "IM4, eqs. 22 and 23",
        "The left interface in the slice's own coefficient, and both terms in K_bB, have a minus for a plus.",
        "F_x",
        IM4.form() - 2 * s.side_left * s.K_sn_left * s.delta_x - 2 * s.base_length * s.K_bB * s.delta_y,
        IM4.form(),
        Effect(stiffness_blocks, _printed_signs, "RFEM"),
    ),
    Erratum(
        "im5-sign",
        "IM5",
        "IM5",
        "Slip is negative in the SRS's own frame, so its factors come out negative.",
        "tau",
        s.K_t * s.delta_u,
        IM5.form(0, 1),
        Effect(base_stresses, from_form(Max(s.c - s.K_n * s.delta_v * s.tan_phi, 0), s.K_t * s.delta_u), "RFEM"),
    ),
    Erratum(
        "limit-cohesion",
        "DC",
        "the data constraints",
        "Sand, which has no cohesion, is ruled out.",
        "",
        s.c > 0,
        s.c >= 0,
    ),
    Erratum(
        "limit-friction",
        "DC",
        "the data constraints",
        "Undrained clay, which has no friction, is ruled out.",
        "",
        s.tan_phi > 0,
        s.tan_phi >= 0,
    ),
    Erratum(
        "limit-poisson",
        "DC",
        "the data constraints",
        "From 0.5 up, DD14's constrained modulus is infinite or negative.",
        "",
        s.nu < 1,
        s.nu < sympy.Rational(1, 2),
    ),
)
