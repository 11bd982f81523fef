"""SE1: steady seepage."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope, coordinate
from srs.explaining.seepage import middle_of_base, show_pore_force, solved_flow
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.se1_darcy_flow import darcy_flux
from ssa.problem.beyond.seepage import Seepage
from ssa.problem.lines import heights
from ssa.problem.problem import Problem
from ssa.problem.tables import Layer
from ssa.theory.quantities import Array

if TYPE_CHECKING:  # slow to load, and most examples have no need of it
    from ssa.beyond.seepage.flow import Flow

add_symbols(r"""
k_x | k_x | m/s | 1e-7 1e-5 | | horizontal conductivity
k_y | k_y | m/s | 1e-7 1e-5 | | vertical conductivity
flux | q_w | m/s | -1e-5 1e-5 | SE1 | flow of water through a unit area
dqx_dx as dq_x/dx | \frac{\partial q_{w,x}}{\partial x} | 1/s | -1e-5 1e-5 | | gradient along x of the rightward flow
dqy_dy as dq_y/dy | \frac{\partial q_{w,y}}{\partial y} | 1/s | -1e-5 1e-5 | | gradient along y of the upward flow
d2h_dx2 as d2h/dx2 | \frac{\partial^2 y_h}{\partial x^2} | 1/m | -1 1 | | curvature of the head along x
d2h_dy2 as d2h/dy2 | \frac{\partial^2 y_h}{\partial y^2} | 1/m | -1 1 | | curvature of the head along y
""")

SE1 = Item(
    id="SE1",
    title="Steady seepage",
    source="This project, after Darcy 1856",
    assumptions="A8",
    statement="Water flows from a high total head toward a low one, at a rate in proportion to the gradient. In "
    "steady flow as much water leaves each part of the soil as enters it. Those two laws fix the head "
    "everywhere, and the head takes the water table's place in DD2.",
    basis="Darcy's law is empirical, so nothing derives it. With the balance of water in a small square it gives "
    "the equation that the finite elements solve, and in one uniform soil that is Laplace's, as in a flow "
    "net.",
    equations=(Equation(darcy_flux, {s.flux: -s.conductivity * s.k_r * s.head_gradient}),),
)

IN_REPORT = Summary(
    title="Steady seepage",
    words="By Darcy's law, water flows down the gradient of the total head h, and no part of the soil stores any. "
    "The head takes the water table's place in DD2, and k_r is from SE2. This is not in the SRS.",
    equations=(s.flux,),
    letters={s.flux: "q", s.head_gradient: "dh/ds"},
)


def derivation(d: Derivation) -> None:
    """From Darcy's law to the equation of a flow net."""
    d.name("Darcy found that the flow is in proportion to the fall in head along its path.", s.flux)
    along_x = d.name(
        "In one saturated soil, k is constant and k_r is 1. Write the law along x, and differentiate it along x.",
        s.flux,
        {s.flux: s.dqx_dx, s.conductivity: s.k_x, s.k_r: 1, s.head_gradient: s.d2h_dx2},
    )
    along_y = d.name(
        "Do the same along y.", s.flux, {s.flux: s.dqy_dy, s.conductivity: s.k_y, s.k_r: 1, s.head_gradient: s.d2h_dy2}
    )
    balance = d.given(
        "Take a small square. The flow out of each side exceeds that into the opposite one by its gradient times the "
        "distance between them. In steady flow the square stores no water.",
        s.side * (s.dqx_dx * s.side) + s.side * (s.dqy_dy * s.side),
        0,
    )
    steady = d.follows(
        "Put in Darcy's law, and divide by the square's area.",
        s.k_x * s.d2h_dx2 + s.k_y * s.d2h_dy2, 0, balance.solved_for(s.dqx_dx), along_x.solved_for(s.d2h_dx2), along_y,
    )  # fmt: skip
    alike = d.given("Suppose that the soil conducts equally in both directions.", s.k_y, s.k_x)
    d.follows(
        "Then k drops out, and leaves Laplace's equation. So the heads in one soil do not depend on its conductivity.",
        s.d2h_dx2 + s.d2h_dy2, 0, steady.solved_for(s.d2h_dx2), alike,
    )  # fmt: skip
    head = d.given(
        "The total head is a point's height plus the head of its pressure. The water's speed is too low to count.",
        s.y_head,
        s.y_slip + s.u / s.gamma_w,
    )
    d.follows(
        "So the pressure on a base is DD2's, with the head in the water table's place.",
        s.u, s.gamma_w * (s.y_head - s.y_slip), head.solved_for(s.u),
    )  # fmt: skip


