"""The reinforcement in a section's frame, with the grip along each element (RF1)."""

from typing import NamedTuple

import numpy as np

from ssa.extensions.rf1_element_force import sheet_resistance
from ssa.slope.batch import running_total
from ssa.slope.overburden import soil_at
from ssa.slope.section import Section
from ssa.theory.quantities import ZERO, Array
from ssa.theory.t3_shear_strength import shear_strength
from ssa.theory.t4_effective_stress import effective_stress

STEPS = 400
"""The pull-out resistance is added up in so many steps along an element."""

DIRECTIONS = ("axial", "tangent", "normal")
AXIAL, TANGENT, NORMAL = range(3)

MOST_RAKE = 25.0
"""Degrees from the vertical. Piles are seldom raked more than this, and nails and anchors are seldom so steep."""

UNLIMITED = 1e30
"""Stands for the hold of an element that cannot pull out."""


class Elements(NamedTuple):
    """The reinforcement, by element. ``hold`` is the pull-out resistance from the head to each of some even steps."""

    head: Array
    along: Array
    """From the head to the tip."""
    hold: Array
    tan_delta: Array
    """At each step, the friction of a slide along a sheet. It is NaN where the soil is the weaker, or there is none."""
    capacity: Array
    head_capacity: Array
    spacing: Array
    direction: Array
    is_passive: Array


def make_elements(section: Section) -> Elements:
    """Return the problem's reinforcement, in the section's frame."""
    stated = section.problem.reinforcement
    head, tip = np.stack([section.frame.inward(element.line) for element in stated], axis=1)
    along = tip - head
    x, y = np.moveaxis(head[:, None] + ((np.arange(STEPS) + 0.5) / STEPS)[:, None] * along[:, None], -1, 0)
    tan_delta = np.tan(np.radians([[element.interface_angle or 0.0] for element in stated]))
    around = soil_at(section, x, y)
    sigma_eff = effective_stress(sigma=around.sigma_v, u=around.u)
    resistance = sheet_resistance(sigma_eff=sigma_eff, tan_delta=tan_delta)
    resistance = (resistance + [[element.bond or 0.0] for element in stated]) * around.is_buried
    hold = running_total(resistance * np.hypot(*along.T)[:, None] / STEPS)
    hold[[element.bond is None and element.interface_angle is None for element in stated]] = np.nan
    on_the_sheet = shear_strength(sigma_eff=sigma_eff, tan_phi=tan_delta, c=ZERO)
    is_weaker = on_the_sheet < shear_strength(sigma_eff=sigma_eff, tan_phi=around.tan_phi, c=around.c)
    is_sheet = np.array([[element.interface_angle is not None] for element in stated])
    return Elements(
        head=head,
        along=along,
        hold=hold,
        tan_delta=np.where(is_sheet & is_weaker & around.is_buried, tan_delta, np.nan),
        capacity=np.array([element.capacity for element in stated]),
        head_capacity=np.array([UNLIMITED if one.head_capacity is None else one.head_capacity for one in stated]),
        spacing=np.array([element.spacing for element in stated]),
        direction=np.array([DIRECTIONS.index(element.direction) for element in stated]),
        is_passive=np.array([element.action == "passive" for element in stated]),
    )


def is_upright(along: Array) -> Array:
    """Say which elements stand as a pile does, given the run and the rise of each."""
    return abs(along[..., 0]) < np.tan(np.radians(MOST_RAKE)) * abs(along[..., 1])
