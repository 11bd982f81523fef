"""Slip surfaces: a polyline or an arc, and the one that the input gives (G1)."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ssa.errors import refuse
from ssa.problem.circles import DIGITISING, circle_center, circle_ends
from ssa.reference.lines import Line
from ssa.reference.slope import Slope
from ssa.theory.quantities import Array

ARC_POINTS = 20001
"""A given arc is stored as a line with this many points. That strays from it by under 1e-8 of the radius."""

INTO_FLOOR = 0.001
"""A given polyline may enter the floor by this share of its width, since its coordinates are rounded."""


class Surface(NamedTuple):
    """A slip surface from toe to crest, and the x of its corners. An arc has none but its two ends."""

    line: Line
    corners: Array


def arc(ends: Line, half_angle: float, points: int = ARC_POINTS) -> Line:
    """Return evenly spaced points on an arc that sags between two ends, and turns through twice ``half_angle``."""
    run, rise = ends.x[1] - ends.x[0], ends.y[1] - ends.y[0]
    radius = np.hypot(run, rise) / 2 / np.sin(half_angle)
    alpha = np.arctan2(rise, run) + np.linspace(-half_angle, half_angle, points)
    x = ends.x[0] + radius * (np.sin(alpha) - np.sin(alpha[0]))
    y = ends.y[0] - radius * (np.cos(alpha) - np.cos(alpha[0]))
    return Line(x=x, y=y)


def given_surface(slope: Slope) -> Surface:
    """Return the part of the input's surface that lies in the soil. Raise InputError if it bounds no mass."""
    given = slope.problem.surface
    assert given is not None
    whole = given_polyline(slope) if given.points else given_circle(slope)
    start, stop = np.clip(whole.x[[0, -1]], slope.ground.x[0], slope.ground.x[-1])
    whole = whole.between(start, stop)

    meetings = whole.crossings(slope.ground, slope.tolerance)
    stretches = [whole.between(left, right) for left, right in pairwise(np.union1d(meetings, [start, stop]))]
    buried = [part for part in stretches if part.depth_below(slope.ground)[1].max() > 10 * slope.tolerance]
    if not buried or (given.points and len(buried) > 1):
        raise refuse("surface", "it must enter the ground once, and stay below it until it comes out.")
    line = max(buried, key=lambda part: part.y.max())  # A circle may dip under the ground again beyond the toe.
    if not np.isin(line.x[[0, -1]], meetings).all():
        raise refuse("surface", "both of its ends must reach the ground within the section.")
    if slope.floor and line.depth_below(slope.floor)[1].max() > INTO_FLOOR * np.ptp(line.x):
        raise refuse("surface.points", "the surface passes into the impenetrable floor; raise it.")
    return Surface(line=line, corners=line.x if given.points else line.x[[0, -1]])


def given_polyline(slope: Slope) -> Line:
    """Return the input's polyline. An end that stops just short of the ground is raised onto it."""
    assert slope.problem.surface is not None
    x, y = np.array(slope.problem.surface.points)[:: slope.direction].T
    x = slope.direction * x
    if np.diff(x).min() <= slope.tolerance:
        raise refuse("surface.points", "x must increase along a slip surface.")
    for end in (0, -1):
        if 0 < slope.ground.at(x[end]) - y[end] <= DIGITISING * np.hypot(x[-1] - x[0], y[-1] - y[0]):
            y[end] = slope.ground.at(x[end])
    return Line(x=x, y=y)


def given_circle(slope: Slope) -> Line:
    """Return the lower half of the input's circle. Where it would enter the floor, it follows the floor."""
    given = slope.problem.surface
    assert given is not None and given.radius is not None
    center_x, center_y = circle_center(given, slope.problem.ground)
    diameter = Line(x=slope.direction * center_x + np.array([-given.radius, given.radius]), y=np.full(2, center_y))
    line = arc(ends=diameter, half_angle=np.pi / 2)
    if given.ends:
        ends_x, ends_y = circle_ends(given, slope.problem.ground).T
        order = np.lexsort([ends_y, slope.direction * ends_x])
        chord = np.hypot(np.ptp(ends_x), np.ptp(ends_y))
        ends = Line(x=slope.direction * ends_x[order], y=ends_y[order])
        line = arc(ends=ends, half_angle=np.arcsin(min(chord / 2 / given.radius, 1.0)))
        if np.diff(line.x).min() <= 0:
            raise refuse("surface.radius", "the arc would overhang at its upper end. Give a larger radius.")
    if slope.floor is None:
        return line
    x = np.union1d(line.depth_below(slope.floor)[0], line.crossings(slope.floor, slope.tolerance))
    return Line(x=x, y=np.maximum(line.at(x), slope.floor.at(x)))
