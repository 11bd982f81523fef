"""DD8: surface loads."""

import sympy

from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.data.dd8_surface_load import surface_load

PRINTED = Printed(
    lines=(r"& Q_i, \; \omega_i",),
    to_code="The SRS takes both as inputs for each slice. A user gives strips and line loads instead, so the "
    "code finds their resultant on each slice.",
)

DD8 = Item(
    id="DD8",
    title="Surface loads",
    source="Frankis 2017, DD8",
    assumptions="A2",
    statement="The loads on a slice's top act as one force, at its middle and at an angle to the vertical.",
    basis="The free body's Q must equal the loads integrated over the width.",
    equations=(
        Equation(
            surface_load,
            {s.Q: s.b * sympy.sqrt(s.q_x**2 + s.q_y**2), s.omega: sympy.atan2(s.q_x, s.q_y)},
        ),
    ),
)


def worked_example(sheet: Sheet, run: Run) -> None:
    """The loads on one top."""
    x = run.slices.x[0]
    q_x, q_y = run.section.load_pressure(x, run.section.cell(x))
    sheet.say(
        "q_x and q_y are the pressures of all the loads on this slice: q_x away from the toe, and q_y downward. A line "
        "load is spread over a very narrow slice of its own."
    )
    values = {**run.known, "q_x": q_x, "q_y": q_y}
    if run.is_pulled[sheet.index]:
        sheet.say(
            "So is the force of the reinforcement that crosses this base. Its parts are pull_x, away from the toe, and "
            "pull_y, upward. A passive element's have been divided by FS."
        )
        pull_x, pull_y = run.pull()
        parts = {"b": run.known["b"], "load_x": q_x, "load_y": q_y, "pull_x": pull_x, "pull_y": pull_y}
        values["q_x"] = sheet.aside("q_x", "load_x + pull_x / b", parts)
        values["q_y"] = sheet.aside("q_y", "load_y - pull_y / b", parts)
    sheet.work(surface_load, values, {"Q": "Q", "omega": "omega"})
