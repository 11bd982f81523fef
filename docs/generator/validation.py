"""The validation page: every published case is run as the docs are built."""

import ssa
from generator.markdown import box, page_of, table
from tests import published

MISSING = """\
These examples depend on figures that were not in the text we worked from.

| Example | What is missing |
| --- | --- |
| Ouyang et al. 2024, Table 1 | The prescribed surface and the water table (Fig. 8) |
| Ouyang et al. 2024, second example | The section, the soils and the results (Fig. 10) |
| Ouyang et al. 2024, the two Hong Kong cuts | The sections and the suction (Figs. 11 and 12) |
| Alok et al. 2024, Problems 2 and 3 with water | The phreatic lines (Figs. 10 and 12) |
| Naderi Pour and Asakereh 2015, San Fernando dam | The section (Fig. 5). `dam.toml` has only its soils |"""


def _compared(row: dict[str, str]) -> list[str]:
    ours, printed = published.factor(row, guarded=False), float(row["published"])
    name = published.case(row["file"]).title + f" ({row['kind']} search)" * (row["kind"] != "given")
    figures = row["published"], f"{ours:.4f}", f"{ours / printed - 1:+.2%}", row["reference"]
    return [name, row["method"], *figures, row["source"], row["note"]]


def _rigid(row: dict[str, str]) -> list[str]:
    problem = published.case(row["file"])
    rfem = ssa.analyze(problem, method="janbu").rfem
    figures = f"{rfem.fs:.3f}", f"{(rfem.fs or 0) / float(row['reference']) - 1:+.1%}", f"{abs(rfem.dx).max():.1e}"
    return [problem.title, row["program_2017"], row["reference"], *figures, row["largest_dx"]]


def page() -> str:
    """Return the page."""
    heading = ("Case", "Method", "Published", "Ours", "Difference", "Reference", "Source", "Caveat")
    given = [row for row in published.rows() if row["kind"] == "given"]
    searched = [row for row in published.rows() if row["kind"] != "given"]
    rigid = ("Case", "2017 program", "Reference", "Ours", "Difference", "Our largest δx (m)", "Reference δx (m)")
    return page_of(
        "# Validation",
        "Ours are computed with default settings and total interslice forces, as the published values were. The "
        "difference is from the published value, which carries its authors' slicing error and can be about 2% "
        "off. The inputs are "
        "in `tests/published/cases`, and the tests hold each row to its reference.",
        "## Given surfaces",
        "The reference is the value with 4,000 slices of a second solver written for this project. "
        "That is not published; xslope 1.1.1 agrees with it within 0.15% wherever it was run.",
        box(table(heading, map(_compared, given)), "wide"),
        "## Searches",
        "The reference is the lowest value known on an admissible surface; a lower one is possible. A polyline "
        "search is [unguarded](../guard.md), as the published ones were.",
        box(table(heading, map(_compared, searched)), "wide"),
        "## Rigid finite elements",
        "With the default mesh. The reference is the second solver's, on about 30 elements.",
        box(table(rigid, map(_rigid, published.rows("rfem.csv"))), "wide"),
        "## What cannot be reproduced",
        MISSING,
    )
