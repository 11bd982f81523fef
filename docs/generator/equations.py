"""From traceability.csv: a page for each row, a page for each kind of row, the glossary and the errata."""

import csv
import re
from pathlib import Path

import ssa
from generator.cards import Rows, card, links, maths, symbol_table
from generator.markdown import page_of, table
from generator.requirements import EDITION
from srs.catalogue import ERRATA, ITEMS
from srs.checking.erratum import MEANINGS, Erratum
from srs.explaining.example_slope import CLASSROOM
from srs.explaining.letters import GREEK
from srs.language.printing import latex
from srs.language.symbols import GLOSSARY

KINDS = {
    "assumptions": ("Assumptions", r"A\d+", "What the SRS takes for granted, and where the program relies on it."),
    "goals": ("Goals", r"G\d+", "The three questions that the program is to answer."),
    "requirements": ("Requirements", r"R\d+|DC", "The steps that the program must take, and the data that it accepts."),
    "qualities": (
        "Nonfunctional requirements",
        r"NFR\d",
        "Section 5.2 of the SRS names six qualities, and ranks the first four above the last two. It does not number "
        "them, so these ids are SSA's.",
    ),
    "theory": ("Theoretical models", r"T\d+", "The five laws that the rest is built on."),
    "general": ("General definitions", r"GD\d+", "The equilibrium of one slice, and the springs of one joint."),
    "data": ("Data definitions", r"DD\d+", "The sizes, forces and stiffnesses that follow from the input."),
    "instance": ("Instance models", r"IM\d+", "The equations that are solved."),
    "papers": ("The papers' equations", r"(OU|AL|NA)\w+", "The Gauss method, and the classical methods."),
    "extensions": ("SSA's own equations", r"DD4[A-Z]|IM6X|LA\d", "What the program needs beyond its sources."),
    "beyond": (
        "Equations of the additions",
        r"(RF|SE|RD|CE|SF|NM)\d|DD2P",
        "Reinforcement, seepage, rapid drawdown, curved strength, set interslice angles and the sliding block. Most "
        "reach the SRS's equations as a load, a head or a strength. The papers that they follow were not seen: the "
        "equations are taken second-hand, and derived here wherever they can be.",
    ),
}
"""The page of each kind: its title, the pattern of its ids, and what they are."""

ADDITIONS = ("papers", "extensions", "beyond")
"""The kinds that are not in the SRS."""


SPELLED_IN_PROSE = re.compile(
    r"```.*?```|`[^`]*`|\$\$.*?\$\$|\$[^$]*\$|(?<![\w./-])(?P<prefix>m_)?(?P<name>" + "|".join(GREEK) + r")(?![\w-])",
    re.DOTALL,
)
"""Code or mathematics, which is left alone, or else the name of a Greek letter."""


def _in_greek(page: str) -> str:
    """Return a page with Greek letters in its prose, where the sources of that prose spell them for any terminal."""

    def letter(found: re.Match[str]) -> str:
        return (found["prefix"] or "") + GREEK[found["name"]] if found["name"] else found[0]

    return SPELLED_IN_PROSE.sub(letter, page).replace("force N_bar at", "force N̄ at")


def read_rows(path: Path) -> Rows:
    """Return the rows by id."""
    with path.open(encoding="utf-8") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def _toctree(pages: list[str]) -> str:
    return "```{toctree}\n:hidden:\n" + "\n".join(pages) + "\n```"


def _of_kind(rows: Rows, pattern: str) -> list[str]:
    """Return the ids of one kind. An equation that fits no pattern goes with those of the additions."""
    fitting = [id for id in rows if re.fullmatch(pattern, id)]
    if pattern != KINDS["beyond"][1]:
        return fitting
    return fitting + [id for id in ITEMS if not any(re.fullmatch(other, id) for _, other, _ in KINDS.values())]


def _kind_page(rows: Rows, title: str, pattern: str, about: str) -> str:
    def cells(id: str) -> list[str]:
        errata = ", ".join(f"{{ref}}`{name}`" for name in rows[id]["erratum"].split())
        return [links([id]), rows[id]["title"], links(rows[id]["depends_on"].split()), errata]

    ids = _of_kind(rows, pattern)
    return page_of(f"# {title}", about, table(("Id", "Title", "Depends on", "Errata"), map(cells, ids)), _toctree(ids))


def _index(rows: Rows) -> str:
    kinds = {
        name: [f"[{title}](kind-{name}.md)", links(_of_kind(rows, pattern))]
        for name, (title, pattern, _) in KINDS.items()
    }
    return page_of(
        "# The SRS, item by item",
        f"SSA implements the Software Requirements Specification (SRS) of {{cite:t}}`frankis2017`. {EDITION}",
        "Each id has a page, which is made from `traceability.csv`. An equation's page has its printed form, its code, "
        "its derivation and its tests. Any other page explains the item, and says how SSA meets it.",
        table(("Kind", "Ids"), [cells for name, cells in kinds.items() if name not in ADDITIONS]),
        "## What depends on what",
        "These are the SRS's own links. Read along an item's row to see what it is built from, or down its column to "
        "see what uses it. A test holds them against the code: a hollow mark is one that the SRS lists and the "
        "equation does not need.",
        "![Which of the 34 items depends on which](parts/dependencies.png)",
        "## Beyond the SRS",
        table(("Kind", "Ids"), [kinds[name] for name in ADDITIONS]),
    )


def _erratum(erratum: Erratum) -> str:
    printed, right = (maths([f"& {form}"]) for form in erratum.shown(latex, ITEMS.get(erratum.item)))
    name = f" for `{erratum.of}`" if erratum.of else ""
    return page_of(
        f"({erratum.id})=\n#### {erratum.id}",
        f"{erratum.citation[0].upper()}{erratum.citation[1:]} (see {links([erratum.item])}). {erratum.description}",
        f"What the text gives{name}, restated in our symbols:", printed,
        "What it should be:" if erratum.kind == "misprint" else "What SSA uses:", right,
        f"Effect on the factor of safety: {erratum.effect}." if erratum.effect else "",
    )  # fmt: skip


def _errata() -> str:
    """Return the page of errata: the misprints and then the departures, each of the SRS and then of the papers."""
    blocks = [
        "# Errata",
        "These are the places where SSA differs from its sources. An item's own page shows its equation in the "
        "source's symbols, with each place marked. An effect is measured by running the program with the source's "
        "form in place of its own. `python -m srs errata` prints the same list.",
    ]
    for kind, meaning in MEANINGS.items():
        of_kind = [erratum for erratum in ERRATA.values() if erratum.kind == kind]
        blocks += [f"## {kind.capitalize()}s", meaning]
        blocks += [f"### The SRS: {kind}s", *(_erratum(erratum) for erratum in of_kind if not erratum.paper)]
        blocks += [f"### The papers: {kind}s", *(_erratum(erratum) for erratum in of_kind if erratum.paper)]
    return page_of(*blocks)


def pages(rows: Rows) -> dict[str, str]:
    """Return the pages by file name."""
    classroom = ssa.analyze(ssa.load(CLASSROOM))
    glossary = page_of("# Glossary", "Forces and moments are for each metre of slope.", symbol_table(GLOSSARY))
    cards = {f"{id}.md": card(row, rows, classroom) for id, row in rows.items()}
    kinds = {f"kind-{name}.md": _kind_page(rows, *kind) for name, kind in KINDS.items()}
    made = {**cards, **kinds, "traceability.md": _index(rows), "glossary.md": glossary, "errata.md": _errata()}
    return {name: _in_greek(page) for name, page in made.items()}
