"""The rules for keys whose value is a shape: a line, a polygon, or the steepness of a face."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from ssa import limits
from ssa.problem.drawn import TracedLine
from ssa.problem.rules import ANY_NUMBER, POINT, Choice, Line, Number, Point, Rule, is_sequence, items, show

NO_AREA = 1e-12
"""A polygon with less area than this share of its size squared has none."""


def each_checked(rows: Iterable[Any], rule: Rule) -> list[Any]:
    """Return some points once each has passed a rule. A fault is given with the number of its point."""
    checked = []
    for number, row in enumerate(rows, 1):
        try:
            checked.append(rule(row))
        except ValueError as error:
            raise ValueError(f"point {number}: {error}") from None
    return checked


class Points:
    """Points in order. A reader may take them from a pasted block, a file or a data frame."""

    def __call__(self, value: Any) -> Any:
        if isinstance(value, str):
            raise ValueError(f"{show(value)} is not of the form {self}. To name a file, give a pathlib.Path.")
        rows = items(value, None, str(self))
        if len(rows) > limits.VERTICES:
            raise ValueError(f"the line has {len(rows)} vertices; the limit is {limits.VERTICES}. Thin it out.")
        return each_checked(rows, POINT)

    def __str__(self) -> str:
        return "[[x, y], ...]"


class CheckedLine(TracedLine):
    """A line that has passed its rule, so that a copy of its problem need not check it again."""


class Polyline(Points):
    """Points along a line. They may run right to left, and a repeated point counts once."""

    def __call__(self, value: Any) -> Any:
        if isinstance(value, CheckedLine):
            return value
        points = super().__call__(value)
        if len({x for x, _ in points}) < 2:
            raise ValueError("a line needs at least two points with different x.")
        if _is_an_outline(points):
            raise ValueError(
                "the points go round an outline, and a line cannot turn back. Give only the upper edge, from one side "
                "of the section to the other. A closed body of soil is a [[zone]] with a polygon."
            )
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
        return CheckedLine(point for point, _ in groupby(points[::sense]))


def _is_an_outline(points: list[Point]) -> bool:
    """Say whether a line comes back to the x at which it began."""
    return len(points) > 3 and points[0][0] == points[-1][0]


class LineOrLevel(Polyline):
    """A line, or the elevation of a level one."""

    number = ANY_NUMBER

    def __call__(self, value: Any) -> Any:
        return super().__call__(value) if is_sequence(value) or isinstance(value, str) else self.number(value)

    def __str__(self) -> str:
        return "[[x, y], ...], or an elevation"


class Polygon(Points):
    """The corners of a closed shape, either way round. The first need not be repeated at the end."""

    def __call__(self, value: Any) -> Line:
        points = [point for point, _ in groupby(super().__call__(value))]
        if len(points) > 1 and points[0] == points[-1]:
            points.pop()
        if len(points) < 3:
            raise ValueError("a polygon needs at least three different points.")
        if len(points) > limits.ZONE_VERTICES:
            raise ValueError(f"the polygon has {len(points)} vertices; the limit is {limits.ZONE_VERTICES}.")
        start = np.subtract(points, points[0])
        edge = np.roll(start, -1, axis=0) - start
        size = np.ptp(start, axis=0).max()

        # Two edges cross if the ends of each lie on opposite sides of the other.
        side = _cross(edge[:, None], start - start[:, None])
        straddles = side * np.roll(side, -1, axis=1) < -NO_AREA * size**4 * NO_AREA
        if len(pairs := np.argwhere(straddles & straddles.T)):
            one, other = (list(points[k]) for k in pairs[0])
            raise ValueError(
                f"the polygon crosses itself: the edge from {one} crosses the edge from {other}. List its corners in "
                "order, going once round it."
            )
        if abs(_cross(start, edge).sum()) <= NO_AREA * size**2:
            raise ValueError("the polygon has no area. List its corners in order, going once round it.")
        return TracedLine(points)


def _cross(one: Any, other: Any) -> Any:
    return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]


class Path(Points):
    """Some points, in any direction."""

    def __init__(self, least: int = 2) -> None:
        self.least = least

    def __call__(self, value: Any) -> Line:
        points = super().__call__(value)
        if len(set(points)) < self.least:
            raise ValueError(f"{show(value)} has too few different points; give at least {self.least}.")
        return TracedLine(points)


class Grid:
    """Points, each with a pore pressure."""

    def __call__(self, value: Any) -> tuple[Any, ...]:
        if hasattr(value, "columns"):
            if sorted(map(str, value.columns)) != ["u", "x", "y"]:
                raise ValueError("a data frame must have just the columns x, y and u.")
            value = value[["x", "y", "u"]].to_numpy()
        rows = [tuple(map(ANY_NUMBER, items(row, 3, "[x, y, u]"))) for row in items(value, None, str(self))]
        rows = list(dict.fromkeys(rows))
        if not 3 <= len(rows) <= limits.GRID_POINTS:
            raise ValueError(f"it has {len(rows)} points; give 3 to {limits.GRID_POINTS}.")
        if twice := [point for point, count in Counter(row[:2] for row in rows).items() if count > 1]:
            raise ValueError(f"the point {list(twice[0])} has two different pressures.")
        return tuple(rows)

    def __str__(self) -> str:
        return "[[x, y, u], ...]"


class CircleEnds:
    """The two ends of a circle: two points, or the x of two points on the ground."""

    def __call__(self, value: Any) -> tuple[Any, ...]:
        ends = items(value, 2, str(self))
        each = POINT if is_sequence(ends[0]) else ANY_NUMBER
        return tuple(sorted(each(end) for end in ends))

    def __str__(self) -> str:
        return "[[x, y], [x, y]], or [x, x]"


class Ratio:
    """The run of a face for each unit of rise: a number, or text such as 2H:1V, 1V:2H or 1 in 2."""

    number = Number(0, 1000, hint="It is the horizontal run for each unit of rise.")

    def __call__(self, value: Any) -> float:
        if not isinstance(value, str):
            return self.number(value)
        run, rise = r"(?P<run>\d+\.?\d*)", r"(?P<rise>\d+\.?\d*)"
        for form in (f"{run}h(:|to){rise}v", f"{rise}v(:|to){run}h", f"{rise}in{run}"):
            if (found := re.fullmatch(form, value[:50].lower().replace(" ", ""))) and float(found["rise"]):
                return self.number(float(found["run"]) / float(found["rise"]))
        raise ValueError(f"{show(value)} does not say which number is the run and which the rise; give {self}.")

    def __str__(self) -> str:
        return 'a number >= 0, or text such as "2H:1V"'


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
