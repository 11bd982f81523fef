"""The section as vertical strips, within each of which no line bends and no two lines cross.

A :class:`~ssa.slope.section.Section` makes a vertical face a very steep one. A mesh needs it truly vertical, and it
needs lines that nearly meet, as at an outcrop rounded by hand, to meet exactly.
"""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ssa.slope.section import FACE, Section
from ssa.theory.quantities import Array

SNAP = 1e-4
"""Points closer than this share of the slope's height become one."""


@dataclass(frozen=True)
class Strips:
    """Heights of lines at the ``left`` and ``right`` side of each strip, by line and strip.

    The lines are the section's, then the bottom of the model, then any level below which a cohesion grows.
    """

    section: Section
    x: Array
    left: Array
    right: Array
    bends: Array
    """Whether each line bends or steps, at each x between two strips."""
    snap: float

    @property
    def bottom(self) -> int:
        """The line that is the bottom of the model."""
        return len(self.section.y)

    def strip(self, x: Array) -> Array:
        """Return the strip that holds each x."""
        return np.searchsorted(self.x[1:-1], x, side="right")

    def heights(self, x: Array) -> Array:
        """Return the height of every line at each x, by line."""
        strip = self.strip(x)
        share = (x - self.x[strip]) / np.diff(self.x)[strip]
        return self.left[:, strip] * (1 - share) + self.right[:, strip] * share

    def holds(self, x: Array, y: Array) -> Array:
        """Return whether each point lies in the soil."""
        lines = self.heights(x)
        return (x > self.x[0]) & (x < self.x[-1]) & (y < lines[0]) & (y > lines[self.bottom])


def assumed_bottom(section: Section) -> float:
    """Return the level of the bottom of a model that has no floor.

    It lies half the section's width under the lowest ground, which is as deep as a semicircle can reach, and well
    inside the lowest soil.
    """
    under_ground = section.y[0].min() - max(np.ptp(section.x) / 2, section.height)
    return float(min(under_ground, section.y[: section.soils].min() - section.height))


def make_strips(section: Section, snap: float | None = None) -> Strips:
    """Return the strips of a section. Points closer than ``snap``, or else than ``SNAP`` allows, become one."""
    level = np.ones_like(section.x)
    bottom = assumed_bottom(section) * level if section.floor is None else section.y[section.floor]
    datums = np.unique(section.soil["cohesion_datum"][section.soil["cohesion_gradient"] > 0])
    lines = np.array([*section.y, bottom, *(datum * level for datum in datums)])
    x = np.union1d(section.x, _crossings(section.x, lines, first_free=section.soils))
    lines = np.array([np.interp(x, section.x, line) for line in lines])

    snap = max(SNAP * section.height if snap is None else snap, 5 * FACE * max(np.ptp(x), section.height))
    wide = np.flatnonzero(np.diff(x) > snap)
    left, right = lines[:, wide], lines[:, wide + 1]
    sides = np.r_[x[0], (x[wide[:-1] + 1] + x[wide[1:]]) / 2, x[-1]]

    gradient, width = (right - left) / np.diff(x)[wide], np.diff(x)[wide]
    turn = np.abs(np.diff(gradient)) * np.minimum(width[:-1], width[1:])
    bends = (np.abs(left[:, 1:] - right[:, :-1]) > snap) | (turn > section.tolerance * 100)

    for side in range(len(sides)):  # heights that meet at one side of a strip
        before, after = right[:, max(side - 1, 0) : side], left[:, side : side + 1]
        both = _snapped(np.hstack([before, after]), snap)
        before[:], after[:] = both[:, : before.shape[1]], both[:, before.shape[1] :]
    return Strips(section, sides, left, right, bends, snap)


def _crossings(x: Array, lines: Array, first_free: int) -> Array:
    """Return each x at which two lines cross. Those before ``first_free`` are soils' tops, and never cross."""
    found = [np.zeros(0)]
    for one, other in combinations(range(len(lines)), 2):
        if other >= first_free:
            gap = lines[one] - lines[other]
            cell = np.flatnonzero(gap[:-1] * gap[1:] < 0)
            found.append(x[cell] + np.diff(x)[cell] * gap[cell] / (gap[cell] - gap[cell + 1]))
    return np.concatenate(found)


def _snapped(heights: Array, snap: float) -> Array:
    """Return heights in which each run of close values has become its highest."""
    ordered = np.unique(heights)
    highest = ordered[np.r_[np.diff(ordered) > snap, True]]
    return highest[np.searchsorted(highest, heights)]
