"""Likely mistakes in a drawdown, and the check that the slope stands before it."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ssa.errors import NoSolutionError
from ssa.problem.geometry import BY_HAND
from ssa.problem.lines import gap
from ssa.problem.problem import Problem
from ssa.problem.tables import Seismic
from ssa.sections import search_faces


def drawdown_mistakes(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each likely mistake in the keys of a drawdown."""
    undrained = [place for place, soil in problem.named_soils.items() if soil.is_undrained]
    if not problem.drawdown:
        yield from (f"{place}'s undrained strength has no effect without [drawdown]." for place in undrained)
        return
    before, after = problem.water_table, problem.geometry.drawn_down
    if before and after and gap(before, after)[1].min() < -BY_HAND * np.ptp([y for _, y in problem.ground]):
        yield "drawdown.table rises above water.table. It is the water after the drawdown: are the two swapped?"
    if not undrained:
        yield "No soil has an undrained strength, so every one is taken to drain as fast as the water falls."


def check_before_drawdown(problem: Problem) -> None:
    """The three stages start from a slope that stands, on every surface and not only on the one that ends lowest."""
    faces = search_faces(replace(problem, drawdown=None, seismic=Seismic()))
    if faces[0].found and faces[0].found.fs < 1:
        raise NoSolutionError(f"The slope fails before the drawdown, with a factor of {faces[0].found.fs:.3f}.")
