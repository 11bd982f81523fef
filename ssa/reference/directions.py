"""The ways in which a mass may slide. The SRS has only one, so the other is analysed as its mirror image."""

from dataclasses import replace

import numpy as np

from ssa.problem.problem import Problem
from ssa.reference.slices import cut
from ssa.reference.slope import LEFT, RIGHT, Slope, make_slope
from ssa.reference.surfaces import given_surface


def slopes_to_analyse(problem: Problem) -> list[Slope]:
    """Return the slope in the SRS's frame, once for each way in which a mass may slide."""
    left, right = make_slope(problem, LEFT), make_slope(problem, RIGHT)
    if problem.search.direction:
        return [left if problem.search.direction == "left" else right]
    if problem.surface:
        # An earthquake pushes whichever way the mass slides, so it has no say in which way that is.
        s = cut(replace(left, kh=0.0), given_surface(left), count=problem.analysis.slices)
        return [left if (s.T / s.alpha.cos).sum() >= 0 else right]
    return [slope for slope in (left, right) if is_driven(slope)] or [left, right]


def is_driven(slope: Slope) -> bool:
    """Say whether the ground falls to the left anywhere, or a load leans that way."""
    return bool((np.diff(slope.ground.y) > 0).any()) or any(load.angle < 0 for load in slope.loads)
