"""An earthquake's record from text: columns, accelerations alone, or the PEER database's AT2 form."""

import re

from ssa.errors import InputError, refuse
from ssa.problem.beyond.records import TIME_STEP, Samples, check_length, has_step, times_by_step
from ssa.problem.units import ACCELERATIONS
from ssa.reading.context import Context
from ssa.reading.record_headings import RecordColumns, named_columns, unit_of_column
from ssa.reading.record_layout import by_position, column_rises, counted_values, has_decimal_commas_only
from ssa.reading.record_rows import ONE_COLUMN, Body, columns_in, titles_and_body
from ssa.reading.record_titles import SAME_PEAK, check_for_motion, count_stated, step_stated, unit_in_titles
from ssa.reading.rows import cells_of
from ssa.reading.text import PLAIN
from ssa.theory.quantities import Array

PEER_COUNTS = re.compile(
    r"^[ \t]*(?:NPTS\s*=\s*(\d+)\s*,?\s*DT\s*=\s*(\d*\.?\d+(?:E[-+]?\d+)?|\d+\.)(?![\d.]|,\d).*"
    r"|(\d+)\s+(\d*\.?\d+)\s+NPTS\s*,\s*DT.*)$",
    re.IGNORECASE | re.MULTILINE,
)
"""The line that gives the number of values and the time step, in its newer form and its older."""

PEER_HEADER = 5000
"""Characters, within which that line is looked for."""


def read_record(text: str, context: Context) -> Samples:
    """Return the accelerations as they are written, with their times and their unit if the text gives those."""
    text = text.translate(PLAIN)
    try:
        if counts := PEER_COUNTS.search(text[:PEER_HEADER]):
            return _peer(text, counts, context)
        return _table(text, context)
    except InputError:
        raise
    except ValueError as error:  # from one of the record's own rules
        raise refuse("", str(error)) from None


def _peer(text: str, counts: re.Match[str], context: Context) -> Samples:
    titles = text[: counts.end()].split("\n")
    check_for_motion(titles, context.notes)
    count, step = (found for found in counts.groups() if found)
    check_length(int(count[:9]))
    values = counted_values(Body(text[counts.end() :], first_line=len(titles), separator=" "), int(count[:9]))
    return Samples(values, _times_by(float(step), values), unit_in_titles(titles, abs(values).max(), context))


def _times_by(stated_step: float, values: Array) -> Array:
    if not TIME_STEP.holds(stated_step):
        raise refuse("", f"its heading gives a time step of {stated_step:g} s; give {TIME_STEP}.")
    return times_by_step(len(values), stated_step)


def _table(text: str, context: Context) -> Samples:
    titles, body = titles_and_body(text, context.notes)
    stated_step = step_stated(titles)
    step = stated_step or context.time_step
    if step and has_decimal_commas_only(body):
        body = body._replace(separator=ONE_COLUMN)
    named, unit = _headings_of(titles, body, step), None
    if not (named and named.names_the_acceleration):
        check_for_motion(titles, context.notes)
    if named:
        values, times, unit = _by_headings(body, named, context)
    else:
        times, values = by_position(body, step, count_stated(titles), context.notes)
    check_length(len(values))
    if stated_step and times is None:
        times = _times_by(stated_step, values)
    elif stated_step and times is not None and not has_step(times, stated_step):
        context.notes.append(f"The record's heading gives a step of {stated_step:g} s, but its own times were used.")
    return Samples(values, times, unit or unit_in_titles(titles, abs(values).max(), context))


def _headings_of(titles: list[str], body: Body, step: float | None) -> RecordColumns | None:
    """Return the columns that the titles name. The last ones, such as one for remarks, may have no values at all."""
    filled = max(len(cells) for _, cells in body.first_rows())
    if named := named_columns(titles, filled):
        return None if filled > 1 and _is_belied(named, body, step) else named
    if titles and body.separator != " " and (width := len(cells_of(titles[-1], body.separator))) > filled:
        named = named_columns(titles[-1:], width)
    return named if named and max(named.time or 0, *named.accelerations) < filled else None


def _is_belied(named: RecordColumns, body: Body, step: float | None) -> bool:
    """Say whether the numbers show some headings to be a mere comment: the times are plainly in the first column."""
    if named.time == 0 or named.has_row_numbers:
        return False
    if named.time is None:
        return column_rises(body, 0, step)
    return column_rises(body, 0) and not column_rises(body, named.time)


def _by_headings(body: Body, named: RecordColumns, context: Context) -> Samples:
    """Return the columns that the headings name. One motion may be listed in several units."""
    units = [unit_of_column(heading, context) for heading in named.accelerations.values()]
    with_time = [] if named.time is None else [named.time]
    several = refuse(
        "",
        f"it has several columns that could be the acceleration: {', '.join(named.accelerations.values())}. "
        "Keep the one that acts along the slope.",
    )
    if len(units) > 1 and (None in units or len(set(units)) < len(units)):
        raise several
    columns = columns_in(body, [*named.accelerations, *with_time], named.width)
    first, *others = (column * ACCELERATIONS[unit or "g"] for column, unit in zip(columns, units, strict=False))
    if any(abs(other - first).max() > SAME_PEAK * abs(first).max() for other in others):
        raise several
    return Samples(columns[0], columns[-1] * named.seconds if with_time else None, units[0])
