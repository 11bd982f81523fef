"""R2: generate trial surfaces, with no help from the user.

Trials gather around what can drive a slide: a rising stretch of ground, a soil's outcrop or a load. They come in
every size, from part of that stretch to several times the slope's height, so the model's width does not matter.
"""

import numpy as np

from ssa.search.space import NO_GUIDE, Space
from ssa.slope.lines import main_corners
from ssa.slope.surfaces import Arcs
from ssa.theory.quantities import Array


def _stretches(marked: Array) -> Array:
    """Return the first and last corner of each run of marked cells, one run to a row."""
    return np.flatnonzero(np.diff(marked, prepend=False, append=False)).reshape(-1, 2)


def _sites(space: Space) -> tuple[Array, Array]:
    """Return where trials gather, as rows of start, stop and weight, and the ground's main corners."""
    section, distance = space.section, space.distance
    outline = main_corners(distance, np.array([section.x, section.y[0]]), 0.01 * section.height, 40)
    faces = np.column_stack([outline[:-1], outline[1:]])
    top = section.y[0, 1:] + section.y[0, :-1] - (section.y[: section.soils, 1:] + section.y[: section.soils, :-1])
    bare = (top < 2 * section.tolerance).sum(axis=0)  # which soil each cell of ground shows
    outcrops = np.concatenate([_stretches((bare == soil) & (section.gradient[0] > 0)) for soil in np.unique(bare)])
    stretches = np.concatenate([faces, outcrops if bare.min() < bare.max() else outcrops[:0]])
    rise = np.diff(section.y[0, stretches])[:, 0] / section.height
    weight = np.concatenate([np.maximum(rise[: len(faces)], 0.0) ** 0.5, 0.3 * rise[len(faces) :] ** 0.2])
    edges = distance[1 + np.flatnonzero(np.diff(section.load["spread"]).any(axis=0))]
    strip = np.minimum(np.diff(edges, prepend=-np.inf), np.diff(edges, append=np.inf))
    reach = np.column_stack([0.25 + 0 * edges, np.clip(strip / section.height, 0.02, 1.0)]).reshape(-1, 1)
    reach = reach * [-section.height, section.height]
    loads = np.column_stack([np.repeat(edges, 2)[:, None] + reach, np.full(len(reach), 0.8 / max(4, len(edges)))])
    sites = np.concatenate([np.column_stack([distance[stretches], weight]), loads, [[0.0, distance[-1], 0.05]]])
    return sites, distance[np.union1d(outline, stretches)]


def trial_ends(space: Space, rng: np.random.Generator, guide: Array) -> Array:
    """Return pairs of distances along the ground, for the exit and the entry."""
    (sites, corners), count, height = _sites(space), len(guide), space.section.height
    lower, upper = rng.choice(len(sites), (2, count), p=sites[:, 2] / sites[:, 2].sum())
    upper = np.where(rng.random(count) < 0.6, lower, upper)
    span = np.column_stack([np.minimum(sites[lower, 0], sites[upper, 0]), np.maximum(sites[lower, 1], sites[upper, 1])])
    size = np.minimum(np.diff(span), 4 * height)
    size = np.where(rng.random((count, 1)) < 0.25, np.maximum(size, height), size)
    beyond = span + size * np.exp(rng.uniform(np.log(0.02), np.log(2.5), (count, 2))) * [-1, 1]
    within = span[:, :1] + np.diff(span) * np.sort(rng.random((count, 2)))
    ends = np.where(rng.random((count, 2)) < [0.3, 0.2], within, beyond)
    ends = np.where(rng.random((count, 2)) < [0.4, 0.15], corners[abs(ends[..., None] - corners).argmin(axis=-1)], ends)
    whole = np.tile(sites[:-1, :2], (10, 1))[: count // 4]  # each site, from end to end, is sure to be tried
    ends = np.concatenate([whole, _at_outcrops(space, rng, ends, guide)[len(whole) :]])

    low, high = space.end_limits
    near = np.clip(ends - 2 * height, low, high), np.clip(ends + 2 * height, low, high)
    again = np.where((low > 0) | (high < space.distance[-1]), rng.uniform(low, high, (count, 2)), rng.uniform(*near))
    return np.where(((ends < low) | (ends > high)) & (rng.random((count, 2)) < 0.8), again, ends)


def _at_outcrops(space: Space, rng: np.random.Generator, ends: Array, guide: Array) -> Array:
    """Move some ends to where their guide comes to the ground, so that a trial can follow it all the way."""
    section, ends = space.section, ends.copy()
    for line in space.guides:
        buried = section.y[0] - section.y[line] > section.tolerance
        stretches, rows = space.distance[_stretches(buried[1:] | buried[:-1])], np.flatnonzero(guide == line)
        if len(stretches):
            outcrop = stretches[rng.integers(len(stretches), size=len(rows))]
            inside = (outcrop > 0) & (outcrop < space.distance[-1])
            inward = section.height * 10 ** rng.uniform(-3.5, -1, outcrop.shape) * [1, -1]
            ends[rows] = np.where(inside & (rng.random((len(rows), 1)) < [0.3, 0.1]), outcrop + inward, ends[rows])
    return ends


def trial_guides(space: Space, rng: np.random.Generator, count: int, share: float) -> Array:
    """Return a guide for about that ``share`` of the trials, and none for the rest."""
    if not len(space.guides):
        return np.full(count, NO_GUIDE)
    return np.where(rng.random(count) < share, rng.choice(space.guides, count), NO_GUIDE)


def trial_circles(space: Space, rng: np.random.Generator, count: int) -> tuple[Array, Array]:
    """Return the genes and guides of some circles. One with a guide starts out touching it."""
    guide = trial_guides(space, rng, count, min(0.6, 0.2 * len(space.guides)))
    half_angle = np.where(guide == NO_GUIDE, 1.25 * rng.random(count) ** 1.3, 1.25)
    return np.column_stack([trial_ends(space, rng, guide), half_angle])[..., None], guide


def trial_wedges(space: Space, rng: np.random.Generator, count: int) -> tuple[Array, Array]:
    """Return the genes and guides of four-vertex polylines: a scarp, a run along the guide, and a toe."""
    guide = trial_guides(space, rng, count, 0.9)
    distance, x, y = space.ends(trial_ends(space, rng, guide))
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
