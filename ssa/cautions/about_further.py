"""Warnings about the keys that go beyond the SRS."""

from collections.abc import Iterator

import numpy as np

from ssa.cautions.about_reinforcement import element_mistakes, reinforced_search_cautions
from ssa.cautions.kinds import Caution, Kind
from ssa.problem.geometry import BY_HAND
from ssa.problem.lines import gap
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.search.critical import Face
from ssa.search.trials import OFF_THE_GRID

WEAKEST_ROCK = 1000
"""[kPa]. An intact strength below this is more likely to be in MPa."""


def further_mistakes(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each likely mistake in the keys that go beyond the SRS."""
    units, soils = UNITS[problem.units], problem.named_soils
    for place, soil in soils.items():
        if (soil.intact_strength or np.inf) < WEAKEST_ROCK * units.kilopascal:
            yield f"{place}.intact_strength = {soil.intact_strength:g} is read in {units.stress}. Is it in MPa?"
        if soil.is_undrained and not problem.drawdown:
            yield f"{place}'s undrained strength has no effect without [drawdown]."
        if (soil.conductivity or soil.van_genuchten) and not problem.seepage:
            yield f"{place}'s conductivity has no effect without [seepage]."
    before, after = problem.water_table, problem.geometry.drawn_down
    if before and after and gap(before, after)[1].min() < -_slack(problem):
        yield "drawdown.table rises above water.table. It is the water after the drawdown: are the two swapped?"
    if problem.drawdown and not any(soil.is_undrained for soil in soils.values()):
        yield "No soil has an undrained strength, so every one is taken to drain as fast as the water falls."
    yield from element_mistakes(problem)


def _slack(problem: Problem) -> float:
    return BY_HAND * float(np.ptp([y for _, y in problem.ground]))


def further_search_cautions(face: Face) -> Iterator[Caution]:
    """Yield the warnings about what a search could not look at."""
    if count := face.tally.refused[OFF_THE_GRID]:
        text = f"{count} trial surfaces left water.grid and were passed over. A lower factor may lie outside it."
        yield Caution(Kind.SEARCH_LIMIT, text)
    yield from reinforced_search_cautions(face)
