"""The pressure heads on one mesh: by Newton's method, and by marching in pseudo-time where that fails."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import splu

from ssa.beyond.seepage.model import NO_STORAGE, STILL, Balance, FlowModel, Storage
from ssa.theory.quantities import Array


class Tolerance(NamedTuple):
    """The largest error that a node's equation may imply, and the most water that all of them may gain and lose."""

    head: float
    """As a share of the greatest fall in head."""
    flow: float
    """As a share of the whole flow. A node of gravel can meet the first, and yet lose all that a clay passes."""


CONVERGED, ON_THE_WAY = Tolerance(head=1e-6, flow=1e-4), Tolerance(head=1e-3, flow=0.1)
"""For the result, and for a mesh that only guides the next."""

STEADY_ITERATIONS, STEP_ITERATIONS = 40, 10
"""The most iterations of Newton's method for the steady flow, and for one step of pseudo-time."""

MOST_TIME_STEPS = 200

FIRST_STEP, LONGER, SHORTER, ENDLESS = 1.0, 4.0, 3.0, 1e8
"""In a unit of pseudo-time, water crosses about one triangle. A step that converges makes the next longer, and one
that does not is tried again shorter. After a step as long as the last of these, the steady flow is tried again."""

OVERSHOOT = 0.1
"""No steady head lies above the highest water or below the lowest soil. A trial may, by this share of that range."""

TOO_FAR = 1.5
"""A node's step is shortened if it would change its outflow by this many times what was foreseen."""

BISECTIONS = 50
"""Enough to find a suction to the last digit. A film in a gravel may need a k_r of only 10⁻¹⁰."""


class FlowError(Exception):
    """The heads did not converge."""


@np.errstate(all="ignore")
def solve_pressure_heads(model: FlowModel, start: Array, tolerance: Tolerance) -> Array:
    """Return pressure heads that meet the equations within a tolerance, or raise ``FlowError``."""
    if (steady := _newton(model, start, tolerance, time_step=None)) is not None:
        return steady
    return _march(model, start, tolerance)


def _march(model: FlowModel, pressure_head: Array, tolerance: Tolerance) -> Array:
    """Let the soil store water, and follow it as it fills and drains. A short step starts near its solution."""
    time_step = FIRST_STEP
    for _ in range(MOST_TIME_STEPS):
        later = _newton(model, pressure_head, tolerance, time_step)
        if later is None:
            time_step /= SHORTER
            continue
        pressure_head, time_step = later, time_step * LONGER
        if time_step > ENDLESS and (steady := _newton(model, later, tolerance, time_step=None)) is not None:
            return steady
    raise FlowError("the heads keep changing where the soil is unsaturated")


def _newton(model: FlowModel, start: Array, tolerance: Tolerance, time_step: float | None) -> Array | None:
    """Return the pressure heads after a step of pseudo-time, or the steady ones; or None if they do not converge."""
    pressure_head, storage = start, NO_STORAGE
    if time_step is not None:
        capacity, fall_at_start = model.balance(start).stiffness, model.falling(start)
    for _ in range(STEADY_ITERATIONS if time_step is None else STEP_ITERATIONS):
        growth = model.falling_slope(pressure_head)
        if time_step is not None:
            stored = capacity * (pressure_head - start) + model.falling(pressure_head) - fall_at_start
            storage = Storage(rate=stored / time_step, stiffness=capacity / time_step, by_k_r=growth / time_step)
        balance = model.balance(pressure_head, storage)
        if _has_converged(model, balance, tolerance):
            return pressure_head
        change = _newton_change(model, pressure_head, balance, storage)
        if not np.isfinite(change).all():
            break
        pressure_head = _stepped(model, pressure_head, balance, change, growth)
    return None


def _has_converged(model: FlowModel, balance: Balance, tolerance: Tolerance) -> bool:
    lost = abs(balance.inflow[~balance.is_fixed]).sum()
    is_balanced = lost <= tolerance.flow * balance.total + model.flow_rounding(balance)
    allowed = max(tolerance.head * model.greatest_fall, STILL * model.water_height)
    return bool(is_balanced and abs(balance.errors).max() < allowed)


def _newton_change(model: FlowModel, pressure_head: Array, balance: Balance, storage: Storage) -> Array:
    """Return the change that would meet the equations if they were linear. Each is scaled by its diagonal term."""
    source, sink, nodes = balance.source, balance.sink, np.arange(len(pressure_head))
    by_source = balance.by_source + balance.by_k_r * model.curves.slope(model.links.soil, pressure_head[source])
    diagonal = model.at_nodes(source, by_source) - model.at_nodes(sink, balance.by_sink)
    diagonal += storage.stiffness + storage.by_k_r
    scale = ~balance.is_fixed / np.maximum(abs(diagonal), balance.stiffness)
    terms = np.r_[balance.by_sink * scale[source], -by_source * scale[sink], diagonal * scale + balance.is_fixed]
    matrix = coo_array((terms, (np.r_[source, sink, nodes], np.r_[sink, source, nodes]))).tocsc()
    try:
        factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01, panel_size=1, relax=1)
    except RuntimeError:  # the matrix is singular
        return np.full(len(nodes), np.nan)
    return -factors.solve(np.where(balance.is_fixed, balance.errors, balance.inflow * scale))


def _stepped(model: FlowModel, pressure_head: Array, balance: Balance, change: Array, growth: Array) -> Array:
    """Return the pressure heads after Newton's change, which each node follows only as far as it can be trusted.

    The change knows only the slope of k_r where it starts. So a saturated node stops at zero pressure, and a node that
    would run into a steeper part of its curve stops where its outflow has changed as much as was foreseen.
    """
    margin = OVERSHOOT * model.water_height
    lowest, highest = model.top_head - model.water_height - margin, model.top_head + margin
    end = np.clip(pressure_head + change, lowest - model.y, highest - model.y)
    end = np.where(balance.is_fixed, pressure_head - balance.errors, end)
    end[(pressure_head > 0) & (end < 0) & ~balance.is_fixed] = 0.0
    end[model.known.on_face & (end > 0)] = 0.0

    foreseen, falling = (balance.stiffness + growth) * abs(change), model.falling(pressure_head)
    found = balance.stiffness * abs(end - pressure_head) + abs(model.falling(end) - falling)
    nodes = np.flatnonzero((found > TOO_FAR * foreseen) & ~balance.is_fixed)
    if len(nodes):
        patches, stiffness = model.patches.of(nodes), balance.stiffness[nodes]
        start, foreseen, falling = pressure_head[nodes], foreseen[nodes], falling[nodes]
        near, far = start, end[nodes]
        for _ in range(BISECTIONS):
            middle = (near + far) / 2
            found = stiffness * abs(middle - start) + abs(patches.total(model.curves.k_r, middle) - falling)
            near, far = np.where(found > foreseen, near, middle), np.where(found > foreseen, middle, far)
        end[nodes] = far
    return end
