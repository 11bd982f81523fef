"""The differences between the forces on a slice's two sides, for the worked examples of its equilibrium."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope, SliceSolution
from srs.language.item import Values


def show_differences(example: Example, slope: ExampleSlope, values: Values, *names: str) -> None:
    """Show ΔE, ΔX or ΔH from the forces on the slice's two sides."""
    example.say(f"A difference is the force on {slope.interface(example.index + 1)} less that on the one before it.")
    for name in names:
        example.aside(f"delta_{name}", f"{name}_right - {name}_left", values)


def show_free_body(example: Example, slope: ExampleSlope) -> SliceSolution:
    """Show the net weight and the differences across the slice, and return the solution that they belong to."""
    solved = slope.with_interslice_forces(example)
    slope.show_net_weight(example)
    show_differences(example, slope, solved.values, "E", "X", "H")
    return solved
