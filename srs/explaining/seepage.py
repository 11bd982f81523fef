"""The flow at the middle of a slice's base, for the worked examples of SE1, SE2 and DD2P."""

from typing import TYPE_CHECKING

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from ssa.theory.quantities import Array

if TYPE_CHECKING:  # slow to load, and most examples have no need of it
    from ssa.beyond.seepage.flow import Flow


def solved_flow(slope: ExampleSlope) -> "Flow":
    """Return the solution of the seepage, or raise NoNumbers if the problem has none."""
    if slope.result.seepage is None:
        raise NoNumbers("it has no seepage. A [seepage] table gives it some, as in seepage.toml.")
    return slope.result.seepage.solution


def middle_of_base(slope: ExampleSlope, index: int) -> Array:
    """Return the middle of a base, in the user's coordinates."""
    return slope.section.frame.outward(slope.slices.x[0, index], slope.slices.y[0, index])


def show_pore_force(example: Example, slope: ExampleSlope) -> None:
    """Show DD2 with the head at the base, unless something else sets its pore pressure."""
    i, soil = example.index, slope.soils[example.index]
    has_air = slope.section.value["air_pressure"] != 0 and slope.known["y_slip"][i] > slope.known["y_head"][i]
    if soil.ru is not None or soil.piezometric_line is not None or has_air:
        example.say("This base takes its pore pressure from elsewhere, as DD2 shows.")
        return
    example.say("The head at the middle of the base takes the water table's place in DD2.")
    example.aside("U_b", "base_length * gamma_w * max(y_head - y_slip, 0)", slope.known, column="U_b")
