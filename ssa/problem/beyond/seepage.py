"""The keys of ``[seepage]``."""

from dataclasses import MISSING, dataclass

from ssa import limits
from ssa.problem import shapes
from ssa.problem.key_fields import InputTable, key, table
from ssa.problem.rules import POSITIVE, Line, Number


@dataclass(frozen=True, kw_only=True)
class Boundary(InputTable):
    """A part of the soil's outline at which the total head is known."""

    line: Line = key(shapes.Path(), "That part of the ground, the sides or the floor", MISSING, "length")
    head: float = key(Number(), "An elevation; above the ground it makes a pond", MISSING, "length")


@dataclass(frozen=True, kw_only=True)
class Seepage(InputTable):
    """Steady flow through the soil above the first impenetrable layer. Give the levels, or else the boundaries."""

    left_level: float | None = key(Number(), "The level of the water at the section's left end", unit="length")
    right_level: float | None = key(Number(), "The same at its right end", unit="length")
    boundaries: tuple[Boundary, ...] = table(Boundary, "boundary", (), limits.BOUNDARIES)
    face: Line | None = key(shapes.Path(), "Where water may seep out; with none, the flow is confined", unit="length")
    fringe: float | None = key(
        POSITIVE,
        "The suction head at which a soil is dry; by default 1 m, and less in the coarser soils",
        unit="length",
    )
    probes: Line | None = key(shapes.Path(least=1), "Points at which the head is wanted", unit="length")
