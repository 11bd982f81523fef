"""The report for a terminal."""

import textwrap
from collections.abc import Sequence

from ssa.report import tables
from ssa.report.data import all_warnings
from ssa.report.tables import Table
from ssa.result import Result
from ssa.studies.study import Study

WIDTH = 100


def _wrapped(text: str, first: str) -> str:
    filled = textwrap.fill(
        text, WIDTH, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
    )
    return (filled or first.rstrip()).replace("\u00a0", " ")


def _table(table: Table) -> str:
    rows = [table.heading] * bool(table.heading) + table.rows
    widths = [max(len(row[k]) for row in rows if k < len(row) - 1) for k in range(max(map(len, rows)) - 1)]
    lines = (
        _wrapped(row[-1], "  " + "".join(f"{cell:{width}}   " for cell, width in zip(row[:-1], widths, strict=False)))
        for row in rows
    )
    return "\n".join([table.title, *lines])


def _list(title: str, items: Sequence[str]) -> list[str]:
    return ["\n".join([title, *(_wrapped(item, "  - ") for item in items)])] if items else []


def study_text(study: Study) -> str:
    """Return a study's table and warnings."""
    return "\n\n".join([_table(tables.study_table(study)), *_list("Warnings", study.warnings)])


def text_report(result: Result, studies: Sequence[Study] = ()) -> str:
    """Return the report: first what R11 asks for, then the other methods, any studies, and the warnings."""
    title = result.problem.title or "Slope stability analysis"
    parts = [
        f"{title}\n{'=' * min(len(title), WIDTH)}",
        _table(tables.factor_table(result)),
        _table(tables.surface_table(result)),
    ]
    if result.rfem.fs is not None:
        parts.append(_table(tables.rfem_table(result)) + "\n" + _wrapped(tables.about_rfem(result), "  "))
    parts += [_table(tables.method_table(result)), _table(tables.audit_table(result, every_method=False))]
    parts += map(_table, [*tables.other_face_tables(result), *map(tables.study_table, studies)])
    return "\n\n".join(
        parts + _list("Defaults assumed", result.defaults) + _list("Warnings", all_warnings(result, studies))
    )
