"""The iterations that a person would make by hand, kept for the report to show.

They are slower than the solvers, and the reported factor never comes from them. Morgenstern-Price's and Spencer's
are those of :mod:`ssa.methods.plain_loop`.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ssa.methods.moment_and_force import General
from ssa.methods.morgenstern_price import MorgensternPrice
from ssa.methods.plain_loop import CONVERGED, MOST_ITERATIONS
from ssa.methods.set_angles import set_angle_guess
from ssa.papers.ous_secant_step import secant_step
from ssa.slope.slices import Slices
from ssa.theory.quantities import ONE, Array
from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t3_shear_strength import shear_strength

SECOND_LAMBDA = 0.2
"""A secant needs two values of λ to start from: zero, and this."""

MOST_SECANT_STEPS = 20

SAME_FACTOR = 1e-8
"""F_m and F_f have met when they differ by less than this share."""


class Substitution(NamedTuple):
    """A trial factor, the two totals that it gives, and their ratio, which is the next trial."""

    trial: float
    resisting: float
    driving: float
    fs: float


class TwoFactors(NamedTuple):
    """The factors from moments and from horizontal forces, at one λ."""

    lam: float
    by_moments: float
    by_forces: float


@np.errstate(all="ignore")
def substitutions(general: General, moment: bool) -> list[Substitution]:
    """Return the iterations of Bishop's method (``moment``) or Janbu's, until the factor converges or is inadmissible.

    Janbu's equation is in the textbooks' form, with N taken out of AL8 by vertical equilibrium (AL4).
    """

    def totals(trial: Array) -> tuple[Array, Array]:
        N = general.normal(trial, lam=None)
        P = shear_strength(sigma_eff=N, tan_phi=general.tan_phi, c=general.P_0)
        if moment:
            return resultant(P * general.r), resultant(general.M - N * general.offset)
        return resultant(P / general.alpha.cos), resultant(general.V * general.alpha.tan - general.G)

    return _repeated(totals, trial=general.guess())


@np.errstate(all="ignore")
def set_angle_iterations(slices: Slices) -> list[tuple[float, float]]:
    """Return each trial factor and the one that IM1 gives back, on slices whose f is the tangent of a set angle."""
    system = MorgensternPrice.of(slices)
    found = _repeated(lambda trial: (system.step(trial, lam=np.ones(1))[0], ONE), set_angle_guess(slices, system))
    return [(one.trial, one.fs) for one in found]


def _repeated(totals: Callable[[Array], tuple[Array, Array]], trial: Array) -> list[Substitution]:
    """Take the ratio of two totals as the next trial factor, until it converges or is inadmissible."""
    iterations: list[Substitution] = []
    for _ in range(MOST_ITERATIONS):
        resisting, driving = totals(trial)
        fs = factor_of_safety(P=resisting, S=driving)
        if not 0 < fs.item() < np.inf:
            break
        iterations.append(Substitution(trial.item(), resisting.item(), driving.item(), fs.item()))
        if abs(fs / trial - 1) < CONVERGED:
            break
        trial = fs
    return iterations


@np.errstate(all="ignore")
def secant_steps(general: General, guess: float) -> list[TwoFactors]:
    """Return F_m and F_f at each λ that the secant method tries, until they meet or one of them is lost."""
    steps: list[TwoFactors] = []
    lam = 0.0
    for _ in range(MOST_SECANT_STEPS):
        by_moments = general.solve(moment=True, lam=np.array([lam]), start=guess).item()
        by_forces = general.solve(moment=False, lam=np.array([lam]), start=guess).item()
        if np.isnan(by_moments + by_forces):
            break
        steps.append(TwoFactors(lam, by_moments, by_forces))
        if abs(by_moments / by_forces - 1) < SAME_FACTOR:
            break
        lam = SECOND_LAMBDA if len(steps) == 1 else _next_lambda(*steps[-2:])
    return steps


def _next_lambda(before: TwoFactors, last: TwoFactors) -> float:
    lam, by_moments, by_forces = np.transpose([before, last])
    gap = by_moments - by_forces
    return float(secant_step(lam_left=lam[0], lam_right=lam[1], gap_left=gap[0], gap_right=gap[1]))
