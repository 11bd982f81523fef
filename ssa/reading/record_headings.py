"""The headings of a record's columns: which holds the time, which the acceleration, and in what units."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from ssa.errors import refuse
from ssa.problem.beyond.acceleration_units import UNIT_OF_ACCELERATION, plain_units, unit_named
from ssa.problem.rules import show
from ssa.reading.context import Context
from ssa.reading.record_titles import (
    ABOUT_OTHER_NUMBERS,
    ACCELERATION,
    GIVE_UNITS,
    MILLISECONDS,
    MOTION,
    NUMBER,
    ONLY_ACCELERATIONS,
    UNIT_OF_MOTION,
    whole,
)


class Quantity(Enum):
    """What a column holds. ``MOTION`` is a velocity or a displacement, and ``LETTER`` a symbol for one, such as v."""

    TIME = auto()
    ACCELERATION = auto()
    MOTION = auto()
    LETTER = auto()
    ROW_NUMBER = auto()
    UNKNOWN = auto()


HEADINGS = (
    (ACCELERATION, Quantity.ACCELERATION),
    (MOTION, Quantity.MOTION),
    (UNIT_OF_ACCELERATION, Quantity.ACCELERATION),
    (r"/\w+\^?2[)\]]", Quantity.ACCELERATION),  # a unit in another script
    (whole(r"time|times|zeit|tiempo|temps|tempo|^t|^s$|^sec|^seconds") + r"|[(\[](s|sec|ms)[)\]]", Quantity.TIME),
    (whole(r"^a[gxyzhv]?"), Quantity.ACCELERATION),
    (rf"[(\[]{UNIT_OF_MOTION}[)\]]|{whole('[cm]?m/s(?:ec)?')}", Quantity.MOTION),
    (whole(r"^[vdu][gxyzh]?"), Quantity.LETTER),
    (whole(r"^(?:n|no|nr|i|index|step|sample|point|row|unnamed)") + "|^$", Quantity.ROW_NUMBER),
)
"""The first of these that a column's heading matches says what it holds. Names outrank units, and units letters."""

OF_A_TITLE = re.compile(rf"=|(?<!unnamed):\s*{NUMBER}|time[ -](?:history|series)")
"""What a title may have, but no heading does."""

NOT_ITS_OWN_UNIT = re.compile(rf"{ABOUT_OTHER_NUMBERS.pattern}|{whole('from|to|by|for')}|\d\s+$")
"""Words or a number before a unit, which show that it may not be that of the column."""

A_FACTOR = re.compile(r"10\s*(\^|\*\*|-)|\de-\d|[×*/]\s*\d|\bx ?10|[(\[]\s*[\d.]+\s*x?\s*g")
ANOTHER_UNIT = re.compile(
    rf"(?:m|ft|in) ?/ ?s|/\w+\^?2|[(\[](?:{UNIT_OF_MOTION}|si|counts?|[uµμ]g|mgal|mv|volts?)[)\]]"
)

GAPS = (
    ";", r"\|", "\t", ",", r"\s{2,}", r"(?<=[)\]])\s+",
    r"(?<!\bin)\s+(?![\s(\[]|(?:in|s|sec|ms|g|gal|[cm]?m|ft)\b)", r"\s+",
)  # fmt: skip
"""What may part headings, the surest first. The last but one is a space that does not come before a unit."""

OUTSIDE_BRACKETS = r"(?![^(\[]*[)\]])"

LONGEST_HEADING = 4
"""Words in the heading of a lone column. A longer line is a comment."""


class RecordColumns(NamedTuple):
    """The column of the times, with the ``seconds`` in their unit, and each acceleration's heading by column."""

    time: int | None
    accelerations: dict[int, str]
    seconds: float
    width: int
    has_row_numbers: bool

    @property
    def names_the_acceleration(self) -> bool:
        """Whether a heading says so itself, and the column was not merely the one that was left."""
        return all(_quantity(heading) is Quantity.ACCELERATION for heading in self.accelerations.values())


