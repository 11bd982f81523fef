"""T2: equilibrium."""

from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.algebra import Total
from srs.language.item import Equation, Item, summed
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.general.gd7_net_force import net_force
from ssa.theory.t2_equilibrium import resultant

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


def worked_example(sheet: Sheet, run: Run) -> None:
    """The forces on the whole mass, along each axis."""
    values = run.with_interslice_forces(sheet).values
    loads = ("W", "K_E", "U_b", "U_t", "Q", "delta_H", "alpha", "beta", "omega")
    F_x, F_y = net_force(**{name: values[name] for name in loads})
    values = {**values, "F_x": F_x, "F_y": F_y}
    sheet.say(
        "The body is the whole mass. Each slice adds its loads (F_x and F_y, from GD7) and the forces on its base. "
        "The forces between slices cancel in pairs. GD6 has the moments."
    )
    for direction, formula in (
        ("Horizontally, away from the toe:", "F_x + S*cos(alpha) - N_eff*sin(alpha)"),
        ("Vertically, upward:", "F_y + S*sin(alpha) + N_eff*cos(alpha)"),
    ):
        sheet.say(direction)
        sheet.labels["actions"] = "F"
        sheet.work(resultant, {"actions": sheet.aside("actions", formula, values)})
