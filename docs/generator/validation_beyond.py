"""The part of the validation page on zones, varying loads, and all that goes beyond the SRS."""

from collections.abc import Iterator
from itertools import groupby

from generator.markdown import page_of, table
from generator.validation_papers import Row, difference
from ssa.problem.units import UNITS
from tests.published import beyond

SUBJECTS = {
    "Zones and varying loads": ("zone", "load"),
    "Reinforcement": ("anchor", "nail", "pile", "sheet"),
    "Seepage and other pore pressures": ("seepage", "water"),
    "Rapid drawdown": ("drawdown",),
    "Curved strength": ("power", "hoek"),
    "Side forces at a set angle": ("method",),
}
"""The heading of each table of factors, and how the names of its files begin."""

INTRODUCTION = f"""\
These problems try [the additions to the SRS](../beyond.md), and also zones and varying loads. Their inputs are in
`tests/published/beyond-cases`.

- **Here the reference is xslope 1.1.1**, with 300 slices and, for seepage, about 12,000 nodes. For a search it is
  xslope's factor on the lowest circle known, so a lower one is possible.
- **The published values and the coordinates are second-hand.** They come from xslope's documentation and benchmarks,
  and we have not seen the manuals and papers that it quotes.
- Ours have the default settings, but with total interslice forces. Each difference is from the reference.
- The tests hold a factor within {beyond.GIVEN_TOLERANCE:.1%} of the reference, or {beyond.SEEPAGE_TOLERANCE:.0%} with
  seepage. A search may be up to {beyond.SEARCH_GAIN:.0%} lower.
- The sliding block is checked against closed forms only, and not on a recorded earthquake. No case has a conductivity
  that differs with direction, or an element that crosses the surface twice."""


def _with_sources(heading: tuple[str, ...], rows: list[Row], cells: list[list[str]]) -> str:
    """Return a table that names each case once, and under it the numbered sources and caveats."""
    notes: dict[str, int] = {}
    lines = []
    for name, group in groupby(zip(rows, cells, strict=True), key=lambda pair: _name(pair[0])):
        for place, (row, figures) in enumerate(group):
            note = " ".join(f"{part}." for part in (row["source"], row["note"]) if part)
            number = str(notes.setdefault(note, len(notes) + 1)) if note else ""
            lines.append(["" if place else name, *figures, number])
    sources = "\n".join(f"{number}. {note}" for note, number in notes.items())
    return page_of(table(("Case", *heading, "Source"), lines), sources)


def _name(row: Row) -> str:
    return beyond.case(row["file"]).title + (" (circle search)" if row.get("kind") == "circle" else "")


def _factor(row: Row) -> list[str]:
    ours = beyond.factor(row)
    return [row["method"], row["published"], row["reference"], f"{ours:.4f}", difference(ours, row["reference"], 2)]


def _quantity(row: Row) -> list[str]:
    length = UNITS[beyond.case(row["file"]).units].length
    name = {
        "flow": f"Flow [{length}²/s]",
        "exit_y": f"Exit point [{length}]",
        "head": f"Head at ({row['x']}, {row['y']}) [{length}]",
        "displacement": f"Displacement [{length}]",
        "yield_coefficient": "Yield coefficient",
        **{f"stage{number}_fs": f"Stage {number}, {row['method']}" for number in (1, 2, 3)},
    }[row["quantity"]]
    tolerance = row["tolerance"] if row["tolerance"].endswith("%") else f"{row['tolerance']} {length}"
    digits = 5 if row["file"].startswith(("drawdown", "newmark")) or row["quantity"] == "head" else 4
    figures = row["published"], row["reference"], f"{beyond.quantity(row):#.{digits}g}"
    return [name, *(figure.replace("-", "−") for figure in figures), tolerance]


def blocks() -> Iterator[str]:
    """Yield the headings, the text and the tables."""
    yield from ("## Beyond the SRS", INTRODUCTION)
    subject_of = {prefix: subject for subject, prefixes in SUBJECTS.items() for prefix in prefixes}
    for subject in SUBJECTS:
        rows = [row for row in beyond.FACTORS if subject_of[row["file"].partition("-")[0]] == subject]
        rows.sort(key=lambda row: (row["file"], row["kind"] != "given"))
        yield f"### {subject}"
        yield _with_sources(("Method", "Published", "Reference", "Ours", "Difference"), rows, list(map(_factor, rows)))
    yield "### Stages, flows, heads and displacements"
    yield "The tests hold each of ours within its tolerance of the reference. A flow is for each unit of width."
    heading = ("Quantity", "Published", "Reference", "Ours", "Tolerance")
    yield _with_sources(heading, beyond.QUANTITIES, list(map(_quantity, beyond.QUANTITIES)))
