"""Trial surfaces for a reinforced slope, whose minima lie where trials drawn over the whole face would seldom come.

The factor jumps where a surface's exit passes a head, since that element then has no part in the mass. So each head
has a local minimum of its own just above it. A slide along a sheet is as hard to hit as one along a thin seam.
"""

import numpy as np

from ssa.search import settings
from ssa.search.population import Islands, populate
from ssa.search.r2_generate import log_uniform
from ssa.search.space import NO_GUIDE, Space
from ssa.search.trials import Trials
from ssa.slope.facing import Facing
from ssa.slope.outcrops import at_the_face, outcrops, toward_the_toe
from ssa.slope.section import Elements
from ssa.slope.sheets import slippery_sheets
from ssa.theory.quantities import Array


def _circles(exit_: Array, length: Array, rng: np.random.Generator) -> Array:
    bulge = settings.GREATEST_BULGE * rng.random(length.shape) ** settings.BULGE_POWER
    return np.stack(np.broadcast_arrays(exit_, exit_ + length, bulge), axis=-1)[..., None]


def _best_few(trials: Trials, genes: Array, guide: Array, founders: int, effort: float) -> Islands:
    return populate(trials, genes, guide).champions().only(slice(round(founders * effort**settings.ISLANDS_POWER)))


def circles_above_heads(trials: Trials, elements: Elements, rng: np.random.Generator, effort: float) -> Islands:
    """Return the best circles that leave the ground just above a head, each for a different one."""
    distance = at_the_face(trials.space.section, elements)
    heads = np.argsort(-distance)[: min(np.isfinite(distance).sum(), settings.MOST_HEADS), None]
    size = np.hypot(*elements.along.T)[heads]
    count = round(settings.CIRCLES_FOR_HEAD * effort**settings.COUNT_POWER)
    length = size * log_uniform(rng, settings.LENGTH_FROM_HEAD, (len(heads), count))
    genes = _circles(distance[heads] + settings.ABOVE_HEAD * size, length, rng)
    return _best_few(trials, genes, np.full(len(heads), NO_GUIDE), settings.HEAD_FOUNDERS, effort)


def circles_behind(facing: Facing, rng: np.random.Generator) -> Array:
    """Return the genes of small circles on a facing. Half leave just above a row, and the others anywhere."""
    count = settings.CIRCLES_BEHIND_FACING
    above_a_row = rng.choice([facing.start, *facing.rows], count) + settings.ABOVE_HEAD * facing.depth
    exit_ = np.where(np.arange(count) % 2, above_a_row, rng.uniform(facing.start, facing.stop, count))
    return _circles(exit_, facing.depth * log_uniform(rng, settings.LENGTH_BEHIND_FACING, (count,)), rng)


def wedges_along_sheets(trials: Trials, elements: Elements, rng: np.random.Generator, effort: float) -> Islands:
    """Return the best wedges that slide along a sheet, each on a different one. The deepest sheets come first."""
    sheets = slippery_sheets(elements)
    sheets = sheets[np.argsort(-elements.hold[sheets, -1])][: settings.MOST_SHEETS]
    count = round(settings.WEDGES_FOR_SHEET * effort**settings.COUNT_POWER)
    genes = _wedges(trials.space, elements, np.repeat(sheets, count), rng).reshape(len(sheets), count, 4, 2)
    return _best_few(trials, genes, len(trials.space.section.y) + sheets, settings.SHEET_FOUNDERS, effort)


def _wedges(space: Space, elements: Elements, sheet: Array, rng: np.random.Generator) -> Array:
    """Return four-vertex polylines that run along a sheet, with a scarp behind and a toe that may follow it too."""
    count = len(sheet)
    back_end, step = (values[sheet] for values in toward_the_toe(elements))
    to_the_face, to_the_back_end = rng.random((2, count, 1)) < settings.WHOLE_SHEET
    shares = np.sort(rng.random((count, 2)))
    back, front = back_end + step * shares[:, :1] * ~to_the_back_end, back_end + step * shares[:, 1:]

    flattest, steepest = zip(settings.WEDGE_EXIT, settings.WEDGE_ENTRY, strict=True)
    toe_angle, scarp_angle = np.radians(rng.uniform(flattest, steepest, (count, 2))).T
    toe = np.where(to_the_face, step, np.column_stack([-np.cos(toe_angle), np.sin(toe_angle)]))
    scarp = np.column_stack([np.cos(scarp_angle), np.sin(scarp_angle)])
    exit_ = np.nan_to_num(outcrops(space.section, front, toe).distance, nan=0.0)
    entry = np.nan_to_num(outcrops(space.section, back, scarp).distance, nan=space.distance[-1])
    no_height = np.zeros(count)  # an end takes its height from the ground
    return np.stack([np.column_stack([exit_, no_height]), front, back, np.column_stack([entry, no_height])], axis=1)
