"""An earthquake's record: from the numbers as they were given, to times and accelerations."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from ssa import limits
from ssa.problem.rules import ANY_NUMBER, POINT, Number, Point, is_sequence, show
from ssa.problem.shapes import Points, each_checked
from ssa.problem.units import ACCELERATIONS
from ssa.theory.quantities import Array

MOST_IN_G = 5.0
"""No instrument has recorded an earthquake this strong."""

WEAKEST = 0.005
"""[g]. Shaking this weak moves no slope. A record in g falls below it if it is read in cm/s²."""

TIME_STEP = Number(1e-6, 10, hint="It is in seconds.")

TIME_DIGITS = 9
"""Times that are made from a step are rounded to this many decimals, so that three steps of 0.1 make 0.3."""

SAME_STEP = 0.01
"""Two statements of a time step agree if they differ by less than this share, since printed times are rounded."""

NO_TIMES = "it has accelerations but no times. Give the time step in seconds, as in time_step = 0.01 under [newmark]."
TWO_FORMS = "Give times and accelerations; or accelerations alone, with their time step as newmark.time_step."


class Samples(NamedTuple):
    """A record as it was given: its numbers, their times if it has any, and the unit that its heading states."""

    values: Array
    times: Array | None = None
    unit: str | None = None


class CheckedRecord(Sequence[Point]):
    """Pairs of a time and an acceleration, which are held as the rows of an ``array``.

    It keeps the ``samples`` and the keys from which it was made. A copy of its problem with other keys starts from
    those samples again, so nothing is ever converted twice.
    """

    samples: Samples
    units: str | None
    time_step: float | None
    array: Array

    def __len__(self) -> int:
        return len(self.array)

    def __getitem__(self, place: Any) -> Any:
        rows = self.array[place].tolist()
        return tuple(map(tuple, rows)) if isinstance(place, slice) else tuple(rows)

    def __iter__(self) -> Iterator[Point]:
        return zip(self.array[:, 0].data, self.array[:, 1].data, strict=True)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.array(self.array, dtype=dtype)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CheckedRecord | tuple) and np.array_equal(self.array, other)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return f"<a record of {len(self)} points>"


class ShortRecord(tuple[Point, ...], CheckedRecord):
    """A record that is no longer than a line may be is a tuple, as a line is. That takes eight times the memory."""


def checked_record(samples: Samples, units: str | None, time_step: float | None) -> CheckedRecord:
    """Return the record in ``units``, or without them in g. Raise ValueError if it is not sound."""
    values = samples.values if units else samples.values * ACCELERATIONS[samples.unit or "g"]
    array = np.column_stack([_times(samples, time_step), values])
    _check_peak(values, units or "g", is_stated=bool(units or samples.unit))
    record = CheckedRecord() if len(array) > limits.VERTICES else ShortRecord(map(tuple, array.tolist()))
    record.samples, record.units, record.time_step, record.array = samples, units, time_step, array
    return record


def _times(samples: Samples, time_step: float | None) -> Array:
    times = samples.times
    if times is None:
        if time_step is None:
            raise ValueError(NO_TIMES)
        times = times_by_step(len(samples.values), time_step)
    if len(times) < 2 or not np.ptp(times):
        raise ValueError(f"a record needs at least two different times. {TWO_FORMS}")
    if len(back := np.flatnonzero(np.diff(times) < 0)):
        before, after = times[back[0] : back[0] + 2]
        raise ValueError(f"the time goes back from {show(before)} to {show(after)} at point {back[0] + 2}. {TWO_FORMS}")
    if time_step and not has_step(times, time_step):
        own = np.ptp(times) / (len(times) - 1)
        raise ValueError(f"its own time step is {own:.6g} s, but time_step = {time_step:g}. Correct or remove the key.")
    return times


def has_step(times: Array, time_step: float) -> bool:
    """Say whether some times have a given step, on average."""
    return bool(abs(np.ptp(times) - time_step * (len(times) - 1)) <= SAME_STEP * np.ptp(times))


def times_by_step(count: int, time_step: float) -> Array:
    """Return evenly spaced times, from 0."""
    return np.round(np.arange(count) * time_step, TIME_DIGITS)


def _check_peak(values: Array, unit: str, is_stated: bool) -> None:
    if (peak := abs(values).max() * ACCELERATIONS[unit]) > MOST_IN_G:
        advice = "Check its unit" if is_stated else "Unless a heading says otherwise, accelerations are in g"
        raise ValueError(
            f"its peak is {peak:.4g} g, and no earthquake passes {MOST_IN_G:g} g. {advice}; give the true unit as "
            'newmark.units, such as "cm/s2".'
        )


class Record(Points):
    """Accelerations by time, or accelerations alone. A time that is repeated makes a step."""

    def __call__(self, value: Any) -> Samples | CheckedRecord:
        if isinstance(value, Samples | CheckedRecord):
            return value
        if not is_sequence(value):
            hint = " To name a file, give a pathlib.Path." if isinstance(value, str) else ""
            raise ValueError(f"{show(value)} is not of the form {self}.{hint}")
        is_numeric = isinstance(value, np.ndarray) and value.dtype.kind in "fiu" and value.shape[1:] in ((), (1,), (2,))
        rows = value if is_numeric else list(islice(value, limits.RECORD_POINTS + 1))
        check_length(len(rows))
        if not (is_numeric and not np.ma.is_masked(value) and ANY_NUMBER.holds(value).all()):
            rows = each_checked(rows, POINT if is_sequence(rows[0]) else ANY_NUMBER)
        columns = np.array(rows, dtype=float).reshape(len(rows), -1).T.copy()
        return Samples(values=columns[-1], times=columns[0] if len(columns) == 2 else None)

    def __str__(self) -> str:
        return "[[time, acceleration], ...], or [acceleration, ...]"


def check_length(count: int) -> None:
    """Raise ValueError if a record has too few points, or too many."""
    if count < 2:
        raise ValueError("a record needs at least two different times.")
    if count > limits.RECORD_POINTS:
        raise ValueError(f"the record has more points than the limit, {limits.RECORD_POINTS}. Cut off its quiet ends.")
