"""Lines made of straight pieces: the ground, the top of a layer, the water table, or a slip surface."""

from typing import Any, NamedTuple

import numpy as np

from ssa.theory.quantities import Array


class Line(NamedTuple):
    """The points of a line, from left to right."""

    x: Array
    y: Array

    def at(self, x: Any) -> Array:
        """Return the line's height at some values of x."""
        return np.interp(x, self.x, self.y)

    def distances(self) -> Array:
        """Return the distance along the line from its left end to each of its points."""
        return np.append(0.0, np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y))))

    def along(self, distance: Array) -> "Line":
        """Return the points that lie at some distances along the line."""
        distances = self.distances()
        return Line(x=np.interp(distance, distances, self.x), y=np.interp(distance, distances, self.y))

    def between(self, start: float, stop: float) -> "Line":
        """Return the part of the line between two values of x."""
        x = np.concatenate([[start], self.x[(self.x > start) & (self.x < stop)], [stop]])
        return Line(x=x, y=self.at(x))

    def depth_below(self, other: "Line") -> tuple[Array, Array]:
        """Return each x at which either line bends, within this one's span, and this one's depth below the other."""
        x = np.union1d(self.x, other.between(self.x[0], self.x[-1]).x)
        return x, other.at(x) - self.at(x)

    def crossings(self, other: "Line", tolerance: float) -> Array:
        """Return each x at which this line crosses, joins or leaves another."""
        x, depth = self.depth_below(other)
        depth[abs(depth) < tolerance] = 0.0
        i = np.flatnonzero(np.sign(depth[:-1]) != np.sign(depth[1:]))
        return x[i] + (x[i + 1] - x[i]) * depth[i] / (depth[i] - depth[i + 1])
