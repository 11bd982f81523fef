"""Whether a factor would hold with many more slices or Gauss points."""

import numpy as np

from ssa import limits
from ssa.methods.bases import discretise
from ssa.methods.solution import Solution
from ssa.methods.solve_batch import factors
from ssa.slope.pieces import Pieces
from ssa.slope.section import Section

DRIFT = 0.003
"""How far a sound factor may move on the finer cut."""

MORE_SLICES, MORE_POINTS, LEAST_POINTS = 10, 4, 12
"""The finer cut has so many times the slices, or so many times the Gauss points and at least this many."""

TOLERANCE = 1e-8


def drift(section: Section, pieces: Pieces, method: str, slices: int, solution: Solution) -> float:
    """Return the relative change of the factor on the finer cut, or NaN if that has no root."""
    points = np.clip(MORE_POINTS * section.problem.analysis.gauss_points, LEAST_POINTS, limits.GAUSS_POINTS)
    finer = discretise(section, pieces, method, min(MORE_SLICES * slices, 2 * limits.SLICES), int(points))
    fs = factors(finer, method, TOLERANCE, start=solution.lam or 0.0).fs[0]
    return float(fs / (solution.fs or np.nan) - 1)
