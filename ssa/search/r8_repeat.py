"""R8: repeat R3 to R7 until the least factor stays about the same."""

from collections.abc import Callable

import numpy as np

from ssa.search import settings
from ssa.search.population import Islands, populate
from ssa.search.r7_breed import breed, scatter, survivors
from ssa.search.settings import Stage
from ssa.search.trials import Trials
from ssa.theory.quantities import Array

Generation = Callable[[Islands, Array], Islands]
"""Takes the islands that are still gaining, with their numbers, and returns them one generation later."""


def repeat(islands: Islands, generation: Generation, stage: Stage) -> Islands:
    """Apply ``generation`` to each island until it stops gaining, or is too far behind the best to catch up."""
    genes, score = islands.genes.copy(), islands.score.copy()
    gaining = np.arange(len(islands))
    history = [score.min(axis=1, initial=np.inf)]
    for count in range(1, stage.generations + 1):
        if not len(gaining):
            break
        evolved = generation(Islands(genes[gaining], score[gaining], islands.guide[gaining]), gaining)
        genes[gaining], score[gaining] = evolved.genes, evolved.score
        history.append(score.min(axis=1))
        if count >= stage.patience:
            gaining = gaining[_worth_going_on(history[-1 - stage.patience], history[-1], stage)[gaining]]
    return Islands(genes, score, islands.guide)


@np.errstate(invalid="ignore")
def _worth_going_on(before: Array, now: Array, stage: Stage) -> Array:
    gain = before - now  # NaN on an island that has never had a sound member
    can_catch_up = now - settings.CATCH_UP * gain <= (1 + stage.trailing) * now.min()
    return (gain > stage.gain * now) & can_catch_up


def evolve(trials: Trials, founders: Islands, rng: np.random.Generator, stage: Stage) -> Islands:
    """Start a separate population (an island) around each surface, and breed it until its best factor stops falling."""
    trials = trials.during(stage)

    def generation(islands: Islands, _: Array) -> Islands:
        children = populate(trials, breed(islands, rng), islands.guide, to_beat=islands.score)
        return survivors(islands, children)

    first = populate(trials, scatter(founders, rng, stage.members, stage.spread), founders.guide)
    return repeat(first, generation, stage)
