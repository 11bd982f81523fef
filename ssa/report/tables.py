"""The report's statements and small tables, as plain text that the terminal and the HTML page both show."""

from typing import NamedTuple

import numpy as np

from ssa.methods.solve import LABELS
from ssa.result import Result
from ssa.slope.keys import inputs
from ssa.slope.surfaces import Polylines
from ssa.slope.units import UNITS
from ssa.studies.reliability_study import Reliability
from ssa.studies.study import Study
from ssa.studies.sweep_study import Sweep
from ssa.studies.yield_study import Yield

ABOUT_RFEM = (
    "RFEM's displacements show the mechanism; they do not predict ground movement. Its factor lies nearer 1 than "
    "the limit-equilibrium one, and drifts a few percent with the number of slices."
)


class Table(NamedTuple):
    """A title, column headings (none for a list of facts) and rows."""

    title: str
    heading: tuple[str, ...]
    rows: list[tuple[str, ...]]


def number(value: float | None, form: str = ".3f") -> str:
    """Return a number as text, or a dash for none."""
    return "-" if value is None or np.isnan(value) else format(value + 0, form)


def factor_table(result: Result) -> Table:
    """Return the headline factor and the two that R11 asks for."""
    rows: list[tuple[str, ...]] = []
    for name in dict.fromkeys([result.method, "morgenstern-price"]):
        one, srs = result.methods[name], name == "morgenstern-price"
        note = one.reason or (f"lambda = {one.lam:.3f}{' (IM2)' * srs}" if one.lam is not None else "")
        rows.append((LABELS[name] + " (IM1)" * srs, number(one.fs), note))
    rfem = result.rfem
    moments = f"ratio of moments = {rfem.moment_fs:.3f}" if rfem.moment_fs else ""
    rows.append(("Rigid finite elements (IM5)", number(rfem.fs), rfem.reason or moments))
    return Table("Factor of safety" + ": below 1, so the slope fails" * (result.fs < 1), (), rows)


def surface_table(result: Result) -> Table:
    """Return the surface, and how it was found."""
    w, length = result._working, UNITS[result.problem.units].length

    def point(xy: np.ndarray | tuple[float, float]) -> str:
        return f"({round(xy[0], 3) + 0:.12g},~{round(xy[1], 3) + 0:.12g})".replace("~", "\u00a0")

    if isinstance(w.surface, Polylines):
        vertices = w.section.frame.ordered(w.section.frame.outward(w.surface.x[0], w.surface.y[0]))
        shown = " ".join(map(point, vertices)) if len(vertices) <= 16 else f"{len(vertices)} vertices"
        rows: list[tuple[str, ...]] = [("Polyline", shown)]
    else:
        rows = [("Circle", f"centre {point(result.surface.center or (0, 0))}, radius {result.surface.radius:.3f}")]
    exit_, entry = w.section.frame.ordered(result.surface.points)[[0, -1]]
    rows.append(("Mass", f"moves {result.direction}, from {point(entry)} to {point(exit_)}; {w.slices.b.size} slices"))
    if search := result.search:
        refused = ", ".join(f"{reason} {count}" for reason, count in search.refused.items())
        rows.append(("Search (R8)", f"{search.evaluations} surfaces in {search.seconds:.1f} s, seed {search.seed}"))
        rows.append(("Refused (R3)", refused or "none"))
    return Table(f"{'Critical surface (IM6)' if search else 'Given surface (G1)'}, in {length}", (), rows)


def rfem_table(result: Result, most: int = 9) -> Table:
    """Return local factors and displacements at a few slices, among them the weakest."""
    rfem, length, points = result.rfem, UNITS[result.problem.units].length, result.surface.points
    x = (points[1:, 0] + points[:-1, 0]) / 2
    numbers = result._working.section.frame.ordered(np.arange(1, len(x) + 1))
    weakest = int(np.nan_to_num(rfem.local_fs, nan=np.inf).argmin())
    shown = np.union1d(np.searchsorted(points[1:-1, 0], np.linspace(x[0], x[-1], most)), [weakest])
    rows: list[tuple[str, ...]] = [
        (
            str(numbers[k]), f"{x[k]:.2f}", number(rfem.local_fs[k]) if rfem.state[k] == "sliding" else rfem.state[k],
            f"{rfem.dx[k]:.2e}", f"{rfem.dy[k]:.2e}", "lowest" * int(k == weakest),
        )
        for k in shown
    ]  # fmt: skip
    heading = ("slice", f"x [{length}]", "local FS", f"dx [{length}]", f"dy [{length}]", "")
    return Table("Local factors (IM5) and displacements (IM4); slices.csv has every slice", heading, rows)


def method_table(result: Result) -> Table:
    """Return every method on the one surface."""
    analysis = result.problem.analysis
    shape = analysis.interslice if isinstance(analysis.interslice, str) else "given"
    notes = {"morgenstern-price": f"{shape} f", "gauss": f"{analysis.gauss_points} points, {analysis.gauss_form} form"}
    rows: list[tuple[str, ...]] = [
        (LABELS[name], number(one.fs), number(one.lam), one.reason or notes.get(name, ""))
        for name, one in result.methods.items()
    ]
    title = f"All methods on this surface, with {analysis.interslice_forces} interslice forces"
    return Table(title, ("method", "FS", "lambda", ""), rows)


def other_face_tables(result: Result) -> list[Table]:
    """Return the factors and the surface of each further face."""
    return [
        Table(
            f"The other face, which moves {face.direction}", (), factor_table(face).rows + surface_table(face).rows[:2]
        )
        for face in result.other_faces
    ]


def study_table(study: Study) -> Table:
    """Return a study's results."""
    if isinstance(study, Sweep):
        unit = inputs(study.problem)[study.key].unit
        heading = (study.key + f" [{unit}]" * bool(unit), "FS")
        return Table("Sweep", heading, [(f"{run.value:g}", number(run.fs)) for run in study.runs])
    if isinstance(study, Yield):
        title = f"Yield coefficient: {study.reason or f'kh = {study.kh:.4f}'}"
        return Table(title, ("kh", "FS"), [(f"{run.value:.4f}", number(run.fs)) for run in study.runs])
    assert isinstance(study, Reliability)
    low, high = study.confidence_interval
    rows: list[tuple[str, ...]] = [
        ("Mean factor", number(study.mean)),
        ("Standard deviation", number(study.sd)),
        ("Reliability index", number(study.reliability_index, ".2f")),
        ("Probability of failure", f"{study.probability_of_failure:.3g} (95% interval {low:.3g} to {high:.3g})"),
        ("Left out", f"{study.out_of_range} outside the physical range, {study.unsolved} without a solution"),
        ("Matters most", ", ".join(f"{key} ({rank:+.2f})" for key, rank in study.importance.items())),
    ]
    where = "a search for each" if study.search_each else "on one surface"
    return Table(f"Reliability: {len(study.fs)} samples, {where}", (), rows)
