"""R2: generate trial surfaces, with no help from the user.

Trials gather around *sites*, the things that can drive a slide: a rising stretch of ground, a soil's outcrop or
the edge of a load. They come in every size, from part of a site to several times the slope's height, so the model's
width does not matter. A place on the ground is a distance along it.
"""

from typing import NamedTuple

import numpy as np

from ssa.search import settings
from ssa.search.space import NO_GUIDE, Space
from ssa.slope.outline import main_corners
from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs
from ssa.theory.quantities import Array


class Sites(NamedTuple):
    """The start and stop of each site, one to a row; the weight with which it is drawn; and corners worth trying."""

    span: Array
    weight: Array
    corners: Array


def _stretches(marked: Array) -> Array:
    """Return the first and last corner of each run of marked cells, one run to a row."""
    return np.flatnonzero(np.diff(marked, prepend=False, append=False)).reshape(-1, 2)


def log_uniform(rng: np.random.Generator, limits: tuple[float, float], shape: tuple[int, ...]) -> Array:
    """Return random numbers between two limits, evenly spread in the logarithm."""
    return np.exp(rng.uniform(np.log(limits[0]), np.log(limits[1]), shape))


def _outcrops(section: Section) -> Array:
    """Return the first and last corner of each rising stretch of ground that shows one soil, if it shows several."""
    depth = section.y[0] - section.y[: section.soils]
    shown = (depth[:, 1:] + depth[:, :-1] < 2 * section.tolerance).sum(axis=0)
    if shown.min() == shown.max():
        return np.zeros((0, 2), dtype=int)
    return np.concatenate([_stretches((shown == soil) & (section.gradient[0] > 0)) for soil in np.unique(shown)])


def _ground_sites(space: Space) -> Sites:
    section, distance = space.section, space.distance
    ground = np.array([section.x, section.y[0]])
    outline = main_corners(distance, ground, settings.OUTLINE_ERROR * space.height, settings.MOST_FACES)
    faces, outcrops = np.column_stack([outline[:-1], outline[1:]]), _outcrops(section)

    def rise(stretches: Array) -> Array:
        return np.maximum(np.diff(section.y[0, stretches])[:, 0], 0.0) / space.height

    weights = rise(faces) ** settings.FACE_POWER, settings.OUTCROP_WEIGHT * rise(outcrops) ** settings.OUTCROP_POWER
    stretches = np.concatenate([faces, outcrops])
    return Sites(distance[stretches], np.concatenate(weights), corners=distance[np.unique(stretches)])


def _load_sites(space: Space) -> Sites:
    """Return two sites about each edge of a load: one to the slope's scale, and one to the load's own."""
    height, edges = space.height, space.distance[space.section.load_edges]
    to_next_edge = np.minimum(np.diff(edges, prepend=-np.inf), np.diff(edges, append=np.inf))
    own_reach = np.clip(to_next_edge, settings.LEAST_LOAD_REACH * height, height)
    reach = np.concatenate([np.full_like(edges, settings.LOAD_REACH * height), own_reach])
    middle = np.tile(edges, 2)
    weight = np.full_like(middle, settings.LOAD_WEIGHT / max(settings.FEW_LOAD_EDGES, len(edges)))
    return Sites(np.column_stack([middle - reach, middle + reach]), weight, corners=edges)


def trial_ends(space: Space, rng: np.random.Generator, guide: Array) -> Array:
    """Return pairs of distances along the ground, for the exit and the entry."""
    count = len(guide)
    sites = Sites(*map(np.concatenate, zip(_ground_sites(space), _load_sites(space), strict=True)))
    if space.focus is not None:
        sites = _near_the_focus(space, space.focus, sites)
    ends = _ends_around(_draw_spans(space, sites, rng, count), space.height, rng)
    nearest_corner = sites.corners[abs(ends[..., None] - sites.corners).argmin(axis=-1)]
    ends = np.where(rng.random((count, 2)) < settings.END_AT_CORNER, nearest_corner, ends)
    ends = _at_outcrops(space, rng, ends, guide)
    whole_sites = np.tile(sites.span, (settings.WHOLE_SITE_TRIALS, 1))[: int(settings.WHOLE_SITE_SHARE * count)]
    ends[: len(whole_sites)] = whole_sites
    return _mostly_within_limits(space, rng, ends)


def _near_the_focus(space: Space, focus: int, sites: Sites) -> Sites:
    """Return only the sites on one slope, or within its own height of it."""
    ends = np.interp([space.slopes.start[focus], space.slopes.stop[focus]], space.section.x, space.distance)
    is_near = (sites.span[:, 1] > ends[0] - space.height) & (sites.span[:, 0] < ends[1] + space.height)
    is_near &= np.diff(sites.span)[:, 0] < np.ptp(ends) + 2 * space.height
    return Sites(sites.span[is_near], sites.weight[is_near], sites.corners)


def _draw_spans(space: Space, sites: Sites, rng: np.random.Generator, count: int) -> Array:
    """Return the stretch of ground that each trial is about: one site, or from one site to another."""
    span = np.vstack([sites.span, [0.0, space.distance[-1]]])
    weight = np.append(sites.weight, settings.ANYWHERE_WEIGHT)
    one, other = rng.choice(len(span), (2, count), p=weight / weight.sum())
    other = np.where(rng.random(count) < settings.ONE_SITE, one, other)
    return np.column_stack([np.minimum(span[one, 0], span[other, 0]), np.maximum(span[one, 1], span[other, 1])])


