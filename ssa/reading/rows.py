"""Rows of numbers, as people type them and as spreadsheets save them."""

import re
from typing import NamedTuple

from ssa import limits
from ssa.errors import Fault, InputError, refuse
from ssa.problem.rules import show
from ssa.reading.text import PLAIN

NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
GROUPED = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
"""A number whose comma could mark thousands as well as decimals."""
NOT_A_NUMBER = re.compile(r"[-+]?(nan|inf|infinity)|#.*", re.IGNORECASE)
COMMENT = re.compile(r"(^\s*%|#(?![A-Z]{1,5}[!/?])).*")
"""A spreadsheet's error, such as #N/A, is not a comment."""
AXES = {"x": "x", "distance": "x", "y": "y", "elevation": "y"}


class Row(NamedTuple):
    """The numbers on one line of a file."""

    line: int
    values: tuple[float, ...]


def read_rows(text: str, notes: list[str]) -> list[Row]:
    """Return the numbers in some text. A title or heading above them is passed over; nothing else is.

    If the heading says which columns are x and y, the rows hold those two.
    """
    every = enumerate(text.translate(PLAIN).split("\n"), 1)
    lines = [(number, bare) for number, line in every if (bare := COMMENT.sub("", line)).strip(' \t,;"')]
    if len(lines) > limits.VERTICES + 2 * limits.LAYERS:
        raise refuse("", f"there are {len(lines)} rows; the limit is {limits.VERTICES} vertices. Thin them out.")
    start = next((k for k, (_, line) in enumerate(lines) if not _is_title(line, first=k == 0)), len(lines))
    for number, line in lines[:start]:
        if len(cells := _words(line)) <= 2 and any(map(NUMBER.fullmatch, cells)):
            notes.append(f"Line {number}, {show(line.strip())}, was taken as a title and passed over.")
    body = "\n".join(line for _, line in lines[start:])
    spaced = re.search(r'[\d."][ \t]+[-+.\d"]', body)
    separator = ";" if ";" in body else "|" if "|" in body else " " if spaced else ","
    table = [(number, _cells(line, separator)) for number, line in lines[start:]]
    if columns := _named_columns(lines[start - 1][1] if start else "", separator, table):
        table = [(number, [cells[k] if k < len(cells) else "" for k in columns]) for number, cells in table]
    else:
        margin = min((next((k for k, cell in enumerate(cells) if cell), 0) for _, cells in table), default=0)
        table = [(number, cells[margin:]) for number, cells in table]
    if faults := _cell_faults(table, separator):
        raise InputError(faults)
    return [Row(number, tuple(float(cell.replace(",", ".")) for cell in cells)) for number, cells in table]


def _words(line: str) -> list[str]:
    return re.findall(r'[^\s,;"|]+', line)


def _is_title(line: str, first: bool) -> bool:
    """Say whether a line is words, and not a row of numbers with a slip in it.

    A word and a number, such as ``Example 1``, could be either. That is a title only on the first line.
    """
    cells = _words(line)
    if any(NOT_A_NUMBER.fullmatch(cell) for cell in cells):
        return False
    words = [bool(re.match(r"\W?[^\W\d]{3}", cell)) for cell in cells]
    named = first and re.fullmatch(r'"?[^\W\d]{3}[^\s,;]* +[\w.()]+[\s,;"]*', line.strip())
    return not any(re.match(r"\W?[-+.]?\d", cell) for cell in cells) or sum(words) > 1 or bool(named)


def _named_columns(heading: str, separator: str, table: list[tuple[int, list[str]]]) -> tuple[int, int] | None:
    """Return the columns that a heading names x and y, if it names them and fits the rows."""
    names = _cells(re.sub(r" ?[(\[][^()\[\]]*[)\]]|_(m|ft)\b", "", heading.lower()), separator)
    axes = [AXES.get(name) for name in names]
    classic = axes[:2] == ["x", "y"] and any(re.match(r"(q|kc|load|omega|ω)\b", name) for name in names)
    if classic or not axes.count("x") == axes.count("y") == 1:
        return None
    fits = (len(cells) == len(axes) or (separator != " " and len(cells) < len(axes)) for _, cells in table)
    return (axes.index("x"), axes.index("y")) if all(fits) else None


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        cells = re.split(r",?[ \t]+", line.strip(" \t,"))
    else:  # a comma between quotes is a decimal comma
        hidden = re.sub(r'"[^"]*"', lambda quoted: quoted[0].replace(",", "\0"), line)
        cells = [cell.replace("\0", ",") for cell in hidden.split(separator)]
    cells = [cell.strip(" \t\"'") for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _cell_faults(cells_by_line: list[tuple[int, list[str]]], separator: str) -> list[Fault]:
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


def read_points(text: str, notes: list[str]) -> list[tuple[float, ...]]:
    """Return the points in two columns of text."""
    rows = read_rows(text, notes)
    wrong = [row for row in rows if len(row.values) != 2]
    if wrong:
        hint = "give x and y only, or head the columns x and y. Decimal commas need semicolons between values."
        raise InputError(Fault("", f"the row has {len(row.values)} values; {hint}", row.line) for row in wrong)
    return [row.values for row in rows]
