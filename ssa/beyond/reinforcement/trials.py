"""Trial surfaces for a reinforced slope, whose minima lie where trials drawn over the whole face would seldom come.

The factor jumps where a surface's exit passes a head, since that element then has no part in the mass. So each head
has a local minimum of its own just above it. A slide along a sheet is as hard to hit as one along a thin seam.
"""

from functools import partial

import numpy as np

from ssa.beyond.reinforcement.elements import Elements
from ssa.beyond.reinforcement.facing import Facing
from ssa.beyond.reinforcement.outcrops import at_the_face, outcrops, toward_the_toe
from ssa.beyond.reinforcement.sheets import chains_of_sheets, height_on, joint_of
from ssa.seam import Bed
from ssa.search import settings
from ssa.search.population import Islands, populate
from ssa.search.r2_generate import log_uniform
from ssa.search.space import NO_GUIDE, Space
from ssa.search.trials import Trials
from ssa.slope.section import Section
from ssa.theory.quantities import Array

# Lengths here are shares of an element's own, or of the facing's depth.
ABOVE_HEAD = 5e-4  # how far along the ground beyond a head some circles leave
LENGTH_FROM_HEAD = (0.1, 4.0)  # how far along the ground they reach; evenly spread in the logarithm
MOST_HEADS, CIRCLES_FOR_HEAD = 30, 60  # so many heads, from the top down, have so many trials each
HEAD_FOUNDERS = 3  # the best of so many heads found islands of their own
MOST_SHEETS, WEDGES_FOR_SHEET, SHEET_FOUNDERS = 30, 40, 3  # likewise for wedges that slide along a sheet
WHOLE_SHEET = 0.5  # the chance that such a wedge follows the sheet out to the face, and the same for its back end
CIRCLES_BEHIND_FACING = 240  # so many look for the least factor that each facing hides
LENGTH_BEHIND_FACING = (0.3, 10.0)  # how far along the ground they reach


def _circles(exit_: Array, length: Array, rng: np.random.Generator) -> Array:
    bulge = settings.GREATEST_BULGE * rng.random(length.shape) ** settings.BULGE_POWER
    return np.stack(np.broadcast_arrays(exit_, exit_ + length, bulge), axis=-1)[..., None]


def _best_few(trials: Trials, genes: Array, guide: Array, founders: int, effort: float) -> Islands:
    return populate(trials, genes, guide).champions().only(slice(round(founders * effort**settings.ISLANDS_POWER)))


def circles_above_heads(trials: Trials, elements: Elements, rng: np.random.Generator, effort: float) -> Islands:
    """Return the best circles that leave the ground just above a head, each for a different one."""
    distance, _ = at_the_face(trials.space.section, elements)
    heads = np.argsort(-distance)[: min(np.isfinite(distance).sum(), MOST_HEADS), None]
    size = np.hypot(*elements.along.T)[heads]
    count = round(CIRCLES_FOR_HEAD * effort**settings.COUNT_POWER)
    length = size * log_uniform(rng, LENGTH_FROM_HEAD, (len(heads), count))
    genes = _circles(distance[heads] + ABOVE_HEAD * size, length, rng)
    return _best_few(trials, genes, np.full(len(heads), NO_GUIDE), HEAD_FOUNDERS, effort)


def circles_behind(facing: Facing, rng: np.random.Generator) -> Array:
    """Return the genes of small circles on a facing. Half leave just above a row, and the others anywhere."""
    count = CIRCLES_BEHIND_FACING
    above_a_row = rng.choice([facing.start, *facing.rows], count) + ABOVE_HEAD * facing.depth
    exit_ = np.where(np.arange(count) % 2, above_a_row, rng.uniform(facing.start, facing.stop, count))
    return _circles(exit_, facing.depth * log_uniform(rng, LENGTH_BEHIND_FACING, (count,)), rng)


