"""What the studies share: one run's outcome, the way results are shown, and the spreading of work."""

from __future__ import annotations

import multiprocessing
import signal
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from ssa.cautions.kinds import Warned
from ssa.errors import NoSolutionError
from ssa.locating import every_caution, locate
from ssa.problem.problem import Problem
from ssa.search.critical import Progress
from ssa.theory.quantities import Array

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Job = TypeVar("Job")
Answer = TypeVar("Answer")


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
    return Run(value, lowest.fs, points, cautions=every_caution(problem, criticals), direction=frame.direction)


@dataclass(frozen=True)
class Study(Warned):
    """The result of a study. ``str`` gives its table."""

    name: ClassVar[str]
    problem: Problem = field(repr=False)

    def __str__(self) -> str:
        from ssa.report.text import study_text

        return study_text(self)

    def to_dict(self) -> dict[str, Any]:
        """Return the keys that the study adds to the JSON."""
        from ssa.report.data import study_data

        return study_data(self)

    def plot(self) -> Figure:
        """Return the study's figure, as a pyplot figure."""
        from ssa.report.figures import pyplot_figure

        return pyplot_figure(self, self.name)


def spread(
    function: Callable[[Job], Answer], jobs: Sequence[Job], executor: Executor | None, progress: Progress | None
) -> list[Answer]:
    """Return the answers in the jobs' order. The jobs do not depend on the workers, so neither do the answers."""
    report = progress or (lambda share: None)
    if executor is None or len(jobs) == 1:
        answers = []
        for job in jobs:
            answers.append(function(job))
            report(len(answers) / len(jobs))
        return answers
    futures = [executor.submit(function, job) for job in jobs]
    for done, future in enumerate(as_completed(futures), 1):
        future.result()
        report(done / len(jobs))
    return [future.result() for future in futures]


class _Pool(ProcessPoolExecutor):
    """A pool whose workers start deaf to Ctrl-C, which only the command itself should answer."""

    def submit(self, function: Any, /, *arguments: Any, **keywords: Any) -> Any:
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            return super().submit(function, *arguments, **keywords)
        finally:
            signal.signal(signal.SIGINT, handler)


@contextmanager
def all_cores() -> Iterator[Executor]:
    """Give a pool with a process for each core, and stop it at once if the work fails or is interrupted."""
    with _Pool(mp_context=multiprocessing.get_context("spawn")) as pool:
        try:
            yield pool
        except BaseException:
            for worker in multiprocessing.active_children():
                worker.terminate()
            raise