def named_columns(titles: list[str], width: int) -> RecordColumns | None:
    """Return the columns that a line of headings names, if there is one. Of several, the clearest counts."""
    lines = [list(_ways_to_cut(title, width)) for title in titles]
    candidates: list[list[str]] = []
    for above, ways in pairwise([[], *lines]):
        if units := next((cells for cells in ways if all(map(_is_a_unit, cells))), None):  # in a row of their own
            ways = [
                [f"{name} ({unit.strip('()[]')})".strip() for name, unit in zip(names, units, strict=True)]
                for names in [*above, [""] * width]
            ]
        candidates = ways + candidates  # the nearest to the numbers first
    return next(filter(None, map(_columns, sorted(candidates, key=_vagueness))), None)


def _vagueness(cells: list[str]) -> tuple[bool, int]:
    held = [_quantity(cell) for cell in cells]
    return Quantity.TIME not in held, held.count(Quantity.UNKNOWN)


def _is_a_unit(cell: str) -> bool:
    bare = cell.strip("()[] ")
    return bool(UNIT_OF_ACCELERATION.fullmatch(bare) or re.fullmatch(rf"s|sec|seconds|ms|-|{UNIT_OF_MOTION}|", bare))


def _ways_to_cut(title: str, width: int) -> Iterator[list[str]]:
    """Yield each way in which a line falls into as many headings as there are columns."""
    text = plain_units(title).rstrip(" \t,;|")
    if width == 1:
        if len(text.split()) <= LONGEST_HEADING:
            yield [text.strip(" \t\"'")]
        return
    for gap in GAPS:
        if len(cells := re.split(gap + OUTSIDE_BRACKETS, text)) == width:
            yield [cell.strip(" \t\"'") for cell in cells]
            return


def _quantity(heading: str) -> Quantity:
    return next((quantity for pattern, quantity in HEADINGS if re.search(pattern, heading)), Quantity.UNKNOWN)


def _columns(cells: list[str]) -> RecordColumns | None:
    """Return the columns that some headings name, or None if they are only the words of a title."""

    def of(quantity: Quantity) -> list[int]:
        return [k for k, cell in enumerate(cells) if _quantity(cell) is quantity]

    times, accelerations, unknown = of(Quantity.TIME), of(Quantity.ACCELERATION), of(Quantity.UNKNOWN)
    line = ", ".join(cells)
    if OF_A_TITLE.search(line) or len(times) > 1 or (not times and ABOUT_OTHER_NUMBERS.search(line)):
        return None
    if not accelerations:
        if of(Quantity.MOTION) and not unknown and (times or len(cells) == 1):
            raise refuse("", f"its heading, {show(line)}, names no acceleration. {ONLY_ACCELERATIONS}")
        if not (times and unknown and times[0] < unknown[0]):
            return None
        accelerations = unknown  # such as the name of a component
    elif not times and unknown == [0] and not _is_a_unit(cells[accelerations[0]]):
        times = unknown  # in a language that is not known here
    elif not times and (unknown or accelerations == [0, 1]):
        return None
    seconds = 0.001 if times and re.search(MILLISECONDS, cells[times[0]]) else 1.0
    return RecordColumns(
        time=times[0] if times else None,
        accelerations={k: cells[k] for k in accelerations},
        seconds=seconds,
        width=len(cells),
        has_row_numbers=0 in of(Quantity.ROW_NUMBER),
    )


def unit_of_column(heading: str, context: Context) -> str | None:
    """Return the unit in the heading of a column of accelerations. One that is not known needs ``newmark.units``."""
    found = list(UNIT_OF_ACCELERATION.finditer(heading))
    bracketed = [one for one in found if heading[: one.start()].rstrip().endswith(("(", "["))]
    has_factor = A_FACTOR.search(UNIT_OF_ACCELERATION.sub("g", heading))
    if not (bracketed or has_factor) and any(NOT_ITS_OWN_UNIT.search(heading[: one.start()]) for one in found):
        return None  # it is read as a comment is
    units = {unit_named(one) for one in bracketed or found}
    is_unknown = (len(units) > 1 or has_factor) if units else ANOTHER_UNIT.search(heading)
    if not is_unknown:
        return units.pop() if units else None
    if not context.has_record_units:
        raise refuse("", f"the unit in the heading {show(heading)} is not known. {GIVE_UNITS}")
    context.notes.append(f"The record's heading, {show(heading)}, has no known unit, so newmark.units was used.")
    return None
