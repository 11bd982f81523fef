"""Warnings about a steady flow."""

from collections.abc import Iterator

import numpy as np

from ssa.beyond.seepage.flow import solved_flow
from ssa.beyond.seepage.fringes import contrast
from ssa.beyond.seepage.levels import pools
from ssa.cautions.kinds import Caution, Kind
from ssa.problem.problem import Problem
from ssa.slope.section import FACE

MUCH_SUCTION = 0.05
"""A confined flow is doubted if its suction head exceeds this share of the range of its heads."""

MUCH_SIPHONED = 0.25
"""A flow through unlike soils is doubted if more than this share of it passes above the highest water."""

THINNEST_ZONE = 10 * FACE
"""A section makes one corner of any two that are closer than this share of its size."""


def flow_cautions(problem: Problem) -> Iterator[Caution]:
    """Yield a warning for each way in which the flow that was solved may not be the one that was meant."""
    for text in (*_unsure_basins(problem), *_lost_zones(problem), *_stranded_water(problem), *_suction(problem)):
        yield Caution(Kind.LIKELY_MISTAKE, text)


def _unsure_basins(problem: Problem) -> Iterator[str]:
    for pool in pools(problem):
        if basin := pool.beyond_the_bank:
            yield (
                f"{pool.key} is taken to fill the basin from x = {basin.x[0]:.2f} to {basin.x[1]:.2f}, although a "
                "bank cuts that off from the section's end. If the basin is dry, state a [[seepage.boundary]] and a "
                "face in place of the levels."
            )
        if basin := pool.left_dry:
            yield (
                f"The ground from x = {basin.x[0]:.2f} to {basin.x[1]:.2f} is below {pool.key}, but higher ground "
                "cuts it off from that end of the section, so it is taken to be drained. If water stands there, state "
                "each pool as a [[seepage.boundary]], and a face, in place of the levels."
            )


def _lost_zones(problem: Problem) -> Iterator[str]:
    size = np.ptp(problem.ground, axis=0).max()
    for number, zone in enumerate(problem.zones, 1):
        corners = np.subtract(zone.polygon, zone.polygon[0])
        run, rise = (np.roll(corners, -1, axis=0) - corners).T
        thickness = abs(corners[:, 0] @ rise - corners[:, 1] @ run) / np.hypot(run, rise).sum()  # 2 area / perimeter
        if thickness < THINNEST_ZONE * size:
            yield (
                f"zone.{number} is only about {thickness:.2g} thick, and may be lost from the flow in a section "
                f"{size:.4g} across. Draw it thicker, with the same conductivity over thickness if it is a seal."
            )


def _stranded_water(problem: Problem) -> Iterator[str]:
    flow = solved_flow(problem)
    for nodes in flow.stranded:
        x = flow.points[nodes, 0]
        yield (
            f"The impenetrable layer cuts the soil from x = {x.min():.2f} to {x.max():.2f} off from every head of "
            f"[seepage]. Its water is taken to stand at y = {flow.head[nodes].max():.2f}. Give it a level or a "
            "boundary of its own."
        )


def _suction(problem: Problem) -> Iterator[str]:
    flow = solved_flow(problem)
    has_contrast = any(contrast(problem, soil) > 1 for soil in problem.named_soils.values())
    suction = (flow.points[:, 1] - flow.head).max()
    if flow.is_confined and suction > MUCH_SUCTION * np.ptp(flow.head) > 0:
        yield (
            f"With no seepage.face the flow is confined, so the soil conducts fully even {suction:.3g} above its head. "
            "If the water has a free surface, give the face at which it may seep out."
        )
    elif not flow.is_confined and has_contrast and flow.siphoned > MUCH_SIPHONED * flow.total:
        yield (
            f"Suction draws {flow.siphoned / flow.total:.0%} of the flow above the level of the highest water, as a "
            "siphon over a core would. That flow is only rough, and rests on seepage.fringe or on van_genuchten. "
            "Check that they suit the coarser soil."
        )
