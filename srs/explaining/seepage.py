"""The flow at the middle of a slice's base, for the worked examples of SE1, SE2 and DD2P."""

from typing import TYPE_CHECKING

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from ssa.theory.quantities import Array

if TYPE_CHECKING:  # slow to load, and most examples have no need of it
    from ssa.continuum.seepage import Flow


def solved_flow(run: Run) -> "Flow":
    if run.result.seepage is None:
        raise NoNumbers("it has no seepage. A [seepage] table gives it some, as in seepage.toml.")
    return run.result.seepage.solution


def middle_of_base(run: Run, index: int) -> Array:
    """Return the middle of a base, in the user's coordinates."""
    return run.section.frame.outward(run.slices.x[0, index], run.slices.y[0, index])


def show_pore_force(sheet: Sheet, run: Run) -> None:
    """Show DD2 with the head at the base, unless something else sets its pore pressure."""
    i, soil = sheet.index, run.soils[sheet.index]
    has_air = run.section.value["air_pressure"] != 0 and run.known["y_slip"][i] > run.known["y_head"][i]
    if soil.ru is not None or soil.piezometric_line is not None or has_air:
        sheet.say("This base takes its pore pressure from elsewhere, as DD2 shows.")
        return
    sheet.say("The head at the middle of the base takes the water table's place in DD2.")
    sheet.aside("U_b", "base_length * gamma_w * max(y_head - y_slip, 0)", run.known, column="U_b")
