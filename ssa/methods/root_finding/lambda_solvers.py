"""The papers' three ways to the λ at which F_m(λ) = F_f(λ). Each gives NaN if it does not get there."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import Polynomial

from ssa.methods.moment_and_force import General
from ssa.methods.root_finding.first_root import Root
from ssa.papers.al13_newton_step import newton_step
from ssa.papers.ous_secant_step import secant_step
from ssa.theory.quantities import Array

Gap = Callable[[Array], Array]
"""F_m(λ) - F_f(λ), over F_f, for an array of λ."""

CLOSED = 1e-10
"""The gap that counts as none."""

NUDGE = 1e-4
"""The slope of the gap is measured this far to either side of λ."""


def newton(gap: Gap, near: float, far: float) -> float:
    """Newton-Raphson from ``near``, on the true slope: the paper's eqs. 14d to 14i only approximate it."""
    lam = np.array(near)
    for _ in range(40):
        below, here, above = gap(lam + np.array([-NUDGE, 0.0, NUDGE]))
        if not abs(here) >= CLOSED:
            return float(lam + 0 * here)
        slope = (above - below) / (2 * NUDGE)
        lam = np.clip(newton_step(lam=lam, gap=here, slope=slope), min(near, far), max(near, far))
    return np.nan


def secant(gap: Gap, near: float, far: float) -> float:
    """The paper's linear search: the secant's root replaces the end of the range that has its sign."""
    lam = np.array([near, far])
    gaps = gap(lam)
    if not gaps[0] * gaps[1] <= 0:
        return np.nan
    for _ in range(200):
        middle = secant_step(lam_left=lam[0], lam_right=lam[1], gap_left=gaps[0], gap_right=gaps[1])
        here = gap(np.array([middle]))[0]
        if not abs(here) >= CLOSED:
            return float(middle + 0 * here)
        end = int(here * gaps[0] < 0)
        lam[end], gaps[end] = middle, here
    return np.nan


def best_fit(gap: Gap, near: float, far: float) -> float:
    """Fit a parabola to the gap at several λ, and fit again over a narrower range around its root."""
    lam, reach = (near + far) / 2, (far - near) / 2
    for _ in range(12):
        trials = lam + reach * np.linspace(-1, 1, 7)
        gaps = gap(trials)
        if abs(gaps[3]) < CLOSED:
            return lam
        if (known := np.isfinite(gaps)).sum() < 3:
            break
        roots = Polynomial.fit(trials[known], gaps[known], 2).roots().real
        root = float(roots[abs(roots - lam).argmin()])
        lam, reach = root, max(abs(reach) / 8, abs(root - lam) / 2)
    return np.nan


SOLVERS = {"newton": newton, "secant": secant, "best-fit": best_fit}


@np.errstate(all="ignore")
def solve_for_lambda(general: General, solver: str, root: Root) -> tuple[float, float]:
    """Return one surface's factor and λ, for the root that was reached from λ = 0.

    The solver starts from λ = 0. If that leads it nowhere, or to another root, it starts ever closer.
    """

    def gap(lam: Array) -> Array:
        return (
            general.solve(moment=True, lam=lam, start=root.fs) / general.solve(moment=False, lam=lam, start=root.fs) - 1
        )

    near, far = sorted(root.bracket, key=abs)
    for start, stop in ((0.0, far), (near, far), (root.lam - 2e-3, root.lam + 1e-3)):
        lam = SOLVERS[solver](gap, start, stop)
        if root.bracket[0] - 1e-6 <= lam <= root.bracket[1] + 1e-6:
            return float(general.solve(moment=False, lam=np.array([lam]), start=root.fs)[0]), lam
    return np.nan, np.nan
