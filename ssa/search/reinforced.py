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
from ssa.slope.sheets import height_on, joint_of
from ssa.theory.quantities import Array


def _circles(exit_: Array, length: Array, rng: np.random.Generator) -> Array:
    bulge = settings.GREATEST_BULGE * rng.random(length.shape) ** settings.BULGE_POWER
    return np.stack(np.broadcast_arrays(exit_, exit_ + length, bulge), axis=-1)[..., None]


def _best_few(trials: Trials, genes: Array, guide: Array, founders: int, effort: float) -> Islands:
    return populate(trials, genes, guide).champions().only(slice(round(founders * effort**settings.ISLANDS_POWER)))


def circles_above_heads(trials: Trials, elements: Elements, rng: np.random.Generator, effort: float) -> Islands:
    """Return the best circles that leave the ground just above a head, each for a different one."""
    distance, _ = at_the_face(trials.space.section, elements)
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


def wedges_along_sheets(trials: Trials, rng: np.random.Generator, effort: float, vertices: int) -> Islands:
    """Return the best polylines that slide along sheets, each on a different run of them.

    A run needs a vertex at each joint and four more. It is tried at the first stage of the search that has so many.
    """
    space, count = trials.space, round(settings.WEDGES_FOR_SHEET * effort**settings.COUNT_POWER)
    vertices_before = (vertices + 1) // 2  # each stage puts one more in every segment
    fitting = [k for k, chain in enumerate(space.chains) if vertices_before < len(chain) + 3 <= vertices]
    fitting = fitting[: settings.MOST_SHEETS]
    genes = np.reshape(
        [_wedges(space, space.chains[k], rng, count, vertices) for k in fitting], (-1, count, vertices, 2)
    )
    return _best_few(
        trials, genes, len(space.section.y) + np.array(fitting, dtype=int), settings.SHEET_FOUNDERS, effort
    )


def _wedges(space: Space, chain: tuple[int, ...], rng: np.random.Generator, count: int, vertices: int) -> Array:
    """Return polylines along a run of sheets. The toe and the scarp each cut up through the soil, or follow it out."""
    elements = space.section.elements
    assert elements is not None
    sheets, (back_end, step) = np.array(chain), toward_the_toe(elements)
    first, last = sheets[[0, -1]]
    joints = joint_of(elements, sheets[:-1], sheets[1:])
    front_end, back_end = back_end[first, 0] + step[first, 0], back_end[last, 0]
    follows_in_front, follows_behind, reaches_the_end = rng.random((3, count)) < settings.WHOLE_SHEET
    if len(joints):
        front, back = front_end + (joints[0] - front_end) * rng.random(count), joints[-1]
    else:
        front = back = front_end + (back_end - front_end) * rng.random(count) ** 2
    back = back + (back_end - back) * np.where(reaches_the_end & ~follows_behind, 1.0, rng.random(count))

    spare = np.linspace(np.fmax(front, joints.max(initial=-np.inf)), back, vertices - len(chain) - 1, axis=1)[:, 1:]
    x = np.column_stack([front, np.tile(joints, (count, 1)), spare])
    inner = np.stack([x, height_on(elements, sheets[:, None, None], x).max(axis=0)], axis=-1)

    flattest, steepest = zip(settings.WEDGE_EXIT, settings.WEDGE_ENTRY, strict=True)
    toe_angle, scarp_angle = np.radians(rng.uniform(flattest, steepest, (count, 2))).T
    toe = np.where(follows_in_front[:, None], step[first], np.column_stack([-np.cos(toe_angle), np.sin(toe_angle)]))
    scarp = np.column_stack([np.cos(scarp_angle), np.sin(scarp_angle)])
    scarp = np.where(follows_behind[:, None] & (step[last, 1] < 0), -step[last], scarp)
    ends = np.zeros((2, count, 1, 2))  # an end takes its height from the ground
    ends[0, :, 0, 0] = np.fmax(outcrops(space.section, inner[:, 0], toe).distance, 0.0)
    ends[1, :, 0, 0] = np.fmin(outcrops(space.section, inner[:, -1], scarp).distance, space.distance[-1])
    return np.concatenate([ends[0], inner, ends[1]], axis=1)
