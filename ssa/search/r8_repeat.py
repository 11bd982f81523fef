"""R8: repeat R3 to R7 until the least factor stays about the same."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ssa.search.population import Islands, populate
from ssa.search.r7_breed import breed, scatter, survivors
from ssa.search.trials import Trials
from ssa.theory.quantities import Array


class Stop(NamedTuple):
    """An island stops after ``most`` generations, or once ``patience`` of them gain less than ``gain``."""

    most: int
    patience: int
    gain: float


def repeat(islands: Islands, generation: Callable[[Islands, Array], Islands], stop: Stop) -> Islands:
    """Apply ``generation`` to the islands that are still gaining; it also gets their numbers.

    An island that trails the best by far more than it has lately gained stops too.
    """
    genes, fs = islands.genes.copy(), islands.fs.copy()
    live, history = np.arange(len(islands)), [fs.min(axis=1, initial=np.inf)]
    for count in range(1, stop.most + 1):
        if not len(live):
            break
        evolved = generation(Islands(genes[live], fs[live], islands.guide[live]), live)
        genes[live], fs[live] = evolved.genes, evolved.fs
        history.append(best := fs.min(axis=1))
        if count >= stop.patience:
            with np.errstate(invalid="ignore"):
                gain = np.nan_to_num(history[-1 - stop.patience] - best, posinf=1e9)[live]
                trailing = best[live] - 6 * gain > 1.1 * best.min()
                live = live[(gain > stop.gain * best[live]) & ~trailing]
    return Islands(genes, fs, islands.guide)


def evolve(
    trials: Trials, founders: Islands, rng: np.random.Generator, members: int, spread: float, stop: Stop
) -> Islands:
    """Found an island on each surface, and breed it until it stops."""

    def generation(islands: Islands, _: Array) -> Islands:
        return survivors(islands, populate(trials, breed(islands, rng), islands.guide))

    return repeat(populate(trials, scatter(founders, rng, members, spread), founders.guide), generation, stop)
