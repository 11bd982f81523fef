"""The tables of the studies."""

from collections.abc import Sequence

from ssa.problem.keys import inputs
from ssa.report.tabulated.bounds_tables import bounds_tables
from ssa.report.tabulated.table import Table, number
from ssa.studies.bounds_study import Bounds
from ssa.studies.reliability_study import Reliability
from ssa.studies.study import AddedStudy, Study
from ssa.studies.sweep_study import Sweep
from ssa.studies.yield_study import Yield


def tables_of(study: Study) -> Sequence[Table]:
    """Return any study's tables."""
    if isinstance(study, Bounds):
        return bounds_tables(study)
    return [study.table() if isinstance(study, AddedStudy) else study_table(study)]


def study_table(study: Study) -> Table:
    """Return a study's results."""
    if isinstance(study, Sweep):
        unit = inputs(study.problem)[study.key].unit
        heading = (study.key + f" [{unit}]" * bool(unit), "FS")
        rows: list[tuple[str, ...]] = [(f"{run.value:g}", number(run.fs), run.direction or "-") for run in study.runs]
        if len({run.direction for run in study.runs if run.direction}) > 1:
            return Table("Sweep", (*heading, "moves"), rows)
        return Table("Sweep", heading, [row[:-1] for row in rows])
    if isinstance(study, Yield):
        title = f"Yield coefficient: {study.reason or f'kh = {study.kh:.4f}'}"
        return Table(title, ("kh", "FS"), [(f"{run.value:.4f}", number(run.fs)) for run in study.runs])
    assert isinstance(study, Reliability)
    low, high = study.confidence_interval
    ranks = ", ".join(f"{key} ({rank:+.2f})" for key, rank in study.importance.items())
    rows = [
        ("Mean factor", number(study.mean)),
        ("Standard deviation", number(study.sd)),
        ("Reliability index", number(study.reliability_index, ".2f")),
        ("Probability of failure", f"{study.probability_of_failure:.3g} (95% interval {low:.3g} to {high:.3g})"),
        ("Left out", f"{study.out_of_range} samples outside the physical range, {study.unsolved} without a solution"),
        ("Matters most", f"{ranks}, by rank correlation with the factor"),
    ]
    where = "with a search for each" if study.search_each else "all on one surface"
    return Table(f"Reliability: {len(study.fs)} samples, {where}", (), rows)
