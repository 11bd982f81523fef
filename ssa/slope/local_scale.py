"""The size of the slope at one place, whatever else the section holds."""

import numpy as np

from ssa.slope.section import Section

NEARLY_AS_STEEP = 0.8
"""Ground is part of the same slope while it leaves the relief over the distance above this share of the greatest."""


def height_of_nearest_slope(section: Section, x: float, least_reach: float) -> float:
    """Return the relief of the ground about x, out to the distance at which it is greatest for that distance.

    That is the height of the slope which looms largest from there. Nothing nearer than ``least_reach`` counts alone.
    """
    reach = np.maximum(abs(section.x - x), least_reach)
    order = np.argsort(reach, kind="stable")
    y = np.append(section.line_at(np.array(x)), section.y[0, order])
    relief = (np.maximum.accumulate(y) - np.minimum.accumulate(y))[1:]
    steepness = relief / reach[order]
    height = float(relief[steepness >= NEARLY_AS_STEEP * steepness.max()].max())
    is_level = np.ptp(section.y[0]) != section.height
    return section.height if is_level else height
