"""R3: test whether trial surfaces could be real (A1). Each refusal has a name."""

from typing import Any

import numpy as np

from ssa.search.space import STEEPEST_EXIT, STEEPEST_SCARP, Space
from ssa.slope.batch import along
from ssa.slope.pieces import Pieces
from ssa.slope.surfaces import Arcs, Surfaces
from ssa.theory.quantities import Array

SHARPEST_CORNER = 110.0
"""The least interior angle of a polyline, in degrees."""


def shape_refusals(space: Space, surfaces: Surfaces) -> dict[str, Array]:
    """Return, for each reason, the surfaces that it rules out by their shape alone."""
    dx = surfaces.x[:, 1:] - surfaces.x[:, :-1]
    refused = {"x does not increase": ~(dx.min(axis=1) > 10 * space.section.tolerance)}
    refused["x does not increase"] |= dx.sum(axis=1) < 1e4 * space.section.tolerance
    if not isinstance(surfaces, Arcs):
        gradient = (surfaces.y[:, 1:] - surfaces.y[:, :-1]) / dx
        turn = np.diff(np.arctan(gradient))
        refused["not concave"] = ~(turn.min(axis=1) > -1e-7)
        refused["corner too sharp"] = turn.max(axis=1) > np.radians(180 - SHARPEST_CORNER)
        refused["exit too steep"] = gradient[:, 0] < -STEEPEST_EXIT - 1e-6
        refused["entry too steep"] = gradient[:, -1] > STEEPEST_SCARP + 1e-6
    return refused


def place_refusals(space: Space, pieces: Pieces) -> dict[str, Array]:
    """Return, for each reason, the surfaces that it rules out by where they lie in the section."""
    section, slack = space.section, 10 * space.section.tolerance
    x = (pieces.x[:, 1:] + pieces.x[:, :-1]) / 2
    real = pieces.x[:, 1:] > pieces.x[:, :-1]
    depth = section.lines_at(x, pieces.cell, 0) - pieces.y_middle
    corner_depth = section.line_at(pieces.x[:, 1:-1]) - pieces.y[:, 1:-1]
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
    refused["too thin"] = np.maximum(depth.max(axis=1), corner_depth.max(axis=1, initial=0.0)) < space.min_depth
    return refused


def lowest(pieces: Pieces) -> Array:
    """Return the height of each surface's lowest point."""
    low = np.minimum(pieces.y.min(axis=1), pieces.y_middle.min(axis=1))
    if pieces.center is None or pieces.turn is None:
        return low
    x, y = pieces.center[:, :1], pieces.center[:, 1:]
    under = (pieces.x[:, :-1] < x) & (x < pieces.x[:, 1:]) & (pieces.turn > 1e-9)
    bottom = y - np.hypot(pieces.x[:, :-1] - x, pieces.y[:, :-1] - y)
    return np.minimum(low, np.where(under, bottom, np.inf).min(axis=1))
