"""A problem: a statement that has passed every check."""

from dataclasses import dataclass

from ssa.errors import InputError
from ssa.problem.constraints import clean
from ssa.problem.geometry import Geometry
from ssa.problem.rules import Line
from ssa.problem.strata import Strata, paint_zones
from ssa.problem.tables import Statement


@dataclass(frozen=True, kw_only=True)
class Problem(Statement):
    """A slope and what to do with it. Building one runs the checks that a file gets.

    Its tables hold the slope as it was stated. ``ground`` and ``water_table`` give those two lines as points.

    Raises
    ------
    InputError
        With every fault found.
    """

    def __post_init__(self) -> None:
        from ssa.reading.given import GivenPoints  # the readers of files are built on this package

        reader = GivenPoints(self)
        geometry, faults = clean(self, reader.checked)
        if faults:
            raise InputError(faults)
        layers = Strata(geometry.tops[: len(self.soils) + 1], list(range(len(self.soils))))
        strata = paint_zones(layers, [zone.polygon for zone in self.zones])
        notes, sources = tuple(dict.fromkeys(reader.context.notes)), tuple(reader.context.sources)
        vars(self).update(_geometry=geometry, _strata=strata, notes=notes, sources=sources)

    @property
    def geometry(self) -> Geometry:
        """The lines, all of one span."""
        return vars(self)["_geometry"]

    @property
    def strata(self) -> Strata:
        """The layers, with the zones painted over them. Their soils are numbered as in ``named_soils``."""
        return vars(self)["_strata"]

    @property
    def ground(self) -> Line:
        """The points of the ground, from left to right."""
        return self.geometry.tops[0]

    @property
    def water_table(self) -> Line | None:
        """The points of the water table, if there is one."""
        return self.geometry.table
