"""From traceability.csv: a page for each row, the matrix, the glossary and the errata."""

import ast
import csv
import inspect
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

import ssa
from generator.markdown import box, fenced, page_of, table
from srs.checking.verify import verify
from srs.errata.catalogue import ERRATA
from srs.errata.erratum import Erratum
from srs.explaining.explain import CLASSROOM, worked_example
from srs.items.catalogue import ITEMS, location
from srs.language.item import Equation
from srs.language.printing import latex
from srs.language.symbols import GLOSSARY

Rows = dict[str, dict[str, str]]


def read_rows(path: Path) -> Rows:
    """Return the rows by id."""
    with path.open(encoding="utf-8") as file:
        return {row["id"]: row for row in csv.DictReader(file)}


def links(ids: Iterable[str]) -> str:
    """Return links to some rows' pages."""
    return ", ".join(f"[{id}]({id}.md)" for id in ids)


def _source(function: Callable[..., Any], docstring: bool) -> str:
    """Return a function's code under its place, with or without its docstring."""
    lines = inspect.getsource(function).replace("  # fmt: skip", "").split("\n")
    if not docstring:
        definition: Any = ast.parse("\n".join(lines)).body[0]
        del lines[definition.body[0].lineno - 1 : definition.body[0].end_lineno]
    return fenced(f"# {location(function)}\n" + "\n".join(lines), "python")


def _beside(equation: Equation) -> str:
    lines = r" \\[1ex] ".join(
        f"{latex(symbol)} &= {latex(form, equation.body)}"
        for symbol, form in {**equation.where, **equation.stated}.items()
    )
    maths = f"$$\n\\begin{{aligned}} {lines} \\end{{aligned}}\n$$"
    return box(box(maths, "maths") + "\n" + box(_source(equation.function, docstring=False), "code"), "beside", 4)


def _symbols(names: Iterable[str]) -> str:
    rows = ((name, GLOSSARY[name]) for name in names)
    return table(
        ("Symbol", "Python name", "Unit", "Meaning", "From"),
        (
            (f"${e.latex}$", f"`{name}`", e.unit.replace("^3", "³"), e.meaning, links(e.source.split()))
            for name, e in rows
        ),
    )


def _erratum(erratum: Erratum) -> str:
    printed, right = (f"$$\n\\begin{{aligned}} & {form} \\end{{aligned}}\n$$" for form in erratum.shown(latex))
    name = f" `{erratum.of}`" * bool(erratum.of)
    return page_of(
        f"({erratum.id})=\n### {erratum.id}",
        f"{erratum.place[0].upper()}{erratum.place[1:]} (see {links([erratum.item])}). {erratum.fault}",
        f"Printed{name}:", printed, "Right:", right,
        f"Effect on the factor of safety: {erratum.effect}." if erratum.effect else "",
    )  # fmt: skip


def _example(id: str, classroom: ssa.Result) -> ssa.Result:
    """Return the classroom slope, with a crack if the item needs one."""
    if id == "DD4C":
        return ssa.analyze(replace(classroom.problem, crack=ssa.Crack(depth=3, water_depth=2)))
    return classroom


def _row_page(row: dict[str, str], rows: Rows, classroom: ssa.Result) -> str:
    id, item = row["id"], ITEMS.get(row["id"])
    facts = {
        "Source": row["source"],
        "Depends on": links(row["depends_on"].split()),
        "Used by": links(other for other in rows if id in rows[other]["depends_on"].split()),
    }
    errata = (f"- {{ref}}`{name}`: {ERRATA[name].fault}" for name in row["erratum"].split())
    if item:
        checks = "; ".join(f"{name}: {check.text}" for name, check in verify(item).items())
        body = [
            "## Equation and code", *map(_beside, item.equations),
            "## Derivation", item.basis,
            f"`python -m srs verify {id}` runs `{row['symbolic_check']}`, and gives {checks}.",
            "## Symbols", _symbols(item.symbols()),
            "## Worked example", fenced(worked_example(item, _example(id, classroom), 4 if id == "DD3" else 12)),
        ]  # fmt: skip
    else:
        body = ["## Code", *(_source(resolve_name(name), docstring=True) for name in row["function"].split())]
    return page_of(
        f"# {id}: {row['title']}",
        item.statement if item else "",
        "\n".join(f"- **{name}:** {value}" for name, value in facts.items() if value),
        *body,
        "## Errata\n\n" + "\n".join(errata) if row["erratum"] else "",
        "## Tests",
        "\n".join(f"- `{test}`" for test in row["tests"].split()),
    )


def _matrix(rows: Rows) -> str:
    def cells(row: dict[str, str]) -> list[str]:
        code = ", ".join(f"`{name.partition(':')[2]}`" for name in row["function"].split())
        errata = ", ".join(f"{{ref}}`{name}`" for name in row["erratum"].split())
        return [links([row["id"]]), row["title"], row["source"], links(row["depends_on"].split()), code, errata]

    return page_of(
        "# Traceability",
        "Each id has a page with its equation, code, checks and tests. All are made from `traceability.csv`.",
        "![Which of the 34 items uses which](parts/dependencies.png)",
        box(table(("Id", "Title", "Source", "Depends on", "Functions", "Errata"), map(cells, rows.values())), "wide"),
        "```{toctree}\n:hidden:\n" + "\n".join(f"{id} <{id}>" for id in rows) + "\n```",
    )


def pages(rows: Rows) -> dict[str, str]:
    """Return the pages by file name."""
    classroom = ssa.analyze(ssa.load(CLASSROOM))
    glossary = page_of("# Glossary", "Forces and moments are for each metre of slope.", _symbols(GLOSSARY))
    by_source = {
        title: [
            _erratum(erratum)
            for erratum in ERRATA.values()
            if ("et al" in erratum.place or "Naderi" in erratum.place) == paper
        ]
        for title, paper in (("The SRS", False), ("The papers", True))
    }
    errata = page_of(
        "# Errata",
        "Typed in as printed, the sources give wrong factors. Each fault below is in the text that we worked from, and "
        "some may have come from converting it to text. An effect is measured by running the program with the printed "
        "form in place of its own. `python -m srs errata` prints the same list.",
        *(block for title, blocks in by_source.items() for block in (f"## {title}", *blocks)),
    )
    cards = {f"{id}.md": _row_page(row, rows, classroom) for id, row in rows.items()}
    return {**cards, "traceability.md": _matrix(rows), "glossary.md": glossary, "errata.md": errata}
