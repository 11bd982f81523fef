"""Where a surface meets the ground: the two ends of the mass that it bounds."""

from dataclasses import replace

import numpy as np

from ssa.slope.batch import along
from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs, Surfaces
from ssa.theory.quantities import Array


def daylight(section: Section, surfaces: Surfaces) -> tuple[Array, Array]:
    """Return the x of each mass's two ends, and whether there is one.

    The mass starts where the surface, coming from uphill, first gets as deep as the crack, if any, and ends
    where it next meets the ground.
    """
    outline = replace(section, y=np.array([section.y[0], section.y[0] - section.crack_depth]), floor=None)
    start, stop = surfaces.x[:, :1], surfaces.x[:, -1:]
    x = np.sort(np.concatenate([surfaces.x, np.clip(_corners(section), start, stop)], axis=1))
    x = np.sort(np.concatenate([x, surfaces.crossings(x, outline)], axis=1))
    middle, slack = (x[:, 1:] + x[:, :-1]) / 2, 10 * section.tolerance
    depth, depth_between = (section.line_at(at) - surfaces.height(at, section) for at in (x, middle))
    steepness = 1 + abs(section.gradient[0]).take(section.cell(x)) * 1e-6
    index = np.arange(x.shape[1])
    deep = (depth_between > section.crack_depth + slack) & (x[:, 1:] > x[:, :-1])
    entry = np.where(deep, index[1:], 0).max(axis=1, keepdims=True)
    out = (depth <= slack * steepness) & (index < entry)
    exit_ = np.where(out, index, -1).max(axis=1, keepdims=True)
    enters = along(depth - 1e3 * slack * steepness, entry) <= section.crack_depth
    ends = along(x, np.concatenate([np.maximum(exit_, 0), entry], axis=1))
    return ends, ((entry > 0) & (exit_ >= 0) & enters)[:, 0]


def _corners(section: Section) -> Array:
    """Return the section's corners, and the points at which the floor is just as deep as the crack."""
    if section.floor is None:
        return section.x
    spare = section.y[0] - section.y[section.floor] - section.crack_depth
    cell = np.flatnonzero(spare[:-1] * spare[1:] < 0)
    return np.append(section.x, section.x[cell] - spare[cell] * np.diff(section.x)[cell] / np.diff(spare)[cell])


def whole_circles(section: Section, center: Array, radius: Array, composite: bool) -> Arcs:
    """Return the lower halves of some circles, as far as they lie within the section."""
    x = np.clip(center[:, :1] + radius[:, None] * [-1.0, 1.0], section.x[0], section.x[-1])
    return Arcs(x, center[:, :1], center[:, 1:], radius[:, None], composite)
