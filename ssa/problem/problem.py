"""A problem: a statement that has passed every check."""

from dataclasses import dataclass

from ssa.errors import InputError
from ssa.problem.constraints import clean
from ssa.problem.tables import Statement


@dataclass(frozen=True, kw_only=True)
class Problem(Statement):
    """A slope and what to do with it. Building one runs the checks that a file gets.

    Raises
    ------
    InputError
        With every fault found.
    """

    def __post_init__(self) -> None:
        if faults := clean(self):
            raise InputError(faults)
