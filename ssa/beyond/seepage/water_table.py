"""The water table that a solved flow hands to the slices: the phreatic line in the soil, and each pond's surface.

It gives the ponds' loads, the saturated weights and the water's force between slices. The pore pressure on a base
comes from the heads themselves.
"""

from itertools import pairwise

import numpy as np

from ssa.beyond.pore_pressures.head_field import HeadField, each_between
from ssa.beyond.seepage.boundaries import Stretch
from ssa.beyond.seepage.levels import basins
from ssa.beyond.seepage.mesh import FlowMesh
from ssa.beyond.seepage.model import FlowModel
from ssa.beyond.seepage.outline import ROUNDING, Outline
from ssa.problem.lines import heights, held_under, spanning
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.slope.section import FACE
from ssa.theory.quantities import Array

ERROR_IN_HEADS, ERROR_IN_DEPTHS = 0.01, 0.03
"""Each corner of the table makes a slice, so it keeps few. It may be off by the lesser of these shares of the range of
the heads and of the soil's depth at that place."""

THINNEST = 0.1
"""Where the soil thins to nothing, it counts as having this share of its mean depth between the ponds."""

BESIDE = 1e-3
"""The line may step at a corner, and the mesh may have moved that corner a little. So it is sampled on each side, this
share of the water's height away."""

MOST_CORNERS = 60
"""Between one pond and the next."""

FACE_POND = 0.01
"""A boundary that lies only on a vertical face makes a pond this many times as wide as it is deep."""

Pond = tuple[float, float, float]
"""The x of each end, and the level."""


def water_table(problem: Problem, ponds: list[Pond], model: FlowModel, pressure_head: Array, field: HeadField) -> Line:
    """Return a table that is level across each pond, right up to its ends, and follows the phreatic line between."""
    contour = _zero_pressure(model.mesh, pressure_head)
    (x, _), (right, _) = problem.ground[0], problem.ground[-1]
    table: Line = ()
    for start, stop, level in [*ponds, (right, right, np.nan)]:
        if x < start:
            table += _phreatic_line(
                problem,
                (x, start),
                contour,
                field,
                head_range=model.head_range(pressure_head),
                water_height=model.water_height,
            )
        if start < stop:
            table += ((start, level), (stop, level))
        x = stop
    return tuple(dict.fromkeys(table))


def find_ponds(problem: Problem, outline: Outline, parts: list[Stretch]) -> list[Pond]:
    """Return the water that stands on the ground, from left to right. Where two ponds overlap, the later holds."""
    on_ground: list[Pond] = []
    on_faces: list[Pond] = []
    for start, stop, level in parts:
        if level is None:
            continue
        for basin in basins(problem.ground, level):
            ends = max(start, basin.along[0]), min(stop, basin.along[1])
            path = outline.path(*ends)
            if ends[1] - ends[0] <= ROUNDING * outline.length or path[:, 1].min() >= level:
                continue
            (left, y_left), (right, y_right) = _at_corners(problem.ground, path[[0, -1]], ROUNDING * outline.length)
            if left < right:
                on_ground.append((left, right, level))
            else:  # the water stands on the low side of a vertical face
                width = FACE_POND * (level - min(y_left, y_right))
                left, right = (left - width, left) if y_left < y_right else (right, right + width)
                on_faces.append((max(left, basin.x[0]), min(right, basin.x[1]), level))

    stated, ponds = on_faces + on_ground, list[Pond]()
    for left, right in pairwise(sorted({x for pond in stated for x in pond[:2]})):
        if levels := [level for start, stop, level in stated if start <= left and right <= stop]:
            if ponds and ponds[-1][1:] == (left, levels[-1]):
                left = ponds.pop()[0]
            ponds.append((left, right, levels[-1]))
    return ponds


