"""The defaults that stand in for what the input leaves out."""

from collections.abc import Iterator
from math import sqrt

from ssa.problem.keys import soil_value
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


def defaults_assumed(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each line that was made or cut, and each physical value that is left to a default."""
    units, wet = UNITS[problem.units], bool(problem.water_table or problem.seepage)

    def lacking(name: str) -> str:
        phrases = []
        for kind, soils in (("layer", problem.soils), ("zone", problem.zones)):
            if numbers := [str(n) for n, soil in enumerate(soils, 1) if getattr(soil, name) is None]:
                phrases.append(f"{kind}{'s' * (len(numbers) > 1)} {', '.join(numbers)}")
        return " and ".join(phrases)

    yield from problem.geometry.changes
    for name, unit in (("youngs_modulus", f" {units.stress}"), ("poissons_ratio", "")):
        if layers := lacking(name):
            value = soil_value(problem, Soil(), name)
            yield f"{name} = {value:g}{unit} in {layers}: the SRS's typical value, used by RFEM only."
    if wet and (layers := lacking("saturated_unit_weight")):
        yield f"saturated_unit_weight = unit_weight in {layers}."
    if problem.water.unit_weight is None and (
        wet or problem.geometry.piezometric or (problem.crack and problem.crack.water_depth)
    ):
        yield f"water.unit_weight = {units.water:g} {units.unit_weight}."
    if wet and problem.water.max_suction is None and any(soil.suction_angle for soil in problem.named_soils.values()):
        yield "Suction grows with height above the water table without limit; water.max_suction caps it."
    seepage = problem.seepage
    if seepage and seepage.fringe is None and (seepage.face or not seepage.boundaries):
        fringes = [
            f"{fringe_of(problem, soil):.3g} {units.length} in {place.replace('.', ' ')}"
            for place, soil in problem.named_soils.items()
            if soil.van_genuchten is None
        ]
        if fringes:
            yield f"seepage.fringe = {', '.join(fringes)}."
