"""A problem as TOML, from which :func:`~ssa.reading.r1_read_input.load` makes an equal one."""

import io
import json
import os
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from ssa import limits
from ssa.errors import refuse
from ssa.problem.beyond.records import CheckedRecord
from ssa.problem.problem import Problem
from ssa.reading.r1_read_input import as_problem
from ssa.reading.text import as_path

LONGEST_LINE = 110

FIRST_KEYS = ("top", "depth", "polygon")
"""After its name, a soil is written with its shape."""


def as_tables(part: Any) -> dict[str, Any]:
    """Return a problem as the dictionaries and lists of an input file, with every default left out."""
    tables: dict[str, Any] = {}
    for spec in sorted(fields(part), key=lambda spec: (spec.name != "name", spec.name not in FIRST_KEYS)):
        value, name = getattr(part, spec.name), spec.metadata.get("name", spec.name)
        if not spec.metadata or value == spec.default:
            continue
        if "table" in spec.metadata:
            tables[name] = [as_tables(one) for one in value] if spec.metadata["most"] else as_tables(value)
        elif isinstance(value, CheckedRecord) and len(value) > limits.VERTICES:
            tables[name] = _as_columns(value)
        else:
            tables[name] = _as_typed(value)
    return tables


def _as_columns(record: CheckedRecord) -> str:
    """Return a long record as a pasted block. As a list it would be over the limit on a file's values."""
    text = io.StringIO()
    text.writelines(f"{time!r} {acceleration!r}\n" for time, acceleration in record)
    return text.getvalue()


def _as_typed(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_as_typed(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def to_toml(problem: Problem) -> str:
    """Return the text of an input file for a problem. It holds every line's points."""
    return "\n\n".join(filter(None, _blocks(as_tables(as_problem(problem)), heading="", prefix=""))) + "\n"


def _blocks(table: dict[str, Any], heading: str, prefix: str) -> Iterator[str]:
    """Yield a table's heading with its keys, and then the same for each table within it."""
    inner = {name: value for name, value in table.items() if holds_tables(value) or isinstance(value, dict)}
    yield "\n".join(filter(None, [heading, *(_line(pair) for pair in table.items() if pair[0] not in inner)]))
    for name, value in inner.items():
        path = prefix + name
        for part in [value] if isinstance(value, dict) else value:
            yield from _blocks(part, f"[{path}]" if part is value else f"[[{path}]]", f"{path}.")


def holds_tables(value: Any) -> bool:
    """Say whether a value is a list of tables."""
    return isinstance(value, list) and isinstance(value[0], dict)


def _line(pair: tuple[str, Any]) -> str:
    """Return a key and its value. JSON writes numbers, text and lists just as TOML does."""
    name, value = pair
    if isinstance(value, str) and "\n" in value:
        return f"{name} = '''\n{value}'''"
    line = f"{name} = {json.dumps(value, ensure_ascii=False)}"
    if len(line) <= LONGEST_LINE or not isinstance(value, list):
        return line
    return "\n".join([f"{name} = [", *(f"  {json.dumps(item, ensure_ascii=False)}," for item in value), "]"])


def save(problem: Problem, path: str | os.PathLike[str], *, overwrite: bool = False) -> None:
    """Write a problem as a TOML input file. It replaces no file unless ``overwrite`` says so."""
    text, path = to_toml(problem), as_path(path)
    try:
        with path.open("w" if overwrite else "x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise refuse(str(path), "it already exists. Choose another name, or give overwrite=True.") from None
    except OSError as error:
        raise refuse(str(path), f"the file cannot be written: {error.strerror}.") from None
