"""An equation as its source prints it, in the source's own symbols, with every erratum marked."""

import re
from typing import NamedTuple

MARK = re.compile(r"<<([a-z0-9-]+): (.*?)>>")
"""``<<id: text>>`` marks some text as the subject of the erratum with that id."""


class Printed(NamedTuple):
    """The lines of an equation in LaTeX, each aligned at its ``&``, and some sentences that lead to the code."""

    lines: tuple[str, ...]
    to_code: str

    @property
    def errata(self) -> list[str]:
        """The ids of the errata that are marked, in order."""
        return list(dict.fromkeys(id for line in self.lines for id, _ in MARK.findall(line)))
