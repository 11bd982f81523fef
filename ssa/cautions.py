"""Warnings about a solution that is valid as arithmetic but doubtful as soil mechanics."""

from collections.abc import Iterator

import numpy as np

from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.methods.morgenstern_price import LEFT, RIGHT
from ssa.methods.solve import LEAST_M_ALPHA, RIGOROUS, Solution
from ssa.methods.statics import Forces
from ssa.result import RfemResult
from ssa.slope.section import Section
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array

NOTICEABLE = 0.01
"""A tension smaller than this share of the largest force of its kind is not worth a warning."""


def thrust_heights(s: Slices, E: Array, X: Array, smallest: float = 0.05) -> Array:
    """Return the height of the total interslice force above the slip surface, by GD6.

    It is NaN where that force is below a share ``smallest`` of the largest, since its height then means little.
    """
    E, X = E[None], X[None]
    moment = net_moment(
        s.b, s.h, s.h_g, s.K_E, s.U_t, s.Q, s.alpha, s.beta, s.omega,
        E_left=E[LEFT], E_right=E[RIGHT], H_left=s.H[LEFT], H_right=s.H[RIGHT], X_left=X[LEFT], X_right=X[RIGHT],
    )  # fmt: skip
    total = (E + s.H)[0]
    noticeable = abs(total) > max(smallest * abs(total).max(), 1e-9 * s.W.sum())
    return np.concatenate([[0.0], np.cumsum(moment)]) / np.where(noticeable, total, np.nan)


def solution_warnings(section: Section, slices: Slices, method: str, solution: Solution) -> Iterator[str]:
    """Yield the warnings about the headline method's solution."""
    if solution.m_alpha is not None and solution.m_alpha < LEAST_M_ALPHA:
        yield (
            f"m_alpha falls to {solution.m_alpha:.2f}, below {LEAST_M_ALPHA}: a base is so steep that its normal "
            "force, and so the factor, is unreliable."
        )
    if method in RIGOROUS and solution.lam is None:
        yield "No lambda balances the moments. The surface is one plane, so the forces alone fix the factor."
    elif solution.forces and (signs := list(_tension(section, slices, solution.forces, method))):
        remedy = "A deeper crack" if section.crack_depth else "A tension crack ([crack])"
        yield f"The solution has {', '.join(signs)}. Soil takes little tension. {remedy} may remove this."
    if method == "gauss" and section.problem.analysis.gauss_form == "paper":
        yield "This is the paper's form of the Gauss method, without the f'E term. It is exact only for constant f."


def _tension(section: Section, slices: Slices, forces: Forces, method: str) -> Iterator[str]:
    stress = forces.N_eff / forces.base_length
    if stress.min() < -NOTICEABLE * forces.N_eff.sum() / forces.base_length.sum():
        yield "tension on the base"
    if forces.E is None or forces.X is None:
        return
    if forces.E.min() < -max(NOTICEABLE * abs(forces.E).max(), 1e-6 * slices.W.sum()):
        yield "interslice tension"
    if method in ("morgenstern-price", "spencer"):
        z, side = thrust_heights(slices, forces.E, forces.X), section.line_at(slices.x_edge[0]) - slices.y_edge[0]
        if (abs(z - side / 2) > side / 2 + NOTICEABLE * side.max()).any():
            yield "a thrust line outside the mass"


def rfem_warnings(rfem: RfemResult, fs: float) -> Iterator[str]:
    """Yield the warnings about the rigid finite elements."""
    if rfem.fs is None:
        yield f"RFEM has no solution: {rfem.reason}."
    elif fs < min(1.0, rfem.fs):
        yield (
            f"RFEM's factor ({rfem.fs:.3f}) is above the limit-equilibrium one ({fs:.3f}). Its ratio is drawn "
            "toward 1, which on a failing slope is unsafe: use the lower value."
        )
