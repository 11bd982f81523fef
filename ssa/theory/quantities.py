"""The two kinds of value that equations take: arrays and angles."""

from typing import Any, NamedTuple, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
"""The slice is the last axis. Leading axes are trial surfaces or samples."""

ZERO: Array = np.zeros(())
"""Stands for a force that is absent from every slice."""

ONE: Array = np.ones(())
"""A unit length or rate, which turns a force into a stress or gives a coefficient."""


class Angle(NamedTuple):
    """An angle held as its sine, cosine and tangent, so that no iteration computes them again.

    Examples
    --------
    >>> alpha = Angle.from_degrees(30)
    >>> round(float(alpha.sin), 12), round(float(alpha.degrees), 12)
    (0.5, 30.0)
    """

    sin: Array
    cos: Array
    tan: Array

    @classmethod
    def from_radians(cls, radians: ArrayLike) -> Self:
        """Return the angle of so many radians."""
        return cls(np.sin(radians), np.cos(radians), np.tan(radians))

    @classmethod
    def from_degrees(cls, degrees: ArrayLike) -> Self:
        """Return the angle of so many degrees."""
        return cls.from_radians(np.radians(degrees))

    @classmethod
    def arctan(cls, gradient: Array) -> Self:
        """Return the angle whose tangent is ``gradient``."""
        cos = 1.0 / np.sqrt(1.0 + gradient * gradient)
        return cls(gradient * cos, cos, gradient)

    @property
    def degrees(self) -> Array:
        """The angle in degrees."""
        return np.degrees(np.arctan2(self.sin, self.cos))

    def part(self, index: Any) -> "Angle":
        """Return the angles at a numpy index."""
        return Angle(self.sin[index], self.cos[index], self.tan[index])


LEVEL = Angle.arctan(ZERO)
"""An angle of zero on every slice."""
