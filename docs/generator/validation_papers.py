"""The part of the validation page that goes through the four papers, table by table."""

import re
from collections import Counter

from generator.markdown import table
from tests.published import iterations, papers
from tests.published.papers import CAVEATS, FIGURES, TABLES

Row = dict[str, str]

NOT_RUN = "not reproducible"

VERDICTS = f"""\
A figure **agrees** if ours is within {papers.AGREEMENT:.0%} of it, and a count of iterations agrees if it is equal.
The papers' own factors for one slope by one method differ by up to 1.6%, so a comparison with them can show nothing
finer. A figure is **not reproducible** if the text we worked from lacks something that it depends on; that text has
the papers' words, equations and tables, but none of their drawings. An **illustration** was run on an input that we
fitted, so it is no evidence either way."""


def typeset(text: str) -> str:
    """Return a data file's plain text with its subscripts lowered, and φᵇ as a true superscript."""
    text = re.sub(r"\bk([hv])\b", r"k_\1", text).replace("φᵇ", "φ<sup>b</sup>")
    return re.sub(r"\b([EFk])_(\w)\b", r"\1<sub>\2</sub>", text)


def difference(ours: float, theirs: str, digits: int) -> str:
    """Return how far ours is above theirs, as a percentage."""
    return f"{ours / float(theirs) - 1:+z.{digits}%}".replace("-", "−")


def _paper(entry: Row) -> str:
    return entry["table"].rpartition(" ")[0]


def _name(entry: Row) -> str:
    return f"{_paper(entry)}, {entry['place']}"


def _label(key: str) -> str:
    return "validation-" + re.sub(r"\W", "-", key.lower())


def _figures(entry: Row) -> list[Row]:
    return [row for row in FIGURES if row["table"] == (entry["same_as"] or entry["table"])]


def _status(entry: Row) -> str:
    """Return what became of a table, with the number of its figures that had each verdict."""
    if entry["note"]:
        return entry["note"]
    counts = Counter(map(papers.verdict, _figures(entry)))
    if set(counts) == {"agrees"}:
        return f"**Reproduced**: all {counts['agrees']} agree"
    if set(counts) == {NOT_RUN}:
        first_caveat = CAVEATS[_figures(entry)[0]["caveats"].split()[0]]
        return f"Not reproducible: {first_caveat['in_short']}"
    words = {
        "agrees": ("agrees", "agree"),
        "disagrees": ("disagrees", "disagree"),
        "illustration": ("is an illustration", "are illustrations"),
        NOT_RUN: ("is not reproducible", "are not reproducible"),
    }
    parts = [f"{counts[name]} {forms[counts[name] > 1]}" for name, forms in words.items() if counts[name]]
    own = [papers.verdict(row) for row in _figures(entry) if not papers.is_quoted(row)]
    quoted = " with figures quoted from others" * (counts["agrees"] > 0 and "agrees" not in own)
    return f"**{'Partly reproduced' if 'agrees' in own else 'Disagrees'}**: {parts[0]}{quoted}" + "".join(
        f", {part}" for part in parts[1:]
    )


def _register() -> str:
    def line(entry: Row) -> list[str]:
        target = _label(entry["same_as"] or entry["table"])
        name = _name(entry) if entry["note"] else f"[{_name(entry)}](#{target})"
        return [name, entry["contents"], _status(entry)]

    return table(("Table", "What it holds", "Status"), map(line, TABLES))


def _ours(row: Row, value: float) -> list[str]:
    """Return a value and its difference from the printed one."""
    if row["quantity"] == "iterations":
        return [f"{value}", f"{value - int(row['published']):+}".replace("-", "−")]
    return [f"{value:.3f}", difference(value, row["published"], digits=1)]


def _compared(row: Row, letters: dict[str, str]) -> list[str]:
    verdict = papers.verdict(row)
    marks = ", ".join(sorted(letters[key] for key in row["caveats"].split()))
    shown = f"**{verdict}**" if verdict == "disagrees" else verdict
    return [typeset(row["conditions"]), row["column"], row["published"], *_ours(row, papers.ours(row)), shown, marks]


def _as_printed(rows: list[Row], letters: dict[str, str]) -> str:
    """Return figures that have none of ours beside them, laid out as in the paper."""
    columns = list(dict.fromkeys(row["column"] for row in rows))
    lines = []
    for conditions in dict.fromkeys(row["conditions"] for row in rows):
        found = {row["column"]: row for row in rows if row["conditions"] == conditions}
        marks = sorted({letters[key] for row in found.values() for key in row["caveats"].split()})
        printed = [found[column]["published"] if column in found else "" for column in columns]
        lines.append([typeset(conditions), *printed, ", ".join(marks)])
    return table(("Conditions", *columns, "Why not"), lines)


