"""A given surface from a file: two columns, a layer of a drawing, or a classic ``.surf`` with its Kc and loads."""

import math
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from ssa.errors import Fault, InputError
from ssa.problem.problem import Problem
from ssa.problem.shapes import Points
from ssa.problem.tables import Load, Surface
from ssa.reading.context import Context
from ssa.reading.points import IN_A_DRAWING, points_in_file
from ssa.reading.rows import Row, read_rows
from ssa.reading.text import read_text


def with_surface(problem: Problem, path: Path) -> Problem:
    """Return the problem with the surface in a file. Its loads add to the problem's; its Kc replaces kh."""
    notes: list[str] = []
    sources = [*problem.sources, str(path.absolute())]
    try:
        if IN_A_DRAWING.fullmatch(path.name):
            context = Context(units=problem.units, drawing_units=problem.drawing_units, notes=notes, sources=sources)
            points = points_in_file(path.parent, path.name, Points(), context)
            rows = [Row(0, point) for point in points]
        else:
            rows = read_rows(read_text(path, notes), notes, problem.units)
            points = tuple(row.values[:2] for row in rows)
        if faults := list(filter(None, (_fault(row, row is rows[0]) for row in rows))):
            raise InputError(faults)
        kh = rows[0].values[2] if rows and len(rows[0].values) > 2 else 0.0
        if kh and problem.seismic.kh not in (0, kh):
            notes.append(f"The surface file's Kc, {kh:g}, was used in place of kh = {problem.seismic.kh:g}.")
        return replace(
            problem,
            surface=Surface(points=points),
            seismic=replace(problem.seismic, kh=kh or problem.seismic.kh),
            loads=problem.loads + tuple(_load(a, b) for a, b in pairwise(rows) if any(b.values[2:3])),
            notes=(*problem.notes, *notes),
            sources=tuple(sources),
        )
    except InputError as error:
        named = (f if f.key == str(path) else Fault(str(path), str(f)) for f in error.faults)
        raise InputError(named) from None


def _fault(row: Row, first: bool) -> Fault | None:
    count = len(row.values)
    if count not in ((2, 3, 4) if first else (2, 4)) or (first and any(row.values[3:])):
        message = f"the row has {count} values; give x and y, then Kc on the first row or Q and omega on later ones."
        return Fault("", message, row.line)
    if count == 4 and abs(row.values[3]) > math.pi:
        return Fault("", f"omega = {row.values[3]:g} is out of range; give it in radians, -pi to pi.", row.line)
    return None


def _load(before: Row, row: Row) -> Load:
    """Return the strip that puts a row's Q on the slice which ends at that row."""
    start, (stop, _, force, omega) = before.values[0], row.values
    if start == stop:
        return Load(x=stop, force=force, angle=math.degrees(omega))
    return Load(x=(start, stop), pressure=force / abs(stop - start), angle=math.degrees(omega))
