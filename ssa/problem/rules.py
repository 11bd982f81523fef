"""The kinds of value that an input key takes.

Each rule cleans a value (a list to a tuple, a name to lower case) or raises ``ValueError`` with what is
wrong, what is allowed and a hint. ``str(rule)`` is the allowed range, as the manual prints it.
"""

import difflib
import math
import numbers
import reprlib
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any, Protocol

import numpy as np

from ssa import limits

Point = tuple[float, float]
Line = tuple[Point, ...]


class Rule(Protocol):
    """Cleans one value."""

    def __call__(self, value: Any) -> Any: ...


def show(value: Any) -> str:
    """Return a value as a message quotes it, cut short if it is long."""
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, int) and abs(value) > 1e30:
        return "a number of over 30 digits"
    return reprlib.repr(value)


def suggestion(word: str, known: Iterable[str]) -> str:
    """Return a hint that names the nearest known word, or nothing."""
    near = difflib.get_close_matches(word[:60], list(known), n=1, cutoff=0.6)
    return f' Did you mean "{near[0]}"?' if near else ""


def _items(value: Any, count: int | None, form: str) -> list[Any]:
    if isinstance(value, np.ndarray):
        value = value.tolist()
    if not isinstance(value, list | tuple) or count not in (None, len(value)):
        raise ValueError(f"{show(value)} is not of the form {form}.")
    return list(value)


@dataclass(frozen=True)
class Number:
    """A finite number in a range. ``ends`` says which limits belong to it, as in ``[0, 90)``."""

    low: float = -limits.MAGNITUDE
    high: float = limits.MAGNITUDE
    ends: str = "[]"
    whole: bool = False
    hint: str = ""

    def holds(self, value: Any) -> Any:
        """Say whether a number, or each number of an array, lies in the range."""
        above = value >= self.low if self.ends[0] == "[" else value > self.low
        return above & (value <= self.high if self.ends[1] == "]" else value < self.high)

    def __call__(self, value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, numbers.Real):
            raise ValueError(f"{show(value)} is not a number; give {self}, without quotes or a unit.")
        return self._checked(value)

    def _checked(self, value: Any) -> float:
        if value != value or value in (math.inf, -math.inf):
            raise ValueError(f"{value} is not a finite number; give {self}.")
        if not self.holds(value) or (self.whole and value % 1):
            hint = f"Sizes stop at {limits.MAGNITUDE:g}." if abs(value) > limits.MAGNITUDE else self.hint
            raise ValueError(f"{show(value)} is out of range; give {self}. {hint}".strip())
        return math.trunc(value) if self.whole else float(value)

    def __str__(self) -> str:
        low = f"{'>=' if self.ends[0] == '[' else '>'} {self.low:.12g}" * (self.low > -limits.MAGNITUDE)
        high = f"{'<=' if self.ends[1] == ']' else '<'} {self.high:.12g}" * (self.high < limits.MAGNITUDE)
        return f"a {'whole ' * self.whole}number {' and '.join(filter(None, [low, high]))}".strip()


ANY_NUMBER = Number()


class Choice:
    """One of a few names, in any letter case, with spaces, hyphens or underscores between words."""

    def __init__(self, *names: str) -> None:
        self.names = names

    def __call__(self, value: Any) -> str:
        if not isinstance(value, str):
            raise ValueError(f"{show(value)} is not {self}.")
        plain = "-".join(value.lower().replace("_", " ").replace("\u2013", " ").replace("-", " ").split())
        for name in self.names:
            if plain == name.lower():
                return name
        raise ValueError(f"{show(value)} is not {self}.{suggestion(plain, self.names)}")

    def __str__(self) -> str:
        return "one of " + ", ".join(f'"{name}"' for name in self.names)


