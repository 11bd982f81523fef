"""What each id on the page stands for. The equations are those that the program uses, with any misprint put right.

Their entries are read from a file that ``python -m srs appendix`` writes from the specification.
"""

import json
from pathlib import Path
from typing import NamedTuple

DATA_FILE = Path(__file__).with_name("appendix.json")


class Entry(NamedTuple):
    """A title, a sentence or two, and equations in the plain text of the tables that are worked by hand."""

    title: str
    words: str
    equations: tuple[str, ...] = ()


def _equation_entries() -> dict[str, Entry]:
    entries = json.loads(DATA_FILE.read_text(encoding="utf-8"))
    return {id: Entry(entry["title"], entry["words"], tuple(entry["equations"])) for id, entry in entries.items()}


APPENDIX = {
    **_equation_entries(),
    "A1": Entry("Assumption", "A slip surface is concave, and never doubles back."),
    "G1": Entry("Goal", "Give the local and the global factors of safety on a given surface."),
    "R1": Entry("Requirement", "Read the input, and keep its data."),
    "R3": Entry("Requirement", "Test each trial surface, and refuse any that could not be real."),
    "R6": Entry("Requirement", "Rank the trial surfaces, and favour those with lower factors."),
    "R8": Entry("Requirement", "Go on making trial surfaces until the least factor converges."),
    "R9": Entry("Requirement", "Cut the critical surface into slices."),
    "R11": Entry("Requirement", "Show the surface, the displacements and the factors."),
}
