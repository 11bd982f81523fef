"""Count the steps that each solver for λ takes, by watching the gap F_m - F_f that it asks for."""

from typing import NamedTuple

import numpy as np

from ssa.methods.moment_and_force import General
from ssa.methods.root_finding.lambda_solvers import SOLVERS

TOLERANCE = 1e-4
"""The tolerance on the factor in Alok et al. 2024, section 3.1. SSA's solvers go on to a much smaller gap."""

RANGE = (0.0, 1.0)
"""The papers start from λ = 0. This range holds every λ that they print, and tells a solver nothing else."""


class Count(NamedTuple):
    """The steps taken until the gap is within the tolerance, the values of λ tried by then, and the last λ."""

    steps: int
    trials: int
    lam: float


def count(slices, solver):
    """Run one of SSA's solvers. Each call for the gap has the solver's latest λ in its middle."""
    general, calls = General.of(slices), []

    def gap(lam):
        by_moments, by_forces = general.solve(True, lam), general.solve(False, lam)
        calls.append(by_moments - by_forces)
        return by_moments / by_forces - 1

    lam = SOLVERS[solver](gap, *RANGE)
    steps = next(step for step, gaps in enumerate(calls) if abs(gaps[len(gaps) // 2]) < TOLERANCE)
    return Count(steps, sum(map(len, calls[: steps + 1])), lam)


def count_with_aloks_slope(slices):
    """Run Newton-Raphson on the slope of eqs. 14a to 14i, as corrected, which hold E and the factor fixed."""
    general, lam = General.of(slices), np.array([RANGE[0]])
    for steps in range(100):
        by_moments, by_forces = general.solve(True, lam), general.solve(False, lam)
        if abs(by_moments - by_forces) < TOLERANCE:
            return Count(steps, steps + 1, lam.item())
        slope = _slope(general, by_moments, lam, moment=True) - _slope(general, by_forces, lam, moment=False)
        lam = lam - (by_moments - by_forces) / slope
    raise AssertionError("Newton-Raphson did not converge")


def _slope(general, fs, lam, moment):
    """Return the change of F_m or F_f with λ that comes through the shear in eq. 4 alone."""
    fs, lam, nudge = fs[:, None], lam[:, None], 1e-6
    m_alpha = general.alpha.cos + general.alpha.sin * general.tan_phi / fs
    N, N_per_lambda = general.normal(fs, lam), np.diff(general.f * general.interslice(fs, lam)) / m_alpha
    return (general.factor(N + nudge * N_per_lambda, moment) - general.factor(N, moment)) / nudge