class Text:
    """A short piece of text. Control characters become spaces, so it cannot steer a terminal."""

    def __call__(self, value: Any) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ValueError(f"{show(value)} is not text; put it in quotes.")
        text = value if isinstance(value, str) else show(value)
        if len(text) > limits.TEXT:
            raise ValueError(f"the text has {len(text)} characters; the limit is {limits.TEXT}.")
        return "".join(letter if letter.isprintable() else " " for letter in text).strip()

    def __str__(self) -> str:
        return "text"


class Flag:
    """True or false."""

    def __call__(self, value: Any) -> bool:
        if not isinstance(value, bool | np.bool_):
            raise ValueError(f"{show(value)} is not true or false; write it without quotes.")
        return bool(value)

    def __str__(self) -> str:
        return "true or false"


@dataclass(frozen=True)
class Pair:
    """Two values. A range (``ordered``) may be written either way round."""

    form: str
    ordered: bool = False
    each: Rule = ANY_NUMBER

    def __call__(self, value: Any) -> tuple[Any, ...]:
        pair = [self.each(item) for item in _items(value, 2, self.form)]
        return tuple(sorted(pair) if self.ordered else pair)

    def __str__(self) -> str:
        return self.form


POINT = Pair("[x, y]")
RANGE = Pair("[from, to]", ordered=True)


class Steps:
    """Evenly spaced values."""

    def __call__(self, value: Any) -> tuple[float, float, float]:
        start, stop, count = _items(value, 3, str(self))
        steps = Number(1, limits.GRID, whole=True, hint="The third value counts the steps of the grid.")
        return (*RANGE((start, stop)), steps(count))

    def __str__(self) -> str:
        return "[from, to, count]"


class Polyline:
    """Points along a line. They may run right to left, and a repeated point counts once."""

    def __call__(self, value: Any) -> Line:
        rows = _items(value, None, str(self))
        if len(rows) > limits.VERTICES:
            raise ValueError(f"the line has {len(rows)} vertices; the limit is {limits.VERTICES}. Thin it out.")
        points = []
        for number, row in enumerate(rows, 1):
            try:
                points.append(POINT(row))
            except ValueError as error:
                raise ValueError(f"point {number}: {error}") from None
        if len({x for x, _ in points}) < 2:
            raise ValueError("a line needs at least two points with different x.")
        sense = 1 if points[-1][0] >= points[0][0] else -1
        for number, (before, after) in enumerate(pairwise(points), 2):
            if sense * (after[0] - before[0]) < 0:
                raise ValueError(
                    f"x is not monotonic: it turns back from {show(before[0])} to {show(after[0])} at point "
                    f"{number}. List the points in order; a line cannot overhang."
                )
        for x, group in groupby(points, key=lambda point: point[0]):
            heights = [y for _, y in group]
            if heights not in (sorted(heights), sorted(heights, reverse=True)):
                raise ValueError(f"the line goes up and down again at x = {show(x)}; a face runs one way.")
        return tuple(point for point, _ in groupby(points[::sense]))

    def __str__(self) -> str:
        return "[[x, y], ...]"


class Place:
    """Where a load acts: at one x, or over a range."""

    def __call__(self, value: Any) -> Any:
        return RANGE(value) if isinstance(value, list | tuple | np.ndarray) else ANY_NUMBER(value)

    def __str__(self) -> str:
        return "a number, or [from, to]"


class IntersliceFunction(Choice):
    """A named function, or points of one over positions 0 to 1."""

    def __call__(self, value: Any) -> Any:
        if isinstance(value, str):
            return super().__call__(value)
        points = Polyline()(value)
        position, f = np.transpose(points)
        if position[0] != 0 or position[-1] != 1 or np.diff(position).min() < 1e-6:
            raise ValueError("the positions must rise from 0 to 1, with no two the same.")
        if f.min() < 0 or f.max() <= 0:
            raise ValueError("f must be >= 0 everywhere and above 0 somewhere.")
        return points

    def __str__(self) -> str:
        return super().__str__() + ", or [[position, f], ...]"
