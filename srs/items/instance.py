"""IM1 to IM3, and IM6."""

from typing import Any

import numpy as np
from sympy import cos, sin, tan

from srs.language.algebra import Expr, Least, Onward, Total, Upto
from srs.language.item import SHAPE, Equation, Values, as_named, draw, item, summed
from srs.language.symbols import s
from ssa.instance import im1_factor_of_safety, im2_force_ratio, im3_interslice_forces, im6_critical_slip

CARRY = Onward(s.Psi / s.Phi)


def _one_psi_fewer(rng: np.random.Generator) -> Values:
    return {"Psi": draw(rng, "Psi")[..., 1:]}


def _pad_psi(arguments: Values, carry: Any) -> tuple[Values, list[Any]]:
    Psi = arguments["Psi"]
    return as_named({**arguments, "Psi": np.concatenate([Psi, np.full_like(Psi[..., :1], np.nan)], axis=-1)}, carry)


def _from_interface_one(arguments: Values, E: Any) -> tuple[Values, list[Any]]:
    return as_named(arguments, E[..., 1:] + E[..., :1])  # so an E_0 that is not zero shows up


IM1 = item(
    "IM1",
    "Factor of safety",
    "A5 A6",
    "Nothing pushes on the two ends of the mass. The factor of safety is the one for which the interslice force, "
    "marched from zero at the toe, comes back to zero at the crest.",
    "Each slice's balance (IM3) is solved in turn, and the last force is set to zero.",
    Equation(
        im1_factor_of_safety.factor_by_products,
        {s.fs: Total(s.R * CARRY) / Total(s.T * CARRY)},
        _one_psi_fewer,
        lambda call, fs: _pad_psi(call, np.expand_dims(fs, -1)),
    ),
    Equation(
        im1_factor_of_safety.carry_factors,
        {s.carry: CARRY},
        _one_psi_fewer,
        _pad_psi,
    ),
    Equation(
        im1_factor_of_safety.morgenstern_price_factor,
        {s.fs: Total(s.R * s.carry) / Total(s.T * s.carry)},
        read=summed,
    ),
)

C1 = s.b * (s.E_right + s.E_left + s.H_right + s.H_left) * tan(s.alpha) + 2 * s.K_E * s.h_g
C1 -= 2 * s.h * (s.U_t * sin(s.beta) + s.Q * sin(s.omega))
C2 = s.b * (s.f_right * s.E_right + s.f_left * s.E_left)


IM2 = item(
    "IM2",
    "Normal and shear force ratio",
    "A5",
    "Lambda is the scale of interslice shear that balances the moments on the whole mass. When the slices' "
    "moments are added, the unknown heights of the interslice forces cancel.",
    "The free body's moment (GD6) is added over the slices, and solved for lambda.",
    Equation(im2_force_ratio.overturning_term, {s.C1: C1}),
    Equation(im2_force_ratio.shear_term, {s.C2: C2}),
    Equation(
        im2_force_ratio.force_ratio,
        {s.lam: (Total(s.C1) + 2 * s.crack_moment) / Total(s.C2)},
        lambda rng: {"crack_moment": draw(rng, "crack_moment")[..., 0]},
        lambda call, lam: summed({**call, "crack_moment": np.expand_dims(call["crack_moment"], -1)}, lam),
    ),
)


def _coefficient(alpha: Expr, tan_phi: Expr) -> Expr:
    return (s.lam * s.f * cos(alpha) - sin(alpha)) * tan_phi - (s.lam * s.f * sin(alpha) + cos(alpha)) * s.fs


IM3 = item(
    "IM3",
    "Interslice forces",
    "A5 A6",
    "A slice's two force equations and its strength leave one relation between the forces on its sides: "
    "Phi times E on the right equals Psi times E on the left, plus FS T, less R. From zero at the toe, that "
    "gives every E.",
    "The free body's N and S are put into GD3 and GD4, and the terms in each E are collected.",
    Equation(im3_interslice_forces.phi_coefficient, {s.Phi: _coefficient(s.alpha, s.tan_phi)}),
    Equation(im3_interslice_forces.psi_coefficient, {s.Psi: _coefficient(s.alpha_next, s.tan_phi_next)}),
    Equation(
        im3_interslice_forces.next_interslice_force, {s.E: (s.Psi_before * s.E_before + s.fs * s.T - s.R) / s.Phi}
    ),
    Equation(
        im3_interslice_forces.interslice_normal_forces,
        {s.E: Upto(s.carry * (s.fs * s.T - s.R)) / (s.Phi * s.carry)},
        read=_from_interface_one,
    ),
)


def _trials(rng: np.random.Generator) -> Values:
    return {"minimiser": lambda slope: [(fs, None) for fs in slope], "slope": draw(rng, "fs_trial", SHAPE[-1:])}


IM6 = item(
    "IM6",
    "Critical slip identification",
    "A1",
    "The critical surface is the admissible one with the least factor of safety. A minimiser, here the genetic "
    "search, supplies the candidates.",
    "A definition.",
    Equation(
        im6_critical_slip.critical_slip,
        {s.fs_min: Least(s.fs_trial)},
        inputs=_trials,
        read=lambda call, least: summed({"fs_trial": [fs for fs, _ in call["minimiser"](call["slope"])]}, least[0]),
    ),
)

ITEMS = (IM1, IM2, IM3, IM6)
