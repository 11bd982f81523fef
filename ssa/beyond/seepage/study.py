"""The seepage alone, with no slip surface."""

from dataclasses import dataclass
from typing import Any

from ssa.beyond.seepage.results import SeepageResult, seepage_result
from ssa.cautions.about_input import input_cautions
from ssa.errors import refuse
from ssa.problem.problem import Problem
from ssa.reading.r1_read_input import as_problem
from ssa.report.tabulated.table import Table
from ssa.sections import section_of
from ssa.studies.study import AddedStudy


@dataclass(frozen=True)
class SteadyFlow(AddedStudy):
    """A problem's ``seepage``, as an analysis of it would have it."""

    name = "seepage"
    seepage: SeepageResult

    def table(self) -> Table:
        """Return the flow, the exit point and the heads at the probes."""
        return self.seepage.table(self.problem)

    def json(self) -> dict[str, Any]:
        """Return the JSON's key for it."""
        return {"seepage": self.seepage.json()}


def seepage(problem: Problem) -> SteadyFlow:
    """Solve a problem's steady seepage, and stop there.

    Raises
    ------
    NoSolutionError
        If the flow does not converge.
    """
    problem = as_problem(problem)
    if problem.seepage is None:
        raise refuse("seepage", "the problem has no [seepage] table, so there is no flow to solve.")
    return SteadyFlow(problem, seepage_result(problem), cautions=tuple(input_cautions(section_of(problem, "left"))))
