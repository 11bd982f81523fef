"""Reasons to suspect that a search's minimum is not the whole story."""

from collections.abc import Iterator

import numpy as np

from ssa.methods.solve import cut_pieces
from ssa.search.confirm import Found
from ssa.search.r3_admissible import lowest
from ssa.search.space import Space
from ssa.slope.slices import make_slices
from ssa.slope.surfaces import Arcs

NEAR = 0.005
"""A surface within this share of its own length of a limit touches it."""


def limit_warnings(space: Space, found: Found) -> Iterator[str]:
    """Yield a warning for each limit that holds the critical surface back, and for a cohesionless skin."""
    section, search = space.section, space.section.problem.search
    pieces = cut_pieces(section, found.surface)
    slices, near = make_slices(section, pieces, 50), NEAR * float(np.hypot(np.ptp(pieces.x), np.ptp(pieces.y)))
    depth, advice = float(slices.h.max()), "A lower factor may lie beyond it"
    if depth < 0.05 * section.height and not slices.c.any() and not search.min_depth:
        yield (
            f"The critical surface is a thin skin of cohesionless soil, {depth:.2g} deep; when dry and still, its "
            "factor is tan(phi)/tan(beta). Set search.min_depth to look for deeper slides."
        )
        return
    if depth < 1.05 * space.min_depth:
        why = "" if search.min_depth else " That limit is assumed: under a line load, any small enough wedge fails."
        lined = why * any(load.force for load in section.problem.loads)
        yield f"The critical surface touches the search limit min_depth = {space.min_depth:.3g}. {advice}.{lined}"
    elif depth < 0.05 * section.height and not search.min_depth:
        yield f"The critical mass is small, {depth:.2g} deep. Set search.min_depth to look for deeper slides."
    for name, x, limits in zip(("exit", "entry"), pieces.x[0, [0, -1]], (search.exit, search.entry), strict=True):
        if min(x - section.x[0], section.x[-1] - x) < near:
            yield f"The critical surface's {name} touches the edge of the model. {advice}: widen the section."
        elif limits and abs(section.frame.span(limits) - x).min() < near:
            yield f"The critical surface touches the search limit {name} = {list(limits)}. {advice}."
    if search.y and min(lowest(pieces)[0] - space.y_limits[0], space.y_limits[1] - pieces.y.max()) < near:
        yield f"The critical surface touches the search limit y = {list(search.y)}. {advice}."


def grid_warnings(space: Space, circle: Arcs) -> Iterator[str]:
    """Yield a warning if a grid's best circle lies on its rim."""
    search = space.section.problem.search
    center, radius = circle.as_given(space.section.frame)
    for name, value in zip(("center_x", "center_y", "radius"), (*center, radius), strict=True):
        start, stop, count = getattr(search, name)
        if count > 1 and min(value - start, stop - value) < (stop - start) / count / 2:
            yield f"The critical circle touches the grid's search limit in {name}. A lower factor may lie beyond it."
