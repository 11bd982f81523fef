"""The values that equations take: numbers, lists, arrays and angles."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, Self, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[Any]
"""The slice is the last axis. Leading axes are trial surfaces or samples."""

ZERO: Array = np.zeros(())
"""Stands for a force that is absent from every slice."""

ONE: Array = np.ones(())
"""Stands for a length of 1, so that an equation for a force gives the force on each unit of length."""

LISTS = frozenset({list, tuple, range})
"""The types that are turned into arrays. Left as they are, ``+`` would join two of them and ``*`` would repeat one."""

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")


def _array_if_list(value: Any) -> Any:
    return np.array(value, dtype=float) if type(value) in LISTS else value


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
        gradient = _array_if_list(gradient)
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


def equation(function: Callable[Arguments, Value]) -> Callable[Arguments, Value]:
    """Let an equation take lists in place of arrays, and say what is wrong if an angle comes in the wrong form.

    Examples
    --------
    >>> @equation
    ... def rise(b: Array, alpha: Angle) -> Array:
    ...     return b * alpha.tan
    >>> rise([2, 4], Angle.arctan(0.5)).tolist()
    [1.0, 2.0]
    >>> rise(2, 30)
    Traceback (most recent call last):
    TypeError: rise() needs an Angle for alpha, but was given 30. Use ssa.Angle.from_degrees() or from_radians().
    """
    parameters = inspect.signature(function).parameters
    tangents = [(place, name) for place, name in enumerate(parameters) if name.startswith("tan_")]

    @wraps(function)
    def call(*values: Any, **named: Any) -> Value:
        for value in values:
            if type(value) in LISTS:
                values = tuple(map(_array_if_list, values))
                break
        for name in named:
            if type(named[name]) in LISTS:
                named[name] = _array_if_list(named[name])
        for place, name in tangents:
            if type(values[place] if place < len(values) else named.get(name)) is Angle:
                raise TypeError(f"{function.__name__}() needs a tangent for {name}. Write {name}=angle.tan.")
        try:
            return function(*values, **named)
        except (AttributeError, TypeError):  # A number has no sine. Looking only now costs a correct call nothing.
            _require_angles(function, values, named)
            raise

    return call


def _require_angles(function: Callable[..., Any], values: tuple[Any, ...], named: dict[str, Any]) -> None:
    """Raise TypeError for the first argument of a call that should be an Angle and is not."""
    given_by_position = dict(zip(inspect.signature(function).parameters, values, strict=False))
    for name, value in (given_by_position | named).items():
        if function.__annotations__.get(name) is Angle and not isinstance(value, Angle):
            given = value if np.isscalar(value) else "a list or an array"
            raise TypeError(
                f"{function.__name__}() needs an Angle for {name}, but was given {given!s}. "
                "Use ssa.Angle.from_degrees() or from_radians()."
            ) from None


def sum_over_layers(each_layer: Array, b: Array, y_top: Array, y_bottom: Array) -> Array:
    """Add up DD1's values along their first axis. Raise ValueError if that axis holds slices, and not layers.

    A slice has one width for all its layers, and they fill its column with no gap or overlap.
    """
    shape = np.shape(each_layer)
    are_slices = len(shape) > 0 and shape[0] > 1 and np.ndim(b) == len(shape) and len(b) == shape[0]
    if len(shape) == 1 and not are_slices:
        bottoms, tops = np.broadcast_to(y_bottom, shape), np.broadcast_to(y_top, shape)
        present = tops > bottoms
        are_slices = not np.allclose(np.sort(tops[present])[:-1], np.sort(bottoms[present])[1:])
    if are_slices:
        raise ValueError(
            "DD1 adds up the first axis as the layers of one column, but these values look like separate slices. "
            "For the weights of slices in one soil, call one_soil_weight(). Otherwise give y_top and y_bottom a row "
            "for each layer, as in y_top=[[5, 6, 7]]."
        )
    return np.add.reduce(each_layer, axis=0)