TWICE_AREA = "(dx_2*dy_3 - dx_3*dy_2)"

GRADIENTS = {"x": f"(dh_2*dy_3 - dh_3*dy_2) / {TWICE_AREA}", "y": f"(dh_3*dx_2 - dh_2*dx_3) / {TWICE_AREA}"}
"""Of the plane through the heads at a triangle's corners, with the second and third measured from the first."""


def triangle_at(flow: "Flow", point: Array) -> int:
    """Return the triangle that a point is deepest within."""
    x, y = np.moveaxis(flow.points[flow.triangles] - point, -1, 0)
    areas = x * np.roll(y, 1, axis=1) - y * np.roll(x, 1, axis=1)
    return int((areas / areas.sum(axis=1, keepdims=True)).min(axis=1).argmax())


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The flow in the triangle that holds the base, and the pore force that its head gives."""
    flow = solved_flow(slope)
    triangle = triangle_at(flow, middle_of_base(slope, example.index))
    corners, heads = flow.points[flow.triangles[triangle]], flow.head[flow.triangles[triangle]]
    places = ", ".join(f"({coordinate(x)}, {coordinate(y)})" for x, y in corners)
    example.say(
        f"The seepage is solved on {len(flow.triangles)} triangles. The middle of this base is in the one with the "
        f"corners {places}, where the heads are {', '.join(map(coordinate, heads))}. The head is a plane through "
        "those three. Below, dx, dy and dh are measured from the first corner to the second and the third, along your "
        "own axes."
    )
    x, y = corners.mean(axis=0)
    soil = slope.soil_of(
        sum(heights(top, np.array([x]))[0].item() > y for top in slope.result.problem.strata.tops[1:-1])
    )
    assert soil.conductivity is not None
    values = {
        f"{name}_{corner + 1}": at_corners[corner] - at_corners[0]
        for name, at_corners in zip(("dx", "dy", "dh"), (*corners.T, heads), strict=True)
        for corner in (1, 2)
    }
    k_r = flow.conductivity[triangle, 0] / soil.conductivity
    for axis, k, sentence in (
        ("x", soil.conductivity, "To the right, with the mean of SE2's k_r at the triangle's corners:"),
        ("y", soil.conductivity * soil.conductivity_ratio, "And upward:"),
    ):
        example.say(sentence)
        example.labels |= {"flux": f"flux_{axis}", "head_gradient": f"dh/d{axis}", "conductivity": f"k_{axis}"}
        gradient = example.aside("head_gradient", GRADIENTS[axis], values)
        example.work(darcy_flux, {"conductivity": k, "k_r": k_r, "head_gradient": gradient})
    show_pore_force(example, slope)


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with seepage in place of its water table."""
    fill, clay = classroom.layers
    soils = replace(fill, conductivity=1e-5, van_genuchten=(0.8, 2.0)), replace(clay, conductivity=2e-6)
    floor = Layer(top=((0, -6), (50, -6)), impenetrable=True)
    return replace(
        classroom,
        title=f"{classroom.title}, with seepage",
        layers=(*soils, floor),
        water=replace(classroom.water, table=None),
        seepage=Seepage(left_level=2, right_level=7),
    )


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base under water."""
    return slope.known["U_b"] > 0
