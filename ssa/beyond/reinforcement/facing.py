"""The facing that is assumed on a reinforced face, and the small slides that it holds.

Soil can fall out from between two rows, however strong they are. In sand the thinnest such slide is the worst, so a
search would report nothing else. A facing prevents that by passing the slide's thrust to the rows. So it holds only
a mass that is on its own face, that is shallow, and that its rows could carry.
"""

from typing import NamedTuple

import numpy as np

from ssa.beyond.reinforcement.elements import Elements, is_upright
from ssa.beyond.reinforcement.outcrops import at_the_face
from ssa.slope.overburden import soil_at
from ssa.slope.section import Section
from ssa.theory.quantities import Array

LEAST_DEPTH, MOST_DEPTH = 0.1, 0.2
"""A facing holds slides down to the first share of its own height.

In sand it holds them as deep as its rows are apart, up to the second share.
"""

SLAB = 0.5
"""It holds a slab this share of that depth thick, however tall; and any that is too thin to reach the rows' ends."""

THRUST = 1 / 3
"""A wedge of soil pushes on a facing with about this share of its weight: more if it is steep, and less if flat."""

NEGLIGIBLE = 0.01
"""A row with less than this share of the strongest one's force has no part in a facing."""

FLATTER = 0.75
"""A face ends at its toe or its crest, where the ground turns flatter than this share of the face's own angle."""

UNDER_THE_GROUND = 0.01
"""The soil of a face is looked at this share of the face's height under it."""


class MassSize(NamedTuple):
    """By mass: its two ends, as distances along the ground; its greatest depth; its level thickness; and its weight."""

    exit: Array
    entry: Array
    depth: Array
    thickness: Array
    weight: Array


class Facing(NamedTuple):
    """Its two ends and its rows, as distances along the ground, and the force of all those rows.

    It holds a mass that is less deep than ``depth`` or, as a slab off a steep face is, less thick than ``thickness``.
    """

    start: float
    stop: float
    rows: Array
    force: float
    depth: float
    thickness: float

    def holds(self, mass: MassSize) -> Array:
        """Say which masses it holds."""
        on_this_face = (mass.exit < self.stop) & (mass.entry > self.start)
        is_small = (mass.depth < self.depth) | (mass.thickness < self.thickness)
        return on_this_face & is_small & (THRUST * mass.weight < self.force)


def facings(section: Section, elements: Elements) -> list[Facing]:
    """Return a facing for each group of two or more rows that rise up the ground. Piles hold none."""
    (distance, setback), force = at_the_face(section, elements), _greatest_force(elements)
    rows = np.flatnonzero(np.isfinite(distance) & (force > NEGLIGIBLE * force.max()) & ~is_upright(elements.along))
    rows = rows[np.argsort(distance[rows])]
    length = np.hypot(*elements.along[rows].T)
    y = np.interp(distance[rows], section.distance, section.y[0])
    is_apart = (np.diff(distance[rows]) > np.maximum(length[:-1], length[1:])) | (np.diff(y) < -section.tolerance)
    groups = np.split(np.arange(len(rows)), 1 + np.flatnonzero(is_apart))
    rising = [rows[group] for group in groups if len(group) and np.ptp(y[group]) > section.tolerance]
    return [_facing(section, distance[group], force[group].sum(), setback[group].max()) for group in rising]


def _greatest_force(elements: Elements) -> Array:
    """Return the force on a unit width at which each element breaks, or pulls out of the ground whole."""
    return np.fmin(elements.capacity, elements.hold[:, -1]) / elements.spacing


def _on_the_ground(section: Section, distance: Array) -> Array:
    return np.array([np.interp(distance, section.distance, values) for values in (section.x, section.y[0])])


def _facing(section: Section, rows: Array, force: float, setback: float) -> Facing:
    """Return the facing of some rows. It runs on to the toe and the crest, but no further than the rows' own span."""
    x, y = _on_the_ground(section, rows)
    angle, span = FLATTER * np.arctan2(y[-1] - y[0], x[-1] - x[0]), rows[-1] - rows[0]

    def beyond(row: float, reach: float) -> float:
        """Return the point that stands out most from a line of that angle: below it downhill, and above it uphill."""
        near = np.clip([row, row + reach, *section.distance], min(row, row + reach), max(row, row + reach))
        x, y = _on_the_ground(section, near)
        return float(near[(np.sign(reach) * (y * np.cos(angle) - x * np.sin(angle))).argmax()])

    start, stop = np.clip([beyond(rows[0], -span), beyond(rows[-1], span)], 0.0, section.distance[-1])
    places = np.array([start, *rows, stop])
    levels = _on_the_ground(section, places)[1]
    height = np.ptp(levels)
    x, y = _on_the_ground(section, (places[1:] + places[:-1]) / 2)
    has_sand = (soil_at(section, x[None], y[None] - UNDER_THE_GROUND * height).c == 0).any()
    depth = np.clip(np.diff(levels).max() if has_sand else 0.0, LEAST_DEPTH * height, MOST_DEPTH * height)
    return Facing(float(start), float(stop), rows, force, float(depth), thickness=float(max(SLAB * depth, 2 * setback)))
