"""The keys of ``[newmark]``."""

from collections.abc import Iterator, Sequence
from dataclasses import MISSING, dataclass, replace
from itertools import islice
from typing import Any

from ssa import limits
from ssa.problem.beyond.acceleration_units import AccelerationUnit
from ssa.problem.beyond.records import TIME_STEP, CheckedRecord, Record, checked_record
from ssa.problem.key_fields import InputTable, key
from ssa.problem.rules import Number, Point
from ssa.problem.units import ACCELERATIONS
from ssa.theory.quantities import Array


@dataclass(frozen=True, kw_only=True)
class Newmark(InputTable):
    """An earthquake's record, for the displacement of a sliding block.

    In a problem, ``record`` holds pairs of a time and an acceleration. Those are in ``units``, or without that in g.
    """

    record: Sequence[Point] = key(Record(), "Times in s and accelerations; or a file of those, or a PEER .AT2", MISSING)
    units: str | None = key(AccelerationUnit(), "The accelerations' unit; by default the heading's, or else g")
    time_step: float | None = key(TIME_STEP, "The time between the values of a record that has no times", unit="s")
    yield_coefficient: float | None = key(Number(0, 2, "(]"), "ky; by default the one that SSA finds")

    def __post_init__(self) -> None:
        record: Any = self.record
        if isinstance(record, Iterator):  # a record may be longer than any line
            object.__setattr__(self, "record", tuple(islice(record, limits.RECORD_POINTS + 1)))
        super().__post_init__()


def with_checked_record(newmark: Newmark) -> Newmark:
    """Return a table whose keys have each passed their rule, with its record made from all of them."""
    given: Any = newmark.record
    if isinstance(given, CheckedRecord):
        if (given.units, given.time_step) == (newmark.units, newmark.time_step):
            return newmark
        given = given.samples
    return replace(newmark, record=checked_record(given, newmark.units, newmark.time_step))


def record_in_g(newmark: Newmark) -> Array:
    """Return the record of a problem's table, as rows of a time and an acceleration in g."""
    assert isinstance(newmark.record, CheckedRecord)
    return newmark.record.array * [1, ACCELERATIONS[newmark.units or "g"]]
