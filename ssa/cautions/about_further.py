"""Warnings about reinforcement, seepage, drawdown and curved strength."""

from collections.abc import Iterator

import numpy as np

from ssa.cautions.kinds import Caution, Kind
from ssa.problem.further_tables import Reinforcement
from ssa.problem.geometry import BY_HAND
from ssa.problem.lines import gap, heights, nearest_points
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.search.critical import Face
from ssa.search.trials import OFF_THE_GRID
from ssa.slope.facing import ravelling_factor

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
    for number, element in enumerate(problem.reinforcement, 1):
        yield from (f"reinforcement.{number} {text}" for text in _element_mistakes(problem, element))


def _slack(problem: Problem) -> float:
    return BY_HAND * float(np.ptp([y for _, y in problem.ground]))


def _element_mistakes(problem: Problem, element: Reinforcement) -> Iterator[str]:
    has_grip = element.bond is not None or element.interface_angle is not None
    x, y = np.linspace(*element.line, 50).T
    in_soil = (y < heights(problem.ground, x).max(axis=0)) & (x >= problem.ground[0][0]) & (x <= problem.ground[-1][0])
    ends = np.array(element.line)
    head_is_buried, tip_is_buried = np.hypot(*(nearest_points(problem.ground, ends) - ends).T) > _slack(problem)
    if not in_soil.any():
        yield "lies outside the soil, so it has no effect."
    elif has_grip and head_is_buried and in_soil[0] and not tip_is_buried:
        yield "has its tip on the ground and its head buried. The head comes first: are the two swapped?"
    if element.head_capacity is not None and not has_grip:
        yield "has a head_capacity, which has no effect without bond or interface_angle."
    if element.interface_angle is not None and element.spacing != 1:
        yield "is a sheet, whose pull-out resistance is for each unit of width, and that is divided by its spacing too."


def further_search_cautions(face: Face) -> Iterator[Caution]:
    """Yield the warnings about what a search could not look at."""
    if count := face.tally.refused[OFF_THE_GRID]:
        text = f"{count} trial surfaces left water.grid and were passed over. A lower factor may lie outside it."
        yield Caution(Kind.SEARCH_LIMIT, text)
    problem = face.space.section.problem
    depth_is_assumed = problem.reinforcement and problem.search.min_depth is None
    if depth_is_assumed and face.found and (ravelling := ravelling_factor(face.space.section)) < face.found.fs:
        yield Caution(
            Kind.THIN_SKIN,
            "Between the elements the face has no cohesion, and unless a facing holds it, it ravels at a factor of "
            f"tan(phi) / tan(beta) = {ravelling:.2f}. The search left out masses less than "
            f"{face.space.min_depth:.3g} deep; set search.min_depth = 0 to include them.",
        )
