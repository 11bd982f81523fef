"""The report for a terminal."""

import sys
import textwrap
from collections.abc import Sequence

from ssa.console import spelled_for, with_greek
from ssa.report.json_output import all_warnings
from ssa.report.page.by_hand.iterations import history
from ssa.report.tabulated import result_tables as tables
from ssa.report.tabulated.bounds_tables import bounds_and_others, bounds_tables
from ssa.report.tabulated.study_tables import tables_of
from ssa.report.tabulated.table import Table
from ssa.result import Result
from ssa.studies.bounds_study import Bounds
from ssa.studies.study import Study

WIDTH = 100

UNBROKEN = "\u00a0"
"""A space at which a line may not end."""


def _shown(text: str) -> str:
    """Return a text with its symbols in Greek if standard output can show them, and otherwise spelled out."""
    encoding = getattr(sys.stdout, "encoding", None)
    return UNBROKEN.join(spelled_for(part, encoding) for part in with_greek(text).split(UNBROKEN))


def _wrapped(text: str, first: str) -> str:
    filled = textwrap.fill(
        _shown(text), WIDTH, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
    )
    return (filled or first.rstrip()).replace(UNBROKEN, " ")


def _table(table: Table) -> str:
    rows = [[_shown(cell) for cell in row] for row in (table.heading, *table.rows) if row]
    widths = [max(len(row[k]) for row in rows if k < len(row) - 1) for k in range(max(map(len, rows)) - 1)]
    lines = (
        _wrapped(row[-1], "  " + "".join(f"{cell:{width}}   " for cell, width in zip(row[:-1], widths, strict=False)))
        for row in rows
    )
    note = [_wrapped(table.note, "  ")] if table.note else []
    return "\n".join([_shown(table.title), *lines, *note])


def _iterations(result: Result) -> list[str]:
    """Return the plain loop's iterations, if the user chose that loop and the method has a λ for it to find."""
    if result.problem.analysis.lambda_solver != "plain" or result.method not in ("morgenstern-price", "spencer"):
        return []
    about, table = history(result)
    return [_table(table._replace(note=about))] if table else _list("Iterations of the plain loop", [about])


def _list(title: str, items: Sequence[str]) -> list[str]:
    return ["\n".join([title, *(_wrapped(item, "  - ") for item in items)])] if items else []


def _bounds(bounds: Bounds) -> list[str]:
    return [*map(_table, bounds_tables(bounds)), *_list("The bounds assume", bounds.assumptions)]


def study_text(study: Study) -> str:
    """Return a study's table and warnings."""
    parts = _bounds(study) if isinstance(study, Bounds) else list(map(_table, tables_of(study)))
    return "\n\n".join([*parts, *_list("Warnings", study.warnings)])


def text_report(result: Result, studies: Sequence[Study] = ()) -> str:
    """Return the report: first what R11 asks for, then the other methods, any studies, and the warnings."""
    title = result.problem.title or "Slope stability analysis"
    bounds, others = bounds_and_others(studies)
    parts = [
        f"{title}\n{'=' * min(len(title), WIDTH)}",
        _table(tables.factor_table(result)._replace(note=tables.meaning(result))),
        *(_bounds(bounds) if bounds else []),
        _table(tables.surface_table(result)),
        *map(_table, tables.added_tables(result)),
        *_iterations(result),
    ]
    if result.rfem.fs is not None:
        parts.append(_table(tables.rfem_table(result)._replace(note=tables.about_rfem(result))))
    parts += [_table(tables.method_table(result)), _table(tables.audit_table(result, every_method=False))]
    parts += map(
        _table, [*tables.other_face_tables(result), *(table for study in others for table in tables_of(study))]
    )
    return "\n\n".join(
        parts + _list("Defaults assumed", result.defaults) + _list("Warnings", all_warnings(result, studies))
    )
