"""Warnings about a steady flow."""

from collections.abc import Iterator

import numpy as np

from ssa.cautions.kinds import Caution, Kind
from ssa.problem.problem import Problem

MUCH_SUCTION = 0.05
"""A confined flow is doubted if its suction head exceeds this share of the range of its heads."""


def flow_cautions(problem: Problem) -> Iterator[Caution]:
    """Yield a warning if a flow was taken as confined, but has a free surface."""
    if problem.seepage is None:
        return
    from ssa.continuum.seepage import solved_flow

    flow = solved_flow(problem)
    suction = (flow.points[:, 1] - flow.head).max()
    if flow.is_confined and suction > MUCH_SUCTION * np.ptp(flow.head) > 0:
        yield Caution(
            Kind.LIKELY_MISTAKE,
            f"With no seepage.face the flow is confined, so the soil conducts fully even {suction:.3g} above its head. "
            "If the water has a free surface, give the face at which it may seep out.",
        )
