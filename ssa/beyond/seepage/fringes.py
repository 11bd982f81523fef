"""The fringe that each soil is given by default, which suits its contrast with the tightest soil."""

from collections.abc import Iterator
from math import sqrt

from ssa.problem.problem import Problem
from ssa.problem.tables import Soil
from ssa.problem.units import UNITS

WIDEST_FRINGE, NARROWEST_FRINGE = 1.0, 0.01
"""[m] The default fringe of the tightest soil, and the least that any soil is given: about that of a gravel."""


def contrast(problem: Problem, soil: Soil) -> float:
    """Return how many times better a soil conducts than the tightest soil of a problem with seepage."""
    assert soil.conductivity is not None
    return soil.conductivity / min(other.conductivity for other in problem.named_soils.values() if other.conductivity)


def fringe_of(problem: Problem, soil: Soil) -> float:
    """Return a soil's fringe: the one that is stated, or else one that suits its contrast with the tightest soil.

    Water rises in inverse proportion to the size of the pores, and the conductivity grows as that size squared. A
    gravel with the fringe of a clay would suck water out of that clay, and siphon it over a core.
    """
    assert problem.seepage is not None
    if problem.seepage.fringe is not None:
        return problem.seepage.fringe
    return max(WIDEST_FRINGE / sqrt(contrast(problem, soil)), NARROWEST_FRINGE) * UNITS[problem.units].metre


def fringes_assumed(problem: Problem) -> Iterator[str]:
    """Yield the sentence that states them among the defaults, if any was assumed."""
    units = UNITS[problem.units]
    seepage = problem.seepage
    if seepage and seepage.fringe is None and (seepage.face or not seepage.boundaries):
        fringes = [
            f"{fringe_of(problem, soil):.3g} {units.length} in {place.replace('.', ' ')}"
            for place, soil in problem.named_soils.items()
            if soil.van_genuchten is None
        ]
        if fringes:
            yield f"seepage.fringe = {', '.join(fringes)}."