def _ends_around(span: Array, height: float, rng: np.random.Generator) -> Array:
    """Return ends that lie within each span, or some way beyond it."""
    length = np.diff(span)
    size = np.minimum(length, settings.LARGEST_SITE * height)
    size = np.where(rng.random(size.shape) < settings.SLOPE_SIZED, np.maximum(size, height), size)
    beyond = span + size * log_uniform(rng, settings.REACH, span.shape) * [-1, 1]
    within = span[:, :1] + length * np.sort(rng.random(span.shape))
    return np.where(rng.random(span.shape) < settings.END_WITHIN, within, beyond)


def _at_outcrops(space: Space, rng: np.random.Generator, ends: Array, guide: Array) -> Array:
    """Move some ends to where their guide comes to the ground, so that a trial can follow it all the way."""
    section, ends = space.section, ends.copy()
    for line in space.guides:
        buried = section.y[0] - section.y[line] > section.tolerance
        stretches, rows = space.distance[_stretches(buried[1:] | buried[:-1])], np.flatnonzero(guide == line)
        if len(stretches):
            outcrop = stretches[rng.integers(len(stretches), size=len(rows))]
            on_the_ground = (outcrop > 0) & (outcrop < space.distance[-1])
            moves = on_the_ground & (rng.random((len(rows), 1)) < settings.END_AT_OUTCROP)
            inward = space.height * log_uniform(rng, settings.INSIDE_OUTCROP, outcrop.shape) * [1, -1]
            ends[rows] = np.where(moves, outcrop + inward, ends[rows])
    return ends


def _mostly_within_limits(space: Space, rng: np.random.Generator, ends: Array) -> Array:
    """Draw most of the stray ends again. The rest will be held at their limits, where a minimum often lies."""
    low, high = space.end_limits
    reach = settings.REDRAWN_WITHIN * space.height
    anywhere_in_range = rng.uniform(low, high, ends.shape)
    nearby = rng.uniform(np.clip(ends - reach, low, high), np.clip(ends + reach, low, high))
    user_gave_range = (low > 0) | (high < space.distance[-1])
    redrawn = ((ends < low) | (ends > high)) & (rng.random(ends.shape) < settings.REDRAWN)
    return np.where(redrawn, np.where(user_gave_range, anywhere_in_range, nearby), ends)


def trial_guides(space: Space, rng: np.random.Generator, count: int, share: float) -> Array:
    """Return a guide for about that ``share`` of the trials, and none for the rest."""
    if not len(space.guides):
        return np.full(count, NO_GUIDE)
    return np.where(rng.random(count) < share, rng.choice(space.guides, count), NO_GUIDE)


def trial_circles(space: Space, rng: np.random.Generator, count: int) -> tuple[Array, Array]:
    """Return some random circles, each as its two ends and its bulge, and the layer's top that it rests on, if any."""
    guide = trial_guides(space, rng, count, min(settings.MOST_GUIDED, settings.GUIDED_FOR_EACH * len(space.guides)))
    bulge = settings.GREATEST_BULGE * np.where(guide == NO_GUIDE, rng.random(count) ** settings.BULGE_POWER, 1.0)
    return np.column_stack([trial_ends(space, rng, guide), bulge])[..., None], guide


def trial_wedges(space: Space, rng: np.random.Generator, count: int) -> tuple[Array, Array]:
    """Return some random polylines of four vertices, each with the layer's top along which its middle runs, if any."""
    guide = trial_guides(space, rng, count, settings.GUIDED_WEDGES)
    unguided = guide[:, None] == NO_GUIDE
    distance, x, y = space.ends(trial_ends(space, rng, guide))
    width = np.diff(x)
    inner_x = x[:, :1] + width * settings.WEDGE_CORNERS
    on_chord = y[:, :1] + np.diff(y) * settings.WEDGE_CORNERS
    free_y = on_chord - width * rng.uniform(0.0, settings.WEDGE_DEPTH, (count, 2))

    flattest, steepest = zip(settings.WEDGE_EXIT, settings.WEDGE_ENTRY, strict=True)
    gradient = np.tan(np.radians(rng.uniform(flattest, steepest, (count, 2))))
    narrowest, widest = settings.WEDGE_RUN
    for _ in range(settings.WEDGE_ITERATIONS):
        inner_y = np.where(unguided, free_y, space.bed(inner_x, guide))
        inner_x = x + [1, -1] * np.clip((y - inner_y) / gradient, narrowest * width, widest * width)
    inner_y = np.where(unguided, free_y, inner_y - settings.WEDGE_SINK * width)

    first_column = np.column_stack([distance[:, 0], inner_x, distance[:, 1]])
    return np.stack([first_column, np.column_stack([y[:, 0], inner_y, y[:, 1]])], axis=-1), guide


def polylines_on(arcs: Arcs, genes: Array, vertices: int) -> Array:
    """Return the genes of polylines whose vertices lie evenly along some arcs."""
    first, last = np.arcsin(np.clip((arcs.x - arcs.center_x) / arcs.radius, -1, 1)).T
    x = arcs.center_x + arcs.radius * np.sin(np.linspace(first, last, vertices, axis=1))
    polylines = np.stack([x, arcs.circle(x)], axis=-1)
    polylines[:, [0, -1], 0] = genes[:, :2, 0]
    return polylines
