"""An earthquake's record: from the numbers as they were given, to times and accelerations."""

import re
from itertools import islice
from typing import Any, NamedTuple, Self

import numpy as np

from ssa import limits
from ssa.problem.rules import ANY_NUMBER, POINT, Number, Point, is_sequence, show
from ssa.problem.shapes import Points
from ssa.problem.units import ACCELERATIONS
from ssa.theory.quantities import Array

MOST_IN_G = 5.0
"""No instrument has recorded an earthquake this strong."""

TIME_STEP = Number(1e-6, 10, hint="It is in seconds.")

TIME_DIGITS = 9
"""Times that are made from a step are rounded to this many decimals, so that three steps of 0.1 make 0.3."""

SAME_STEP = 0.01
"""Two statements of a time step agree if they differ by less than this share, since printed times are rounded."""

NO_TIMES = "it has accelerations but no times. Give the time step in seconds, as in time_step = 0.01 under [newmark]."
TWO_FORMS = "Give times and accelerations; or accelerations alone, with their time step as newmark.time_step."

_LENGTH = r"(?P<length>mm|cm|m|ft|in|(?:milli|centi)?met(?:re|er)s?|feet|foot|inch(?:es)?|f(?=ps))"
_SECOND = r"s(?:ec(?:ond)?s?)?\.?"
_PER = r"(?: ?/ ?|[ _]?per[ _]?|_|p)"
_SQUARED = rf"(?: ?(?:\^|\*\*)? ?[({{]?2[)}}]?|[ _]?sq(?:uared)?|(?:{_PER}|[*·.])?{_SECOND})"
UNIT_OF_ACCELERATION = re.compile(
    rf"(?<![a-z])(?:{_LENGTH}(?:{_PER}?\(?{_SECOND}{_SQUARED}|[ .·⋅*]?{_SECOND}(?:\^|\*\*)?[({{]?-2)"
    r"|(?P<percent>(?:%|per ?cent|pct)[ _]?(?:of )?g)|(?P<milli>m(?:illi)?-?g)|(?P<gal>gals?)|g(?:'?s)?)(?![a-z0-9])"
)
"""A unit as people write it, in text that has passed through :func:`plain_units`."""

_SHORT = {"mil": "mm", "cen": "cm", "met": "m", "fee": "ft", "foo": "ft", "f": "ft", "inc": "in"}
"""The symbol for a unit of length, by the start of its name."""


def plain_units(text: str) -> str:
    """Return text in lower case, with plain powers. ``Â²`` is what a spreadsheet can make of ``²``."""
    return text.replace("Â²", "2").translate(str.maketrans("²⁻−–", "2---")).lower()


def unit_named(found: re.Match[str]) -> str:
    """Return the key of ``ACCELERATIONS`` for a match of ``UNIT_OF_ACCELERATION``."""
    if length := found["length"]:
        return f"{_SHORT.get(length[:3], length)}/s2"
    return "%g" if found["percent"] else "mg" if found["milli"] else "cm/s2" if found["gal"] else "g"


class AccelerationUnit:
    """A unit of acceleration, in any of its usual spellings.

    Examples
    --------
    >>> [AccelerationUnit()(text) for text in ("G", "m/s²", "cm/sec/sec", "Gal", "ft s^-2", "% g")]
    ['g', 'm/s2', 'cm/s2', 'cm/s2', 'ft/s2', '%g']
    """

    def __call__(self, value: Any) -> str:
        if isinstance(value, str) and (found := UNIT_OF_ACCELERATION.fullmatch(plain_units(value).strip())):
            return unit_named(found)
        raise ValueError(f"{show(value)} is not {self}.")

    def __str__(self) -> str:
        return "one of " + ", ".join(f'"{name}"' for name in ACCELERATIONS)


class Samples(NamedTuple):
    """A record as it was given: its numbers, their times if it has any, and the unit that its heading states."""

    values: Array
    times: Array | None = None
    unit: str | None = None


class CheckedRecord(tuple[Point, ...]):
    """Times and accelerations, as pairs and as an ``array``.

    It keeps the ``samples`` and the keys from which it was made. A copy of its problem with other keys starts from
    those samples again, so nothing is ever converted twice.
    """

    samples: Samples
    units: str | None
    time_step: float | None
    array: Array

    def __new__(cls, samples: Samples, units: str | None, time_step: float | None) -> Self:
        """Make the record in ``units``, or without them in g. Raise ValueError if it is not sound."""
        values = samples.values if units else samples.values * ACCELERATIONS[samples.unit or "g"]
        times = _times(samples, time_step)
        _check_peak(values, units or "g", is_stated=bool(units or samples.unit))
        record = super().__new__(cls, zip(times.data, values.data, strict=True))
        record.samples, record.units, record.time_step = samples, units, time_step
        record.array = np.column_stack([times, values])
        return record

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process is sent the arrays, which are a tenth the size of the pairs."""
        return CheckedRecord, (self.samples, self.units, self.time_step)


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
            rows = _checked_one_by_one(rows)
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


def _checked_one_by_one(rows: Any) -> list[Any]:
    rule, checked = POINT if is_sequence(rows[0]) else ANY_NUMBER, []
    for number, row in enumerate(rows, 1):
        try:
            checked.append(rule(row))
        except ValueError as error:
            raise ValueError(f"point {number}: {error}") from None
    return checked
