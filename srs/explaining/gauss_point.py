"""The Gauss method has no slices, so its worked examples use the point nearest to the slice's middle."""

import numpy as np

from srs.explaining.run import Run, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.methods.gauss import INNER
from ssa.papers.ou7_m_alpha import m_alpha


def nearest_point(sheet: Sheet, run: Run) -> int:
    """Say which Gauss point is nearest to the middle of the slice, and return its index in the method's arrays."""
    points = run.result.working.points
    x = points.x[0, INNER]
    number = 1 + int(abs(x - run.slices.x[0, sheet.index]).argmin())
    place = f"({run.user_x(points.x[0, number])}, {coordinate(run.elevation(points.y[0, number]))})"
    sheet.say(
        f"The Gauss method has points, not slices. The numbers below are those at point {number} of {len(x)}, at "
        f"{place}, which is the nearest to the middle of this slice."
    )
    return number


def values_at_point(sheet: Sheet, run: Run) -> Values:
    """Return the Gauss solution at that point, with its loads for each unit of x."""
    points, solution = run.result.working.points, run.result.working.solutions["gauss"]
    if solution.fs is None:
        raise NoNumbers(f"the Gauss method has no solution on this surface ({solution.reason}).")
    at = (0, nearest_point(sheet, run))
    fs, lam = np.array(solution.fs), np.array(solution.lam or 0.0)
    sheet.say(f"The method's solution is FS = {sheet.quantity(fs)} and λ = {sheet.quantity(lam)}.")
    N, E = points.state(fs, lam, with_interslice=True)
    alpha, weight, tan_phi = points.alpha.part(at), points.weight[at], points.tan_phi[at]
    return {
        "fs": fs, "lam": lam, "alpha": alpha, "tan_phi": tan_phi, "m": m_alpha(alpha=alpha, tan_phi=tan_phi, fs=fs),
        "rho": points.V[at] / weight, "g": points.G[at] / weight, "A": points.P_0[at] * alpha.cos / weight,
        "f": points.f[at], "f_prime": 0.0 if points.f_prime is None else points.f_prime[at],
        "N_bar": N[at] / weight, "E": E[at],
    }  # fmt: skip
