"""IM1 to IM3, from the free body, and IM6."""

from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
import sympy
from sympy import cos, sin, tan

from srs.items import free_body as body
from srs.items.data import DD10, DD11
from srs.language.algebra import SLICES, Expr, Least, Onward, Total, Upto, at
from srs.language.item import SHAPE, Equation, Values, as_named, draw, item, summed
from srs.language.symbols import s
from ssa.instance import im1_factor_of_safety, im2_force_ratio, im3_interslice_forces, im6_critical_slip

EACH = range(1, SLICES + 1)
CARRY = Onward(s.Psi / s.Phi)


def slice_balance() -> Expr:
    """Return P - FS S for the free body, with GD5: GD4 says that it is zero."""
    N, S = (force.subs(body.MORGENSTERN_PRICE) for force in body.base_reactions())
    return body.strength(N) - s.fs * S


def coefficient_of_right(Phi: Expr) -> Iterator[Expr]:
    """Φ multiplies E on the right; and what no E multiplies is R - FS T."""
    yield Phi.subs(s.f, s.f_right) - slice_balance().diff(s.E_right)
    yield slice_balance().subs(body.NO_INTERSLICE) - (DD10.form() - s.fs * DD11.form()).subs(body.DIFFERENCES)


def coefficient_of_left(Psi: Expr) -> Iterator[Expr]:
    """-Ψ multiplies E on the left, in the next slice's balance."""
    yield Psi + slice_balance().diff(s.E_left).subs({s.f_left: s.f, s.alpha: s.alpha_next, s.tan_phi: s.tan_phi_next})


@cache
def marched() -> list[Expr]:
    """Return E_0 to E_n, by solving one slice's balance after another from E_0 = 0."""
    E = [sympy.S.Zero]
    for i in EACH:
        E.append((at(s.Psi, i - 1) * E[-1] + at(s.fs * s.T - s.R, i)) / at(s.Phi, i))
    return E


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
        im1_factor_of_safety.carry_factors,
        {s.carry: CARRY},
        lambda carry: (at(carry, i) + (marched()[-1] * at(s.Phi, SLICES)).diff(at(s.R, i)) for i in EACH),
        lambda rng: {"Psi": draw(rng, "Psi")[..., 1:]},
        _pad_psi,
    ),
    Equation(
        im1_factor_of_safety.morgenstern_price_factor,
        {s.fs: Total(s.R * s.carry) / Total(s.T * s.carry)},
        lambda fs: [at(fs.subs(s.carry, CARRY), 1) - body.solved([marched()[-1]], s.fs)[0]],
        read=summed,
    ),
)

C1 = s.b * (s.E_right + s.E_left + s.H_right + s.H_left) * tan(s.alpha) + 2 * s.K_E * s.h_g
C1 -= 2 * s.h * (s.U_t * sin(s.beta) + s.Q * sin(s.omega))
C2 = s.b * (s.f_right * s.E_right + s.f_left * s.E_left)


def _moment_less_heights() -> Expr:
    """Return the free body's moment with GD5, less the terms that cancel between neighbours."""
    heights = dict.fromkeys([s.z_left, s.z_right, s.z_w_left, s.z_w_right], 0)
    return body.net_moment().subs(body.MORGENSTERN_PRICE).subs(heights)


def summed_moments(lam: Expr) -> Iterator[Expr]:
    """Every slice's moment is added. Neighbours share an interface, and the ends are free but for a crack's water."""
    shared = ("E", "H", "z", "z_w", "f")
    joined = {
        at(getattr(s, f"{name}_left"), i): at(getattr(s, f"{name}_right"), i - 1) for name in shared for i in EACH[1:]
    }
    ends = {at(s.E_left, 1): 0, at(s.H_left, 1): 0, at(s.E_right, SLICES): 0}
    ends[s.crack_moment] = at(s.H_right * s.z_w_right, SLICES)
    total = at(Total(body.net_moment().subs(body.MORGENSTERN_PRICE)), 1)
    numerator, denominator = (at(part.subs({s.C1: C1, s.C2: C2}), 1) for part in sympy.fraction(lam))
    yield (2 * total - (s.lam * denominator - numerator)).xreplace(joined).xreplace(ends)


IM2 = item(
    "IM2",
    "Normal and shear force ratio",
    "A5",
    "Lambda is the scale of interslice shear that balances the moments on the whole mass. When the slices' "
    "moments are added, the unknown heights of the interslice forces cancel.",
    "The free body's moment (GD6) is added over the slices, and solved for lambda.",
    Equation(im2_force_ratio.overturning_term, {s.C1: C1}, lambda C1: [C1 + 2 * _moment_less_heights().subs(s.lam, 0)]),
    Equation(im2_force_ratio.shear_term, {s.C2: C2}, lambda C2: [C2 - 2 * _moment_less_heights().diff(s.lam)]),
    Equation(
        im2_force_ratio.force_ratio,
        {s.lam: (Total(s.C1) + 2 * s.crack_moment) / Total(s.C2)},
        summed_moments,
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
    Equation(im3_interslice_forces.phi_coefficient, {s.Phi: _coefficient(s.alpha, s.tan_phi)}, coefficient_of_right),
    Equation(
        im3_interslice_forces.psi_coefficient, {s.Psi: _coefficient(s.alpha_next, s.tan_phi_next)}, coefficient_of_left
    ),
    Equation(
        im3_interslice_forces.interslice_normal_forces,
        {s.E: Upto(s.carry * (s.fs * s.T - s.R)) / (s.Phi * s.carry)},
        lambda E: (at(E.subs(s.carry, CARRY), i) - marched()[i] for i in EACH),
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
