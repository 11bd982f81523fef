"""A table to be checked on a calculator: a row for each slice, a formula for each column, and totals.

Formulas are plain text. A space is a product, and ``U_b`` or ``E_{i−1}`` has a subscript.
"""

from typing import NamedTuple

import numpy as np

from ssa.problem.units import UNITS
from ssa.theory.quantities import Array
from ssa.theory.t2_equilibrium import resultant

FIGURES = 5
"""A column's largest force or moment has this many significant figures, so that totals give three decimals of FS."""

MOST_DECIMALS = 6

DECIMALS = {"": 4, "°": 2} | {units.length: 3 for units in UNITS.values()}
"""The decimals of pure numbers, angles and lengths, by their unit."""

CANCELS = 1e-4
"""A total below this share of its largest term is meant to be zero, and needs no figures of its own."""


class Column(NamedTuple):
    """A symbol and its values, toe first; what it means, how it is computed, and the id of its equation.

    A symbol such as ``W sin α`` is its own formula. ``summed`` asks for a total.
    """

    symbol: str
    unit: str
    values: Array
    meaning: str = ""
    formula: str = ""
    source: str = ""
    summed: bool = False
    form: str = ""

    @property
    def total(self) -> float:
        """The sum of the values."""
        return float(resultant(np.ravel(self.values)))

    @property
    def is_text(self) -> bool:
        """Whether the values are words."""
        return self.values.dtype.kind == "U"

    def cells(self) -> list[str]:
        """Return the values as they are printed."""
        values = np.ravel(self.values).tolist()
        if self.is_text:
            return values
        form = self._form()
        return [printed(value, form) for value in values]

    def total_cell(self) -> str:
        """Return the total as it is printed, or nothing if the column has none."""
        return printed(self.total, self._form()) if self.summed else ""

    def _form(self) -> str:
        if self.form:
            return self.form
        if self.unit in DECIMALS:
            return f".{DECIMALS[self.unit]}f"
        size = float(np.nanmax(abs(self.values), initial=0.0))
        if self.summed and abs(self.total) > CANCELS * size:
            size = min(size, abs(self.total))
        whole_figures = int(np.floor(np.log10(size))) + 1 if size else FIGURES
        return f".{np.clip(FIGURES - whole_figures, 0, MOST_DECIMALS)}f"


class Sheet(NamedTuple):
    """A title, a sentence or two, the columns, and the sums that are then done with their totals."""

    title: str
    about: str
    columns: list[Column]
    sums: tuple[str, ...] = ()
    row_name: str = "slice"

    def rows(self) -> list[tuple[str, ...]]:
        """Return the printed cells of each row."""
        return list(zip(*(column.cells() for column in self.columns), strict=True))


def printed(value: float, form: str) -> str:
    """Return a number with a true minus sign, or a dash for none."""
    return "–" if value != value else format(value, "z" + form).replace("-", "−")


def terms(*parts: tuple[str, object]) -> str:
    """Join those signed terms of a formula whose condition holds, so that no absent force is mentioned.

    Examples
    --------
    >>> terms(("+ W cos α", True), ("+ G sin α", False), ("− U_b", True))
    'W cos α − U_b'
    """
    text = " ".join(term for term, present in parts if present)
    return "−" + text.removeprefix("− ") if text.startswith("− ") else text.removeprefix("+ ")


def ratio(name: str, above: list[tuple[str, Column]], below: list[tuple[str, Column]]) -> tuple[str, float]:
    """Return a ratio of totals, written in symbols and in numbers, and its value. Each total comes with its sign."""
    value = _signed_total(above) / _signed_total(below)
    symbols = " / ".join(_written([(sign, _sum_of(one)) for sign, one in side]) for side in (above, below))
    numbers = " / ".join(_written([(sign, _bracketed(one)) for sign, one in side]) for side in (above, below))
    return f"{name} = {symbols} = {numbers} = {printed(value, '.3f')}", value


def _signed_total(side: list[tuple[str, Column]]) -> float:
    return sum(column.total if sign == "+" else -column.total for sign, column in side)


def _sum_of(column: Column) -> str:
    return f"Σ({column.symbol})" if " " in column.symbol else f"Σ{column.symbol}"


def _bracketed(column: Column) -> str:
    return f"({column.total_cell()})" if column.total < 0 else column.total_cell()


def _written(side: list[tuple[str, str]]) -> str:
    text = terms(*((f"{sign} {term}", True) for sign, term in side))
    return f"({text})" if len(side) > 1 else text
