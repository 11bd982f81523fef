"""The keys of the input that the reference program supports. It refuses the others, so that none is ignored."""

from collections.abc import Iterator
from dataclasses import fields
from itertools import pairwise
from typing import Any

from ssa.errors import Fault, InputError
from ssa.problem.problem import Problem

SUPPORTED = {
    "layer": "name top depth impenetrable cohesion friction_angle unit_weight saturated_unit_weight "
    "youngs_modulus poissons_ratio",
    "slope": "height angle ratio direction margin",
    "water": "table unit_weight",
    "seismic": "kh",
    "load": "x pressure force angle",
    "surface": "points center ends radius",
    "search": "entry exit y direction min_depth seed guarded",
    "analysis": "slices rfem_elements",
}
"""The keys that may have any value, by table. Every other key must be left at its default, or be in ``CHOICES``."""

CHOICES = {
    "search.shape": ("polyline", "circle"),
    "analysis.interslice": ("constant",),
    "analysis.lambda_solver": ("plain",),
}
"""The values that are supported besides the default, for keys that offer more than the SRS has."""


def refuse_other_keys(problem: Problem) -> None:
    """Raise InputError, naming each key of a problem that the reference program does not support."""
    advice = "Leave it out, or use python -m ssa."
    faults = [Fault(key, f"the reference program does not support this. {advice}") for key in other_keys(problem)]
    if any(left[0] == right[0] for left, right in pairwise(problem.water_table or ())):
        faults.append(Fault("water.table", f"the reference program does not support a vertical step. {advice}"))
    if faults:
        raise InputError(faults)


def other_keys(problem: Problem) -> Iterator[str]:
    """Yield each table or key that is given but not supported, by its name in the file."""
    for table in fields(problem):
        name, given = table.metadata.get("name"), getattr(problem, table.name)
        if name is None or not given:
            continue
        if name not in SUPPORTED:
            yield name
        elif isinstance(given, tuple):
            for number, entry in enumerate(given, start=1):
                yield from (f"{name}.{number}.{key}" for key in other_keys_in(name, entry))
        else:
            yield from (f"{name}.{key}" for key in other_keys_in(name, given))


def other_keys_in(name: str, table: Any) -> Iterator[str]:
    """Yield the keys of one table whose values are not supported."""
    for key in fields(table):
        allowed = (key.default, *CHOICES.get(f"{name}.{key.name}", ()))
        if key.name not in SUPPORTED[name].split() and getattr(table, key.name) not in allowed:
            yield key.name
