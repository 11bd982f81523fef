"""The form of a small table, which the terminal, the page and a notebook all show."""

from typing import NamedTuple

import numpy as np


class Table(NamedTuple):
    """A title, column headings (none for a list of facts), rows, and a note to go under them."""

    title: str
    heading: tuple[str, ...]
    rows: list[tuple[str, ...]]
    note: str = ""


def number(value: float | None, form: str = ".3f") -> str:
    """Return a number as text, or a dash for none."""
    return "-" if value is None or np.isnan(value) else format(value + 0, form)
