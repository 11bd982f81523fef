"""Drawing the problem itself, to scale: layers, water and loads."""

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.ticker import MaxNLocator

from ssa.problem.problem import Problem
from ssa.problem.tables import Soil
from ssa.problem.units import UNITS, Units
from ssa.sections import pond_outline, water_table_of
from ssa.theory.quantities import Array

INK, RED, BLUE, GREY = "#1d2733", "#c8102e", "#1f6fb2", "#8795a4"
SOILS = ("#ecd9a8", "#c9a77c", "#b7c9a0", "#dcb6a0", "#a9b8c4", "#d6cf8e", "#bfa9c4", "#9fc4bb")
GREEN = "#1c7a4d"
ROCK, EDGE, WATER = "#c3c8cd", "#7b6f5d", "#bfe0f5"

PALE = 0.4
"""The share of its colour that a soil keeps behind something else."""

MOST_LABELS = 8


def shortened(text: str, width: int) -> str:
    """Return a user's text, cut to fit a figure."""
    return text if len(text) <= width else textwrap.shorten(text, width, placeholder="…")[:width]


def window(problem: Problem, shown: Sequence[Array], margin: float) -> Array:
    """Return the lower left and upper right of a view of some points, with a margin as a share of their size."""
    points, ground = np.concatenate(shown), np.array(problem.ground)
    low, high = points.min(axis=0), points.max(axis=0)
    size = max(*(high - low), np.ptp(ground[:, 1]) / 2)
    left, right = (
        min(max(low[0] - margin * size, ground[0, 0]), low[0]),
        max(min(high[0] + margin * size, ground[-1, 0]), high[0]),
    )
    lines = [ground, *([np.array(table)] if (table := water_table_of(problem)) else [])]
    seen = [np.interp(np.clip(line[:, 0], left, right), *line.T) for line in lines]
    bottom, top = min(low[1], seen[0].min()), max(high[1], *(heights.max() for heights in seen))
    headroom = 0.09 if problem.loads else 0.04
    return np.array(
        [[left, bottom - min(0.08 * (right - left), 0.12 * size)], [right, top + headroom * (right - left)]]
    )


def draw_ground(axes: Axes, problem: Problem, view: Array, pale: bool = False) -> None:
    """Draw the layers, the zones, the water and the loads. Unless ``pale``, each gets a label for the legend."""
    (x, ground), units = np.transpose(problem.ground), UNITS[problem.units]
    bottom = min(view[0, 1], *(y for top in problem.geometry.tops for _, y in top)) - 1
    paint: dict[str, Any] = {"edgecolor": EDGE, "linewidth": 0.4}

    def colour(number: int, soil: Soil) -> Any:
        full = ROCK if getattr(soil, "impenetrable", False) else SOILS[number % len(SOILS)]
        return 1 - (1 - np.array(to_rgb(full))) * (PALE if pale else 1.0)

    def label(name: str, soil: Soil) -> str | None:
        return None if pale or len(axes.patches) >= MOST_LABELS else _soil_label(name, soil, units)

    shown = list(zip(problem.layers, problem.geometry.tops, strict=True))[: len(problem.soils) + 1]
    for k, (layer, top) in enumerate(shown):  # each is painted over the lower part of the one before
        body = [*top, (x[-1], bottom), (x[0], bottom)]
        axes.add_artist(Polygon(body, facecolor=colour(k, layer), label=label(str(k + 1), layer), **paint))
    for k, zone in enumerate(problem.zones):
        patch = Polygon(zone.polygon, facecolor=colour(-1 - k, zone), label=label(f"zone {k + 1}", zone), **paint)
        axes.add_artist(patch)
        patch.set_clip_path(axes.patches[0].get_path(), axes.transData)
    _draw_water(axes, problem, pale)
    for number, element in enumerate(problem.reinforcement):
        name = None if pale or number else "reinforcement"
        axes.plot(
            *np.transpose(element.line), color=GREEN, linewidth=1.6, marker="s", markersize=3, markevery=[0], label=name
        )
    axes.plot(x, ground, color=INK, linewidth=1.4)
    _draw_loads(axes, problem, x, ground, view)
    if abs(view).max() >= 1e4:  # survey coordinates need room
        axes.xaxis.set_major_locator(MaxNLocator(4))
        if (figure := axes.figure.figure).get_layout_engine() is None:
            figure.subplots_adjust(left=0.14)
    axes.set(
        xlim=view[:, 0], ylim=view[:, 1], xlabel=f"x [{units.length}]", ylabel=f"y [{units.length}]", aspect="equal"
    )