def beds_along_sheets(section: Section, elements: Elements) -> list[Bed]:
    """Return a bed for each run of sheets. A surface on it lies between the places where its sheets' lines come out."""
    chains, (back_end, step) = chains_of_sheets(elements), toward_the_toe(elements)
    first, last = ([chain[end] for chain in chains] for end in (0, -1))
    exits = np.fmax(outcrops(section, back_end[first], step[first]).distance, 0.0)
    entries = np.fmin(outcrops(section, back_end[last] + step[last], -step[last]).distance, np.inf)
    return [
        Bed(partial(_height_on_run, elements, chain), *ends)
        for chain, *ends in zip(chains, exits, entries, strict=True)
    ]


def _height_on_run(elements: Elements, chain: tuple[int, ...], x: Array) -> Array:
    return height_on(elements, np.array(chain)[:, None, None], x).max(axis=0)


def wedges_along_sheets(
    trials: Trials, elements: Elements, rng: np.random.Generator, effort: float, vertices: int
) -> Islands:
    """Return the best polylines that slide along sheets, each on a different run of them.

    A run needs a vertex at each joint and four more. It is tried at the first stage of the search that has so many.
    """
    space, count = trials.space, round(WEDGES_FOR_SHEET * effort**settings.COUNT_POWER)
    chains = chains_of_sheets(elements)
    vertices_before = (vertices + 1) // 2  # each stage puts one more in every segment
    fitting = [k for k, chain in enumerate(chains) if vertices_before < len(chain) + 3 <= vertices]
    fitting = fitting[:MOST_SHEETS]
    genes = np.reshape(
        [_wedges(space, elements, chains[k], rng, count, vertices) for k in fitting], (-1, count, vertices, 2)
    )
    return _best_few(trials, genes, len(space.section.y) + np.array(fitting, dtype=int), SHEET_FOUNDERS, effort)


def _wedges(
    space: Space, elements: Elements, chain: tuple[int, ...], rng: np.random.Generator, count: int, vertices: int
) -> Array:
    """Return polylines along a run of sheets. The toe and the scarp each cut up through the soil, or follow it out."""
    sheets, (back_end, step) = np.array(chain), toward_the_toe(elements)
    first, last = sheets[[0, -1]]
    joints = joint_of(elements, sheets[:-1], sheets[1:])
    front_end, back_end = back_end[first, 0] + step[first, 0], back_end[last, 0]
    follows_in_front, follows_behind, reaches_the_end = rng.random((3, count)) < WHOLE_SHEET
    if len(joints):
        front, back = front_end + (joints[0] - front_end) * rng.random(count), joints[-1]
    else:
        front = back = front_end + (back_end - front_end) * rng.random(count) ** 2
    back = back + (back_end - back) * np.where(reaches_the_end & ~follows_behind, 1.0, rng.random(count))

    spare = np.linspace(np.fmax(front, joints.max(initial=-np.inf)), back, vertices - len(chain) - 1, axis=1)[:, 1:]
    x = np.column_stack([front, np.tile(joints, (count, 1)), spare])
    inner = np.stack([x, _height_on_run(elements, chain, x)], axis=-1)

    flattest, steepest = zip(settings.WEDGE_EXIT, settings.WEDGE_ENTRY, strict=True)
    toe_angle, scarp_angle = np.radians(rng.uniform(flattest, steepest, (count, 2))).T
    toe = np.where(follows_in_front[:, None], step[first], np.column_stack([-np.cos(toe_angle), np.sin(toe_angle)]))
    scarp = np.column_stack([np.cos(scarp_angle), np.sin(scarp_angle)])
    scarp = np.where(follows_behind[:, None] & (step[last, 1] < 0), -step[last], scarp)
    ends = np.zeros((2, count, 1, 2))  # an end takes its height from the ground
    ends[0, :, 0, 0] = np.fmax(outcrops(space.section, inner[:, 0], toe).distance, 0.0)
    ends[1, :, 0, 0] = np.fmin(outcrops(space.section, inner[:, -1], scarp).distance, space.distance[-1])
    return np.concatenate([ends[0], inner, ends[1]], axis=1)
