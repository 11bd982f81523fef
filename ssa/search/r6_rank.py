"""R6: rank and weight trial surfaces, so that a lower factor has more influence."""

import numpy as np

from ssa.search import settings
from ssa.search.population import Islands
from ssa.search.space import Space
from ssa.theory.quantities import Array


def rank_weights(fs: Array) -> Array:
    """Return each member's chance of being a parent. The last axis runs over one island's members.

    Examples
    --------
    >>> weights = rank_weights(np.array([1.9, 1.2, 1.5]))
    >>> bool(weights[1] > weights[2] > weights[0]), round(float(weights.sum()), 12)
    (True, 1.0)
    """
    rank = np.argsort(np.argsort(fs, axis=-1), axis=-1)
    weight = np.exp(-settings.PRESSURE * rank / fs.shape[-1])
    return weight / weight.sum(axis=-1, keepdims=True)


def distinct_best(space: Space, islands: Islands, count: int, apart: float, margin: float = np.inf) -> Islands:
    """Return up to ``count`` champions that differ in place or in guide, within ``margin`` of the best.

    Two surfaces are the same mechanism if they lie within a share ``apart`` of the smaller one's chord.
    """
    best = islands.champions()
    best = best.only(best.score[:, 0] <= (1 + margin) * best.best_score)
    if not len(best):
        return best
    surfaces = best.first_surfaces(space)
    x = np.linspace(surfaces.x[:, 0], surfaces.x[:, -1], settings.SHAPE_POINTS, axis=1)
    y = surfaces.height(x, space.section)
    chord = np.hypot(x[:, -1] - x[:, 0], y[:, -1] - y[:, 0])
    unlike_the_chosen = np.ones(len(best), dtype=bool)
    chosen: list[int] = []
    while unlike_the_chosen.any() and len(chosen) < count:
        k = int(unlike_the_chosen.argmax())
        chosen.append(k)
        gap = np.hypot(x - x[k], settings.DEPTH_WEIGHT * (y - y[k])).max(axis=1) / np.minimum(chord, chord[k])
        unlike_the_chosen &= gap > np.where(best.guide == best.guide[k], apart, apart / settings.OTHER_GUIDE)
    return best.only(np.array(chosen))
