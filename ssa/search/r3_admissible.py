"""R3: test whether trial surfaces could be real (A1). Each refusal has a name."""

from typing import Any

import numpy as np

from ssa.search import settings
from ssa.search.space import ENTRY_GRADIENT, EXIT_GRADIENT, Space
from ssa.slope.batch import along, place_in_row
from ssa.slope.pieces import STRAIGHT, Pieces
from ssa.slope.section import FACE, Section
from ssa.slope.surfaces import Arcs, Surfaces
from ssa.theory.quantities import Array

ROUNDING = 1e-6
"""An angle or a gradient may pass its limit by this much."""

ON_A_LINE, SHORTEST = 10, 1e4
"""Multiples of the section's tolerance: how far a surface may cross a line, and how narrow it may be."""


def shape_refusals(space: Space, surfaces: Surfaces) -> dict[str, Array]:
    """Return, for each reason, the surfaces that it rules out by their shape alone."""
    dx = surfaces.x[:, 1:] - surfaces.x[:, :-1]
    refused = {"x does not increase": ~(dx.min(axis=1) > ON_A_LINE * space.section.tolerance)}
    refused["x does not increase"] |= dx.sum(axis=1) < SHORTEST * space.section.tolerance
    if not isinstance(surfaces, Arcs):
        gradient = (surfaces.y[:, 1:] - surfaces.y[:, :-1]) / dx
        turn = np.diff(np.arctan(gradient))
        refused["not concave"] = ~(turn.min(axis=1) > -ROUNDING)
        refused["corner too sharp"] = turn.max(axis=1) > np.radians(180 - settings.SHARPEST_CORNER)
        refused["exit too steep"] = gradient[:, 0] < -EXIT_GRADIENT - ROUNDING
        refused["entry too steep"] = gradient[:, -1] > ENTRY_GRADIENT + ROUNDING
    return refused


def place_refusals(space: Space, pieces: Pieces) -> dict[str, Array]:
    """Return, for each reason, the surfaces that it rules out by where they lie in the section."""
    section, slack = space.section, ON_A_LINE * space.section.tolerance
    x = (pieces.x[:, 1:] + pieces.x[:, :-1]) / 2
    real = pieces.x[:, 1:] > pieces.x[:, :-1]
    depth = middle_depths(section, pieces)
    refused: dict[str, Any] = {"above the ground": (real & (depth < -slack)).any(axis=1)}
    if section.floor is not None:
        sunk = section.lines_at(x, pieces.cell, section.floor) - pieces.y_middle > slack
        refused["in the floor"] = (real & sunk).any(axis=1)
    if section.problem.search.y:
        low, high = space.y_limits
        refused["outside the y range"] = (lowest(pieces) < low - slack) | (pieces.y.max(axis=1) > high + slack)
    if section.crack_depth:
        last = real.sum(axis=1, keepdims=True) - 1
        refused["shallower than the crack"] = along(depth, last)[:, 0] <= section.crack_depth + slack
    refused["too thin"] = greatest_depth(section, pieces, depth) < least_depths(space, pieces)
    refused |= section.additions.refusals(space, pieces)
    if pieces.center is None and section.problem.search.guarded and space.local_failures.force.any():
        refused["ruled by a line load"] = _ruled_by_line_load(space, pieces, depth)
    return refused


def middle_depths(section: Section, pieces: Pieces) -> Array:
    """Return the depth of the middle of each piece."""
    return section.lines_at((pieces.x[:, 1:] + pieces.x[:, :-1]) / 2, pieces.cell, 0) - pieces.y_middle


def greatest_depth(section: Section, pieces: Pieces, depth: Array) -> Array:
    """Return each mass's greatest depth, given that of the middle of each piece."""
    at_corners = section.line_at(pieces.x[:, 1:-1]) - pieces.y[:, 1:-1]
    return np.maximum(depth.max(axis=1), at_corners.max(axis=1, initial=0.0))


def least_depths(space: Space, pieces: Pieces) -> Array:
    """Return the depth that each mass must reach, which is greater if any small wedge would fail somewhere on it."""
    depth, places = space.min_depth(pieces.x[:, 0], pieces.x[:, -1]), space.local_failures
    if not len(places.x):
        return depth
    return np.maximum(depth, np.max(_carries(space.section, pieces, places.x) * places.depth, axis=1))


def _carries(section: Section, pieces: Pieces, x: Array) -> Array:
    """Say, by mass and place, whether each of some places on the ground lies on each mass."""
    slack = FACE * max(np.ptp(section.x), np.ptp(section.y[0]))  # half the width of a line load
    return (pieces.x[:, :1] < x + slack) & (pieces.x[:, -1:] > x - slack)


def rough_weight(space: Space, pieces: Pieces, depth: Array) -> Array:
    """Return about the weight of each mass, as if it were all of the heaviest soil."""
    return (depth * np.diff(pieces.x)).sum(axis=1) * space.section.soil["unit_weight"].max()


def _ruled_by_line_load(space: Space, pieces: Pieces, depth: Array) -> Array:
    """Say which polylines pass within their least depth of a line load, or carry line loads that outweigh their soil.

    A line load's pressure has no limit, so a polyline can always gain by driving a thinner needle of soil down
    under it, and there is no minimum to find. Such local failures are left to the circles.
    """
    places = space.local_failures
    load = _carries(space.section, pieces, places.x) * places.force
    depth_under = along(depth, place_in_row(pieces.x[:, 1:-1], np.broadcast_to(places.x, load.shape)))
    room = np.minimum(depth_under, np.minimum(places.x - pieces.x[:, :1], pieces.x[:, -1:] - places.x))
    is_too_near = (load > 0) & (room < places.depth)
    return is_too_near.any(axis=1) | (load.sum(axis=1) > rough_weight(space, pieces, depth))


def lowest(pieces: Pieces) -> Array:
    """Return the height of each surface's lowest point."""
    low = np.minimum(pieces.y.min(axis=1), pieces.y_middle.min(axis=1))
    if pieces.center is None or pieces.turn is None:
        return low
    x, y = pieces.center[:, :1], pieces.center[:, 1:]
    under = (pieces.x[:, :-1] < x) & (x < pieces.x[:, 1:]) & (pieces.turn > STRAIGHT)
    bottom = y - np.hypot(pieces.x[:, :-1] - x, pieces.y[:, :-1] - y)
    return np.minimum(low, np.where(under, bottom, np.inf).min(axis=1))
