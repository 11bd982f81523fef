"""How a table of the input and its keys are declared. The readers, the sweeps and the manual all work from this."""

from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from ssa import limits
from ssa.problem.rules import Rule


def key(rule: Rule, meaning: str, default: Any = None, unit: str = "") -> Any:
    """Declare an input key. ``unit`` names a field of ``Units``, or is a label itself."""
    return field(default=default, metadata={"rule": rule, "meaning": meaning, "unit": unit})


def table(kind: type, name: str, default: Any = None, most: int | None = None) -> Any:
    """Declare a table of the input file; one with a limit ``most`` may be repeated."""
    return field(default=default, metadata={"table": kind, "name": name, "most": most})


@dataclass(frozen=True, kw_only=True)
class InputTable:
    """A table of the input. An iterator can be read only once, so it keeps the items of any that it is given."""

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if hasattr(value, "__next__"):
                object.__setattr__(self, name, tuple(islice(value, limits.VERTICES + 1)))
