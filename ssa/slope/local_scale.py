"""The separate slopes of a section, so that a small one is measured by its own height and not by a distant hill's."""

from typing import NamedTuple

import numpy as np

from ssa.slope.outline import main_corners
from ssa.slope.section import Section
from ssa.theory.quantities import Array

ROUGHNESS, MOST_CORNERS = 0.01, 40
"""The ground is first drawn with at most so many corners, to within this share of the section's height."""

BENCH = 0.05
"""Ground that is flatter than this gradient parts one slope from the next."""


class SeparateSlopes(NamedTuple):
    """The x at which each slope starts and stops, and its height."""

    start: Array
    stop: Array
    height: Array

    def height_near(self, start: Array, stop: Array) -> Array:
        """Return, for some ranges of x, the height of the tallest slope in each, or else of the nearest."""
        gap = np.maximum(np.maximum(self.start - stop[:, None], start[:, None] - self.stop), 0.0)
        return (self.height * (gap == gap.min(axis=1, keepdims=True))).max(axis=1)


def separate_slopes(section: Section) -> SeparateSlopes:
    """Return each run of ground that only rises, or only falls. Level ground is one slope of the section's height."""
    ground = np.array([section.x, section.y[0]])
    x, y = ground[:, main_corners(section.distance, ground, ROUGHNESS * section.height, MOST_CORNERS)]
    way = np.sign(np.diff(y)) * (abs(np.diff(y)) > BENCH * np.diff(x))
    ends = np.flatnonzero(np.diff(way, prepend=np.nan, append=np.nan))
    first, last = ends[:-1][way[ends[:-1]] != 0], ends[1:][way[ends[:-1]] != 0]
    if not len(first) or np.ptp(y) < section.height / 2:
        return SeparateSlopes(x[:1], x[-1:], np.array([section.height]))
    return SeparateSlopes(x[first], x[last], np.maximum(abs(y[last] - y[first]), ROUGHNESS * section.height))
