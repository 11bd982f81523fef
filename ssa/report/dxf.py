"""The section and its slip surface as a DXF drawing, with each line on a layer of its own."""

import io
import re
from collections.abc import Iterator

import ezdxf.units
import numpy as np
from ezdxf.filemanagement import new

from ssa.problem.rules import Line
from ssa.report.plots.captions import NAMES
from ssa.result import Result
from ssa.sections import water_table_of
from ssa.theory.quantities import Array

RED, GREEN, BLUE, BLACK, GREY = 1, 3, 5, 7, 8
"""AutoCAD's numbers for some colours."""

TEXT_HEIGHT = 0.015
"""As a share of the section's width."""


def _lines(result: Result) -> Iterator[tuple[str, Line | Array, int]]:
    """Yield each line with its layer's name and its colour."""
    problem = result.problem
    yield "ground", problem.ground, BLACK
    for number, top in enumerate(problem.geometry.tops[1:], 2):
        yield f"layer-{number}", top, GREY
    for number, zone in enumerate(problem.zones, 1):
        yield f"zone-{number}", (*zone.polygon, zone.polygon[0]), GREEN
    if table := water_table_of(problem):
        yield "water-table", table, BLUE
    if problem.geometry.drawn_down:
        yield "drawdown-table", problem.geometry.drawn_down, BLUE
    for place, line in problem.geometry.piezometric.items():
        yield f"{place.replace('.', '-')}-piezometric-line", line, BLUE
    for number, element in enumerate(problem.reinforcement, 1):
        yield f"reinforcement-{number}", element.line, GREEN
    for name, face in zip(("slip-surface", "other-face"), (result, *result.other_faces), strict=False):
        yield name, face.surface.points, RED
        if problem.crack and problem.crack.depth:
            foot = face.working.section.frame.ordered(face.surface.points)[-1]
            yield f"{name}-crack", np.array([foot, foot + np.array([0.0, problem.crack.depth])]), RED


def section_dxf(result: Result) -> bytes:
    """Return the drawing, in the problem's own coordinates and unit of length."""
    problem = result.problem
    document = new("R2010", units=ezdxf.units.M if problem.units == "SI" else ezdxf.units.FT)
    space = document.modelspace()
    for name, points, colour in _lines(result):
        document.layers.add(name, color=colour)
        space.add_lwpolyline(np.asarray(points).tolist(), dxfattribs={"layer": name})

    x, y = np.transpose(problem.ground)
    height = TEXT_HEIGHT * np.ptp(x)
    document.layers.add("notes", color=BLACK)
    caption = re.sub(r"[\\^%]", " ", f"{problem.title}  {NAMES[result.method]} FS = {result.fs:.3f}").strip()
    space.add_text(caption, height=height, dxfattribs={"layer": "notes", "insert": (x[0], y.max() + 2 * height)})
    document.set_modelspace_vport(height=np.ptp(x), center=(x.mean(), y.mean()))

    text = io.StringIO()
    document.write(text)
    return text.getvalue().encode()
