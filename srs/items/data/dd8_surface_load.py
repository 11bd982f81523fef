"""DD8: surface loads."""

import sympy

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd8_surface_load import surface_load

add_symbols(r"""
q_x | q_x | kPa | -30 30 | | rightward surface load for each unit of width
""")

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

IN_REPORT = Summary(
    title="Surface load",
    words="Q is all the load on a slice's top, and ω is its angle from the vertical.",
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The loads on one top."""
    x = slope.slices.x[0]
    q_x, q_y = slope.section.load_pressure(x, slope.section.cell(x))
    example.say(
        "q_x and q_y are the pressures of all the loads on this slice: q_x away from the toe, and q_y downward. A line "
        "load is spread over a very narrow slice of its own."
    )
    values = {**slope.known, "q_x": q_x, "q_y": q_y}
    if slope.is_pulled[example.index]:
        example.say(
            "So is the force of the reinforcement that crosses this base. Its parts are pull_x, away from the toe, and "
            "pull_y, upward. A passive element's have been divided by FS."
        )
        pull_x, pull_y = slope.pull()
        parts = {"b": slope.known["b"], "load_x": q_x, "load_y": q_y, "pull_x": pull_x, "pull_y": pull_y}
        values["q_x"] = example.aside("q_x", "load_x + pull_x / b", parts)
        values["q_y"] = example.aside("q_y", "load_y - pull_y / b", parts)
    example.work(surface_load, values, {"Q": "Q", "omega": "omega"})
