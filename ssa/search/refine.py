"""The last stages of a polyline search: add vertices, and push the best surfaces downhill.

Breeding slows down as vertices are added. Here each round tries bumps of every width and size on one
surface, and sums of the bumps that helped in the round before, since distant bumps hardly interact.
"""

import numpy as np

from ssa.search.population import Islands, express, extent, populate
from ssa.search.r8_repeat import Stop, repeat
from ssa.search.trials import Trials
from ssa.theory.quantities import Array

REMEMBERED = 8
"""How many helpful moves are carried into the next round."""


def with_midpoints(trials: Trials, champions: Islands) -> Islands:
    """Return the surfaces with a new vertex in the middle of each segment."""
    genes = champions.genes[:, 0]
    points = genes.copy()
    points[..., 0] = express(trials.space, genes, champions.guide)[1].x
    doubled = np.repeat(genes, 2, axis=1)[:, :-1]
    doubled[:, 1::2] = (points[:, 1:] + points[:, :-1]) / 2
    return populate(trials, doubled[:, None], champions.guide)


def bumps(genes: Array, rng: np.random.Generator, count: int, size: Array) -> Array:
    """Return ``count`` moves for each surface: up, sideways, or along it, fading away from one vertex."""
    shape, vertices = (len(genes), count, 1), genes.shape[2]
    reach = np.where(rng.random(shape) < 0.45, 1.0, vertices ** rng.random(shape))
    weight = np.maximum(1 - abs(np.arange(vertices) - rng.integers(vertices, size=shape)) / reach, 0.0)
    weight[..., 0] *= rng.random(shape[:2]) < 0.6  # the exit often belongs exactly at the toe
    angle, kind = rng.uniform(0, 2 * np.pi, shape), rng.random(shape)
    direction = np.stack([np.cos(angle) * (kind > 0.25), np.sin(angle) / 2], axis=-1)
    run = np.diff(genes[:, :, 1:-1], axis=2)
    run = np.pad(run / np.linalg.norm(run, axis=-1, keepdims=True), ((0, 0), (0, 0), (2, 2), (0, 0)), "edge")
    along = np.where(angle[..., None] < np.pi, run[:, :, 1:], -run[:, :, :-1])
    direction = np.where(kind[..., None] > 0.7, along, direction)
    length = (extent(genes) * size[:, None])[..., None] * np.exp(rng.normal(0, 1, shape))
    return (weight * length)[..., None] * direction


def refine(trials: Trials, islands: Islands, rng: np.random.Generator, moves: int, stop: Stop) -> Islands:
    """Return some lone polylines, each moved to a local minimum."""
    memory = np.zeros((len(islands), REMEMBERED + 1, *islands.genes.shape[2:]))
    size = np.full(len(islands), 0.1 / islands.genes.shape[2])

    def generation(now: Islands, live: Array) -> Islands:
        index, sums = np.arange(len(now)), moves // 3
        shares = rng.uniform(0.3, 1.6, (len(now), sums, REMEMBERED + 1))
        shares *= rng.random(shares.shape) < rng.uniform(0.2, 0.9, (len(now), sums, 1))
        fresh = bumps(now.genes, rng, moves - sums, size[live])
        steps = np.concatenate([fresh, np.einsum("ksm,km...->ks...", shares, memory[live])], axis=1)
        tried = populate(trials, now.genes + steps, now.guide)
        moved, better = tried.genes - now.genes, tried.fs < now.fs * (1 - 2e-6)
        good = np.argsort(tried.fs[:, : moves - sums], axis=1)[:, :REMEMBERED]
        best = tried.fs.argmin(axis=1)
        won = better[index, best, None, None]
        memory[live, :-1] = (moved * better[..., None, None])[index[:, None], good]
        memory[live, -1] = 0.6 * memory[live, -1] + moved[index, best] * won
        size[live] *= np.exp(np.clip(2 * (better[:, : moves - sums].mean(axis=1) - 0.12), -0.3, 0.3))
        genes = np.where(won, tried.genes[index, best], now.genes[:, 0])[:, None]
        return Islands(genes, np.where(won[:, 0], tried.fs[index, best, None], now.fs), now.guide)

    return repeat(islands, generation, stop)
