"""The titles and the numbers in a record's text. It may have a million rows, so they are read a batch at a time."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

import numpy as np

from ssa import limits
from ssa.errors import InputError, refuse
from ssa.problem.beyond.records import check_length
from ssa.reading.rows import COMMENT, NOT_A_NUMBER, cell_faults, cells_of, is_title, separator_of
from ssa.theory.quantities import Array

BATCH = 10_000
"""Rows. As text they take thirty times the memory that they do as numbers."""

MOST_TITLES = 500
"""Lines of words above the numbers. The longest headers of the strong-motion networks have about a hundred."""

MOST_COLUMNS = 3
"""That are read of a long record: its time, and its acceleration in one unit or two."""

ONE_COLUMN = "\n"
"""The separator of a table with a single column, in which a comma can only be a decimal one."""

TOUCHING = re.compile(r"([-+])(?<=\d[-+])(?=[\d.])")
"""In columns of a fixed width, a sign may be all that parts two values."""

Row = tuple[int, list[str]]


class Body(NamedTuple):
    """The text below the titles, the number of its first line, and what parts its cells."""

    text: str
    first_line: int
    separator: str

    def lines(self) -> Iterator[tuple[int, str]]:
        """Yield each line that holds something besides a comment, with its number."""
        for number, found in enumerate(re.finditer(r"(?m)^.*", self.text), self.first_line):
            line = found[0]
            if "#" in line or "%" in line:
                line = COMMENT.sub("", line)
            if line.strip(' \t,;"'):
                yield number, line

    def rows(self) -> Iterator[Row]:
        """Yield the cells of each such line."""
        for number, line in self.lines():
            if self.separator == " " and TOUCHING.search(line):
                line = TOUCHING.sub(r" \1", line)
            yield number, cells_of(line, self.separator)

    def first_rows(self) -> list[Row]:
        """Return enough rows to show the table's form."""
        return list(islice(self.rows(), BATCH))


def body_of(text: str, first_line: int) -> Body:
    """Return the text of some rows, with the separator that the first of them show."""
    lines = islice(Body(text, first_line, ONE_COLUMN).lines(), BATCH)
    sample = "\n".join(line for _, line in lines)
    is_fixed_width = "," not in sample and TOUCHING.search(sample)
    separator = separator_of(sample)
    return Body(text, first_line, " " if is_fixed_width and separator == "," else separator)


def titles_and_body(text: str, notes: list[str]) -> tuple[list[str], Body]:
    """Return the lines of words above the numbers, whether they are comments or not, and the rest."""
    titles: list[str] = []
    is_first, above = True, ""
    for number, found in enumerate(re.finditer(r"(?m)^.*", text), 1):
        line = COMMENT.sub("", found[0])
        if line.strip(' \t,;"'):
            if not _is_words(line, above, is_first):
                return titles, body_of(text[found.start() :], number)
            if re.fullmatch(r'[\s"]*[^\W\d]\S*[\s,;]+[-+]?[\d.]+[\s,;"]*', line) and "=" not in line:
                notes.append(f"Line {number}, {line.strip()[:40]!r}, was taken as a title and passed over.")
            is_first, above = False, line
        if (title := found[0].lstrip("#% \t")[: limits.TEXT]).strip(' \t,;"'):
            titles = [*titles[-MOST_TITLES:], title]
    raise refuse("", "it holds no numbers. A record needs times and accelerations.")


def _is_words(line: str, above: str, is_first: bool) -> bool:
    """Say whether a line is a title. A row with a remark, under headings of its own form, is not."""
    for separator in ",;\t":
        cells = line.split(separator)
        if len(cells) == above.count(separator) + 1 > 2 and sum(map(_is_a_number, cells)) > 1:
            return False
    states_a_value = re.match(r'[\s"]*[^\W\d][^=:]*[=:]', line) and not NOT_A_NUMBER.match(line.strip())
    return bool(states_a_value) or is_title(line, first=is_first)


def _is_a_number(cell: str) -> bool:
    return bool(re.fullmatch(r'[\s"]*[-+]?[\d.,]*\d\.?([eE][-+]?\d+)?[\s"]*', cell))


def numbers_in(rows: Iterator[Row], separator: str) -> Array:
    """Return the numbers in the cells of some rows, in the order of reading."""
    batches = []
    while batch := list(islice(rows, BATCH)):
        batches.append(_numbers(batch, separator))
        if (count := sum(map(len, batches))) > MOST_COLUMNS * limits.RECORD_POINTS:
            check_length(count)  # it refuses, before the rest is read
    return np.concatenate(batches) if batches else np.empty(0)


def _numbers(batch: Sequence[Row], separator: str) -> Array:
    cells = [cell for _, row in batch for cell in row]
    if "_" not in "".join(cells):  # Python would read 1_0 as ten
        with suppress(ValueError):
            if (abs(values := np.array(cells, dtype=float)) <= limits.MAGNITUDE).all():
                return values
    batch = [(number, [re.sub(r"(?<=[\d.])[dD](?=[-+]?\d)", "e", cell) for cell in row]) for number, row in batch]
    if faults := cell_faults(batch, separator):
        raise InputError(fault._replace(key="") for fault in faults)
    values = np.array([cell.replace(",", ".") for _, row in batch for cell in row], dtype=float)
    if abs(values).max() > limits.MAGNITUDE:
        raise refuse("", f"it holds a number over the limit of {limits.MAGNITUDE:g}.")
    return values


def columns_in(body: Body, wanted: Sequence[int], width: int) -> Array:
    """Return some columns of a table, as the rows of an array. The others may hold anything."""

    def chosen() -> Iterator[Row]:
        for number, cells in body.rows():
            # Between spaces, a missing value moves the later ones into the wrong columns.
            fewest = width if body.separator == " " else max(wanted) + 1
            if not fewest <= len(cells) <= width:
                hint = " Decimal commas need semicolons between values." if body.separator == "," else ""
                raise refuse("", f"the row has {len(cells)} values, where {width} are expected.{hint}", number)
            yield number, [cells[k] for k in wanted]

    return numbers_in(chosen(), body.separator).reshape(-1, len(wanted)).T.copy()
