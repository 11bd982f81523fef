"""The form of a printed equation."""

import re
from typing import NamedTuple

MARK = re.compile(r"<<([a-z0-9-]+): (.*?)>>")
"""``<<id: text>>`` marks some text as the subject of the erratum with that id."""


class Printed(NamedTuple):
    """The lines of an equation in LaTeX, as printed, and the way from them to the code."""

    lines: tuple[str, ...]
    way: str

    @property
    def errata(self) -> list[str]:
        """The ids of the errata that are marked, in order."""
        return list(dict.fromkeys(id for line in self.lines for id, _ in MARK.findall(line)))


def printed(*lines: str, way: str) -> Printed:
    """Return a printed equation. Each line is aligned at its ``&``."""
    return Printed(lines, way)
