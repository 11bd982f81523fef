"""The interslice function f(x) of GD5, over positions from 0 at the toe to 1 at the crest."""

from typing import NamedTuple

import numpy as np

from ssa.slope.section import Section
from ssa.theory.quantities import Array

SHAPES = {
    "constant": ((0.0, 1.0), (1.0, 1.0)),
    "trapezoid": ((0.0, 0.0), (0.25, 1.0), (0.75, 1.0), (1.0, 0.0)),
}


class Interslice(NamedTuple):
    """A half-sine, or straight lines through ``points`` (a row of positions and a row of values)."""

    points: Array | None

    @property
    def corners(self) -> Array | None:
        """The positions at which f bends."""
        return None if self.points is None else self.points[0, 1:-1]

    def value(self, position: Array) -> Array:
        """Return f."""
        return np.sin(np.pi * position) if self.points is None else np.interp(position, *self.points)

    def derivative(self, position: Array) -> Array:
        """Return the derivative of f with respect to the position."""
        if self.points is None:
            return np.pi * np.cos(np.pi * position)
        run, rise = np.diff(self.points)
        return (rise / run)[np.searchsorted(self.points[0, 1:-1], position)]


def interslice_function(section: Section) -> Interslice:
    """Return the problem's function. The user's positions run left to right, so a mirror reverses them."""
    given = section.problem.analysis.interslice
    if given == "half-sine":
        return Interslice(None)
    position, f = section.frame.ordered(np.array(SHAPES[given] if isinstance(given, str) else given)).T
    return Interslice(np.array([position if section.frame.sign > 0 else 1 - position, f]))
