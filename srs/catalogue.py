"""Everything that the files in ``srs/items`` hold, by id. The files are found by listing their folders.

A file is named for its id, as ``gd6_moment_equilibrium.py`` is. These are the names that are read from it:

===================== ==========================================================================
``GD6`` (its id)      The ``Item``: what the program's functions must compute
``worked_example``    A function that works those equations with the numbers of one slice
``PRINTED``           The equation as its source prints it
``ERRATA``            The misprints in that source, and the program's departures from it
``derivation``        A function that writes the steps which lead to the equations
``IN_REPORT``         The entry in the appendix of the HTML report
``example_problem``   A function that adds to the classroom slope what the worked example needs
``slice_scores``      A function that scores the slices, so that ``explain`` shows a suitable one
===================== ==========================================================================

Every equation has the first two. It has the others only if it needs them.
"""

import inspect
import pkgutil
import re
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

import ssa
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import GLOSSARY
from ssa.errors import refuse
from ssa.problem.problem import Problem
from ssa.problem.rules import suggestion
from ssa.theory.quantities import Array

SRS_FOLDERS = ("theory", "general", "data", "instance")
"""The folders of the SRS's 34 items, in its order."""


def _in_natural_order(id: str) -> str:
    """Return a key by which DD2 comes before DD10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(3), id)


def _files_in(*folders: str) -> dict[str, ModuleType]:
    """Import the files in some folders of ``srs/items``, and return them by id."""
    files = {}
    for folder in folders:
        package = import_module(f"srs.items.{folder}")
        names = {file.name.split("_")[0].upper(): file.name for file in pkgutil.iter_modules(package.__path__)}
        for id in sorted(names, key=_in_natural_order):
            files[id] = import_module(f"{package.__name__}.{names[id]}")
    return files


FILES = _files_in(*SRS_FOLDERS, "constraints", "papers", "extensions")


def _named(name: str) -> dict[str, Any]:
    """Return what has a name in each file that has it, by the file's id."""
    return {id: getattr(file, name) for id, file in FILES.items() if hasattr(file, name)}


ITEMS: dict[str, Item] = {id: getattr(file, id) for id, file in FILES.items() if hasattr(file, id)}
SRS_ITEMS = [ITEMS[id] for id in _files_in(*SRS_FOLDERS)]
EQUATIONS = {equation.function: equation for item in ITEMS.values() for equation in item.equations}

PRINTED: dict[str, Printed] = _named("PRINTED")
ERRATA: dict[str, Erratum] = {erratum.id: erratum for errata in _named("ERRATA").values() for erratum in errata}
SUMMARIES: dict[str, Summary] = _named("IN_REPORT")
DERIVATIONS: dict[str, Callable[[Derivation], None]] = _named("derivation")
EXAMPLES: dict[str, Callable[[Example, ExampleSlope], None]] = _named("worked_example")
EXAMPLE_PROBLEMS: dict[str, Callable[[Problem], Problem]] = _named("example_problem")
SLICE_SCORES: dict[str, Callable[[ExampleSlope], Array]] = _named("slice_scores")


def find(id: str) -> Item:
    """Return the item with an id, in any letter case."""
    if id.upper() not in ITEMS:
        raise refuse(id, f"there is no such equation.{suggestion(id.upper(), ITEMS)} The ids are {', '.join(ITEMS)}.")
    return ITEMS[id.upper()]


def derive(item: Item) -> Derivation:
    """Return an item's derivation, not yet checked. That of a law or a definition has no steps."""
    derivation = Derivation(item)
    if item.id in DERIVATIONS:
        DERIVATIONS[item.id](derivation)
    return derivation


def problem_for(id: str, classroom: Problem) -> Problem:
    """Return the classroom slope, with anything added that an id's worked example needs."""
    return EXAMPLE_PROBLEMS[id](classroom) if id in EXAMPLE_PROBLEMS else classroom


def called_by(item: Item) -> set[str]:
    """Return the items whose functions this one's call."""
    owner = {equation.function: other.id for other in ITEMS.values() for equation in other.equations}
    functions = [inspect.unwrap(equation.function) for equation in item.equations]
    names = (function.__globals__.get(name) for function in functions for name in function.__code__.co_names)
    return {owner[name] for name in names if inspect.isfunction(name) and name in owner} - {item.id}


def taken_from(item: Item) -> set[str]:
    """Return the items whose results this one's functions take as arguments."""
    names = {name for equation in item.equations for name in inspect.signature(equation.function).parameters}
    return {GLOSSARY[name].source for name in names if name in GLOSSARY} - {item.id, ""}


def uses(item: Item) -> list[str]:
    """Return the ids of the items that this one depends on: by the SRS's own account, if it is one of the 34."""
    found = set(item.rests_on.split())
    if item not in SRS_ITEMS:
        own_unknowns = {"IM1", "IM2", "IM3", "GD1"}  # another method finds its own FS, λ, E and N
        found |= called_by(item) | (taken_from(item) - own_unknowns)
    return [id for id in ITEMS if id in found]


def feeds(item: Item) -> list[str]:
    """Return the ids of the items that use this one."""
    return [other.id for other in ITEMS.values() if item.id in uses(other)]


def location(function: Callable[..., Any]) -> str:
    """Return a function's file, from the package down, and its line."""
    code = inspect.unwrap(function).__code__
    return f"{Path(code.co_filename).relative_to(Path(ssa.__file__).parents[1]).as_posix()}:{code.co_firstlineno}"
