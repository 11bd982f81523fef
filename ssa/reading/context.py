"""What the readers of lines and records need to know of their problem, and what they leave for it."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ssa.problem.beyond.records import TIME_STEP
from ssa.problem.drawn import DRAWING_UNIT
from ssa.problem.rules import Rule
from ssa.problem.units import UNITS
from ssa.reading.planes import Plane


@dataclass(kw_only=True)
class Context:
    """The keys that say how to read a file; and the warnings, the files and each drawing's plane so far."""

    units: str = "SI"
    drawing_units: str | None = None
    time_step: float | None = None
    has_record_units: bool = False
    notes: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    planes: dict[Path, Plane] = field(default_factory=dict)


def context_of(
    *, units: Any, drawing_units: Any, time_step: Any, record_units: Any, notes: list[str], sources: list[str]
) -> Context:
    """Return the context that some keys give. They are not yet checked; a wrong one is reported elsewhere."""
    system = str(units).strip().upper()
    return Context(
        units=system if system in UNITS else "SI",
        drawing_units=_if_sound(drawing_units, DRAWING_UNIT),
        time_step=_if_sound(time_step, TIME_STEP),
        has_record_units=record_units is not None,
        notes=notes,
        sources=sources,
    )


def _if_sound(value: Any, rule: Rule) -> Any:
    with suppress(ValueError):
        return rule(value)
    return None
