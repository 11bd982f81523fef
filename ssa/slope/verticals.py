"""The soil between some points and the ground above them, as means over each vertical, and wedges of it."""

from typing import NamedTuple

import numpy as np

from ssa.data.dd2_base_water_force import base_water_force
from ssa.data.dd7_seismic_force import seismic_force
from ssa.papers.al3_vertical_seismic_force import net_weight
from ssa.slope.pore_pressure import DRY, ground_at
from ssa.slope.section import Section
from ssa.theory.quantities import ONE, ZERO, Angle, Array


class Verticals(NamedTuple):
    """The height of each vertical, its mean strength, and the weight and the buoyancy of a unit volume.

    The buoyancy is that of the water table. ``c`` is net of the friction that any other pore pressure, such as
    that of ru, takes away.
    """

    height: Array
    c: Array
    tan_phi: Array
    weight: Array
    uplift: Array


def soil_above(section: Section, x: Array, y: Array) -> Verticals:
    """Return the means above points in rows. Friction counts for more where the overburden is greater."""
    value, cell = section.value, section.cell(x)
    lines = section.lines_at(x, cell)
    y = np.minimum(y, lines[0] - section.tolerance)
    bounds = np.concatenate([np.maximum(lines[: section.soils], y), y[None]])
    top, bottom = bounds[:-1], bounds[1:]
    thickness, height = top - bottom, lines[0] - y

    y_water = DRY if section.table is None else lines[section.table]
    wet = np.minimum(np.maximum(y_water - bottom, 0.0), thickness)
    gamma, gamma_sat = section.soil["unit_weight"][..., None], section.soil["saturated_unit_weight"][..., None]
    weight = gamma * (thickness - wet) + gamma_sat * wet
    uplift = value["unit_weight"] * wet

    strata, y_middle = np.arange(section.soils)[:, None, None], (top + bottom) / 2
    middles = ground_at(section, x, y_middle, strata, lines, outside=y_water)
    tan_phi = np.tan(np.radians(section.soil["friction_angle"]))[..., None]
    pore_pressure = middles.pore_force(base_length=ONE, b=ONE, W=_down_to_middles(weight))
    other_pressure = pore_pressure - base_water_force(ONE, y_water, middles.y, value["unit_weight"])
    stress = _down_to_middles(weight) - pore_pressure
    c, tan_phi = section.additions.strengths(section, strata, stress, middles.cohesion(), tan_phi)
    c = c - other_pressure * tan_phi
    overburden = thickness * np.maximum(_down_to_middles(weight - uplift), section.tolerance)

    weight, uplift = weight.sum(axis=0), uplift.sum(axis=0)
    return Verticals(
        height=height,
        c=(c * thickness).sum(axis=0) / height,
        tan_phi=(tan_phi * overburden).sum(axis=0) / overburden.sum(axis=0),
        weight=weight / height,
        uplift=uplift / height,
    )


def _down_to_middles(weight: Array) -> Array:
    """Return the weight of everything above the middle of each layer."""
    return np.cumsum(weight, axis=0) - weight / 2


def wedges(section: Section, x: Array, y: Array, soil: Verticals, lean: Angle) -> tuple[Array, Array, Array]:
    """Return the wedges between the vertical from each point and leaning planes from the same point.

    That is each wedge's downward and rightward load, in effective stress, and its plane's length. The loads change
    sign for a plane that leans toward the toe. A wedge is taken to hold the same soil as its vertical.
    """
    top = np.array([_where_it_comes_out(section, x, y, tan_lean) for tan_lean in lean.tan.ravel()])
    rise = np.maximum(top - y, 0.0)
    run = rise * lean.tan
    under_ground, load_x, load_y = section.totals_up_to(x + run) - section.totals_up_to(x)[:, None]
    area = under_ground - run * (y + rise / 2)

    flow_force = ZERO
    if section.table is not None:
        reach = 2 / 3 * run  # the table's mean gradient over this is that at the wedge's centroid
        climb = section.line_at(x + reach, section.table) - section.line_at(x, section.table)
        flow_force = soil.uplift * climb / np.where(reach == 0, 1.0, reach)
    V = load_y + (net_weight(soil.weight, section.value["kv"]) - soil.uplift) * area
    G = load_x - (seismic_force(section.value["kh"], soil.weight) + flow_force) * area
    return V, G, rise / lean.cos


def _where_it_comes_out(section: Section, x: Array, y: Array, tan_lean: float) -> Array:
    """Return the height at which a plane from each point leaves the ground for good.

    Every point of a plane has the same x - y tan ψ, so the plane meets the ground where that has this value too.
    """
    along_ground = section.x - section.y[0] * tan_lean
    if tan_lean > 0:
        along_ground = np.minimum.accumulate(along_ground[::-1])[::-1]
    else:
        along_ground = np.maximum.accumulate(along_ground)
    return np.interp(x - y * tan_lean, along_ground, section.y[0])
