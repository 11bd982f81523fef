"""Where each element crosses a slip surface, and the force that it could have there (RF1)."""

from typing import NamedTuple

import numpy as np

from ssa.beyond.reinforcement.elements import AXIAL, NORMAL, STEPS, TANGENT, UNLIMITED, Elements, is_upright
from ssa.beyond.reinforcement.sheets import Followed, lift_onto_sheets, sheets_followed
from ssa.extensions.rf1_element_force import element_force
from ssa.slope.batch import first_marked
from ssa.slope.section import FACE, Section
from ssa.slope.surfaces import Arcs, Polylines, Surfaces
from ssa.theory.quantities import ZERO, Array


class Crossings(NamedTuple):
    """By surface, the crossings at which an element may pull. Rows are padded uphill with ones of no force."""

    x: Array
    element: Array
    force: Array
    tip_hold: Array
    head_hold: Array
    """The pull-out resistance of one element on either side of the crossing."""
    right: Array
    up: Array
    """The direction of the force; both are zero where it follows the base."""


def half_width(section: Section) -> float:
    """Return half the width of the piece that holds a crossing."""
    return FACE * float(section.x[-1] - section.x[0])


def crossings_of(section: Section, elements: Elements, surfaces: Surfaces) -> Crossings:
    """Return where the elements cross each surface, with the forces that they could have there.

    An element pulls from within the mass toward the ground outside it, whichever of its ends is the head. Whether that
    pull resists the slide, and so counts, depends on the factor; :meth:`Pull.counted` decides it.
    """
    if isinstance(surfaces, Arcs):
        share, leaves = _on_arcs(section, elements, surfaces)
    else:
        share, leaves = _on_polylines(elements, surfaces, lift=lift_onto_sheets(elements, surfaces))
    element = np.broadcast_to(np.arange(len(elements.head))[:, None], share.shape)
    x = elements.head[:, :1] + share * elements.along[:, :1]
    crosses = (share >= 0) & (share <= 1) & (x >= surfaces.x[:, :1, None]) & (x <= surfaces.x[:, -1:, None])
    counts = (crosses & ~_is_slack(elements, leaves)).reshape(len(x), -1)

    kept = first_marked(counts)
    counts, x, share, leaves, element = (
        np.take_along_axis(values.reshape(len(counts), -1), kept, axis=1)
        for values in (counts, x, share, leaves, element)
    )
    head_hold, tip_hold = _holds(elements, element, np.where(counts, share, 0.0))
    force = element_force(
        capacity=elements.capacity[element],
        tip_hold=tip_hold,
        head_capacity=elements.head_capacity[element],
        head_hold=head_hold,
        spacing=elements.spacing[element],
    )
    start, stop, margin = surfaces.x[:, :1], surfaces.x[:, -1:], half_width(section)
    x = np.where(counts, np.clip(x, start + margin, stop - margin), stop + 2 * margin)
    return Crossings(x, element, force * counts, tip_hold, head_hold, *_directions(elements, element, leaves))


def _is_slack(elements: Elements, leaves: Array) -> Array:
    """Say at which crossings a ``tangent`` element is pushed, because it leaves the mass toward the toe.

    Its force follows the base and would always resist, so RF1's test cannot tell. An upright one is sheared instead.
    """
    run = elements.along[:, :1]
    can_be_pushed = (elements.direction == TANGENT) & ~is_upright(elements.along)
    return can_be_pushed[:, None] & (np.where(leaves, run, -run) < 0)


def _holds(elements: Elements, element: Array, share: Array) -> tuple[Array, Array]:
    """Return the pull-out resistance from the head to each crossing, and from there to the tip."""
    step = np.minimum((share * STEPS).astype(int), STEPS - 1)
    before, after = elements.hold[element, step], elements.hold[element, step + 1]
    head_hold = before + (after - before) * (share * STEPS - step)
    tip_hold = np.maximum(elements.hold[element, -1] - head_hold, 0.0)
    return np.nan_to_num(head_hold, nan=UNLIMITED), np.nan_to_num(tip_hold, nan=UNLIMITED)


def _directions(elements: Elements, element: Array, leaves: Array) -> tuple[Array, Array]:
    run, rise = (elements.along / np.hypot(*elements.along.T)[:, None]).T
    is_axial, is_normal = (elements.direction[element] == kind for kind in (AXIAL, NORMAL))
    outward = np.where(leaves, 1.0, -1.0)
    square_up = np.where(rise == 0, 1.0, -run * np.sign(rise))  # with its level part against the movement
    right = is_axial * outward * run[element] + is_normal * abs(rise)[element]
    return right, is_axial * outward * rise[element] + is_normal * square_up[element]


@np.errstate(all="ignore")
def _on_polylines(elements: Elements, lines: Polylines, lift: Array = ZERO) -> tuple[Array, Array]:
    """Return the share along each element at which it crosses each segment, or NaN; and whether it leaves the mass.

    ``lift`` raises each polyline, by surface and element.
    """
    (head_x, head_y), (run, rise) = elements.head.T[..., None], elements.along.T[..., None]
    dx, dy = lines.x[:, None] - head_x, lines.y[:, None] + lift[..., None] - head_y
    side, along = run * dy - rise * dx, (run * dx + rise * dy) / (run * run + rise * rise)
    before, after = side[..., :-1], side[..., 1:]
    share = along[..., :-1] + np.diff(along) * before / (before - after)
    return np.where((before > 0) != (after > 0), share, np.nan), after > before


@np.errstate(all="ignore")
def _on_arcs(section: Section, elements: Elements, arcs: Arcs) -> tuple[Array, Array]:
    """Return the same for the two points at which a line meets a circle, and for any floor that the arc follows."""
    (head_x, head_y), (run, rise) = elements.head.T[..., None], elements.along.T[..., None]
    dx, dy, squared = head_x - arcs.center_x[..., None], head_y - arcs.center_y[..., None], run * run + rise * rise
    nearest = -(dx * run + dy * rise) / squared
    share = nearest + np.sqrt(nearest**2 - (dx * dx + dy * dy - arcs.radius[..., None] ** 2) / squared) * [-1.0, 1.0]
    share, leaves = np.where(dy + share * rise <= 0, share, np.nan), np.broadcast_to([False, True], share.shape)
    if not arcs.composite or section.floor is None:
        return share, leaves
    share = np.where(head_y + share * rise >= section.line_at(head_x + share * run, section.floor), share, np.nan)
    on_floor, leaves_floor = _on_polylines(elements, Polylines(section.x[None], section.y[None, section.floor]))
    on_floor = np.where(np.hypot(dx + on_floor * run, dy + on_floor * rise) < arcs.radius[..., None], on_floor, np.nan)
    leaves_floor = np.broadcast_to(leaves_floor, on_floor.shape)
    return np.concatenate([share, on_floor], axis=-1), np.concatenate([leaves, leaves_floor], axis=-1)


class Met(NamedTuple):
    """Where some surfaces cross the elements, and where they follow any sheets."""

    crossings: Crossings
    followed: Followed | None


def cuts_at_elements(section: Section, elements: Elements, surfaces: Surfaces) -> tuple[list[Array], Met]:
    """Return the cuts that give each crossing a very narrow piece of its own, and that end each run along a sheet."""
    met = Met(crossings_of(section, elements, surfaces), sheets_followed(elements, surfaces))
    start, stop = surfaces.x[:, :1], surfaces.x[:, -1:]
    cuts = [np.clip(met.crossings.x + side * half_width(section), start, stop) for side in (-1, 1)]
    return cuts + ([met.followed.start, met.followed.stop] if met.followed else []), met
