"""The doubt that a drawing may have been read in the wrong unit, as a part of any error that follows."""

from collections.abc import Iterator
from contextlib import contextmanager

from ssa.errors import Fault, InputError, NoSolutionError
from ssa.problem.drawn import size_doubt
from ssa.problem.problem import Problem


@contextmanager
def questioning_size(problem: Problem) -> Iterator[None]:
    """Add any doubt about a drawing's unit to an error in the analysis, of which it may well be the cause."""
    try:
        yield
    except InputError as error:
        if not (doubt := size_doubt(problem)) or doubt in str(error):
            raise
        raise InputError([*error.faults, Fault("drawing_units", doubt)]) from None
    except NoSolutionError as error:
        if not (doubt := size_doubt(problem)) or doubt in str(error):
            raise
        raise NoSolutionError(f"{error} {doubt}") from None
