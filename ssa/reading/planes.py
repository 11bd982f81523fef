"""The plane of space in which a drawing holds its section."""

from typing import NamedTuple

import numpy as np

from ssa.theory.quantities import Array

X, Y, Z = range(3)

SECTION_AXES = ((X, Y, Z), (X, Z, Y), (Y, Z, X))
"""The ways to draw a section: the axis along it, the axis of elevation, and the axis that does not vary."""

JOINED = 1e-5
"""Coordinates that differ by less than this share of a line's size are the same."""


class Plane(NamedTuple):
    """The axis ``along`` a section, the one that points ``up``, and the ``normal`` one with its constant value."""

    along: int
    up: int
    normal: int
    offset: float

    def __str__(self) -> str:
        return f"the plane of {'XYZ'[self.along]} and {'XYZ'[self.up]}"

    def holds(self, points: Array) -> bool:
        """Say whether some points lie in the plane itself, and not merely parallel to it."""
        return bool(abs(points[:, self.normal] - self.offset).max() <= JOINED * np.ptp(points, axis=0).max())


def planes_through(points: Array) -> list[Plane]:
    """Return the planes that hold a line: two if it is straight along an axis, and none if it is no section."""
    extents = np.ptp(points, axis=0)
    is_constant = extents <= JOINED * extents.max()
    return [
        Plane(along, up, normal, offset=float(points[0, normal]))
        for along, up, normal in SECTION_AXES
        if is_constant[normal]
    ]
