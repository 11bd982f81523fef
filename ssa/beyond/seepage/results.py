"""What a result gives of its flow: the discharge, the exit point and the heads at the probes."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ssa.beyond.pore_pressures.head_field import RIM
from ssa.beyond.seepage.flow import Flow, solved_flow
from ssa.errors import refuse
from ssa.problem.lines import heights
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.report.tabulated.surface_text import point_text
from ssa.report.tabulated.table import Table


@dataclass(frozen=True)
class SeepageResult:
    """The total inflow for each unit of width, the top of the wet part of the face, and the head at each probe."""

    flow: float
    exit_y: float | None
    heads: tuple[float, ...]
    solution: Flow = field(repr=False)

    def json(self) -> dict[str, Any]:
        """Return what the JSON gives of it."""
        return {"flow": self.flow, "exit_y": self.exit_y, "heads": self.heads}

    def table(self, problem: Problem) -> Table:
        """Return the flow, the exit point and the heads at the probes."""
        length, flow = UNITS[problem.units].length, self.solution
        rows: list[tuple[str, ...]] = [("Flow", f"{self.flow:.4g} {length}³/s for each {length} of width")]
        if self.exit_y is not None:
            rows.append(("Exit point", f"water seeps out of the face up to y = {self.exit_y:.2f} {length}"))
        for probe, head in zip((problem.seepage and problem.seepage.probes) or (), self.heads, strict=True):
            rows.append((f"Head at {point_text(probe)}", f"{head:.3f} {length}"))
        rows.append(
            ("Mesh", f"{len(flow.triangles)} triangles; the flow is {'' if flow.is_confined else 'un'}confined")
        )
        return Table("Steady seepage (SE1)", (), rows)


def seepage_result(problem: Problem) -> SeepageResult:
    """Return a problem's seepage."""
    assert problem.seepage is not None
    flow = solved_flow(problem)
    x, y = np.reshape(problem.seepage.probes or (), (-1, 2)).T
    near = RIM * flow.field.size.min()
    outside = (x < problem.ground[0][0]) | (x > problem.ground[-1][0])
    outside |= y > heights(problem.ground, x).max(axis=0) + near
    outside |= y < heights(problem.strata.tops[-1], x).min(axis=0) - near
    if outside.any():
        raise refuse("seepage.probes", f"({x[outside][0]:g}, {y[outside][0]:g}) is not in the soil.")
    return SeepageResult(flow.total, flow.exit_y, tuple(flow.field.at(x, y).tolist()), flow)
