"""R2: generate trial surfaces, with no help from the user.

Trials gather around what can drive a slide, a rising stretch of ground or a load, at every size from a
fraction of that stretch to several times the slope's height. So the width of the model does not matter.
"""

import numpy as np

from ssa.search.space import NO_GUIDE, Space
from ssa.slope.lines import main_corners
from ssa.slope.surfaces import Arcs
from ssa.theory.quantities import Array


def trial_ends(space: Space, rng: np.random.Generator, count: int) -> Array:
    """Return pairs of distances along the ground, for the exit and the entry."""
    section, distance = space.section, space.distance
    outline = main_corners(distance, np.array([section.x, section.y[0]]), 0.01 * section.height, 40)
    start, stop, rise = distance[outline[:-1]], distance[outline[1:]], np.diff(section.y[0, outline])
    faces = np.column_stack([start, stop, np.sqrt(np.maximum(rise, 0.0) / section.height)])
    edges = distance[1 + np.flatnonzero(np.diff(section.load["spread"]).any(axis=0))]
    loads = np.column_stack([edges - section.height / 4, edges + section.height / 4, np.full_like(edges, 0.4)])
    loads[:, 2] /= max(1, len(edges) / 4)
    sites = np.concatenate([faces, loads, [[0.0, distance[-1], 0.05]]])

    weight = sites[:, 2] / sites[:, 2].sum()
    lower, upper = rng.choice(len(sites), (2, count), p=weight)
    upper = np.where(rng.random(count) < 0.6, lower, upper)
    start, stop = np.minimum(sites[lower, 0], sites[upper, 0]), np.maximum(sites[lower, 1], sites[upper, 1])
    size = np.minimum(stop - start, 4 * section.height)
    size = np.where(rng.random(count) < 0.25, np.maximum(size, section.height), size)[:, None]
    beyond = size * np.exp(rng.uniform(np.log(0.03), np.log(2.5), (count, 2))) * [-1, 1]
    within = start[:, None] + (stop - start)[:, None] * np.sort(rng.random((count, 2)))
    ends = np.where(rng.random((count, 2)) < [0.3, 0.2], within, np.column_stack([start, stop]) + beyond)

    marks = np.concatenate([distance[outline], _outcrops(space)])
    nearest = marks[abs(ends[:, :1] - marks).argmin(axis=1)]
    ends[:, 0] = np.where(rng.random(count) < 0.4, nearest, ends[:, 0])
    low, high = space.end_limits
    stray = (ends < low) | (ends > high)
    anywhere = np.maximum(low, ends - 2 * section.height).clip(max=high), np.minimum(high, ends + 2 * section.height).clip(min=low)
    limited = (low > 0) | (high < distance[-1])
    again = np.where(limited, rng.uniform(low, high, (count, 2)), rng.uniform(*anywhere))
    return np.where(stray & (rng.random((count, 2)) < 0.8), again, ends)


def _outcrops(space: Space) -> Array:
    """Return the distances at which a guide leaves the ground."""
    section = space.section
    bare = section.y[0] - section.y[space.guides] < section.tolerance
    return space.distance[np.nonzero(bare[:, :-1] & ~bare[:, 1:])[1]]


def trial_guides(space: Space, rng: np.random.Generator, count: int, share: float) -> Array:
    """Return a guide for about that ``share`` of the trials, and none for the rest."""
    if not len(space.guides):
        return np.full(count, NO_GUIDE)
    return np.where(rng.random(count) < share, rng.choice(space.guides, count), NO_GUIDE)


def trial_circles(space: Space, rng: np.random.Generator, count: int) -> tuple[Array, Array]:
    """Return the genes and guides of some circles. One with a guide starts out touching it."""
    guide = trial_guides(space, rng, count, min(0.6, 0.2 * len(space.guides)))
    half_angle = np.where(guide == NO_GUIDE, 1.25 * rng.random(count) ** 1.3, 1.25)
    return np.column_stack([trial_ends(space, rng, count), half_angle])[..., None], guide


def trial_wedges(space: Space, rng: np.random.Generator, count: int) -> tuple[Array, Array]:
    """Return the genes and guides of four-vertex polylines: a scarp, a run along the guide, and a toe."""
    guide = trial_guides(space, rng, count, 0.9)
    distance, x, y = space.ends(trial_ends(space, rng, count))
    span = x[:, 1:] - x[:, :1]
    inner = x[:, :1] + span * [0.3, 0.7]
    free = y[:, :1] + (y[:, 1:] - y[:, :1]) * [0.3, 0.7] - span * rng.uniform(0.0, 0.3, (count, 2))
    gradient = np.tan(np.radians(rng.uniform([15, 35], [44, 65], (count, 2))))
    for _ in range(3):
        level = np.where(guide[:, None] == NO_GUIDE, free, space.bed(inner, guide))
        inner = x + [1, -1] * np.clip((y - level) / gradient, 0.02 * span, 0.6 * span)
    level = np.where(guide[:, None] == NO_GUIDE, free, level - 0.05 * span)
    return np.stack([np.insert(distance, [1, 1], inner, axis=1), np.insert(y, [1, 1], level, axis=1)], axis=-1), guide


def polylines_on(arcs: Arcs, genes: Array, vertices: int) -> Array:
    """Return the genes of polylines whose vertices lie evenly along some arcs."""
    first, last = np.arcsin(np.clip((arcs.x - arcs.center_x) / arcs.radius, -1, 1)).T
    x = arcs.center_x + arcs.radius * np.sin(np.linspace(first, last, vertices, axis=1))
    polylines = np.stack([x, arcs.circle(x)], axis=-1)
    polylines[:, [0, -1], 0] = genes[:, :2, 0]
    return polylines
