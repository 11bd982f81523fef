"""Where a straight line through the soil comes out of the ground."""

from typing import NamedTuple

import numpy as np

from ssa.beyond.reinforcement.elements import Elements, is_upright
from ssa.slope.section import Section
from ssa.theory.quantities import Array

NEAR_THE_GROUND = 0.1
"""An element belongs to a face if it ends within this share of its own length of that face."""


class Outcrops(NamedTuple):
    """By line: the distance along the ground at which it comes out, and how many steps it takes to get there.

    Both are NaN if it never does.
    """

    distance: Array
    steps: Array


@np.errstate(all="ignore")
def outcrops(section: Section, start: Array, step: Array) -> Outcrops:
    """Return where some lines first leave the ground. Each has a start, and a step that gives its direction."""
    run, rise = step[:, :1], step[:, 1:]
    dx, dy, length = section.x - start[:, :1], section.y[0] - start[:, 1:], np.hypot(run, rise)
    side, ahead = (run * dy - rise * dx) / length, (run * dx + rise * dy) / length**2
    before, after = side[:, :-1], side[:, 1:]
    share = np.clip(before / (before - after), 0.0, 1.0)
    steps = ahead[:, :-1] + share * np.diff(ahead)
    comes_out = (before >= -section.tolerance) & (after < -section.tolerance) & (steps >= 0)
    row, cell = np.arange(len(start)), np.where(comes_out, steps, np.inf).argmin(axis=1)
    distance = section.distance[cell] + share[row, cell] * np.diff(section.distance)[cell]
    return Outcrops(*np.where(comes_out.any(axis=1), [distance, steps[row, cell]], np.nan))


def toward_the_toe(elements: Elements) -> tuple[Array, Array]:
    """Return each element's uphill end, and the step from there to its other end. An upright one starts at its foot."""
    run, rise = elements.along.T
    head_is_in_front = np.where(is_upright(elements.along), rise < 0, run > 0)[:, None]
    return elements.head + head_is_in_front * elements.along, np.where(head_is_in_front, -1, 1) * elements.along


def at_the_face(section: Section, elements: Elements) -> tuple[Array, Array]:
    """Return the distance along the ground at which each element's line comes out, and how far short of that it stops.

    The distance is NaN if it stops far short.
    """
    found = outcrops(section, *toward_the_toe(elements))
    setback = np.fmax(found.steps - 1, 0.0) * np.hypot(*elements.along.T)
    return np.where(found.steps < 1 + NEAR_THE_GROUND, found.distance, np.nan), setback
