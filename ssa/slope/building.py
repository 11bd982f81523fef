"""From a problem to its section: one list of corners for all the lines, and the soils and loads as arrays."""

from collections.abc import Sequence

import numpy as np

from ssa import limits
from ssa.errors import refuse
from ssa.problem.keys import soil_value, water_weight
from ssa.problem.lines import heights
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.problem.tables import Load
from ssa.slope.section import FACE, ON_LINE, SOIL_KEYS, Frame, Section
from ssa.theory.quantities import Array


def build_section(
    problem: Problem, direction: str, tables: Sequence[Line] | None = None, other_lines: Sequence[Line] = ()
) -> Section:
    """Return the section for a mass that moves ``left`` or ``right`` on the user's drawing.

    ``tables`` take the place of the problem's water table. The first gives the pressures, and a second is the level
    to which the soil is soaked. ``other_lines`` share the section's corners, and come last among its lines.
    """
    ground, water = problem.ground, problem.water
    frame = Frame(1.0, *ground[0]) if direction == "left" else Frame(-1.0, *ground[-1])
    stated = list(problem.named_soils.values())
    lines, soils = list(problem.strata.tops), [stated[number] for number in problem.strata.soils]
    if tables is None:
        tables = [problem.water_table] if problem.water_table else []
    tops = len(lines)
    lines += tables
    if tables and water.max_suction is not None and any(soil.suction_angle for soil in soils):
        rise = max(water.max_suction - water.air_pressure, 0.0) / water_weight(problem)
        lines.append(tuple((x, y + rise) for x, y in tables[0]))
    lines += other_lines
    places = [frame.span((np.min(load.x), np.max(load.x))) for load in problem.loads]
    x, y, spread = _cells([frame.ordered(frame.inward(line)) for line in lines], tops, len(tables), places)

    soil = {name: np.array([[soil_value(problem, s, name)] for s in soils], dtype=float) for name in SOIL_KEYS}
    soil["cohesion_datum"] = np.nan_to_num(soil["cohesion_datum"] - frame.y0)
    load = {
        "size": np.reshape([load.size for load in problem.loads], (-1, 1)),
        "angle": np.reshape([load.angle for load in problem.loads], (-1, 1)),
        "spread": spread,
        "shape": np.reshape([_load_shape(load, frame) for load in problem.loads], (-1, 2)),
    }
    value = {
        "kh": problem.seismic.kh,
        "kv": problem.seismic.kv,
        "unit_weight": water_weight(problem),
        "air_pressure": water.air_pressure,
        "water_depth": problem.crack.water_depth if problem.crack else 0.0,
        "level": 0.0,
    }
    return Section(
        problem, frame, x, y, floor=len(soils) if tops > len(soils) else None, table=tops if tables else None,
        soil=soil, load=load, value={name: np.array(number) for name, number in value.items()},
        soaked=tops + 1 if len(tables) > 1 else None,
    )  # fmt: skip


def _load_shape(load: Load, frame: Frame) -> tuple[float, float]:
    """Return the a and b for which a load's pressure is its mean times a + b x."""
    first, last = load.end_pressures
    if first == last:
        return 1.0, 0.0
    start, stop = frame.sign * (np.ravel(load.x) - frame.x0)
    b = (last - first) / load.size / (stop - start)
    return 1 - b * (start + stop) / 2, b


def _cells(lines: list[Array], tops: int, tables: int, places: list[Array]) -> tuple[Array, Array, Array]:
    """Return the shared corners, each line's heights there, and each load's unit pressure on each cell."""
    width = lines[0][-1, 0]
    size = max(width, np.ptp(lines[0][:, 1]))
    corners = np.unique(np.clip(np.concatenate([line[:, 0] for line in lines] + places), 0.0, width))
    apart = np.diff(corners) > 10 * FACE * size  # corners closer than this are one, with a face between them
    first, last = corners[np.r_[True, apart]], corners[np.r_[apart, True]]
    sides = np.array([[heights(line, first)[0], heights(line, last)[1]] for line in lines])
    corners = (first + last) / 2
    step = sides[0, 1] - sides[0, 0]
    corners += FACE * size * np.sign(step) * (abs(step) > ON_LINE * size)  # a face leans back: its foot stays put

    ends = [np.searchsorted(first, np.clip(place, 0.0, width), side="right") - 1 for place in places]
    split = (np.abs(sides[:, 0] - sides[:, 1]) > ON_LINE * size).any(axis=0)
    split[[start for start, stop in ends if start == stop]] = True
    keep = np.stack([np.ones_like(split), split], axis=-1).ravel()
    x = (corners[:, None] + FACE * size * split[:, None] * [-1.0, 1.0]).ravel()[keep]
    y = sides.transpose(0, 2, 1).reshape(len(lines), -1)[:, keep]
    y[:tops] = np.minimum.accumulate(y[:tops])
    x, y = _water_steps_behind_faces(x, y, tops, size)
    for table in range(tops, tops + tables):
        x, y = _with_crossings(x, y, tops, table, ON_LINE * size)

    middle, spread = (x[1:] + x[:-1]) / 2, np.zeros((len(places), len(x) - 1))
    for row, place, (start, stop) in zip(spread, places, ends, strict=True):
        if start == stop:  # a line load, or a strip too narrow to tell from one
            total = np.ptp(np.clip(place, 0.0, width)) if np.ptp(place) else 1.0
            row[np.abs(middle - corners[start]) < FACE * size] = total / (2 * FACE * size)
        else:
            row[(middle > corners[start]) & (middle < corners[stop])] = 1.0
    return x, y, spread


def _water_steps_behind_faces(x: Array, y: Array, tops: int, size: float) -> tuple[Array, Array]:
    """Wherever the water steps at a vertical face, move its step just into the soil.

    The whole face is then wetted by the water on its open side. Were the two to step together, the water would fall
    as the face rose, and part of a pond's thrust would be lost.
    """
    face_width = 2 * FACE * size
    steps = abs(np.diff(y)) > ON_LINE * size
    faces = np.flatnonzero((np.diff(x) < 2 * face_width) & steps[0] & steps[tops:].any(axis=0))
    if not len(faces):
        return x, y
    rises = y[0, faces + 1] > y[0, faces]
    foot, top = np.where(rises, faces, faces + 1), np.where(rises, faces + 1, faces)
    corners = np.union1d(x, x[top] + np.where(rises, face_width, -face_width))
    moved = np.array([np.interp(corners, x, line) for line in y])
    moved[tops:, np.searchsorted(corners, x[top])] = y[tops:, foot]
    return corners, moved


def _with_crossings(x: Array, y: Array, tops: int, table: int, tolerance: float) -> tuple[Array, Array]:
    """Add a corner wherever the water table crosses the top of a layer."""
    depth = y[:tops] - y[table]
    left, right = depth[:, :-1], depth[:, 1:]
    line, cell = np.nonzero((left * right < 0) & (np.minimum(abs(left), abs(right)) > tolerance))
    if len(cell) > limits.VERTICES:
        raise refuse("water.table", f"it crosses the layers {len(cell)} times; the limit is {limits.VERTICES}.")
    found = np.unique(x[cell] + np.diff(x)[cell] * left[line, cell] / (left - right)[line, cell])
    corners = np.union1d(x, found[np.diff(found, prepend=-np.inf) > tolerance])
    return corners, np.array([np.interp(corners, x, heights) for heights in y])
