"""F_m and F_f over a range of λ. A rigorous method's solution is where they meet."""

from typing import NamedTuple

import numpy as np

from ssa.methods.bases import Bases
from ssa.methods.solution import Solution
from ssa.methods.solve_one import formulation
from ssa.theory.quantities import Array

TOLERANCE = 1e-7

FARTHEST = 0.7
"""A curve is left off where the logarithm of its ratio to the factor is greater than this."""


class LambdaCurves(NamedTuple):
    """Values of λ, among them 0 and any root, and the two factors there; NaN where there is none."""

    lam: Array
    by_moments: Array
    by_forces: Array


@np.errstate(all="ignore")
def factor_curves(bases: Bases, method: str, solution: Solution, near_fs: float, count: int) -> LambdaCurves:
    """Return the curves at about ``count`` values of λ, from below zero or the root to well past both."""
    general, root = formulation(bases, method), 1.0 if solution.lam is None else solution.lam
    lam = np.union1d(np.linspace(min(0, root - 0.2), max(0.6, 1.6 * root), count), [0.0, root])
    factors = (general.solve(moment, lam, TOLERANCE, solution.fs) for moment in (True, False))
    return LambdaCurves(lam, *(np.where(abs(np.log(fs / near_fs)) > FARTHEST, np.nan, fs) for fs in factors))
