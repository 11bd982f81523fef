"""What ``verify`` prints."""

import textwrap
from collections.abc import Iterator

from srs.catalogue import ITEMS, derive
from srs.checking.erratum import Erratum
from srs.checking.verify import Check
from srs.explaining.breaking import wrapped
from srs.explaining.letters import has_greek, written
from srs.language.item import Item
from srs.language.printing import text
from srs.language.steps import CUSTOMARY_ORDER, Step

WIDTH = 100

HEADING = f"{'id':6}{'title':44}{'derivation':23}{'units':8}program"

KEY = """\
proved          Every equation of the item follows by exact algebra from its given steps; --steps prints them.
given           A law, an assumption or a definition, which has no derivation. "partly given" has some of each.
limits checked  A model: only its constants and its limits follow from something else."""


def _wrapped(line: str, first: str, rest: str) -> str:
    return textwrap.fill(line, WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def item_line(item: Item, checks: dict[str, Check]) -> str:
    """Return an item's row of the table, and under it the reason for any failure."""
    derivation, units, program = (check.text if check.passed else "FAILED" for check in checks.values())
    reasons = [f"\n      {name}: {check.text}" for name, check in checks.items() if not check.passed]
    return f"{item.id:6}{item.title:44}{derivation:23}{units:8}{program}{''.join(reasons)}"


def _equation(step: Step) -> str:
    """Return a step's equation, in Greek letters if the terminal has them and otherwise in Python's names."""
    symbols = step.left.free_symbols | step.right.free_symbols
    shown = {symbol: written(symbol.name) for symbol in symbols} if has_greek() else {}
    return " = ".join(text(side, shown, code=CUSTOMARY_ORDER) for side in (step.left, step.right))


def step_lines(item: Item) -> Iterator[str]:
    """Yield an item's derivation: for each step its sentence, where it comes from, and its equation."""
    steps, indent = derive(item).steps, " " * 8
    yield ""
    if not steps:
        yield _wrapped(f"There are no steps. {item.basis}", indent, indent)
    for step in steps:
        yield _wrapped(f"{step.sentence} [{step.reason}]", f"({step.number})".rjust(7) + " ", indent)
        yield _wrapped(_equation(step), indent + "  ", indent + "      ")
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
        wrapped(erratum.fault, "  fault:   "),
        wrapped(name + printed, "  printed: "),
        wrapped(name + right, "  right:   "),
        f"  check:   {'the two forms differ' if erratum.differs() else 'FAILED: the two forms agree'}",
        *([wrapped(str(erratum.effect), "  effect:  ")] if erratum.effect else []),
    ])  # fmt: skip
