"""T2: equilibrium."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.algebra import Total
from srs.language.item import Equation, Item, summed
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.general.gd7_net_force import net_force
from ssa.theory.t2_equilibrium import resultant

add_symbols(r"""
actions | F_j | kN/m | -90 90 | | one force component on a body
net | F_{net} | kN/m | -9 9 | T2 | their sum | whole
""")

PRINTED = Printed(
    lines=(
        r"\sum F_x &= 0",
        r"\sum F_y &= 0",
        r"\sum M &= 0",
    ),
    to_code="The code adds up one kind of force or moment. The solvers find the unknowns that make each sum "
    "zero, and the audit in every report adds all three again.",
)

T2 = Item(
    id="T2",
    title="Equilibrium",
    source="Frankis 2017, T2",
    assumptions="A8",
    statement="A body at rest in a plane has no net force along either axis, and no net moment about any point.",
    basis="Newton's laws.",
    equations=(Equation(resultant, {s.net: Total(s.actions)}, read=summed),),
)

IN_REPORT = Summary(
    title="Equilibrium",
    words="On a body at rest, forces and moments add up to zero.",
    equations=("ΣF_x = ΣF_y = ΣM = 0",),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The forces on the whole mass, along each axis."""
    values = slope.with_interslice_forces(example).values
    loads = ("W", "K_E", "U_b", "U_t", "Q", "delta_H", "alpha", "beta", "omega")
    F_x, F_y = net_force(**{name: values[name] for name in loads})
    values = {**values, "F_x": F_x, "F_y": F_y}
    example.say(
        "The body is the whole mass. Each slice adds its loads (F_x and F_y, from GD7) and the forces on its base. "
        "The forces between slices cancel in pairs. GD6 has the moments."
    )
    for direction, formula in (
        ("Horizontally, away from the toe:", "F_x + S*cos(alpha) - N_eff*sin(alpha)"),
        ("Vertically, upward:", "F_y + S*sin(alpha) + N_eff*cos(alpha)"),
    ):
        example.say(direction)
        example.labels["actions"] = "F"
        example.work(resultant, {"actions": example.aside("actions", formula, values)})
