"""The studies' figures."""

from collections.abc import Sequence

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ssa.problem.problem import Problem
from ssa.report.plots.ground import BLUE, INK, RED, draw_ground, window
from ssa.report.tabulated.study_tables import study_table
from ssa.report.tabulated.table import number
from ssa.studies.reliability_study import Reliability
from ssa.studies.study import Run
from ssa.studies.sweep_study import Sweep
from ssa.studies.yield_study import Yield


def _runs(figure: Figure, problem: Problem, runs: Sequence[Run], label: str) -> Axes:
    """Draw the factor against the value, and each value's surface in the same colour."""
    left, right = figure.subplots(1, 2, width_ratios=[2, 3], gridspec_kw={"wspace": 0.25})
    runs = sorted(runs, key=lambda run: run.value)
    colours = colormaps["viridis"](np.linspace(0, 0.85, len(runs)))
    values, fs = [run.value for run in runs], [run.fs or np.nan for run in runs]
    left.plot(values, fs, color=INK, linewidth=1.2)
    left.scatter(values, fs, c=colours, s=60, zorder=3)
    left.axhline(1.0, color=RED, linewidth=1, linestyle="--")
    left.set(xlabel=label, ylabel="factor of safety")
    left.grid()
    surfaces = [run.points for run in runs if run.points is not None]
    draw_ground(right, problem, window(problem, surfaces or [np.array(problem.ground)], 0.2), pale=True)
    for run, colour in zip(runs, colours, strict=True):
        if run.points is not None:
            right.plot(*run.points.T, color=colour)
    right.set_title("Their surfaces")
    return left


def sweep(figure: Figure, study: Sweep) -> None:
    """Draw a sweep."""
    _runs(figure, study.problem, study.runs, study_table(study).heading[0]).set_title("Sweep")


def yield_coefficient(figure: Figure, study: Yield) -> None:
    """Draw the runs that led to the yield coefficient."""
    axes = _runs(figure, study.problem, study.runs, "kh")
    axes.set_title("No yield coefficient" if study.kh is None else f"Yield coefficient {study.kh:.3f}")
    if study.kh is not None:
        axes.axvline(study.kh, color=RED, linewidth=1, linestyle="--")


def reliability(figure: Figure, study: Reliability) -> None:
    """Draw the histogram of the factor, and what it depends on most."""
    left, right = figure.subplots(1, 2, width_ratios=[2, 1], gridspec_kw={"wspace": 0.12})
    fs = study.fs[np.isfinite(study.fs)]
    low, high = np.percentile(fs, [0, 99.9])
    step = max(high - low, 0.01) / np.clip(np.sqrt(len(fs)), 8, 60)
    edges = 1 + step * np.arange(np.floor((low - 1) / step), np.floor((high - 1) / step) + 2)
    counts = np.histogram(fs, edges)[0]
    left.bar(
        edges[:-1], counts, step, align="edge", color=[RED if edge < 1 - step / 2 else BLUE for edge in edges[:-1]]
    )
    left.axvline(1.0, color=INK, linewidth=1)
    excluded = f" ({len(study.fs) - len(fs)} left out)" * (len(fs) < len(study.fs))
    left.set(xlabel=f"factor of safety: mean {study.mean:.3f}, sd {study.sd:.3f}", ylabel=f"samples{excluded}")
    left.set_title(f"P(failure) = {study.probability_of_failure:.3g}, index {number(study.reliability_index, '.2f')}")
    keys = list(study.importance)[:8]
    right.barh(range(len(keys)), [study.importance[key] for key in keys], 0.4, color=BLUE)
    for row, key in enumerate(keys):
        right.text(0, row - 0.25, key, ha="center", va="bottom", fontsize=10.5, bbox={"color": "white", "pad": 0})
    right.axvline(0, color=INK, linewidth=0.8)
    right.set(
        xlim=(-1, 1),
        ylim=(max(len(keys), 3) - 0.5, -0.7),
        yticks=[],
        xlabel="rank correlation",
        title="What matters most",
    )
    right.spines["left"].set_visible(False)
