"""The differences between the forces on a slice's two sides, for the worked examples of its equilibrium."""

from srs.explaining.run import Run, Solved
from srs.explaining.sheet import Sheet
from srs.language.item import Values


def show_differences(sheet: Sheet, run: Run, values: Values, *names: str) -> None:
    """Show ΔE, ΔX or ΔH from the forces on the slice's two sides."""
    sheet.say(f"A difference is the force on {run.interface(sheet.index + 1)} less that on the one before it.")
    for name in names:
        sheet.aside(f"delta_{name}", f"{name}_right - {name}_left", values)


def show_free_body(sheet: Sheet, run: Run) -> Solved:
    solved = run.with_interslice_forces(sheet)
    run.loads(sheet)
    show_differences(sheet, run, solved.values, "E", "X", "H")
    return solved
