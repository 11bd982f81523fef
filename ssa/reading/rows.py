"""Rows of numbers, as people type them and as spreadsheets save them."""

import re
from itertools import zip_longest
from typing import NamedTuple

from ssa import limits
from ssa.errors import Fault, InputError, refuse
from ssa.problem.rules import show
from ssa.reading.headings import Heading, column_scales, foreign_unit, heading_of, section_columns
from ssa.reading.text import PLAIN

NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
GROUPED = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
"""A number whose comma could mark thousands as well as decimals."""
NOT_A_NUMBER = re.compile(r"[-+]?(nan|inf|infinity)|#.*", re.IGNORECASE)
COMMENT = re.compile(r"(^\s*%|#(?![A-Z]{1,5}[!/?])).*")
"""A spreadsheet's error, such as #N/A, is not a comment."""
STATION = re.compile(r"-?\d+\+\d{2,3}([.,]\d*)?", re.ASCII)
"""A distance as surveyors write it: 12+34.5 is 1234.5."""


class Row(NamedTuple):
    """The numbers on one line of a file."""

    line: int
    values: tuple[float, ...]


def read_rows(text: str, notes: list[str], units: str | None = None) -> list[Row]:
    """Return the numbers in some text. A title or heading above them is passed over; nothing else is.

    For a table of points, give the problem's ``units``. If the heading then says which columns are x and y, the rows
    hold those two, converted from any unit that it names.
    """
    every = enumerate(text.translate(PLAIN).split("\n"), 1)
    lines = [(number, bare) for number, line in every if (bare := COMMENT.sub("", line)).strip(' \t,;"')]
    if len(lines) > limits.VERTICES + 2 * limits.LAYERS:
        raise refuse("", f"there are {len(lines)} rows; the limit is {limits.VERTICES} vertices. Thin them out.")
    is_data = (not is_title(line, first=k == 0) or (units and _has_a_point(line)) for k, (_, line) in enumerate(lines))
    start = next((k for k, data in enumerate(is_data) if data), len(lines))
    for number, line in lines[:start]:
        if len(cells := _words(line)) <= 2 and any(map(NUMBER.fullmatch, cells)):
            notes.append(f"Line {number}, {show(line.strip())}, was taken as a title and passed over.")
    separator = separator_of("\n".join(line for _, line in lines[start:]))
    table = [(number, cells_of(line, separator)) for number, line in lines[start:]]
    titles = [line for _, line in lines[:start]]
    headings = _headings(titles, separator, table) if units else []
    if columns := _named_columns(headings, table, notes):
        table = [(number, [_cell(cells, k) for k in columns]) for number, cells in table]
    else:
        margin = min((next((k for k, cell in enumerate(cells) if cell), 0) for _, cells in table), default=0)
        table, columns = [(number, cells[margin:]) for number, cells in table], (margin, margin + 1)
    table = [(number, [c.replace("+", "") if STATION.fullmatch(c) else c for c in cells]) for number, cells in table]
    if faults := cell_faults(table, separator):
        raise InputError(faults)

    chosen = [headings[k] for k in columns if k < len(headings)]
    scales = column_scales(chosen, units, notes) if units else []
    if units and not any(heading.unit for heading in chosen) and (unit := foreign_unit(" ".join(titles), units)):
        notes.append(f'A title above a table of points mentions "{unit}", but the points were read in {units} units.')
    return [Row(number, _scaled(cells, scales)) for number, cells in table]


def separator_of(rows: str) -> str:
    """Return what parts the cells of some rows of numbers. A space stands for any run of spaces and tabs."""
    spaced = re.search(r'[\d."][ \t]+[-+.\d"]', rows)
    return ";" if ";" in rows else "|" if "|" in rows else " " if spaced else ","


def _scaled(cells: list[str], scales: list[float]) -> tuple[float, ...]:
    return tuple(
        float(cell.replace(",", ".")) * (scales[k] if k < len(scales) else 1.0) for k, cell in enumerate(cells)
    )


