"""The report's tables for reinforcement, drawdown, seepage and the sliding block."""

from collections.abc import Iterator, Sequence

from ssa.further_results import SeepageResult
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.report.bounds_tables import bounds_tables
from ssa.report.printed import point_text
from ssa.report.tables import Table, number, study_table
from ssa.result import Result
from ssa.studies.bounds_study import Bounds
from ssa.studies.newmark_study import SlidingBlock
from ssa.studies.seepage_study import SteadyFlow
from ssa.studies.study import Study

STAGES = (
    "Before the drawdown, drained; this gives the stresses",
    "After it, with the undrained strength (RD1)",
    "The same, but with the drained strength wherever that is less",
)


def further_tables(result: Result) -> Iterator[Table]:
    """Yield a table for each of those things that an analysis has."""
    if result.seepage:
        yield seepage_table(result.problem, result.seepage)
    if result.drawdown_stages:
        stages = enumerate(zip(result.drawdown_stages, STAGES, strict=True), 1)
        rows: list[tuple[str, ...]] = [(str(k), number(fs), meaning) for k, (fs, meaning) in stages]
        yield Table("Rapid drawdown", ("stage", "FS", ""), rows, "The factor is the lesser of the last two.")
    if result.reinforcement:
        yield _reinforcement_table(result)


def _reinforcement_table(result: Result) -> Table:
    units, rows = UNITS[result.problem.units], list[tuple[str, ...]]()
    for k, (element, found) in enumerate(zip(result.problem.reinforcement, result.reinforcement, strict=True), 1):
        place = point_text(found.point, decimals=2) if found.point else "it does not pull on the mass"
        if found.sliding and not found.point:
            place = f"the mass slides along {found.sliding:.2f} {units.length} of it"
        rows.append(
            (f"{k} {element.name[:20]}".strip(), element.action, f"{found.force:.1f}", found.limit or "-", place)
        )
    note = "A passive element gives this force divided by the factor (RF2)."
    heading = ("element", "action", f"force [{units.force}]", "limited by", "at")
    return Table("Reinforcement (RF1)", heading, rows, note if any(row[1] == "passive" for row in rows) else "")


def seepage_table(problem: Problem, found: SeepageResult) -> Table:
    """Return the flow, the exit point and the heads at the probes."""
    length, flow = UNITS[problem.units].length, found.solution
    rows: list[tuple[str, ...]] = [("Flow", f"{found.flow:.4g} {length}³/s for each {length} of width")]
    if found.exit_y is not None:
        rows.append(("Exit point", f"water seeps out of the face up to y = {found.exit_y:.2f} {length}"))
    for probe, head in zip((problem.seepage and problem.seepage.probes) or (), found.heads, strict=True):
        rows.append((f"Head at {point_text(probe)}", f"{head:.3f} {length}"))
    rows.append(("Mesh", f"{len(flow.triangles)} triangles; the flow is {'' if flow.is_confined else 'un'}confined"))
    return Table("Steady seepage (SE1)", (), rows)


def _newmark_table(study: SlidingBlock) -> Table:
    if study.displacement is None or study.problem.newmark is None:
        return Table(
            "Newmark's sliding block (NM1)", (), [("Displacement", "none: the slope has no yield coefficient")]
        )
    length, (given, reversed_) = UNITS[study.problem.units].length, study.displacements
    source = "as given" if study.problem.newmark.yield_coefficient else "the kh at which the factor is 1"
    rows: list[tuple[str, ...]] = [
        ("Yield coefficient", f"{study.yield_coefficient:.4f}, {source}"),
        ("Peak acceleration", f"{max(abs(value) for _, value in study.problem.newmark.record):.4g} g"),
        ("Displacement", f"{study.displacement:.4g} {length}"),
    ]
    note = f"That is the larger of {given:.4g} under the record as given, and {reversed_:.4g} with its sign changed."
    return Table("Newmark's sliding block (NM1)", (), rows, note)


def tables_of(study: Study) -> Sequence[Table]:
    """Return any study's tables."""
    if isinstance(study, Bounds):
        return bounds_tables(study)
    if isinstance(study, SteadyFlow):
        return [seepage_table(study.problem, study.seepage)]
    return [_newmark_table(study) if isinstance(study, SlidingBlock) else study_table(study)]
