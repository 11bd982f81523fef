"""The slides that an assumed facing holds: the search leaves them out, and a second one finds the lowest of them."""

import numpy as np

from ssa.beyond.reinforcement.facing import Facing, MassSize
from ssa.beyond.reinforcement.trials import circles_behind
from ssa.methods.names import RIGOROUS
from ssa.search import settings
from ssa.search.population import populate
from ssa.search.r3_admissible import greatest_depth, middle_depths, rough_weight
from ssa.search.r6_rank import distinct_best
from ssa.search.r8_repeat import evolve
from ssa.search.settings import Stage
from ssa.search.space import NO_GUIDE, Space
from ssa.search.trials import Tally, Trials
from ssa.slope.pieces import Pieces
from ssa.slope.section import Section
from ssa.theory.quantities import Array

HELD = "held by a facing"
"""The reason for which the search passes over such a slide."""

# The least factor that a facing hides is wanted only for a warning, and only if the first trials come near it.
BEHIND_FACING = Stage(slices=20, islands=3, apart=0.3, members=14, spread=0.1, generations=12, patience=4, gain=3e-3)
WORTH_BREEDING = 1.3


def held_by(facings: list[Facing], space: Space, pieces: Pieces) -> Array:
    """Say which masses any of some facings holds."""
    depth = middle_depths(space.section, pieces)
    deepest = greatest_depth(space.section, pieces, depth)
    exit_, entry = np.interp(pieces.x[:, [0, -1]], space.section.x, space.distance).T
    area = (depth * np.diff(pieces.x)).sum(axis=1)
    height = space.section.line_at(pieces.x).max(axis=1) - pieces.y.min(axis=1)
    thickness = 2 * area / np.maximum(height, deepest)  # that of a triangle, at its top
    mass = MassSize(exit_, entry, deepest, thickness, rough_weight(space, pieces, depth))
    return np.any([facing.holds(mass) for facing in facings], axis=0)


def least_behind(facings: list[Facing], section: Section, to_beat: float) -> float:
    """Return the least factor among the circles that a section allows on some facings.

    It is infinite if none comes near ``to_beat``. Bishop's method stands in for one that needs λ, since a small, steep
    mass often has no root.
    """
    method, space = section.problem.analysis.method, Space(section)
    trials = Trials(space, "bishop" if method in RIGOROUS else method, Tally(), settings.ENOUGH_SLICES)
    rng, stage = np.random.default_rng(section.problem.search.seed), BEHIND_FACING
    genes = np.concatenate([circles_behind(facing, rng) for facing in facings])
    first = populate(trials.during(stage), genes[:, None], np.full(len(genes), NO_GUIDE))
    if not first.best_score < WORTH_BREEDING * to_beat:
        return np.inf
    return evolve(trials, distinct_best(space, first, count=stage.islands, apart=stage.apart), rng, stage).best_score
