"""The points of a line or a record from wherever they are kept: columns of text, or a DXF drawing."""

import re
from pathlib import Path
from typing import Any

from ssa import limits
from ssa.errors import Fault, InputError
from ssa.problem.beyond.records import Record
from ssa.problem.shapes import Points
from ssa.reading.context import Context
from ssa.reading.record import read_record
from ssa.reading.rows import read_rows
from ssa.reading.text import read_text

IN_A_DRAWING = re.compile(r"(?P<file>.*?\.d(?:xf|wg))\s*(?:#\s*(?P<layer>.*))?", re.IGNORECASE)
"""The name of a drawing, and perhaps of one of its layers, as in ``section.dxf#ground``."""


def points_in_text(text: str, rule: Points, context: Context) -> Any:
    """Return the points in some columns of text, in the form that a key's rule takes."""
    if isinstance(rule, Record):
        return read_record(text, context)
    rows = read_rows(text, context.notes, context.units)
    wrong = [row for row in rows if len(row.values) != 2]
    if wrong:
        hint = "give x and y only, or head the columns x and y. Decimal commas need semicolons between values."
        raise InputError(Fault("", f"the row has {len(row.values)} values; {hint}", row.line) for row in wrong)
    return [row.values for row in rows]


def points_in_file(folder: Path, name: str, rule: Points, context: Context) -> Any:
    """Return the points in a table or on one layer of a drawing, and add the file to the context's sources."""
    is_record = isinstance(rule, Record)
    drawing = None if is_record else IN_A_DRAWING.fullmatch(name)
    path = folder / (drawing["file"] if drawing else name)
    context.sources.append(str(path.absolute()))
    if not drawing:
        limit = limits.RECORD_BYTES if is_record else limits.FILE_BYTES
        return points_in_text(read_text(path, context.notes, limit), rule, context)
    from ssa.reading.drawing import line_in_drawing  # ezdxf is slow to load

    return line_in_drawing(path, drawing["layer"], context)
