"""R7: make new trial surfaces from those with low factors."""

import numpy as np

from ssa.search import settings
from ssa.search.population import Islands, are_circles, extent
from ssa.search.r6_rank import rank_weights
from ssa.search.space import BULGE
from ssa.theory.quantities import Array


def scatter(founders: Islands, rng: np.random.Generator, members: int, spread: float) -> Array:
    """Return an island's worth of genes around each founder, which stays among them as the first."""
    genes = founders.genes
    noise = rng.normal(0, spread, (len(founders), members, *genes.shape[2:]))
    noise[:, 0] = 0.0
    size = extent(genes)[..., None, None] * np.ones(genes.shape[2:])
    if are_circles(genes):
        size[:, :, BULGE] = genes[:, :, BULGE] + settings.BULGE_SCATTER
    else:
        size[..., 1] *= settings.HEIGHT_SCATTER
    return genes + noise * size


def breed(islands: Islands, rng: np.random.Generator) -> Array:
    """Return a child for each member: a blend of it and a parent drawn by rank, then mutated.

    The mutation is a share of the difference between two other members, so its size and direction follow
    the island's own spread, as in differential evolution.
    """
    genes, (count, members) = islands.genes, islands.score.shape
    island = np.arange(count)[:, None]
    wheel = np.cumsum(rank_weights(islands.score), axis=1)
    parent = np.minimum((rng.random((count, members, 1)) > wheel[:, None]).sum(axis=-1), members - 1)
    one = rng.integers(members, size=(count, members))
    another = (one + rng.integers(1, members, size=(count, members))) % members

    blend = rng.uniform(*settings.BLEND, (count, members, 1, 1))
    mutation = rng.uniform(*settings.MUTATION, (count, members, 1, 1))
    child = genes + blend * (genes[island, parent] - genes) + mutation * (genes[island, one] - genes[island, another])
    crosses_over = rng.random((count, members, genes.shape[2], 1)) < settings.CROSSOVER
    return np.where(crosses_over, child, genes)


def survivors(islands: Islands, children: Islands) -> Islands:
    """Return the winner of each tournament between a member and its child."""
    child_wins = children.score <= islands.score
    genes = np.where(child_wins[..., None, None], children.genes, islands.genes)
    return Islands(genes, np.minimum(children.score, islands.score), islands.guide)
