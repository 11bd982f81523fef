"""R11: report the critical surface, the factors and the displacements, in the input's own coordinates."""

from typing import Any, NamedTuple

import numpy as np

from ssa.problem.units import UNITS
from ssa.reference.displacements import Displaced
from ssa.reference.factor import Solution
from ssa.reference.lines import Line
from ssa.reference.slices import Slices
from ssa.reference.slope import LEFT, Slope
from ssa.theory.quantities import Array

NO_GUARD = (
    "The reference program has no guard: it does not test whether the mass could shear inside itself, so on a sharply "
    "bent surface its factor can be too low. For design, use python -m ssa."
)
NO_EQUILIBRIUM = "the rigid elements found no equilibrium with shear toward the toe"


class Report(NamedTuple):
    """All that was found, in the SRS's frame. Of the surfaces that a search ``tried``, some stayed ``unsolved``."""

    slope: Slope
    slices: Slices
    solution: Solution
    rfem: Displaced | None
    tried: int
    unsolved: int


def as_data(report: Report) -> dict[str, Any]:
    """Return what ``--json`` prints, under the main program's names. Lists run from left to right."""
    problem, direction, rfem = report.slope.problem, report.slope.direction, report.rfem

    def listed(values: Array) -> list[float | None]:
        return [None if np.isnan(value) else float(value) for value in values[::direction]]

    def points(line: Line) -> list[list[float]]:
        return np.column_stack([direction * line.x, line.y])[::direction].tolist()

    rigid: dict[str, Any] = {"fs": None, "reason": NO_EQUILIBRIUM, "local_fs": [], "dx": [], "dy": [], "elements": None}
    if rfem:
        results = {"local_fs": rfem.local_fs, "dx": direction * rfem.delta[0], "dy": rfem.delta[1]}
        x = report.slices.base.x
        element_of_slice = np.searchsorted(rfem.base.x[1:-1], (x[:-1] + x[1:]) / 2)
        by_slice = {name: listed(values[element_of_slice]) for name, values in results.items()}
        by_element = {name: listed(values) for name, values in results.items()}
        rigid = {"fs": rfem.fs, "reason": None, **by_slice, "elements": {"points": points(rfem.base), **by_element}}

    warnings = [*problem.notes, NO_GUARD]
    if report.unsolved:
        warnings.append(
            f"{report.unsolved} of the {report.tried} trial surfaces had no solution, and were passed over. "
            "If the critical one is among them, the factor is too high. That is likeliest on a steep, cohesive slope."
        )
    return {
        "title": problem.title, "units": problem.units, "direction": "left" if direction == LEFT else "right",
        "fs": float(report.solution.fs), "lambda": float(report.solution.lam),
        "surface": {"points": points(report.slices.base)}, "rfem": rigid, "warnings": warnings,
    }  # fmt: skip


def as_text(data: dict[str, Any]) -> str:
    """Return the report for a terminal."""
    rfem, unit = data["rfem"], UNITS[data["units"]].length
    lines = [
        data["title"] or "SSA's reference program",
        f"Morgenstern-Price: FS = {data['fs']:.3f}, λ = {data['lambda']:.3f}. The mass slides {data['direction']}.",
        f"Rigid finite elements: FS = {rfem['fs']:.3f}" if rfem["fs"] else f"No second factor: {rfem['reason']}.",
        f"\nThe slip surface at each slice's left side, and that slice's results. Lengths are in {unit}.",
        f"{'x':>12}{'y':>12}{'local FS':>12}{'δx':>12}{'δy':>12}",
    ]
    for i, (x, y) in enumerate(data["surface"]["points"]):
        lines.append(f"{x:12.3f}{y:12.3f}")
        if i < len(rfem["dx"]):
            local = "none" if rfem["local_fs"][i] is None else f"{rfem['local_fs'][i]:.3f}"
            lines[-1] += f"{local:>12}{rfem['dx'][i]:12.2e}{rfem['dy'][i]:12.2e}"
    return "\n".join([*lines, "", *data["warnings"]])


def draw(report: Report, path: str) -> None:
    """Save a picture of the layers, the water table, the slip surface and the elements' displacements."""
    from matplotlib.figure import Figure  # It is slow to load, and most runs draw nothing.

    slope, figure = report.slope, Figure(figsize=(9, 5), layout="tight")
    axes = figure.add_subplot(aspect="equal", title=f"FS = {report.solution.fs:.3f}; arrows show the displacements")
    colours = [(top, "gray") for top in slope.tops]
    for line, colour in [*colours, (slope.floor, "black"), (slope.water, "blue"), (report.slices.base, "red")]:
        if line:
            axes.plot(slope.direction * line.x, line.y, color=colour)
    if report.rfem:
        (x, y), (delta_x, delta_y) = report.rfem.base, report.rfem.delta
        middle_x, middle_y = (x[:-1] + x[1:]) / 2, (y[:-1] + y[1:]) / 2
        axes.quiver(slope.direction * middle_x, middle_y, slope.direction * delta_x, delta_y, angles="xy", width=0.002)
    figure.savefig(path)
