"""The flow net, and the sliding block's history."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from matplotlib.tri import Triangulation

from ssa.problem.newmark_tables import record_in_g
from ssa.problem.units import UNITS
from ssa.report.ground import BLUE, GREY, INK, RED, draw_ground, legend_below, window
from ssa.result import Result
from ssa.studies.newmark_study import SlidingBlock
from ssa.studies.seepage_study import SteadyFlow
from ssa.theory.quantities import Array

HEAD_DROPS, CHANNELS = 14, 8

STRETCHES = 4000
"""A longer history is drawn by the extremes of this many stretches, which is several to a pixel."""


def flow_net(figure: Figure, subject: Result | SteadyFlow) -> None:
    """Draw, in the wet soil, the lines of equal head and the flow lines, which part equal shares of the flow."""
    from ssa.continuum.flow_lines import stream_function  # scipy is slow to load

    assert subject.seepage is not None
    axes, flow, length = figure.subplots(), subject.seepage.solution, UNITS[subject.problem.units].length
    draw_ground(axes, subject.problem, window(subject.problem, [flow.points], 0.0), pale=True)
    if flow.total:
        mesh = Triangulation(flow.points[:, 0], flow.points[:, 1], flow.triangles)
        stream = stream_function(flow)
        levels = np.linspace(stream.min(), stream.max(), CHANNELS + 1)[1:-1]
        if not flow.is_confined:
            mesh.set_mask((flow.head - flow.points[:, 1])[flow.triangles].mean(axis=1) < 0)
        axes.tricontour(mesh, stream, levels, colors=BLUE, linewidths=1.2, linestyles="solid")
        heads = MaxNLocator(HEAD_DROPS).tick_values(flow.head.min(), flow.head.max())
        axes.tricontour(mesh, flow.head, heads, colors=INK, linewidths=0.7, linestyles="solid")
        axes.plot([], [], color=INK, linewidth=0.7, label=f"equal head, every {heads[1] - heads[0]:g} {length}")
        axes.plot([], [], color=BLUE, linewidth=1.2, label=f"flow lines, {CHANNELS} equal channels")
    if isinstance(subject, Result):
        axes.plot(*subject.surface.points.T, color=RED, linewidth=1.8, label="slip surface")
    axes.plot([], [], "--", color=BLUE, linewidth=1.5, label="water table")
    axes.set_title(f"Flow net (SE1): {flow.total:.3g} {length}³/s for each {length} of width")
    legend_below(figure, axes, 4)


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