def _section(entry: Row, explained: dict[str, Row]) -> list[str]:
    """Return one table with its caveats under it. ``explained`` records where each caveat was first written out."""
    figures = _figures(entry)
    run, not_run = [row for row in figures if row["file"]], [row for row in figures if not row["file"]]
    keys = dict.fromkeys(key for row in run + not_run for key in row["caveats"].split())
    letters = {key: chr(ord("a") + number) for number, key in enumerate(keys)}
    blocks = [
        f"({_label(entry['table'])})=\n### {_name(entry)}",
        f"{entry['contents']} ({{cite:t}}`{entry['citation']}`).",
    ]
    if run:
        heading = ("Conditions", "Quantity", "Theirs", "Ours", "Difference", "Verdict", "Notes")
        blocks.append(table(heading, (_compared(row, letters) for row in run)))
    if not_run:
        blocks += ["These printed figures are not reproducible.", _as_printed(not_run, letters)]
    notes = []
    for key, letter in letters.items():
        first = explained.setdefault(key, entry)
        text = CAVEATS[key]["text"] if first is entry else f"See [{_name(first)}](#{_label(first['table'])})."
        notes.append(f"- ({letter}) **{CAVEATS[key]['name']}.** {typeset(text)}")
    return [*blocks, "\n".join(notes)]


def _own_sampling() -> list[str]:
    def is_sampled(row: Row) -> bool:
        if not row["file"] or "composite" in row["file"] or papers.is_quoted(row):
            return False
        if row["table"] == "Ouyang 2":
            return row["verdict"] != "illustration" and "paper" in row["settings"]
        return row["table"] in ("Alok 2", "Alok 7", "Alok 12") or row["quantity"] == "lambda"

    def line(row: Row) -> list[str]:
        sampled = _ours(row, papers.as_sampled(row))
        figures = row["published"], *sampled, f"{papers.ours(row):.3f}"
        return [row["table"].replace(" ", "\N{NO-BREAK SPACE}"), typeset(row["conditions"]), row["column"], *figures]

    rows = list(filter(is_sampled, FIGURES))
    problem_1 = [row for row in rows if row["table"] == "Alok 2"]
    same = sum(f"{papers.as_sampled(row):.3f}" == row["published"] for row in problem_1)
    return [
        "(with-the-papers-own-sampling)=\n## With the papers' own sampling",
        "SSA cuts a surface at every corner and every change of soil, and then refines its search until the factor "
        "stops falling. Alok et al. instead try a grid of circles, each with 50 slices of one width, and Ouyang et "
        "al. put five points on a whole arc in one soil. To see how much that matters, `tests/published/unsplit.py` "
        "samples in those ways, and calls none of SSA's equations. It takes dX = λ f dE, which Ouyang et al. state "
        "and Alok et al. seem to use. The steps of its grids, 1 m, are our guess. It solves Morgenstern–Price on "
        "Bishop's circle, and puts Ouyang's points on our critical circle.",
        f"This gives {same} of the {len(problem_1)} factors that Alok et al. compute for Problem 1 to the last printed "
        "digit. The others have either the surcharge, or an earthquake together with interslice shear. A test checks "
        "that this sampling converges on SSA's factor as its slices get thinner.",
        table(
            ("Table", "Conditions", "Quantity", "Theirs", "Sampled as they do", "Difference", "SSA"), map(line, rows)
        ),
    ]


def _iterations() -> list[str]:
    def line(row: Row) -> list[str]:
        slices = papers.critical_of(row).slices
        counts = [iterations.count_with_aloks_slope(slices)]
        counts += [iterations.count(slices, solver) for solver in ("newton", "secant", "best-fit")]
        cells = [f"{count.steps} ({count.trials})" for count in counts]
        return [row["table"].replace(" ", "\N{NO-BREAK SPACE}"), typeset(row["conditions"]), row["published"], *cells]

    heading = ("Table", "Conditions", "Theirs", "Newton, their slope", "`newton`", "`secant`", "`best-fit`")
    return [
        "## Iterations",
        typeset(
            "Each solver for λ is run on the critical circle, over the range 0 ≤ λ ≤ 1, until F_m and F_f differ by "
            f"less than the paper's tolerance of {iterations.TOLERANCE}. The first number is the count of its steps. "
            "The number in brackets is how many values of λ it tried, which is the better measure of its work. The "
            "last three columns are SSA's choices of `lambda_solver`; the one before them is Newton–Raphson on the "
            "approximate slope of Alok's eqs. 14d to 14i, as corrected."
        ),
        table(heading, (line(row) for row in FIGURES if row["quantity"] == "iterations" and row["file"])),
    ]


def blocks() -> list[str]:
    """Return the register of the papers' tables, each table's comparison, and the two studies of the differences."""
    explained: dict[str, Row] = {}
    own = [entry for entry in TABLES if not entry["note"] and not entry["same_as"]]
    return [
        "## Every table of the four papers",
        "The papers are {cite:t}`ouyang2024`, its conference version by {cite:t}`liu`, {cite:t}`alok2024` and "
        "{cite:t}`naderi2015`. Results that they give outside a table are listed too.",
        VERDICTS,
        _register(),
        "## The papers' figures beside ours",
        "Each of ours is the least factor among circles, by the method that the paper used. It has total interslice "
        "forces, the half-sine f, and at least 50 slices unless the row says otherwise.",
        *(block for entry in own for block in _section(entry, explained)),
        *_own_sampling(),
        *_iterations(),
    ]
