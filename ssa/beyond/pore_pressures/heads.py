"""The head at a point, from whichever source a problem has in place of its water table."""

from typing import NamedTuple

import numpy as np

from ssa.beyond.pore_pressures.head_field import HeadField
from ssa.extensions.dd2p_phreatic_head import phreatic_head
from ssa.slope.section import THIN, Section
from ssa.theory.quantities import Array


class OwnHeads(NamedTuple):
    """Any field of heads; and by stratum, the section's line that is its own piezometric line, or 0 if it has none."""

    field: HeadField | None
    own_lines: Array | None

    def at(self, section: Section, x: Array, y: Array, stratum: Array, lines: Array, table: Array) -> Array:
        """Return the head at some points, given every line's height there. It is NaN outside a grid of pressures."""
        head = table
        if self.field:
            head = self.field.at(section.frame.outward_x(x), y + section.frame.y0) - section.frame.y0
        elif section.problem.water.phreatic:
            gradient = section.gradient[section.table].take(section.cell(x))
            is_a_step = np.diff(section.x).take(section.cell(x)) < THIN * np.ptp(section.x)
            head = phreatic_head(y_water=head, y_slip=y, table_gradient=np.where(is_a_step, 0.0, gradient))
        if self.own_lines is not None:
            for line in np.unique(self.own_lines[self.own_lines > 0]):
                head = np.where(self.own_lines[stratum] == line, lines[line], head)
        return head
