"""R1: read the input file. Its content decides the format, whatever its name."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from ssa import limits
from ssa.errors import Fault, InputError, refuse
from ssa.problem.problem import Problem
from ssa.reading.classic import read_classic
from ssa.reading.draft import Draft
from ssa.reading.points import IN_A_DRAWING
from ssa.reading.surface_file import with_surface
from ssa.reading.text import as_path, as_text, read_bytes
from ssa.reading.toml_input import read_toml
from ssa.reading.toml_syntax import is_toml

PASTED_RECORD = re.compile(rb"""(?m)^record *= *(?:'''[^']*|\"\"\"[^"]*)""")
"""A record between triple quotes, which is how a long one is saved."""


def load(path: str | os.PathLike[str], surface: str | os.PathLike[str] | None = None) -> Problem:
    """Read a problem from a TOML or classic file, and optionally a given surface from another.

    Raises
    ------
    InputError
        With every fault found, each with its line or key.
    """
    path = as_path(path)
    if IN_A_DRAWING.fullmatch(path.name):
        message = f'a drawing has no soils. Name its layers in an input file, as in top = "{path.name}#ground".'
        raise refuse(str(path), message)
    draft = Draft(sources=[str(path.absolute())])
    problem = read_problem(_input_text(path, draft.notes), path.parent, draft)
    return problem if surface is None else with_surface(problem, as_path(surface))


def _input_text(path: Path, notes: list[str]) -> str:
    """Return the text of an input file. Only a pasted record may take it over the usual limit."""
    data = read_bytes(path, limits.FILE_BYTES + limits.RECORD_BYTES)
    record = PASTED_RECORD.search(data)
    if len(data) - (record.end() - record.start() if record else 0) > limits.FILE_BYTES:
        raise refuse(
            str(path),
            f"the file is too large; the limit is {limits.FILE_BYTES:,} bytes. A long record needs a file of its own.",
        )
    return as_text(data, str(path), notes)


def read_problem(text: str, folder: Path | None, draft: Draft) -> Problem:
    """Return the problem in some text. It may name files within ``folder``, and without a folder it may name none."""
    if is_toml(text):
        read_toml(text, folder, draft)
    else:
        read_classic(text, draft)
    return finished(draft)


def finished(draft: Draft) -> Problem:
    """Return the problem in a draft, or raise InputError with its faults in the order of their lines."""
    try:
        problem = Problem(**draft.fields, sources=tuple(draft.sources))
    except InputError as error:
        named = {fault.key for fault in draft.faults}
        repeats = ("missing", "x range", "crosses")  # what the reader has said of that key already
        draft.faults += [f for f in error.faults if not (f.key in named and any(word in f.message for word in repeats))]
    if draft.faults:
        located = (_located(fault, draft.lines) for fault in draft.faults + draft.doubts)
        raise InputError(sorted(located, key=lambda fault: fault.line or 0))
    if notes := draft.notes + [f"On {doubt}" for doubt in draft.doubts]:
        problem = replace(problem, notes=tuple(dict.fromkeys(notes)))
    return problem


def as_problem(given: Any) -> Problem:
    """Return a problem that a program gives as itself, or as the path of its file."""
    if isinstance(given, str | os.PathLike):
        return load(given)
    if not isinstance(given, Problem):
        raise refuse("problem", f"give an ssa.Problem or the path of an input file, not a {type(given).__name__}.")
    return given


def _located(fault: Fault, lines: dict[str, int]) -> Fault:
    """Give a fault its key's line, or its table's if the key is missing."""
    return fault._replace(line=fault.line or lines.get(fault.key) or lines.get(fault.key.rpartition(".")[0]))
