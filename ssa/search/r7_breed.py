"""R7: make new trial surfaces from those with low factors."""

import numpy as np

from ssa.search.population import Islands, extent
from ssa.search.r6_rank import rank_weights
from ssa.theory.quantities import Array

CROSSOVER = 0.9
"""The chance that a child takes a vertex from the blend, and not from the member that it challenges."""


def scatter(founders: Islands, rng: np.random.Generator, members: int, spread: float) -> Array:
    """Return an island's worth of genes around each founder, which stays among them."""
    noise = rng.normal(0, spread, (len(founders), members, *founders.genes.shape[2:]))
    noise[:, 0] = 0.0
    size = extent(founders.genes)[..., None, None] * np.ones(founders.genes.shape[2:])
    if founders.genes.shape[-1] == 1:
        size[:, :, 2] = founders.genes[:, :, 2] + 0.3
    else:
        size[..., 1] /= 3
    return founders.genes + noise * size


def breed(islands: Islands, rng: np.random.Generator) -> Array:
    """Return a child for each member: a blend of it and a parent drawn by rank, then mutated.

    The mutation is a share of the difference between two other members, so its size and direction follow
    the island's own spread, as in differential evolution.
    """
    genes, (count, members) = islands.genes, islands.fs.shape
    island = np.arange(count)[:, None]
    wheel = np.cumsum(rank_weights(islands.fs), axis=1)
    parent = np.minimum((rng.random((count, members, 1)) > wheel[:, None]).sum(axis=-1), members - 1)
    one = rng.integers(members, size=(count, members))
    other = (one + rng.integers(1, members, size=(count, members))) % members
    blend, mutation = rng.uniform([0.4, 0.3], [1.0, 0.9], (count, members, 1, 1, 2)).transpose(4, 0, 1, 2, 3)
    child = genes + blend * (genes[island, parent] - genes) + mutation * (genes[island, one] - genes[island, other])
    return np.where(rng.random((*genes.shape[:3], 1)) < CROSSOVER, child, genes)


def survivors(islands: Islands, children: Islands) -> Islands:
    """Return the winner of each tournament between a member and its child."""
    wins = children.fs <= islands.fs
    genes = np.where(wins[..., None, None], children.genes, islands.genes)
    return Islands(genes, np.minimum(children.fs, islands.fs), islands.guide)
