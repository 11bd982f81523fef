"""The report's table of the reinforcement."""

from ssa.problem.units import UNITS
from ssa.report.tabulated.surface_text import point_text
from ssa.report.tabulated.table import Table
from ssa.result import Result


def reinforcement_table(result: Result) -> Table:
    """Return each element's force, what limits it, and where it acts."""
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
