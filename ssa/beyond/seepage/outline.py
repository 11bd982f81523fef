"""The soil's outline as one closed path, so that a place on it is a distance along it.

The two faces of a thin wall are close together in the plane, but far apart along the outline.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ssa.beyond.pore_pressures.head_field import each_between
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

ROUNDING = 1e-9
"""Two distances that differ by less than this share of the outline's length are equal."""

REACH = 1e-3
"""A mesh lies far closer to the outline than this share of its length, so no farther edge need be tried."""


@dataclass(frozen=True, eq=False)
class Outline:
    """The corners, clockwise: the ground from its left end, the right side, the floor, and the left side."""

    corners: Array
    ground_length: float

    @cached_property
    def distances(self) -> Array:
        """The distance along the outline to each corner."""
        return np.r_[0.0, np.hypot(*np.diff(self.corners, axis=0).T).cumsum()]

    @property
    def length(self) -> float:
        """The distance all the way round."""
        return float(self.distances[-1])

    def points(self, distances: Array) -> Array:
        """Return the points at some distances along the outline."""
        return np.stack([np.interp(distances, self.distances, values) for values in self.corners.T], axis=-1)

    def path(self, start: float, stop: float) -> Array:
        """Return the line that the outline takes from one distance to a greater."""
        return self.points(np.r_[start, self.distances[(start < self.distances) & (self.distances < stop)], stop])

    def _feet(self, points: Array, edges: Array) -> tuple[Array, Array]:
        """Return the place on each of some edges that is nearest to its own point, and how far off that is."""
        along, lengths = np.diff(self.corners, axis=0)[edges], np.diff(self.distances)[edges]
        offset = points - self.corners[edges]
        share = np.clip((offset * along).sum(axis=1) / lengths**2, 0.0, 1.0)
        return self.distances[edges] + share * lengths, np.hypot(*(offset - share[:, None] * along).T)

    def nearest_places(self, point: Array) -> tuple[Array, float]:
        """Return the places nearest to a point, and how far off they are. It has two where the floor is the ground."""
        places, gaps = self._feet(point, np.arange(len(self.corners) - 1))
        return np.unique(places[gaps <= gaps.min() + ROUNDING * self.length]), float(gaps.min())

    def places_of_edges(self, starts: Array, stops: Array) -> Array:
        """Return the place of the middle of each of a mesh's clockwise edges, on a part that runs the same way."""
        middles, reach = (starts + stops) / 2, REACH * self.length
        by_x, ends = np.argsort(middles[:, 0]), np.sort([self.corners[:-1, 0], self.corners[1:, 0]], axis=0)
        edge, rank = each_between(*np.searchsorted(middles[by_x, 0], ends + np.array([[-reach], [reach]])))
        middle = by_x[rank]
        places, gaps = self._feet(middles[middle], edge)
        same_way = ((stops - starts)[middle] * np.diff(self.corners, axis=0)[edge]).sum(axis=1) > 0
        nearest_first = np.argsort(np.where(same_way, gaps, np.inf))
        return places[nearest_first[np.unique(middle[nearest_first], return_index=True)[1]]]


def soil_outline(problem: Problem) -> Outline:
    """Return the outline of the soil through which the water flows."""
    corners = np.array([*problem.ground, *problem.strata.tops[-1][::-1], problem.ground[0]], dtype=float)
    lengths = np.hypot(*np.diff(corners, axis=0).T)
    ground_length = float(lengths.cumsum()[len(problem.ground) - 2])
    return Outline(corners[np.r_[True, lengths > ROUNDING * lengths.sum()]], ground_length)
