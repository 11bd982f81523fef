"""What ``verify`` and ``errata`` print."""

import textwrap
from collections.abc import Iterator

from sympy import Symbol

from srs.catalogue import ITEMS, derive
from srs.checking.erratum import Erratum
from srs.checking.verify import Check
from srs.explaining.letters import has_greek, written
from srs.explaining.line_breaks import wrapped
from srs.language.algebra import Expr
from srs.language.item import Item
from srs.language.printing import indexed_text, text
from srs.language.steps import Step

WIDTH = 100

HEADING = f"{'id':6}{'title':44}{'derivation':23}{'units':8}program"

MEANINGS = {
    "proved": "Every equation follows by exact algebra from the given steps; --steps prints them.",
    "partly given": "Some of the equations are proved, and the others are definitions.",
    "given": "A law, an assumption or a definition, which has no derivation.",
    "given; limits checked": "A model. Only its constants and its limits follow from something else.",
}
"""What each outcome of a derivation means."""


def _wrapped(line: str, first: str, rest: str) -> str:
    return textwrap.fill(line, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def item_line(item: Item, checks: dict[str, Check]) -> str:
    """Return an item's row of the table, and under it the reason for any failure."""
    derivation, units, program = (check.text if check.passed else "FAILED" for check in checks.values())
    reasons = [f"\n      {name}: {check.text}" for name, check in checks.items() if not check.passed]
    return f"{item.id:6}{item.title:44}{derivation:23}{units:8}{program}{''.join(reasons)}"


def key_lines(outcomes: set[str]) -> str:
    """Return the meanings of some outcomes, each on a new line."""
    return "".join(f"\n{outcome}: {meaning}" for outcome, meaning in MEANINGS.items() if outcome in outcomes)


def _formula(expression: Expr, step: Step) -> str:
    """Return a part of a step, in Greek letters if the terminal has them and otherwise in Python's names."""
    label = written if has_greek() else str
    if step.indexed:
        return indexed_text(expression, label, step.order)
    return text(expression, {symbol: label(symbol.name) for symbol in expression.atoms(Symbol)}, step.order)


def _working(step: Step) -> list[str]:
    """Return a step's equation, or the rows of its table."""
    if not step.levers:
        return [f"{_formula(step.left, step)} = {_formula(step.right, step)}"]
    rows = [(_formula(force, step), _formula(arm, step), sense) for force, arm, sense in step.levers]
    return [f"{force:20}{arm:32}{sense}" for force, arm, sense in [("force", "arm", "sense"), *rows]]


def step_lines(item: Item) -> Iterator[str]:
    """Yield an item's derivation: for each step its sentence, where it comes from, and its equation."""
    steps, indent = derive(item).steps, " " * 8
    yield ""
    if not steps:
        yield _wrapped(f"There are no steps. {item.basis}", indent, indent)
    for step in steps:
        yield _wrapped(f"{step.sentence} [{step.reason}]", f"({step.number})".rjust(7) + " ", indent)
        for line in _working(step):
            yield _wrapped(line, indent + "  ", indent + "      ")
    yield ""


def run_line(check: Check) -> str:
    """Return the row of one whole run."""
    return _wrapped(check.text, "ok      " if check.passed else "FAILED  ", " " * 8)


def erratum_lines(erratum: Erratum) -> str:
    """Return an erratum as text, with its check and its effect."""
    printed, right = erratum.shown(text, ITEMS.get(erratum.item))
    name = f"{erratum.of} = " * bool(erratum.of)
    return "\n".join([
        f"{erratum.id} ({erratum.item}): {erratum.citation}",
        wrapped(erratum.description, f"  {erratum.kind + ':':17}"),
        wrapped(name + printed, "  source restated: "),
        wrapped(name + right, "  in SSA:          "),
        f"  check:           {'the two forms differ' if erratum.differs() else 'FAILED: the two forms agree'}",
        *([wrapped(str(erratum.effect), "  effect:          ")] if erratum.effect else []),
    ])  # fmt: skip
