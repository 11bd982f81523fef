"""R1: read the input file. Its content decides the format, whatever its name."""

import os
from dataclasses import replace
from pathlib import Path

from ssa.errors import Fault, InputError
from ssa.problem.problem import Problem
from ssa.reading.classic import Draft, read_classic
from ssa.reading.surface_file import with_surface
from ssa.reading.text import read_text
from ssa.reading.toml_input import read_toml
from ssa.reading.toml_syntax import is_toml


def load(path: str | os.PathLike[str], surface: str | os.PathLike[str] | None = None) -> Problem:
    """Read a problem from a TOML or classic file, and optionally a given surface from another.

    Raises
    ------
    InputError
        With every fault found, each with its line or key.
    """
    path = Path(path)
    draft = Draft(sources=[str(path.absolute())])
    text = read_text(path, draft.notes)
    if is_toml(text):
        read_toml(text, path.parent, draft)
    else:
        read_classic(text, draft)
    try:
        problem = Problem(**draft.fields, sources=tuple(draft.sources))
    except InputError as error:
        named = {fault.key for fault in draft.faults}
        draft.faults += [f for f in error.faults if not (f.key in named and "missing" in f.message)]
    if draft.faults:
        located = (_located(fault, draft.lines) for fault in draft.faults + draft.doubts)
        raise InputError(sorted(located, key=lambda fault: fault.line or 0))
    if notes := draft.notes + [f"On {doubt} The analysis follows the ground." for doubt in draft.doubts]:
        problem = replace(problem, notes=tuple(dict.fromkeys(notes)))
    return problem if surface is None else with_surface(problem, Path(surface))


def _located(fault: Fault, lines: dict[str, int]) -> Fault:
    """Give a fault its key's line, or its table's if the key is missing."""
    return fault._replace(line=fault.line or lines.get(fault.key) or lines.get(fault.key.rpartition(".")[0]))
