"""The seepage alone, with no slip surface."""

from dataclasses import dataclass

from ssa.cautions.about_input import input_cautions
from ssa.cautions.about_seepage import flow_cautions
from ssa.cautions.about_uplift import uplift_cautions
from ssa.errors import refuse
from ssa.further_results import SeepageResult, seepage_result
from ssa.problem.problem import Problem
from ssa.reading.r1_read_input import as_problem
from ssa.studies.study import Study


@dataclass(frozen=True)
class SteadyFlow(Study):
    """A problem's ``seepage``, as an analysis of it would have it."""

    name = "seepage"
    seepage: SeepageResult


def seepage(problem: Problem) -> SteadyFlow:
    """Solve a problem's steady seepage, and stop there.

    Raises
    ------
    NoSolutionError
        If the flow does not converge.
    """
    problem = as_problem(problem)
    if (found := seepage_result(problem)) is None:
        raise refuse("seepage", "the problem has no [seepage] table, so there is no flow to solve.")
    return SteadyFlow(
        problem, found, cautions=(*input_cautions(problem), *flow_cautions(problem), *uplift_cautions(problem))
    )
