"""Places at which any small enough wedge fails, so that a search must set a least size.

A line load is one, since its pressure has no limit. The edge of a load on sand is another, since sand has no strength
at the ground. Such a failure is a rut and no slide, and it has no least factor.
"""

from typing import NamedTuple

import numpy as np

from ssa.search import settings
from ssa.slope.local_scale import SeparateSlopes
from ssa.slope.overburden import soil_at
from ssa.slope.section import THIN, Section
from ssa.theory.quantities import Array


class LocalFailures(NamedTuple):
    """The x of each such place, the force of any line load there, and the depth that a mass over it must reach."""

    x: Array
    force: Array
    depth: Array


def local_failures(section: Section, slopes: SeparateSlopes) -> LocalFailures:
    """Return the places of a section. If the user has stated ``min_depth``, that is their depth."""
    pressure = np.array([load.force or 0.0 for load in section.problem.loads]) @ section.load["spread"]
    cell = np.flatnonzero(pressure)
    edge = _edges_on_sand(section, depth=settings.THINNEST * slopes.height.min())
    x = np.append((section.x[cell] + section.x[cell + 1]) / 2, edge)
    force = np.append(pressure[cell] * np.diff(section.x)[cell], np.zeros(len(edge)))
    if (stated := section.problem.search.min_depth) is not None:
        return LocalFailures(x, force, np.maximum(stated, settings.THINNEST * slopes.height_near(x, x)))
    return LocalFailures(x, force, settings.THINNEST_UNDER_LOAD * slopes.height_near(x, x))


def _edges_on_sand(section: Section, depth: float) -> Array:
    """Return the x of each load's downhill edge that lies on bare soil with no cohesion."""
    corner = section.load_edges[None]
    x = section.x[corner]
    (_, before), (_, after) = section.load_pressure(x, corner - 1), section.load_pressure(x, corner)
    is_a_strip = np.diff(section.x)[corner] > THIN * np.ptp(section.x)
    is_on_sand = soil_at(section, x, section.line_at(x) - depth).c == 0
    counts = (before == 0) & (after > 0) & is_a_strip & is_on_sand
    return x[counts]
