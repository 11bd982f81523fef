"""Lines that came from a drawing: the unit in which they were read, and whether that unit is believable."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from typing import Any, NamedTuple, Self

import numpy as np

from ssa.problem.rules import Choice, Line, Point
from ssa.problem.units import DRAWING_UNITS, UNITS

SPELLED_OUT = {
    **{f"{prefix}{word}": unit
       for prefix, unit in (("", "m"), ("centi", "cm"), ("milli", "mm"), ("kilo", "km"))
       for word in ("metre", "metres", "meter", "meters")},
    "foot": "ft", "feet": "ft", "inch": "in", "inches": "in", "yard": "yd", "yards": "yd",
}  # fmt: skip

DRAWING_UNIT = Choice(*DRAWING_UNITS, also=SPELLED_OUT)

LOWEST_BY_HEADER = 1.0
"""[m]. A template in inches makes a slope of 39 m this high, and one in millimetres makes any slope lower."""

LOWEST_BY_KEY = 0.1
"""[m]. Once ``drawing_units`` is given, a small bank or a laboratory model is believed."""

HIGHEST = 1000.0
"""[m]. Hardly any slope is so high, but every one that is drawn in millimetres and read in metres is."""


class Origin(NamedTuple):
    """A line's drawing, and the factor on its numbers: from ``drawing_units``, or from the header with a ``note``."""

    file: str
    scale: float
    drawing_units: str | None = None
    note: str = ""


class TracedLine(tuple[Point, ...]):
    """Points that remember the drawing that they came from, if there was one."""

    origin: Origin | None = None

    def traced_to(self, origin: Origin) -> Self:
        """Record the drawing, and return the line."""
        self.origin = origin
        return self


def scale_of(metres: float, units: str) -> float:
    """Return a length in a system's unit. It is rounded, so that a foot is exactly 1 in US units."""
    return float(f"{metres * UNITS[units].metre:.9g}")


def in_drawing_units(line: TracedLine, origin: Origin, drawing_units: str, units: str) -> TracedLine:
    """Return a line as it would have been read with another ``drawing_units``."""
    scale = scale_of(DRAWING_UNITS[drawing_units], units)
    points = np.array(line) / origin.scale * scale
    return TracedLine(map(tuple, points.tolist())).traced_to(Origin(origin.file, scale, drawing_units))


def size_doubt(problem: Any) -> str:
    """Return a question about a drawing's unit if the section comes out at an unlikely size, or else nothing."""
    ground = problem.layers[0].top if problem.layers else None
    units, drawn = UNITS.get(problem.units), list(_drawn_lines(problem))
    if not (units and drawn):
        return ""
    if isinstance(ground, TracedLine) and ground.origin:
        file, (width, height) = ground.origin.file, np.ptp(ground, axis=0)
        least = most = height or width / 10  # level ground has no height to go by
        finding = f"the slope comes out {height:.3g} {units.length} high and {width:.3g} {units.length} wide"
    else:
        file, points = drawn[0][1].file, np.vstack([line for line, _ in drawn])
        with_ground = np.vstack([points, ground]) if isinstance(ground, tuple) else points
        least, most = np.ptp(points, axis=0).max(), np.ptp(with_ground[:, 1])
        finding = f"its lines come out {least:.3g} {units.length} across, and reach y = {points[:, 1].max():.3g}"
    lowest = LOWEST_BY_KEY if problem.drawing_units else LOWEST_BY_HEADER
    if least >= lowest * units.metre and most < HIGHEST * units.metre:
        return ""
    if problem.drawing_units:
        return f'From {file}, {finding}. Is drawing_units = "{problem.drawing_units}" the unit that it was drawn in?'
    return (
        f"From {file}, {finding}. A drawing's header often has its template's unit. State the true one above the "
        f'first table, as in drawing_units = "{units.length if least < lowest * units.metre else "mm"}".'
    )


def _drawn_lines(part: Any) -> Iterator[tuple[Line, Origin]]:
    """Yield each line that came from a drawing, in a table and the tables within it."""
    for spec in fields(part):
        value = getattr(part, spec.name)
        if isinstance(value, TracedLine) and value.origin:
            yield value, value.origin
        elif "table" in spec.metadata:
            for table in filter(is_dataclass, value if isinstance(value, tuple) else [value]):
                yield from _drawn_lines(table)