def _cell(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""


def _words(line: str) -> list[str]:
    return re.findall(r'[^\s,;"|]+', line)


def _has_a_point(line: str) -> bool:
    """Say whether a line with words in it is a point and its description, as in ``0, 12.5, top of bank``."""
    cells = [cell.strip(' "') for cell in re.split(r"[,;|\t]", line)]
    return any(sum(bool(NUMBER.fullmatch(cell)) for cell in some) > 1 for some in (cells, line.split()[:2]))


def is_title(line: str, first: bool) -> bool:
    """Say whether a line is words, and not a row of numbers with a slip in it.

    A word and a number, such as ``Example 1``, could be either. That is a title only on the first line.
    """
    cells = _words(line)
    if any(NOT_A_NUMBER.fullmatch(cell) for cell in cells):
        return False
    words = [bool(re.match(r"\W?[^\W\d]{3}", cell)) for cell in cells]
    named = first and re.fullmatch(r'"?[^\W\d]{3}[^\s,;]* +[\w.()]+[\s,;"]*', line.strip())
    return not any(re.match(r"\W?[-+.]?\d", cell) for cell in cells) or sum(words) > 1 or bool(named)


def _headings(titles: list[str], separator: str, table: list[tuple[int, list[str]]]) -> list[Heading]:
    """Return the columns' headings, if the last title fits the rows. Their units may have a row of their own."""
    widths = {len(cells) for _, cells in table}
    found = [_fitting(title, separator, widths) for title in titles[-2:]]
    if len(found) == 2 and found[0] and found[1] and not any(heading.name for heading in found[1]):
        texts = zip_longest(*([heading.text for heading in row] for row in found), fillvalue="")
        return [heading_of(f"{name} {unit}") for name, unit in texts]
    return found[-1] if found else []


def _fitting(title: str, separator: str, widths: set[int]) -> list[Heading]:
    """Return a title as headings, if it can be cut into as many as there are columns."""
    if separator != " ":
        cells = cells_of(title, separator)
        return [heading_of(cell) for cell in cells] if len(cells) >= max(widths, default=0) else []
    before_a_unit = r"(?![(\[]|(?:in )?(?:m|mm|cm|ft|feet)\b)(?![^(\[]*[)\]])(?<!\bin )"
    for gap in (r" *\t\s*", r"\s{2,}", rf",?\s+(?=\S){before_a_unit}", r",?\s+"):
        if widths == {len(cells := re.split(gap, title.strip(" \t,")[: limits.TEXT]))}:
            return [heading_of(cell.strip("\"'")) for cell in cells]
    return []


def _named_columns(
    headings: list[Heading], table: list[tuple[int, list[str]]], notes: list[str]
) -> tuple[int, int] | None:
    """Return the columns that hold the section. A classic surface's heading also names loads, which must be kept."""
    names = [heading.name for heading in headings]
    if names[:2] == ["x", "y"] and any(re.match(r"(q|kc|load|omega|ω)\b", name) for name in names):
        return None
    columns = [{_as_number(_cell(cells, k)) for _, cells in table} for k in range(len(headings))]
    return section_columns(headings, [len(values) > 1 for values in columns], notes)


def _as_number(cell: str) -> float | str:
    return float(cell.replace(",", ".")) if NUMBER.fullmatch(cell) else cell


def cells_of(line: str, separator: str) -> list[str]:
    """Return the cells of a line, without their quotes, and without any empty ones at its end."""
    if separator == " ":
        cells = re.split(r",?[ \t]+", line.strip(" \t,")) if "," in line else line.split()
    elif '"' in line:  # a comma between quotes is a decimal comma
        hidden = re.sub(r'"[^"]*"', lambda quoted: quoted[0].replace(",", "\0"), line)
        cells = [cell.replace("\0", ",") for cell in hidden.split(separator)]
    else:
        cells = line.split(separator)
    cells = [cell.strip(" \t\"'") for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def cell_faults(cells_by_line: list[tuple[int, list[str]]], separator: str) -> list[Fault]:
    """Return a fault for each cell that is not plainly a number."""
    faults, commas, points = [], [], False
    for number, cells in cells_by_line:
        if len(cells) > 100:
            return [Fault("", f"the row has {len(cells)} values; put each point on a line of its own.", number)]
        for column, cell in enumerate(cells, 1):
            if not cell:
                faults.append(Fault(f"column {column}", "the cell is empty; a number is needed.", number))
            elif not NUMBER.fullmatch(cell) or abs(float(cell.replace(",", "."))) == float("inf"):
                message = f"{show(cell)} is not a finite number; give digits only, with no unit or grouping."
                faults.append(Fault(f"column {column}", message, number))
            elif "," in cell:
                commas.append((number, cell))
            points |= "." in cell
        if len(faults) > InputError.MOST_SHOWN:
            break
    unclear = separator != ";" and all(GROUPED.fullmatch(cell) for _, cell in commas)
    if commas and (points or unclear) and not faults:
        number, cell = commas[0]
        message = f"{show(cell)} is ambiguous: its comma may mark decimals or thousands. Use decimal points only."
        faults.append(Fault("", message, number))
    return faults
