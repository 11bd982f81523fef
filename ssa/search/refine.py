"""The last stages of a polyline search: add vertices, and push the best surfaces downhill.

Breeding slows down as vertices are added. Here each generation tries many small moves on one surface, and also sums of
the moves that helped in the generation before, since moves in different places hardly interact.
"""

from dataclasses import replace

import numpy as np

from ssa.search import moves, settings
from ssa.search.population import Islands, extent, try_out
from ssa.search.r8_repeat import repeat
from ssa.search.settings import Stage
from ssa.search.space import Space
from ssa.search.trials import Trials
from ssa.theory.quantities import Array


def _vertices(space: Space, champions: Islands) -> Array:
    """Return the x and y of each vertex. The genes differ from these only in the ends' first column."""
    return np.stack([champions.first_surfaces(space).x, champions.genes[:, 0, :, 1]], axis=-1)


def with_midpoints(space: Space, champions: Islands) -> Islands:
    """Return the surfaces with a new vertex in the middle of each segment."""
    if not len(champions):
        return replace(champions, genes=np.repeat(champions.genes, 2, axis=2)[:, :, :-1])
    points = _vertices(space, champions)
    doubled = np.repeat(champions.genes[:, 0], 2, axis=1)[:, :-1]
    doubled[:, 1::2] = (points[:, 1:] + points[:, :-1]) / 2
    return replace(champions, genes=doubled[:, None])


def refine(trials: Trials, champions: Islands, rng: np.random.Generator, stage: Stage) -> Islands:
    """Return some lone polylines, each moved to a local minimum."""
    return repeat(champions, _Descent(trials.during(stage), champions, rng, stage).one_generation, stage)


class _Descent:
    """What each surface remembers between generations: the size of its moves, its excess, its progress, and sums."""

    def __init__(self, trials: Trials, champions: Islands, rng: np.random.Generator, stage: Stage) -> None:
        self.trials, self.rng = trials, rng
        count, _, vertices, _ = champions.genes.shape
        self.sum_count = round(settings.SUMS_SHARE * stage.members)
        self.stretch_count = round(settings.STRETCH_SHARE * (stage.members - self.sum_count))
        self.bump_count = stage.members - self.sum_count - self.stretch_count - 1
        self.size = np.full(count, settings.FIRST_MOVE / vertices)
        self.excess = np.zeros((count, 1))
        self.progress = np.zeros((count, 1, vertices, 2))
        self.sums = np.zeros((count, self.sum_count, vertices, 2))

    @np.errstate(invalid="ignore")
    def one_generation(self, now: Islands, numbers: Array) -> Islands:
        """Try the moves on some of the surfaces, and return each one after its best move."""
        points, size = _vertices(self.trials.space, now), self.size[numbers]
        stay = np.zeros_like(now.genes)
        bumps = moves.bumps(points, size * extent(now.genes)[:, 0], self.rng, self.bump_count)
        stretches = moves.stretches(points, size * settings.STRETCH_SIZE, self.rng, self.stretch_count)
        steps = np.concatenate([stay, bumps, stretches, self.sums[numbers]], axis=1)
        is_free = self.excess[numbers] < -settings.FAR_FROM_LIMIT
        to_beat = np.where(is_free, now.score * (1 + settings.NOISE), np.inf)
        genes, marks = try_out(self.trials, now.genes + steps, now.guide, to_beat)

        helped = marks.score < now.score * (1 - settings.NOISE)
        surface = np.arange(len(now))[:, None]
        best = np.where(helped.any(axis=1), marks.score.argmin(axis=1), 0)[:, None]
        moved, is_new = genes - now.genes, np.s_[:, 1 : -self.sum_count]

        surplus = helped[is_new].mean(axis=1) - settings.WANTED_SUCCESS
        limit = settings.MOST_SIZE_CHANGE
        self.size[numbers] *= np.exp(np.clip(settings.SIZE_RATE * surplus, -limit, limit))
        self.progress[numbers] = settings.MOMENTUM * self.progress[numbers] + moved[surface, best]
        self.excess[numbers] = marks.excess[surface, best]

        shares = moves.random_shares(self.rng, (len(now), self.sum_count, settings.REMEMBERED + 1))
        self.sums[numbers] = shares[..., -1, None, None] * self.progress[numbers] + moves.helpful_sums(
            moves=moved[is_new],
            fs_change=np.log(marks.fs[is_new]) - np.log(marks.fs[:, :1]),
            excess_change=marks.excess[is_new] - marks.excess[:, :1],
            excess=self.excess[numbers, 0],
            shares=shares[..., :-1],
            strictness=self.trials.strictness,
        )
        return Islands(genes[surface, best], np.minimum(marks.score[surface, best], now.score), now.guide)
