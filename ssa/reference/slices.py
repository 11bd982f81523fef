"""R4 and R9: cut a sliding mass into slices, and find the known forces on each (DD1 to DD8, DD10, DD11).

An array holds one value for each of the n slices, toe first, or for each of the n + 1 interfaces. Python counts from 0,
so ``x[:-1]`` is at each slice's left side and ``x[1:]`` is at its right.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ssa.data.dd1_slice_weight import slice_weight, weight_moment
from ssa.data.dd2_base_water_force import base_water_force
from ssa.data.dd3_surface_water_force import surface_water_force
from ssa.data.dd4_interslice_water_force import interslice_water_force
from ssa.data.dd5_angles import base_angle, top_angle
from ssa.data.dd6_lengths import height, inclined_length, top_length, width
from ssa.data.dd7_seismic_force import seismic_force
from ssa.data.dd8_surface_load import surface_load
from ssa.data.dd10_resistive_shear import free_resistive_shear
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.reference.lines import Line
from ssa.reference.slope import Slope
from ssa.reference.surfaces import Surface
from ssa.theory.quantities import Angle, Array

ROUNDING_ALLOWANCE = 1e-4
"""A base may be too long by this share of a slice, so that rounding does not add a slice."""


@dataclass(frozen=True)
class Slices:
    """One surface's slices, under the SRS's symbols. ``base``, ``H`` and ``f`` belong to the interfaces."""

    base: Line
    H: Array
    f: Array
    layer: Array
    b: Array
    h: Array
    h_g: Array
    base_length: Array
    alpha: Angle
    beta: Angle
    omega: Angle
    tan_phi: Array
    W: Array
    K_E: Array
    U_b: Array
    U_t: Array
    Q: Array
    R: Array
    T: Array


def cut(slope: Slope, surface: Surface, count: int) -> Slices:
    """R4 and R9: return at least ``count`` slices, each with a straight top and one soil at its base (A10)."""
    line, corners = surface.line, necessary_edges(slope, surface)
    distance = np.interp(corners, line.x, line.distances())
    edges = [corners[0]]
    for i, (start, stop) in enumerate(pairwise(distance)):
        length, piece = stop - start, corners[i : i + 2]
        if (slope.water_at(piece) > slope.ground.at(piece) + slope.tolerance).any():
            length = max(length, np.ptp(slope.ground.at(piece)))  # A pond's pressure varies down a steep face.
        parts = int(np.ceil(count * min(length / distance[-1], 1.0) - ROUNDING_ALLOWANCE))
        edges += [*line.along(np.linspace(start, stop, parts + 1)[1:-1]).x, corners[i + 1]]
    return slices_between(slope, line, x=np.array(edges))


def necessary_edges(slope: Slope, surface: Surface) -> Array:
    """Return each x at which a line bends, a load starts or stops, or two lines cross."""
    lines = [line for line in [*slope.tops, slope.floor, slope.water] if line]
    found = [surface.corners, *(line.x for line in lines), *(load.pressure.x for load in slope.loads)]
    found += [surface.line.crossings(line, slope.tolerance) for line in lines[1:]]
    if slope.water:
        found += [top.crossings(slope.water, slope.tolerance) for top in slope.tops]
    x = np.unique(np.clip(np.concatenate(found), surface.line.x[0], surface.line.x[-1]))
    return x[np.diff(x, prepend=-np.inf) > slope.tolerance]


def slices_between(slope: Slope, surface: Line, x: Array) -> Slices:
    """Return the slices that have their interfaces at ``x``."""
    # On the interfaces: DD4, and the interslice function of GD5. No water pushes on either end of the mass.
    y_slip, y_ground = surface.at(x), slope.ground.at(x)
    H = interslice_water_force(y_water=slope.water_at(x), y_ground=y_ground, y_slip=y_slip, gamma_w=slope.gamma_w)
    H[0] = H[-1] = 0.0
    is_constant = slope.problem.analysis.interslice == "constant"
    f = np.ones_like(x) if is_constant else np.sin(np.pi * (x - x[0]) / (x[-1] - x[0]))

    # The shape of each slice: DD5 and DD6.
    b = width(x_left=x[:-1], x_right=x[1:])
    alpha = base_angle(y_slip_left=y_slip[:-1], y_slip_right=y_slip[1:], b=b)
    beta = top_angle(y_ground_left=y_ground[:-1], y_ground_right=y_ground[1:], b=b)
    base_length = inclined_length(b=b, alpha=alpha)

    # The weight of the column at its middle, and the earthquake's push: DD1 and DD7.
    middle, y_base = (x[:-1] + x[1:]) / 2, (y_slip[:-1] + y_slip[1:]) / 2
    y_top, y_water = slope.ground.at(middle), slope.water_at(middle)
    tops, bottoms = slope.layers_above(middle, y_base)
    column = {"b": b, "y_top": tops, "y_bottom": bottoms, "y_water": y_water}
    unit_weights = {"gamma": slope.gamma[:, np.newaxis], "gamma_sat": slope.gamma_sat[:, np.newaxis]}
    W = slice_weight(**column, **unit_weights)
    h_g = weight_moment(**column, **unit_weights, y_slip=y_base) / np.where(W > 0, W, 1.0)
    K_E = seismic_force(kh=slope.kh, W=W)

    # Water under it and on it, and the loads: DD2, DD3 and DD8.
    U_b = base_water_force(base_length=base_length, y_water=y_water, y_slip=y_base, gamma_w=slope.gamma_w)
    U_t = surface_water_force(top_length(b=b, beta=beta), y_water=y_water, y_ground=y_top, gamma_w=slope.gamma_w)
    q_x, q_y = np.zeros_like(b), np.zeros_like(b)
    for load in slope.loads:
        pressure = np.interp(middle, load.pressure.x, load.pressure.y, left=0.0, right=0.0)
        q_x, q_y = q_x + pressure * np.sin(load.angle), q_y + pressure * np.cos(load.angle)
    Q, omega = surface_load(b=b, q_x=q_x, q_y=q_y)

    # The shear that its base can resist, and the shear that drives it: DD10 and DD11.
    layer = layer_at(slope, x=middle, y=surface.at(middle))
    c, tan_phi = slope.c[layer], np.tan(slope.phi[layer])
    R = free_resistive_shear(
        W=W, K_E=K_E, U_b=U_b, U_t=U_t, Q=Q, delta_H=np.diff(H),
        alpha=alpha, beta=beta, omega=omega, tan_phi=tan_phi, c=c, b=b,
    )  # fmt: skip
    T = free_mobile_shear(W=W, K_E=K_E, U_t=U_t, Q=Q, delta_H=np.diff(H), alpha=alpha, beta=beta, omega=omega)
    return Slices(
        base=Line(x=x, y=y_slip), H=H, f=f, layer=layer, b=b, h=height(y_ground=y_top, y_slip=y_base), h_g=h_g,
        base_length=base_length, alpha=alpha, beta=beta, omega=omega, tan_phi=tan_phi,
        W=W, K_E=K_E, U_b=U_b, U_t=U_t, Q=Q, R=R, T=T,
    )  # fmt: skip


def layer_at(slope: Slope, x: Array, y: Array) -> Array:
    """Return the layer that holds each point, counted from 0. A point on a boundary takes the soil above it."""
    if slope.floor:
        y = np.maximum(y, slope.floor.at(x))
    y = np.minimum(y + slope.tolerance, slope.ground.at(x) - slope.tolerance)
    return np.sum([top.at(x) > y for top in slope.tops], axis=0) - 1