def _draw_water(axes: Axes, problem: Problem, pale: bool) -> None:
    table, drawn_down = water_table_of(problem), problem.geometry.drawn_down
    lines = [(table, "--", "water before" if drawn_down else "water table"), (drawn_down, "-.", "water after")]
    lines += [(line, ":", "piezometric line") for line in dict.fromkeys(problem.geometry.piezometric.values())]
    for k, (line, style, name) in enumerate(lines):
        if line:
            axes.plot(*np.transpose(line), style, color=BLUE, linewidth=1.5, label=None if pale or k > 2 else name)
    if pond := pond_outline(problem):
        axes.add_artist(Polygon(pond, color=WATER, linewidth=0))
    if grid := problem.water.grid:
        axes.plot(*np.transpose(grid)[:2], ".", color=BLUE, markersize=2.5, label=None if pale else "pore pressures")


def _soil_label(number: str, soil: Soil, units: Units) -> str:
    name = f"{number} {shortened(soil.name, 20)}".strip()
    if getattr(soil, "impenetrable", False):
        return f"{name}: impenetrable"
    if soil.is_curved:
        return f"{name}: {'power curve' if soil.strength == 'power' else 'Hoek–Brown'}, γ {soil.unit_weight:.4g}"
    return f"{name}: c′ {soil.cohesion:.4g} {units.stress}, φ′ {soil.friction_angle:.3g}°, γ {soil.unit_weight:.4g}"


def _draw_loads(axes: Axes, problem: Problem, x: Array, ground: Array, view: Array) -> None:
    units, arrow = UNITS[problem.units], 0.045 * np.ptp(view[:, 0])
    for load in problem.loads:
        start, stop = max(np.min(load.x), view[0, 0]), min(np.max(load.x), view[1, 0])
        if start > stop or not load.size:
            continue
        at = np.linspace(start, stop, int(np.ceil(1.5 * (stop - start) / arrow)) + 1)
        tips, angle = np.column_stack([at, np.interp(at, x, ground)]), np.radians(load.angle)
        first, last = load.end_pressures
        length = (
            np.full_like(at, 1.3) if load.force else np.interp(at, np.ravel(load.x), [first, last]) / max(first, last)
        )
        reach = arrow * length[:, None] * [np.sin(angle), -np.cos(angle)]
        tails = tips - reach
        axes.quiver(*tails.T, *reach.T, angles="xy", scale_units="xy", scale=1, width=0.003, color=INK)
        axes.plot(*tails.T, color=INK, linewidth=1)
        if len(problem.loads) <= 6:
            pressure = f"{first:.4g}" if first == last else f"{first:.4g} to {last:.4g}"
            text = f"{load.force:.4g} {units.force}" if load.force else f"{pressure} {units.stress}"
            middle = tails[:, 0].mean(), tails[:, 1].max()
            axes.annotate(text, middle, (0, 3), textcoords="offset points", ha="center", fontsize=10)


def legend_below(figure: Figure, axes: Axes, columns: int = 3) -> None:
    """Put an axes' legend along the bottom of the figure, and make room for it."""
    handles, labels = axes.get_legend_handles_labels()
    figure.legend(handles, labels, loc="lower center", ncols=columns, columnspacing=1.4)
    figure.subplots_adjust(bottom=0.125 + 0.042 * -(-len(labels) // columns))
