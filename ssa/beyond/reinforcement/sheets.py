"""Sliding along a sheet. A base that lies on one has the sheet's interface angle and no cohesion, if that is weaker."""

from typing import NamedTuple

import numpy as np

from ssa.beyond.reinforcement.elements import Elements
from ssa.slope.batch import first_marked
from ssa.slope.mass import ROUNDING, ROUNDING_SHARE
from ssa.slope.surfaces import Polylines, Surfaces
from ssa.theory.quantities import Array

JOINED = 0.05
"""Two sheets meet if each reaches the other's line, or falls short of it by no more than this share of its length."""

LONGEST_CHAIN, MOST_CHAINS = 10, 30
"""A search's 13 vertices can follow so many sheets in a row. It tries so many runs of each length above one."""


class Followed(NamedTuple):
    """By surface, the sheets that it runs along, and the x at which it meets and leaves each.

    Rows are padded with runs of no length. ``band`` is how near to a sheet each surface must lie.
    """

    element: Array
    start: Array
    stop: Array
    band: Array


def slippery_sheets(elements: Elements) -> Array:
    """Return the numbers of the sheets that are somewhere weaker to slide on than the soil."""
    return np.flatnonzero(np.isfinite(elements.tan_delta).any(axis=1) & (elements.along[:, 0] != 0))


def chains_of_sheets(elements: Elements) -> list[tuple[int, ...]]:
    """Return each run of slippery sheets that one surface could follow, from the toe up. A lone sheet is a run too.

    Each sheet of a run meets the one before it and is steeper, as the side of a liner is steeper than its base.
    """
    sheets = slippery_sheets(elements)
    sheets = sheets[np.argsort(-elements.hold[sheets, -1], kind="stable")]  # the most deeply buried come first
    x, (left, right) = joint_of(elements, sheets[:, None], sheets), _spans(elements, sheets)
    reach = JOINED * (right - left)
    gradient = elements.along[sheets, 1] / elements.along[sheets, 0]
    leads_to = (x > left[:, None] + reach[:, None]) & (x < (right + reach)[:, None])
    leads_to &= (x > left - reach) & (x < right - reach) & (gradient > gradient[:, None])

    chains: list[tuple[int, ...]] = []
    newest: list[tuple[int, ...]] = [(k,) for k in range(len(sheets))]
    while newest and len(newest[0]) <= LONGEST_CHAIN:
        chains += newest
        newest = [(*chain, int(k)) for chain in newest for k in np.flatnonzero(leads_to[chain[-1]])][:MOST_CHAINS]
    return [tuple(sheets[list(chain)].tolist()) for chain in chains]


def _spans(elements: Elements, sheets: Array) -> Array:
    """Return the x of the sheets' left ends, and of their right ends."""
    return np.sort([elements.head[sheets, 0], elements.head[sheets, 0] + elements.along[sheets, 0]], axis=0)


@np.errstate(all="ignore")
def joint_of(elements: Elements, one: Array, other: Array) -> Array:
    """Return the x at which the lines of two sheets meet."""
    gradient, x = elements.along[:, 1] / elements.along[:, 0], elements.head[one, 0]
    return x + (elements.head[one, 1] - height_on(elements, other, x)) / (gradient[other] - gradient[one])


def height_on(elements: Elements, element: Array, x: Array) -> Array:
    """Return the height of some sheets' lines, which run on beyond their ends."""
    (head_x, head_y), (run, rise) = elements.head.T[:, element], elements.along.T[:, element]
    return head_y + (x - head_x) * rise / run


def _band(lines: Polylines) -> Array:
    """A polyline that is typed along a sheet misses it by a rounding error."""
    chord = np.hypot(lines.x[:, -1:] - lines.x[:, :1], lines.y[:, -1:] - lines.y[:, :1])
    return np.minimum(ROUNDING, ROUNDING_SHARE * chord)


def _runs(elements: Elements, sheets: Array, lines: Polylines) -> tuple[Array, Array]:
    """Return, by surface and sheet, the start and stop of their shared run. If they share none, stop < start."""
    x, y = lines.x[:, None], lines.y[:, None]
    is_on = abs(y - height_on(elements, sheets[:, None], x)) < _band(lines)[..., None]
    follows = is_on[..., :-1] & is_on[..., 1:]
    left, right = _spans(elements, sheets)
    start = np.maximum(np.where(follows, x[..., :-1], np.inf).min(axis=-1), left)
    return start, np.minimum(np.where(follows, x[..., 1:], -np.inf).max(axis=-1), right)


def lift_onto_sheets(elements: Elements, lines: Polylines) -> Array:
    """Return, by surface and element, a rise that puts a surface just over each sheet that it follows.

    The mass slides on top of such a sheet, so rounding must not make the two cross.
    """
    lift, sheets = np.zeros((len(lines.x), len(elements.head))), slippery_sheets(elements)
    start, stop = _runs(elements, sheets, lines)
    lift[:, sheets] = _band(lines) * (stop > start)
    return lift


def sheets_followed(elements: Elements, surfaces: Surfaces) -> Followed | None:
    """Return the runs of some surfaces along the sheets, if any has one. An arc never has."""
    sheets = slippery_sheets(elements)
    if not isinstance(surfaces, Polylines) or not len(sheets):
        return None
    start, stop = _runs(elements, sheets, surfaces)
    follows = stop > start
    if not follows.any():
        return None
    kept = first_marked(follows)
    start, stop = (np.take_along_axis(np.where(follows, x, surfaces.x[:, -1:]), kept, axis=1) for x in (start, stop))
    return Followed(sheets[kept], start, stop, _band(surfaces))


def friction_on_sheets(elements: Elements, followed: Followed, x: Array, y: Array) -> Array:
    """Return tan δ at each point of a surface that slides on a sheet there, and NaN at the others."""
    tan_delta, steps = np.full(x.shape, np.nan), elements.tan_delta.shape[1]
    for element, start, stop in zip(*(values.T[..., None] for values in followed[:3]), strict=True):
        is_on = (start < x) & (x < stop) & (abs(y - height_on(elements, element, x)) < followed.band)
        share = (x - elements.head[element, 0]) / elements.along[element, 0]
        step = np.clip(share * steps, 0, steps - 1).astype(int)
        tan_delta = np.fmin(tan_delta, np.where(is_on, elements.tan_delta[element, step], np.nan))
    return tan_delta


def length_slid(elements: Elements, surface: Surfaces) -> Array:
    """Return the length of each element along which one surface runs."""
    length = np.zeros(len(elements.head))
    if followed := sheets_followed(elements, surface):
        run, rise = elements.along[followed.element[0]].T
        length[followed.element[0]] = (followed.stop - followed.start)[0] * np.hypot(run, rise) / abs(run)
    return length
