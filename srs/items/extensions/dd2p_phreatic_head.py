"""DD2P: head under a sloping water table."""

from dataclasses import replace

import numpy as np
from sympy import cos, tan

from srs.deriving import free_body as body
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.seepage import show_pore_force
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.dd2p_phreatic_head import phreatic_head
from ssa.problem.problem import Problem
from ssa.slope.section import THIN
from ssa.theory.quantities import Array

add_symbols(r"""
distance | s | m | 1 9 | | distance along a line
""")

DD2P = Item(
    id="DD2P",
    title="Head under a sloping water table",
    source="This project, from DD2",
    rests_on="DD2",
    statement="DD2 takes the water to be still, so that the head is the same all down a vertical. Under a sloping "
    "table it flows, and the head at a base is lower than the table above it. If the flow is parallel to "
    "the table, the pore pressure is DD2's times the squared cosine of the table's angle.",
    basis="Lines of equal head are at right angles to the flow, and so to the table. The result is exact for a "
    "long straight table in a soil that conducts equally in every direction. Elsewhere it is an estimate of "
    "what SE1 would give.",
    equations=(Equation(phreatic_head, {s.y_head: s.y_slip + (s.y_water - s.y_slip) / (1 + s.table_gradient**2)}),),
)

IN_REPORT = Summary(
    title="Head under a sloping water table",
    words="The table is h_w above the base, and slopes at θ. Water that flows along it presses less than the still "
    "water of DD2. This is not in the SRS.",
    equations=("U_b = ℓ_b γ_w h_w cos²θ",),
)


def derivation(d: Derivation) -> None:
    """The head on a line at right angles to the table."""
    slope, rise = s.distance * body.turned(body.UP, s.angle)
    meets = d.given(
        "The water flows along the table, so a line of equal head is at right angles to it. Follow that line up from "
        "the base. After some distance its height (left) is that of the table (right).",
        s.y_slip + rise,
        s.y_water + slope * tan(s.angle),
    )
    head = d.given(
        "The pressure is zero on the table, so the head there is the height. The base has the same head.",
        s.y_head,
        s.y_slip + rise,
    )
    head = d.follows(
        "Solve (1) for the distance, and put it into (2).",
        s.y_head, s.y_slip + (s.y_water - s.y_slip) * cos(s.angle) ** 2, head, meets.solved_for(s.distance),
    )  # fmt: skip
    gradient = d.given("The program knows the table by its gradient.", s.table_gradient, tan(s.angle))
    head = d.conclude("Use 1 + tan² = 1 / cos².", s.y_head, head, gradient)
    d.follows("Under a level table this is DD2's head again.", s.y_head, s.y_water, head, case={s.table_gradient: 0})


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The head at a base under a sloping table, and its pore force."""
    section, soil = slope.section, slope.soils[example.index]
    if not slope.result.problem.water.phreatic:
        raise NoNumbers(
            "it takes its water as still. The key phreatic = true in [water] makes it flow along the table."
        )
    if soil.piezometric_line is not None or soil.ru is not None:
        raise NoNumbers("the soil at this base has a pore pressure of its own.")
    cell = section.cell(slope.slices.x[0])
    is_a_step = np.diff(section.x)[cell] < THIN * np.ptp(section.x)
    example.say("The table's height and its gradient are those straight above the middle of the base.")
    gradient = np.where(is_a_step, 0.0, section.gradient[section.table, cell])
    example.work(phreatic_head, {**slope.known, "table_gradient": gradient})
    show_pore_force(example, slope)


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with water that flows along its table."""
    return replace(
        classroom,
        title=f"{classroom.title}, with flow along its water table",
        water=replace(classroom.water, phreatic=True),
    )


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a wet base under a sloping table."""
    return np.sum([slope.known["U_b"] > 0, slope.known["y_head"] < slope.known["y_water"]], axis=0)
