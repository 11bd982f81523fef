"""The sliding block's history."""

import numpy as np
from matplotlib.figure import Figure

from ssa.beyond.newmark.study import SlidingBlock
from ssa.problem.beyond.newmark import record_in_g
from ssa.problem.units import UNITS
from ssa.report.plots.ground import BLUE, GREY, INK, RED
from ssa.theory.quantities import Array

STRETCHES = 4000
"""A longer history is drawn by the extremes of this many stretches, which is several to a pixel."""


def sliding_block(figure: Figure, study: SlidingBlock) -> None:
    """Draw the ground's acceleration, and the block's velocity and displacement."""
    assert study.problem.newmark is not None
    panels, length = figure.subplots(3, 1, sharex=True), UNITS[study.problem.units].length
    labels = ("ground\n[g]", f"velocity\n[{length}/s]", f"displacement\n[{length}]")
    if study.history is None or study.yield_coefficient is None:
        panels[0].plot(*_thinned(*record_in_g(study.problem.newmark).T), color=INK, linewidth=1)
        panels[0].set_title("The slope has no yield coefficient")
    else:
        time, *values = study.history.T
        for axes, history, colour, width in zip(panels, values, (INK, BLUE, RED), (1, 1.5, 2), strict=True):
            axes.plot(*_thinned(time, history), color=colour, linewidth=width)
        panels[0].axhline(study.yield_coefficient, color=RED, linewidth=1, linestyle="--")
        panels[0].axhline(0, color=GREY, linewidth=0.6)
        reversal = ", record reversed" if study.sign < 0 else ""
        title = (
            f"Sliding block (NM1): {study.displacement:.3g} {length} at ky = {study.yield_coefficient:.3f}{reversal}"
        )
        panels[0].set_title(title)
    for axes, label in zip(panels, labels, strict=True):
        axes.set_ylabel(label)
        axes.grid()
    panels[-1].set_xlabel("time [s]")
    figure.subplots_adjust(left=0.13)
    figure.align_ylabels()


def _thinned(time: Array, values: Array) -> tuple[Array, Array]:
    """Return few enough points to draw quickly: the ends, the least and the greatest of each stretch."""
    if len(time) <= 4 * STRETCHES:
        return time, values
    kept = [
        stretch[[0, int(values[stretch].argmin()), int(values[stretch].argmax()), -1]]
        for stretch in np.array_split(np.arange(len(time)), STRETCHES)
    ]
    in_order = np.unique(kept)
    return time[in_order], values[in_order]
