"""The cohesion, the suction and the pore pressure at some points of a section."""

from typing import NamedTuple

import numpy as np

from ssa.data.dd2_base_water_force import base_water_force
from ssa.papers.al4a_pore_pressure_ratio import ratio_water_force
from ssa.papers.ou1_extended_strength import apparent_cohesion
from ssa.slope.batch import looked_up
from ssa.slope.section import Section
from ssa.theory.quantities import Array

DRY = np.array(-np.inf)
"""The height of a water table that is not there."""


def head_at(section: Section, x: Array, y: Array, soil: Array, lines: Array) -> Array:
    """Return the level to which water would rise at some points, given the height of every line there.

    That is the water table, unless an addition has something more exact. It is NaN where that does not reach.
    """
    table = DRY if section.table is None else lines[section.table] + section.value["level"]
    return section.additions.heads(section, x, y, soil, lines, table)


class Ground(NamedTuple):
    """Some points of a section: the soil that each lies in, its height and its head."""

    section: Section
    soil: Array
    y: Array
    y_water: Array

    def of(self, values: Array) -> Array:
        """Return a property of the soils at each point, with a row for each sample if it has samples."""
        return looked_up(values, self.soil)

    def cohesion(self) -> Array:
        """Return the cohesion, with its gain with depth and with the strength that suction adds."""
        soil, value = self.section.soil, self.section.value
        c = self.of(soil["cohesion"])
        if soil["cohesion_gradient"].any():
            c = c + self.of(soil["cohesion_gradient"]) * np.maximum(self.of(soil["cohesion_datum"]) - self.y, 0)
        if not soil["suction_angle"].any():
            return c
        height_above = np.where(self.y_water == DRY, 0.0, self.y - self.y_water)
        suction = value["air_pressure"] + value["unit_weight"] * height_above
        suction = np.clip(suction, 0.0, self.section.problem.water.max_suction) * (height_above > 0)
        tan_phi_b = np.tan(np.radians(soil["suction_angle"])) * np.isnan(soil["ru"])
        return apparent_cohesion(c, suction, self.of(tan_phi_b))

    def pore_force(self, base_length: Array, b: Array, W: Array) -> Array:
        """Return U_b: the water's force below the table, the air's above it, or that of a layer's ru."""
        value = self.section.value
        U_b = base_water_force(base_length, self.y_water, self.y, value["unit_weight"])
        if self.section.additions.has_own_pore_pressures:  # a head that is not known must not pass for dry soil
            U_b = np.where(np.isnan(self.y_water), np.nan, U_b)
        if value["air_pressure"].any():
            U_b = U_b + base_length * value["air_pressure"] * (self.y > self.y_water)
        if np.isnan(self.section.soil["ru"]).all():
            return U_b
        ru = self.of(self.section.soil["ru"])
        return np.where(np.isnan(ru), U_b, ratio_water_force(ru, W, np.where(b > 0, b, 1.0), base_length))


def ground_at(section: Section, x: Array, y: Array, soil: Array, lines: Array, outside: Array = DRY) -> Ground:
    """Return some points with their heads. Those at which it is not known get the head ``outside``."""
    head = head_at(section, x, y, soil, lines)
    return Ground(section, soil, y, np.where(np.isnan(head), outside, head))
