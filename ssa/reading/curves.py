"""The points along one entity of a drawing. A curve is followed by chords, as finely as its own size asks."""

import math
from itertools import pairwise
from typing import Any

import numpy as np
from ezdxf.lldxf.const import VTX_SPLINE_FRAME_CONTROL_POINT

from ssa import limits
from ssa.theory.quantities import Array

CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")
"""The entities that are read. Text, dimensions and hatching are a drawing's notes, and are passed over."""

SAG = 1e-4
"""A curve's chords lie within this share of its entity's size."""

WIDEST_TURN = math.radians(5)
"""No chord spans more of an arc than this, so that a small arc in a long polyline keeps its shape."""

STRAIGHT = 1e-6
"""A smaller bulge is rounding: its arc leaves its chord by half this share of the chord's length."""

FIRST_CHORDS = 4
"""Between two knots of a spline. Fewer could step over a bend that crosses its own chord."""

MOST_HALVINGS = 20
"""Of a spline's chords. A smooth one needs under ten; the limit stops the work at a break in a faulty one."""


class UnreadableError(ValueError):
    """An entity gives no line. The message says why."""


def points_along(entity: Any) -> Array:
    """Return an entity's points, in the drawing's own three coordinates."""
    match entity.dxftype():
        case "LINE":
            return _checked([entity.dxf.start.xyz, entity.dxf.end.xyz])
        case "LWPOLYLINE":
            return _flat_polyline(entity, entity.get_points("xyb"), elevation=entity.dxf.elevation)
        case "POLYLINE":
            return _old_polyline(entity)
        case "ARC" | "CIRCLE":
            return _circular_arc(entity)
        case "ELLIPSE":
            center, major, minor = _checked([entity.dxf.center.xyz, entity.dxf.major_axis.xyz, entity.minor_axis.xyz])
            return _elliptical_arc(center, major, minor, start=entity.dxf.start_param, stop=entity.dxf.end_param)
        case "SPLINE":
            return _spline(entity)
    raise UnreadableError("it holds a block, whose lines are not read. Explode it, or move it to another layer.")


def _checked(rows: Any) -> Array:
    values = np.array(rows, dtype=float).reshape(-1, 3)
    if not (abs(values) <= limits.MAGNITUDE).all():
        raise UnreadableError(f"a coordinate is not a number, or is over the limit of {limits.MAGNITUDE:g}.")
    check_count(len(values))
    return values


def check_count(vertices: int) -> None:
    """Refuse a line with too many vertices."""
    if vertices > limits.VERTICES:
        raise UnreadableError(f"it has more vertices than the limit, {limits.VERTICES}. Thin them out.")


def _axes(entity: Any) -> Array:
    """Return, as rows, the axes in which a flat entity states its points. A mirrored or upright one has its own."""
    own = entity.ocs()
    return np.array([own.ux.xyz, own.uy.xyz, own.uz.xyz])


def _old_polyline(entity: Any) -> Array:
    """A spline-fit polyline lists the corners of its control frame too, and the curve does not pass through those."""
    if entity.is_polygon_mesh or entity.is_poly_face_mesh:
        raise UnreadableError("it holds a mesh, which is no line. Move that to another layer.")
    vertices = [vertex for vertex in entity.vertices if not vertex.dxf.flags & VTX_SPLINE_FRAME_CONTROL_POINT]
    if entity.vertices and not vertices:
        raise UnreadableError("a spline-fit polyline has its frame but not its curve. Fit it again, and save it.")
    if entity.is_3d_polyline or not vertices:
        return _checked([vertex.dxf.location.xyz for vertex in vertices + vertices[:1] * entity.is_closed])
    elevation = entity.dxf.elevation.z if entity.dxf.hasattr("elevation") else vertices[0].dxf.location.z
    return _flat_polyline(entity, [vertex.format("xyb") for vertex in vertices], elevation=elevation)


def _flat_polyline(entity: Any, vertices: Any, elevation: float) -> Array:
    """Each vertex has x, y and the bulge of the segment that follows it."""
    rows = _checked(vertices)
    if len(rows) < 2:
        return np.empty((0, 3))
    if entity.is_closed:
        rows = np.vstack([rows, rows[0]])
    size = np.ptp(rows[:, :2], axis=0).max()
    points = [complex(*rows[0, :2])]
    for (x, y, bulge), (next_x, next_y, _) in pairwise(rows.tolist()):
        start, stop = complex(x, y), complex(next_x, next_y)
        if abs(bulge) > STRAIGHT and start != stop:
            points.extend(_within_bulge(start, stop, bulge, size))
            check_count(len(points))
        points.append(stop)
    return _checked([(point.real, point.imag, elevation) for point in points]) @ _axes(entity)