def _at_corners(ground: Line, points: Array, rounding: float) -> list[list[float]]:
    """Return some points of the ground, each with exactly the x of any corner that it misses only by rounding."""
    corners = np.array(ground)[:, 0]
    nearest = corners[abs(points[:, :1] - corners).argmin(axis=1)]
    x = np.where(abs(points[:, 0] - nearest) <= rounding, nearest, points[:, 0])
    return np.column_stack([x, points[:, 1]]).tolist()


def _zero_pressure(mesh: FlowMesh, pressure_head: Array) -> Array:
    """Return the segments on which the pore pressure is zero, by segment, end and coordinate."""
    at_ends = pressure_head[mesh.sides]
    crossed = (at_ends[:, 0] >= 0) != (at_ends[:, 1] >= 0)  # a triangle has two such sides, or none
    (start, stop), (at_start, at_stop) = mesh.points[mesh.sides[crossed].T], at_ends[crossed].T
    return (start + (stop - start) * (at_start / (at_start - at_stop))[:, None]).reshape(-1, 2, 2)


def _highest(segments: Array, x: Array) -> Array:
    """Return the height of the highest of some segments at each of a rising series of x, or -inf if there is none."""
    (x_0, x_1), (y_0, y_1) = segments.T
    segment, place = each_between(*np.searchsorted(x, [np.minimum(x_0, x_1), np.maximum(x_0, x_1)]))
    share = (x[place] - x_0[segment]) / (x_1 - x_0)[segment]
    highest = np.full(len(x), -np.inf)
    np.maximum.at(highest, place, y_0[segment] + share * (y_1 - y_0)[segment])
    return highest


def _phreatic_line(
    problem: Problem,
    span: tuple[float, float],
    contour: Array,
    field: HeadField,
    head_range: float,
    water_height: float,
) -> Line:
    """Return the top of the saturated soil between two values of x. Where none is saturated, it is under the floor."""
    top, bottom = spanning(problem.ground, *span), spanning(problem.strata.tops[-1], *span)
    corners = np.unique(np.clip(np.r_[contour[..., 0].ravel(), [x for x, _ in top + bottom]], *span))
    same = 10 * FACE * np.ptp(problem.ground, axis=0).max()  # the section makes one corner of any two so close
    corners = np.r_[
        corners[0], corners[1:-1][(np.diff(corners)[:-1] > same) & (corners[1:-1] < span[1] - same)], span[1]
    ]
    aside = np.minimum(np.diff(corners) / 3, BESIDE * water_height)
    x = np.column_stack([corners[:-1] + aside, corners[1:] - aside]).ravel()
    ground, floor = heights(top, x)[0], heights(bottom, x)[0]

    level, head_at_floor = _highest(contour, x), field.at(x, floor)
    is_full = np.where(np.isfinite(level), field.at(x, ground) >= ground, head_at_floor > floor)
    level = np.where(np.isfinite(level), level, head_at_floor)
    level = np.where(is_full, ground, level)

    depth = np.maximum(ground - floor, THINNEST * np.mean(ground - floor))
    allowed = np.minimum(ERROR_IN_HEADS * head_range, ERROR_IN_DEPTHS * depth) + same
    x[[0, -1]] = span
    kept = _few_corners(x, level, (floor, ground), allowed)
    return held_under(tuple(zip(x[kept].tolist(), level[kept].tolist(), strict=True)), top)


def _few_corners(x: Array, level: Array, soil: tuple[Array, Array], allowed: Array) -> Array:
    """Take points of a line, the worst first, until within the soil the rest are as near to it as is allowed."""
    kept = np.array([0, len(x) - 1])
    while len(kept) < MOST_CORNERS:
        gradients = np.diff(level[kept]) / np.diff(x[kept])
        gradient = gradients[np.searchsorted(kept[1:-1], np.arange(len(x)))]
        height_off = abs(np.clip(np.interp(x, x[kept], level[kept]), *soil) - np.clip(level, *soil))
        error = height_off / np.hypot(1.0, gradient) / allowed
        if error.max() <= 1:
            break
        kept = np.union1d(kept, [error.argmax()])
    return kept
