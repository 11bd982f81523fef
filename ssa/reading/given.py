"""The points of a problem that a program builds, where a line or a record may be a path or a data frame."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ssa import limits
from ssa.errors import refuse
from ssa.problem.beyond.records import Record, check_length
from ssa.problem.drawn import TracedLine, in_drawing_units
from ssa.problem.shapes import Points
from ssa.problem.tables import Statement
from ssa.reading.context import context_of
from ssa.reading.points import points_in_file, points_in_text

ROWS_AT_ONCE = 10_000
"""Of a data frame, which takes far more memory as Python's lists."""


class GivenPoints:
    """Reads the lines and the record of one problem, in the units that it states."""

    def __init__(self, problem: Statement) -> None:
        self.context = context_of(
            units=problem.units,
            drawing_units=problem.drawing_units,
            time_step=getattr(problem.newmark, "time_step", None),
            record_units=getattr(problem.newmark, "units", None),
            notes=list(problem.notes),
            sources=list(problem.sources),
        )

    def checked(self, value: Any, rule: Points) -> Any:
        """Return the points that a value gives, once they have passed their rule."""
        if isinstance(rule, Record) and hasattr(value, "to_frame"):  # one column of a data frame
            value = value.to_frame()
        if isinstance(value, os.PathLike):
            value = points_in_file(Path(), str(Path(value)), rule, self.context)
        elif hasattr(value, "columns"):
            value = points_in_text(_as_text(value, rule), rule, self.context)
        if not isinstance(value, TracedLine) or value.origin is None:
            return rule(value)
        origin, wanted = value.origin, self.context.drawing_units
        if wanted and wanted != origin.drawing_units:  # this is a copy of a problem, with drawing_units changed
            self.context.notes[:] = [note for note in self.context.notes if note != origin.note]
            value = in_drawing_units(value, origin, wanted, self.context.units)
        return rule(value).traced_to(value.origin)


def _as_text(frame: Any, rule: Points) -> str:
    """Return a data frame as the text of a table, so that its headings mean what they would in a file."""
    if getattr(getattr(frame, "index", None), "name", None):
        frame = frame.reset_index()
    if isinstance(rule, Record):
        check_length(len(frame))
    elif len(frame) > limits.VERTICES:
        raise refuse("", f"there are {len(frame)} rows; the limit is {limits.VERTICES} vertices. Thin them out.")
    return "\n".join(_lines(frame))


def _lines(frame: Any) -> Iterator[str]:
    def line(cells: Any) -> str:
        return ";".join(repr(cell) if type(cell) is float else re.sub(r"[;#\n]", " ", str(cell)) for cell in cells)

    if all(isinstance(name, str) for name in frame.columns):
        yield line(frame.columns)
    table = frame.to_numpy()
    for start in range(0, len(table), ROWS_AT_ONCE):
        yield "\n".join(map(line, table[start : start + ROWS_AT_ONCE].tolist()))
