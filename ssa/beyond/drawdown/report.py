"""The report's table of a drawdown."""

from ssa.report.tabulated.table import Table, number

STAGES = (
    "Before the drawdown, drained; this gives the stresses",
    "After it, with the undrained strength (RD1)",
    "The same, but with the drained strength wherever that is less",
)


def drawdown_table(factors: tuple[float, ...]) -> Table:
    """Return the factor of each stage."""
    stages = enumerate(zip(factors, STAGES, strict=True), 1)
    rows: list[tuple[str, ...]] = [(str(k), number(fs), meaning) for k, (fs, meaning) in stages]
    return Table("Rapid drawdown", ("stage", "FS", ""), rows, "The factor is the lesser of the last two.")
