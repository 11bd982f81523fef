"""All the items, by id, and the links between them, read from the program's code."""

import inspect
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import ssa
from srs.items import alok, data, extensions, general, instance, naderi, ouyang, rigid_elements, theory
from srs.language.item import Item
from srs.language.symbols import GLOSSARY
from ssa.errors import refuse
from ssa.problem.rules import suggestion


def _place(item: Item) -> tuple[int, int]:
    kind = item.id.rstrip("0123456789")
    return ["T", "GD", "DD", "IM"].index(kind), int(item.id[len(kind) :])


SRS_ITEMS = sorted((*theory.ITEMS, *general.ITEMS, *data.ITEMS, *rigid_elements.ITEMS, *instance.ITEMS), key=_place)
ITEMS = {item.id: item for item in (*SRS_ITEMS, *ouyang.ITEMS, *alok.ITEMS, *naderi.ITEMS, *extensions.ITEMS)}


def find(id: str) -> Item:
    """Return the item with an id, in any letter case."""
    if id.upper() not in ITEMS:
        raise refuse(id, f"there is no such equation.{suggestion(id.upper(), ITEMS)} The ids are {', '.join(ITEMS)}.")
    return ITEMS[id.upper()]


def uses(item: Item) -> list[str]:
    """Return the ids of the items whose functions this one's call, or whose results they take as parameters."""
    owner = {equation.function: other.id for other in ITEMS.values() for equation in other.equations}
    found = set()
    for equation in item.equations:
        function = inspect.unwrap(equation.function)
        called = (function.__globals__.get(name) for name in function.__code__.co_names)
        found |= {owner[callee] for callee in called if inspect.isfunction(callee) and callee in owner}
        taken = {GLOSSARY[name].source for name in inspect.signature(function).parameters if name in GLOSSARY}
        found |= {id for id in taken if item in SRS_ITEMS or not re.match("IM|GD1", id)}  # a paper has its own FS and N
    return [id for id in ITEMS if id in found and id != item.id]


def feeds(item: Item) -> list[str]:
    """Return the ids of the items that use this one."""
    return [other.id for other in ITEMS.values() if item.id in uses(other)]


def location(function: Callable[..., Any]) -> str:
    """Return a function's file, from the package down, and its line."""
    code = inspect.unwrap(function).__code__
    return f"{Path(code.co_filename).relative_to(Path(ssa.__file__).parents[1]).as_posix()}:{code.co_firstlineno}"
