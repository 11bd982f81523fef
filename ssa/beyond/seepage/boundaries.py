"""Where the head is known, and where water may seep out: as stretches of the outline, and then as nodes of a mesh."""

from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ssa.beyond.seepage.levels import pools
from ssa.beyond.seepage.outline import ROUNDING, Outline
from ssa.errors import refuse
from ssa.problem.geometry import BY_HAND
from ssa.problem.lines import nearest_points
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.theory.quantities import Array

MOST_MISS = 0.1
"""However high the section is, a line may miss the outline by no more than this share of its own length."""


class Stretch(NamedTuple):
    """The part of the outline between two distances along it, and its head. A seepage face has none."""

    start: float
    stop: float
    head: float | None


class Conditions(NamedTuple):
    """By node: the known head or NaN, and whether it is on a seepage face."""

    head: Array
    on_face: Array


def stretches(problem: Problem, outline: Outline) -> list[Stretch]:
    """Return the stated boundaries and face, or else those of the two levels."""
    seepage = problem.seepage
    assert seepage is not None
    found = [] if seepage.boundaries else _from_levels(problem, outline)
    for number, boundary in enumerate(seepage.boundaries, 1):
        found += _from_line(outline, f"seepage.boundary.{number}.line", boundary.line, boundary.head)
    if seepage.face:
        found += _from_line(outline, "seepage.face", seepage.face, head=None)
    return [stretch for stretch in found if stretch.start < stretch.stop]


def _from_levels(problem: Problem, outline: Outline) -> list[Stretch]:
    """Water stands against each end of the section, and on the ground that it floods. The rest may seep."""
    found = [Stretch(0.0, outline.ground_length, None)]
    for pool in pools(problem):
        end = 0 if pool.side == "left" else -1
        top, foot = problem.ground[end][1], problem.strata.tops[-1][end][1]
        dry, whole = max(top - pool.level, 0.0), top - foot
        if pool.side == "left":
            found.append(Stretch(outline.length - whole, outline.length - dry, pool.level))
        else:
            found.append(Stretch(outline.ground_length + dry, outline.ground_length + whole, pool.level))
        if pool.flooded:
            found.append(Stretch(*pool.flooded.along, pool.level))
    return found


def _from_line(outline: Outline, key: str, line: Line, head: float | None) -> list[Stretch]:
    """Move each point of a line to the outline, and follow the outline from one to the next."""
    points = np.array(line, dtype=float)
    slack = min(BY_HAND * np.ptp(outline.corners[:, 1]), MOST_MISS * np.hypot(*np.diff(points, axis=0).T).sum())
    places, misses = zip(*map(outline.nearest_places, points), strict=True)
    if max(misses) > slack:
        place = list(line[int(np.argmax(misses))])
        raise refuse(key, f"{place} is {max(misses):.4g} from the soil's outline: the ground, the sides or the floor.")
    found: list[Stretch] = []
    for one, other in pairwise(places):
        detour, way = _straightest_way(outline, one, other)
        if detour > slack:
            raise refuse(key, "it leaves the soil's outline between its points. Give each corner that it goes round.")
        found += [Stretch(start, stop, head) for start, stop in way]
    return found


def _straightest_way(outline: Outline, starts: Array, stops: Array) -> tuple[float, list[tuple[float, float]]]:
    """Return the way along the outline between two points that strays least from a straight line, and by how much."""
    chord = tuple(map(tuple, outline.points(np.array([starts[0], stops[0]]))))
    if np.hypot(*np.subtract(*chord)) <= ROUNDING * outline.length:
        return 0.0, []
    ways = []
    for low, high in map(sorted, product(starts.tolist(), stops.tolist())):
        for way in ([(low, high)], [(high, outline.length), (0.0, low)]):
            corners = np.vstack([outline.path(start, stop) for start, stop in way])
            ways.append((float(np.hypot(*(nearest_points(chord, corners) - corners).T).max()), way))
    return min(ways)


def conditions(outline: Outline, parts: list[Stretch], points: Array, rim: Array) -> Conditions:
    """Return the conditions at the points of a mesh, whose clockwise outer edges are ``rim``. A known head wins."""
    places = outline.places_of_edges(points[rim[:, 0]], points[rim[:, 1]])
    head, on_face = np.full(len(points), np.nan), np.zeros(len(points), dtype=bool)
    for start, stop, level in parts:
        nodes = rim[(start < places) & (places < stop)]
        if level is None:
            on_face[nodes] = True
        else:
            head[nodes] = level
    if np.isnan(head).all():
        raise refuse("seepage", "the water touches no soil, only the impenetrable layer.")
    return Conditions(head, on_face & np.isnan(head))
