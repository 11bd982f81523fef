"""Which triangles are too large for the flow that was found on them.

Each is judged by its own error, and not against the others. So ground far away takes no triangles from a dam.
"""

import numpy as np

from ssa.beyond.seepage.model import FlowModel
from ssa.problem.lines import heights
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

ROUGH = 0.008
"""A triangle is divided if its roughness is more than this share of the range of the heads."""

HIDDEN_DEPTH = 0.1
"""A triangle that is wet at one corner and dry at another hides how deep the water in it is. It may hide no more than
this share of its stratum's thickness, since a thin cover may be half full."""

HIDDEN_FLOW, FILM = 0.04, 0.01
"""Nor may that depth carry more than the first share of the whole flow, unless it is a mere film: under the second
share of the water's height."""

AT_THE_EXIT = 0.02
"""Where a face turns from wet to dry, no edge is longer than this share of the range of the heads."""


def too_large(problem: Problem, model: FlowModel, pressure_head: Array) -> Array:
    """Return the triangles to divide: where the flow is rough, where its surface is blurred, and at its exit."""
    mesh, balance, head_range = model.mesh, model.balance(pressure_head), model.head_range(pressure_head)
    if not head_range:
        return np.zeros(0, dtype=int)
    is_rough = _roughness(model, pressure_head, balance.is_fixed) > ROUGH * head_range
    hides_water = _hides_water(problem, model, pressure_head, total=balance.total)

    is_dry_face = model.known.on_face & ~balance.seeps
    at_the_exit = is_dry_face[mesh.triangles].any(axis=1) & balance.is_fixed[mesh.triangles].any(axis=1)
    is_long = np.hypot(*mesh.side_vectors.T).reshape(-1, 3).max(axis=1) > AT_THE_EXIT * head_range
    return np.flatnonzero(is_rough | hides_water | (at_the_exit & is_long))


def _roughness(model: FlowModel, pressure_head: Array, is_fixed: Array) -> Array:
    """Return, by triangle, the head that it would take to drive the water that its edges seem to gain or lose.

    The true flow across an edge is the same on both hands, and none crosses a sealed part of the outline.
    """
    mesh, flux = model.mesh, model.flux(pressure_head).repeat(3, axis=0)
    is_inner, (run, rise) = mesh.twins >= 0, mesh.side_vectors.T
    outflow = flux[:, 0] * rise - flux[:, 1] * run
    jump = abs(outflow + is_inner * outflow[mesh.twins]) * (is_inner | ~is_fixed[mesh.sides].all(axis=1))

    by_side = mesh.conductances.reshape(-1, 3)
    to_the_corner = np.maximum(by_side.sum(axis=1, keepdims=True) - by_side, mesh.mean_conductivity[:, None]).ravel()
    return (jump / np.maximum(to_the_corner, is_inner * to_the_corner[mesh.twins])).reshape(-1, 3).sum(axis=1)


def _hides_water(problem: Problem, model: FlowModel, pressure_head: Array, total: float) -> Array:
    """Say whether each triangle leaves the depth of the water in it too uncertain."""
    mesh, corners = model.mesh, model.mesh.points[model.mesh.triangles]
    depth = np.ptp(model.corner_k_r(pressure_head), axis=1) * 2 * mesh.areas / np.ptp(corners[..., 0], axis=1)
    flow = depth * mesh.conductivity[:, 0] * abs(mesh.gradient(pressure_head + model.y)[:, 0])
    hides_flow = (flow > HIDDEN_FLOW * total) & (depth > FILM * model.water_height)
    return hides_flow | (depth > HIDDEN_DEPTH * _stratum_thickness(problem, corners.mean(axis=1)))


def _stratum_thickness(problem: Problem, points: Array) -> Array:
    """Return the height of the stratum that holds each of some points, on the vertical through it."""
    x, y = points.T
    tops = np.array([heights(top, x)[0] for top in problem.strata.tops])
    return np.where(tops > y, tops, np.inf).min(axis=0) - np.where(tops > y, -np.inf, tops).max(axis=0)
