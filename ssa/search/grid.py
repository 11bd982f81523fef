"""Circles on a grid of centres and radii (Alok et al. 2024, section 2.1)."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssa.search import settings
from ssa.search.confirm import ConfirmedSurface, checked
from ssa.search.space import Space
from ssa.search.trials import Tally, Trials
from ssa.slope.batch import take
from ssa.slope.daylight import daylight, whole_circles
from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs
from ssa.theory.quantities import Array


class CentreMap(NamedTuple):
    """The least factor at each centre of a grid, by y then x, in the user's coordinates; NaN for none."""

    x: Array
    y: Array
    fs: Array


def _arcs(trials: Trials, center: Array, radius: Array) -> tuple[Arcs, Array]:
    """Return the arcs that some circles cut, and which of them exist within the search's ranges."""
    space = trials.space
    circles = whole_circles(space.section, center, radius, space.section.problem.search.composite)
    ends, found = daylight(space.section, circles)
    distance = np.interp(ends, space.section.x, space.distance)
    stray = ((distance < space.end_limits[0]) | (distance > space.end_limits[1])).any(axis=1)
    kept = trials.tally.keep({"misses the slope": ~found, "outside the entry or exit range": stray})
    return replace(circles, x=ends), kept


def _factors(trials: Trials, center: Array, radius: Array) -> Array:
    fs, size = np.full(len(radius), np.inf), max(1, settings.CHUNK // (trials.slices + len(trials.space.section.x)))
    for start in range(0, len(radius), size):
        rows = slice(start, start + size)
        arcs, kept = _arcs(trials, center[rows], radius[rows])
        trials.tally.evaluations += int((~kept).sum())
        if kept.any():
            fs[rows][kept] = trials.marks(take(arcs, kept)).fs
        trials.tally.progress(start / len(radius))
    return fs


def _map(x: Array, y: Array, fs: Array) -> CentreMap:
    least = fs.reshape(len(y), len(x), -1).min(axis=-1)
    return CentreMap(x, y, np.where(np.isfinite(least), least, np.nan))


def search_grid(trials: Trials) -> tuple[ConfirmedSurface | None, CentreMap]:
    """Return the lowest sound circle of the problem's grid, and the map of the grid."""
    section = trials.space.section
    search = section.problem.search
    x, y, radii = (np.linspace(*steps) for steps in (search.center_x, search.center_y, search.radius) if steps)
    grid_y, grid_x, radius = (values.ravel() for values in np.meshgrid(y, x, radii, indexing="ij"))
    center = section.frame.inward(np.column_stack([grid_x, grid_y]))
    fs = _factors(trials, center, radius)
    best = np.argsort(fs)[: min(settings.MOST_CONFIRMED_ON_GRID, np.isfinite(fs).sum())]
    found = (checked(trials, _arcs(trials, center[[k]], radius[[k]])[0]) for k in best)
    return next(filter(None, found), None), _map(x, y, fs)


def map_around(section: Section, method: str, circle: Arcs) -> CentreMap:
    """Return a map around a circle's centre, of circles through its exit and circles about as deep as it."""
    frame, trials = section.frame, Trials(Space(section), method, Tally(), settings.MAP_SLICES)
    (center_x, center_y), radius = circle.as_given(frame)
    exit_, width = [circle.x[0, 0], circle.circle(circle.x)[0, 0]], float(np.ptp(circle.x))
    offsets = settings.MAP_REACH * max(width, radius / 2) * np.linspace(-1, 1, settings.MAP_POINTS)
    x, y = center_x + offsets, center_y + offsets
    center = frame.inward(np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2))

    through_exit = np.hypot(*(center - exit_).T)[:, None]
    bottom = circle.center_y.item() - radius
    about_as_deep = center[:, 1:] - bottom + width * np.array(settings.MAP_DEPTHS)
    radii = np.maximum(np.hstack([through_exit, about_as_deep]), settings.THINNEST * width)
    return _map(x, y, _factors(trials, np.repeat(center, radii.shape[1], axis=0), radii.ravel()))
