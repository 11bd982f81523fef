"""The page of one row of traceability.csv: as printed, in code, the way between the two, and the derivation."""

import ast
import inspect
from collections.abc import Callable, Iterable
from typing import Any

import ssa
from generator.markdown import box, fenced, page_of, table
from generator.requirements import requirement_body
from srs.catalogue import ERRATA, ITEMS, PRINTED, derive, location, problem_for
from srs.checking.verify import verify
from srs.explaining.explain import worked_example
from srs.language.item import Item
from srs.language.printed import MARK, Printed
from srs.language.printing import latex
from srs.language.steps import Step
from srs.language.symbols import GLOSSARY

Rows = dict[str, dict[str, str]]

COLOURS = {"misprint": "#d9480f", "departure": "#1c7ed6"}
HEADINGS = {"misprint": "Misprints, boxed in orange", "departure": "Where SSA changes the model, boxed in blue"}

WITH_FREE_BODY = ("GD1", "GD2", "GD6", "GD7")
FREE_BODY = "```{image} parts/free-body.png\n:alt: The forces on a slice\n:width: 28rem\n:align: center\n```"


def links(ids: Iterable[str]) -> str:
    """Return links to some rows' pages."""
    return ", ".join(f"[{id}]({id}.md)" for id in ids)


def maths(lines: Iterable[str]) -> str:
    """Return some lines of LaTeX as one display, aligned at each ``&``."""
    return "$$\n\\begin{aligned} " + r" \\[0.6ex] ".join(lines) + " \\end{aligned}\n$$"


def symbol_table(names: Iterable[str]) -> str:
    """Return the glossary's entries for some symbols."""
    rows = []
    for name in names:
        entry = GLOSSARY[name]
        unit = entry.unit.replace("^3", "³").replace("^2", "²")
        rows.append([f"${entry.latex}$", f"`{name}`", unit, entry.meaning, links(entry.source.split())])
    return table(("Symbol", "Python name", "Unit", "Meaning", "From"), rows)


def _code(function: Callable[..., Any]) -> str:
    """Return a function's code under its place, without its docstring."""
    lines = inspect.getsource(function).replace("  # fmt: skip", "").split("\n")
    definition: Any = ast.parse("\n".join(lines)).body[0]
    del lines[definition.body[0].lineno - 1 : definition.body[0].end_lineno]
    return fenced(f"# {location(function)}\n" + "\n".join(lines), "python")


def _erratum_line(id: str) -> str:
    return f"{ERRATA[id].description} ({{ref}}`{id}`)"


def _errata_list(ids: list[str]) -> str:
    """Return a list of errata, each with its kind and its place, which may be outside the equation on the page."""
    return "\n".join(f"- **{ERRATA[id].kind.capitalize()}, {ERRATA[id].citation}.** {_erratum_line(id)}" for id in ids)


def _as_printed(printed: Printed) -> list[str]:
    """Return the printed equation with each erratum boxed and numbered, and under it a list of each kind."""
    numbers = {id: number for number, id in enumerate(printed.errata, 1)}

    def boxed(found: Any) -> str:
        colour = COLOURS[ERRATA[found[1]].kind]
        return rf"{{\color{{{colour}}} \boxed{{{found[2]}}}^{{\,\textsf{{{numbers[found[1]]}}}}}}}"

    blocks = [maths(MARK.sub(boxed, line) for line in printed.lines)]
    for kind, heading in HEADINGS.items():
        notes = [f"**{number}.** {_erratum_line(id)}" for id, number in numbers.items() if ERRATA[id].kind == kind]
        if notes:
            blocks.append(box("\n\n".join([f"**{heading}**", *notes]), f"{kind}s"))
    return blocks


def _stated(item: Item) -> str:
    """Return the item's equations in the code's symbols, each once, under the name of the function that computes it."""
    indexed = any(step.indexed for step in derive(item).steps)
    blocks, shown = [], set()
    for equation in item.equations:
        forms = [pair for pair in {**equation.where, **equation.stated}.items() if pair not in shown]
        shown.update(forms)
        if forms and len(item.equations) > 1:
            blocks.append(f"`{equation.function.__name__}`")
        lines = [" &= ".join(latex(side, equation.term_order, indexed) for side in pair) for pair in forms]
        blocks.append(maths(lines) if lines else "")
    return page_of(*blocks)


def _working(step: Step) -> str:
    """Return a step's equation, or its table of forces and arms."""
    if step.levers:
        rows = [
            [f"${latex(force, step.order)}$", f"${latex(arm, step.order)}$", sense] for force, arm, sense in step.levers
        ]
        return table(("Force", "Arm", "Sense"), rows)
    left, right = (latex(side, step.order, step.indexed) for side in (step.left, step.right))
    long_left = step.left.count_ops() > 6
    return maths([f"& {left}", rf"&\quad = {right}"] if long_left else [f"{left} &= {right}"])


def _step(step: Step) -> str:
    reason = step.reason
    for id in (id for id in step.source.split() if id in ITEMS):
        reason = reason.replace(id, links([id]))
    return box(f"**({step.number})** {step.sentence} *[{reason}]*\n\n{_working(step)}", "step")


def _derivation(item: Item) -> list[str]:
    steps = derive(item).steps
    outcomes = verify(item)
    checks = table([name.capitalize() for name in outcomes], [[check.text for check in outcomes.values()]])
    if not steps:
        return [item.basis, f"`python -m srs verify {item.id}` finds:", checks]
    return [
        f"{item.basis} Sympy checks each step from those that it names. `python -m srs verify {item.id} --steps` "
        "prints the same steps, and finds:",
        checks,
        FREE_BODY if item.id in WITH_FREE_BODY else "",
        *map(_step, steps),
    ]


def _item_body(item: Item, row: dict[str, str], classroom: ssa.Result) -> list[str]:
    printed = PRINTED.get(item.id)
    code = [_code(equation.function) for equation in item.equations]
    if printed:
        opening = ["## As printed", f"{row['source']}.", *_as_printed(printed), "## In the code", *code]
        opening += [
            "## From the one to the other",
            printed.to_code,
            "In the code's own symbols, it computes:",
            _stated(item),
        ]
    else:
        opening = ["## The equations", f"{row['source']}.", _stated(item), "## In the code", *code]
    others = [id for id in row["erratum"].split() if not printed or id not in printed.errata]
    if (problem := problem_for(item.id, classroom.problem)) is not classroom.problem:
        classroom = ssa.analyze(problem)
    return [
        item.statement,
        *opening,
        "## Derivation",
        *_derivation(item),
        "## Other errata\n\n" + _errata_list(others) if others else "",
        "## Symbols",
        symbol_table(item.symbols()),
        "## Worked example",
        fenced(worked_example(item, classroom, greek=True)),
    ]


def card(row: dict[str, str], rows: Rows, classroom: ssa.Result) -> str:
    """Return a row's page."""
    id = row["id"]
    item = ITEMS.get(id)
    facts = {
        "Depends on": links(row["depends_on"].split()),
        "Of those, not needed by its code or its derivation": links(item.not_needed.split()) if item else "",
        "Its code also calls": links(item.also_calls.split()) if item else "",
        "Used by": links(other for other in rows if id in rows[other]["depends_on"].split()),
        "Tests": ", ".join(f"`{test}`" for test in row["tests"].split()),
    }
    return page_of(
        f"# {id}: {row['title']}",
        *(_item_body(ITEMS[id], row, classroom) if id in ITEMS else requirement_body(row, rows)),
        "## Links",
        box("\n".join(f"- **{name}:** {value}" for name, value in facts.items() if value), "card-links"),
    )
