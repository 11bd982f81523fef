"""What the studies share: one run's outcome, and the way that results are shown."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar

from ssa.cautions.kinds import Warned
from ssa.errors import NoSolutionError
from ssa.locating import every_caution, locate
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ssa.report.tabulated.table import Table


@dataclass(frozen=True)
class Run(Warned):
    """The analysis at one ``value`` of an input: the factor and the surface's points, or the ``reason`` for none.

    It has the warnings that an analysis of its own would have, but for those about RFEM, which a study does not run.
    """

    value: float
    fs: float | None
    points: Array | None = field(default=None, repr=False)
    reason: str | None = None
    direction: str | None = None


def run_once(job: tuple[float, Problem]) -> Run:
    """Find the least factor of one problem."""
    value, problem = job
    try:
        criticals = locate(problem)
    except NoSolutionError as error:
        return Run(value, None, reason=str(error))
    lowest, frame = criticals[0], criticals[0].mass.section.frame
    points = lowest.slices.corners(frame)
    return Run(value, lowest.fs, points, cautions=every_caution(criticals), direction=frame.direction)


@dataclass(frozen=True)
class Study(Warned):
    """The result of a study. ``str`` gives its table."""

    name: ClassVar[str]
    problem: Problem = field(repr=False)

    def __str__(self) -> str:
        from ssa.report.text import study_text

        return study_text(self)

    def _repr_html_(self) -> str:
        from ssa.report.notebook import study_html

        return study_html(self)

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that the study adds to the JSON."""
        from ssa.report.json_output import study_data

        return study_data(self)

    def plot(self) -> Figure:
        """Return the study's figure, as a pyplot figure."""
        from ssa.report.plots.rendering import pyplot_figure

        return pyplot_figure(self, self.name)


@dataclass(frozen=True)
class AddedStudy(Study, ABC):
    """A study that goes beyond the SRS. It brings its own table and JSON, so that the report need not know it."""

    @abstractmethod
    def table(self) -> Table:
        """Return its results."""

    @abstractmethod
    def json(self) -> dict[str, Any]:
        """Return the keys that it adds to the JSON."""
