"""The vertical stress, the pore pressure and the strength at any points of a section, with no slide in mind."""

from typing import NamedTuple

import numpy as np

from ssa.data.dd1_slice_weight import slice_weight
from ssa.data.dd3_surface_water_force import surface_water_force
from ssa.slope.pore_pressure import DRY, ground_at
from ssa.slope.section import Section
from ssa.theory.quantities import ONE, Array


class SoilAt(NamedTuple):
    """By point: the weight of the soil over it and that of any pond, its pore pressure, and its soil's strength."""

    is_buried: Array
    soil_weight: Array
    pond_weight: Array
    u: Array
    c: Array
    tan_phi: Array

    @property
    def sigma_v(self) -> Array:
        """The total vertical stress. No load counts in it, since a load may be taken away."""
        return self.soil_weight + self.pond_weight


def soil_at(section: Section, x: Array, y: Array) -> SoilAt:
    """Return the state of the soil at some points, which are given in rows."""
    lines = section.lines_at(x, section.cell(x))
    y_water = DRY if section.table is None else lines[section.table]
    y_soaked = y_water if section.soaked is None else lines[section.soaked]
    bounds = np.concatenate([np.maximum(lines[: section.soils], y), y[None]])
    weights = section.soil["unit_weight"][..., None], section.soil["saturated_unit_weight"][..., None]
    W = slice_weight(ONE, bounds[:-1], bounds[1:], y_soaked, *weights)
    stratum = (lines[1 : section.soils] > y + section.tolerance).sum(axis=0)
    ground = ground_at(section, x, y, stratum, lines, outside=y_water)
    return SoilAt(
        is_buried=y < lines[0] - section.tolerance,
        soil_weight=W,
        pond_weight=surface_water_force(ONE, y_water, lines[0], section.value["unit_weight"]),
        u=ground.pore_force(base_length=ONE, b=ONE, W=W),
        c=ground.cohesion(),
        tan_phi=ground.of(np.tan(np.radians(section.soil["friction_angle"]))),
    )
