"""The layout of a record with no headings: columns that begin with the time, or values wrapped several to a line."""

import re

import numpy as np

from ssa.errors import InputError, refuse
from ssa.problem.beyond.records import NO_TIMES, has_step
from ssa.reading.record_rows import Body, Row, columns_in, numbers_in
from ssa.theory.quantities import Array

SMOOTHER = 0.75
"""Rows are one record, wrapped, if it changes along them by less than this share of what it does down the columns.

The share is 1/n for a smooth record with n values to a line, and 1 or more for columns that are separate things.
"""


def has_decimal_commas_only(body: Body) -> bool:
    """Say whether rows such as ``0,125`` are one number each. As two, the first would have to be a rising time."""
    rows = [cells for _, cells in body.first_rows()]
    if not all(re.fullmatch(r"[-+]?\d+(,\d+)?([eE][-+]?\d+)?", ",".join(cells)) for cells in rows):
        return False
    return body.separator == "," and not (np.diff([float(cells[0]) for cells in rows]) > 0).all()


def by_position(body: Body, step: float | None, count: int | None, notes: list[str]) -> tuple[Array | None, Array]:
    """Return the times, if there are any, and the accelerations. The time ``step`` and the ``count`` may be known."""
    rows = body.first_rows()
    margin = min(next((k for k, cell in enumerate(cells) if cell), 0) for _, cells in rows)  # of empty columns
    widths = [len(cells) - margin for _, cells in rows]
    if max(widths) == 1:
        return None, columns_in(body, [margin], margin + 1)[0]
    first, is_rising = _column(rows, margin, body), column_rises(body, margin)
    if step:
        is_wrapped = not is_rising or (widths[-1] < widths[0] and not has_step(first, step))
        if is_wrapped or (count and count == sum(len(cells) for _, cells in body.rows())):
            return None, _unwrapped(body, count, notes)
    if widths[0] > 2:
        if not is_rising:
            raise refuse("", f"its first column does not rise, so {NO_TIMES}")
        if widths[0] % 2 == 0 and _holds_pairs(rows[:-1], margin, body):
            return _wrapped_pairs(body)
        _doubt_second_column(rows, margin, body, notes)
    times, values = columns_in(body, [margin, margin + 1], margin + max(widths[0], 2))
    return times, values


def _column(rows: list[Row], k: int, body: Body) -> Array:
    return numbers_in(((number, cells[k : k + 1] or [""]) for number, cells in rows), body.separator)


def column_rises(body: Body, k: int, step: float | None = None) -> bool:
    """Say whether a column begins as one of times does: it rises and never falls, by ``step`` if that is given."""
    try:
        values = _column(body.first_rows(), k, body)
    except InputError:  # any fault is reported when the column is read
        return False
    return bool((np.diff(values) >= 0).all() and np.ptp(values) > 0 and (step is None or has_step(values, step)))


def _holds_pairs(rows: list[Row], margin: int, body: Body) -> bool:
    """Say whether the third column holds times too, each of which falls between those of the first."""
    times = np.column_stack([_column(rows, margin, body), _column(rows, margin + 2, body)]).ravel()
    return len(rows) > 1 and bool((np.diff(times) > 0).all())


def _wrapped_pairs(body: Body) -> tuple[Array, Array]:
    numbers = numbers_in(body.rows(), body.separator)
    if len(numbers) % 2:
        raise refuse("", "its rows hold pairs of a time and an acceleration, but one value has no partner.")
    return numbers[::2], numbers[1::2]


def _doubt_second_column(rows: list[Row], margin: int, body: Body, notes: list[str]) -> None:
    """Of several columns the second is usually the acceleration. It is not if it only rises, as a time does."""
    width = len(rows[0][1]) - margin
    only_rises = len(rows) > 2 and (np.diff(_column(rows, margin + 1, body)) > 0).all()
    if only_rises or (body.separator == "," and "." not in body.text):
        raise refuse(
            "",
            f"it has {width} columns, and the second may not be the acceleration. Head the columns time, "
            "acceleration and so on. Decimal commas need semicolons between values.",
        )
    notes.append(
        f"The record has {width} columns, with no headings that are known here. The first was read as the time and "
        "the second as the acceleration."
    )


def counted_values(body: Body, count: int | None) -> Array:
    """Return every value in the order of reading. There must be as many as the heading says, if it does say."""
    values = numbers_in(body.rows(), body.separator)
    if count not in (None, len(values)):
        raise refuse("", f"its heading says that it has {count} values, but {len(values)} follow.")
    return values


def _unwrapped(body: Body, count: int | None, notes: list[str]) -> Array:
    """Return values that are written several to a line, if it is plain that the columns are not separate things."""
    values, widths = counted_values(body, count), [len(cells) for _, cells in body.rows()]
    if count or len(widths) == 1:
        return values
    width, is_last_short = widths[0], widths[-1] < widths[0]
    if set(widths[:-1]) != {width} or widths[-1] > width:
        number = next(number for number, cells in body.rows() if len(cells) != width)
        raise refuse("", f"the rows before this one have {width} values each, and it does not.", number)
    along = max(abs(np.diff(values))[k::width].mean() for k in range(width))
    is_smooth = along < SMOOTHER * abs(values[width:] - values[:-width]).mean()
    if not (is_smooth or is_last_short):
        raise refuse(
            "",
            f"the first of its {width} columns is no time, and they could be separate things or one record that is "
            f'wrapped. Head the columns; or, if it is wrapped, put the line "NPTS = {len(values)}" above it.',
        )
    if not (is_smooth and is_last_short):
        notes.append(f"The record was read row by row, as one series of accelerations with {width} to a line.")
    return values
