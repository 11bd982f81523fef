"""Places at which any small enough wedge fails, so that a search must set a least size.

A line load is one, since its pressure has no limit. The edge of a load on sand is another, since sand has no strength
at the ground. Such a failure is a rut and no slide, and it has no least factor.
"""

from typing import NamedTuple

import numpy as np

from ssa.search import settings
from ssa.slope.local_scale import height_of_nearest_slope
from ssa.slope.overburden import soil_at
from ssa.slope.section import THIN, Section
from ssa.theory.quantities import Array


class LocalFailures(NamedTuple):
    """The x of each such place, the force of any line load there, and the depth that a mass over it must reach."""

    x: Array
    force: Array
    depth: Array


def local_failures(section: Section, min_depth: float) -> LocalFailures:
    """Return the places of a section. Their depth is ``min_depth`` if the user has stated that."""
    pressure = np.array([load.force or 0.0 for load in section.problem.loads]) @ section.load["spread"]
    cell = np.flatnonzero(pressure)
    force = pressure[cell] * np.diff(section.x)[cell]
    edge, step = _edges_on_sand(section, min_depth)
    x, gamma = np.append((section.x[cell] + section.x[cell + 1]) / 2, edge), section.soil["unit_weight"].max()

    depth = np.full(len(x), min_depth)
    if section.problem.search.min_depth is None:
        own_size = np.append(np.sqrt(force / gamma), step / gamma)  # of a block of soil that weighs as much
        heights = [height_of_nearest_slope(section, *place) for place in zip(x, own_size, strict=True)]
        depth = np.maximum(depth, settings.THINNEST_UNDER_LOAD * np.array(heights))
    return LocalFailures(x, np.append(force, np.zeros(len(edge))), depth)


def _edges_on_sand(section: Section, depth: float) -> tuple[Array, Array]:
    """Return the x and the pressure of each load's downhill edge that lies on bare soil with no cohesion."""
    corner = section.load_edges[None]
    x = section.x[corner]
    (_, before), (_, after) = section.load_pressure(x, corner - 1), section.load_pressure(x, corner)
    is_a_strip = np.diff(section.x)[corner] > THIN * np.ptp(section.x)
    is_on_sand = soil_at(section, x, section.line_at(x) - depth).c == 0
    counts = (before == 0) & (after > 0) & is_a_strip & is_on_sand
    return x[counts], after[counts]