def _within_bulge(start: complex, stop: complex, bulge: float, size: float) -> Array:
    """Return the points between the ends of an arc, as x + iy. A bulge is the tangent of a quarter of its angle."""
    turn = 4 * math.atan(bulge)
    from_center = (stop - start) / (np.exp(1j * turn) - 1)
    rise = abs(bulge * (stop - start)) / 2
    angles = _angles(turn, radius=abs(from_center), size=max(size, rise))
    return start + from_center * (np.exp(1j * angles[1:-1]) - 1)


def _angles(turn: float, radius: float, size: float) -> Array:
    """Return the angles of the chords' ends, from 0 to ``turn``. A chord over an angle θ sags by r θ² / 8."""
    step = min(math.sqrt(8 * SAG * size / radius), WIDEST_TURN)
    chords = math.ceil(round(abs(turn) / step, 6))  # rounded, so that the last digit of a unit adds no chord
    return np.linspace(0, turn, max(chords, 1) + 1)


def _circular_arc(entity: Any) -> Array:
    axes, radius = _axes(entity), abs(entity.dxf.radius)
    center, major, minor = _checked([entity.dxf.center.xyz, (radius, 0, 0), (0, radius, 0)]) @ axes
    start, stop = (entity.dxf.start_angle, entity.dxf.end_angle) if entity.dxftype() == "ARC" else (0, 360)
    return _elliptical_arc(center, major, minor, start=math.radians(start), stop=math.radians(stop))


def _elliptical_arc(center: Array, major: Array, minor: Array, start: float, stop: float) -> Array:
    """Return points of center + major cos t + minor sin t, as t rises from ``start`` round to ``stop``."""
    radius, turn = max(math.hypot(*major), math.hypot(*minor)), (stop - start) % math.tau
    if not radius or start == stop:
        return np.empty((0, 3))
    if turn < STRAIGHT:  # a whole turn, whose end has been rounded up
        turn = math.tau

    def at(angles: Array) -> Array:
        return np.outer(np.cos(start + angles), major) + np.outer(np.sin(start + angles), minor)

    size = np.ptp(at(np.linspace(0, turn, FIRST_CHORDS + 1)), axis=0).max()
    return center + at(_angles(turn, radius=radius, size=size))


def _spline(entity: Any) -> Array:
    """Halve each chord until the spline keeps close to it. The knots are among the points, so corners stay sharp."""
    curve, knots, degree = _spline_curve(entity)
    chords = 1 if degree == 1 else FIRST_CHORDS
    t = np.append(np.linspace(knots[:-1], knots[1:], chords, endpoint=False).T, knots[-1])
    sag = SAG * np.ptp(curve(t), axis=0).max()
    for _ in range(MOST_HALVINGS):
        points = _checked(curve(t))
        chord, too_far = np.diff(points, axis=0), np.zeros(len(t) - 1, dtype=bool)
        for share in (0.25, 0.5, 0.75):
            to_curve = curve(t[:-1] + share * np.diff(t)) - points[:-1]
            too_far |= np.linalg.norm(np.cross(to_curve, chord), axis=1) > sag * np.linalg.norm(chord, axis=1)
        if not sag or not too_far.any():
            break
        t = np.union1d(t, (t[:-1] + t[1:])[too_far] / 2)
    return points


def _spline_curve(entity: Any) -> tuple[Any, Array, int]:
    """Return a spline as a function of its parameter, the distinct knots within its range, and its degree."""
    from scipy.interpolate import BSpline, make_interp_spline  # scipy is slow to load

    controls, fitted = _checked(entity.control_points), _checked(entity.fit_points)
    if not len(controls) and entity.closed:  # ezdxf would leave it open
        loop = fitted if (fitted[0] == fitted[-1]).all() else np.vstack([fitted, fitted[0]])
        distances = np.append(0, np.linalg.norm(np.diff(loop, axis=0), axis=1).cumsum())
        return make_interp_spline(distances, loop, k=3, bc_type="periodic"), distances, 3
    if len(controls) and len(entity.knots):
        degree, knots, weights = entity.dxf.degree, np.array(entity.knots), np.array(entity.weights)
    else:  # ezdxf supplies what a CAD program would
        made = entity.construction_tool()
        degree, knots, weights = made.degree, np.array(made.knots()), np.array(made.weights())
        controls = _checked([point.xyz for point in made.control_points])
    if not len(weights):
        weights = np.ones(len(controls))
    if len(knots) != len(controls) + degree + 1 or len(weights) != len(controls) or not (weights > 0).all():
        raise UnreadableError("a spline's knots or weights do not suit its control points. Draw it again.")
    origin = controls[0]  # measured from here, a coordinate that is constant stays exactly so
    weighted, total = BSpline(knots, (controls - origin) * weights[:, None], degree), BSpline(knots, weights, degree)
    return lambda t: origin + weighted(t) / total(t)[:, None], np.unique(knots[degree : len(controls) + 1]), degree
