"""GD9: displacement vectors."""

from sympy import cos, sin

from srs.deriving import free_body as body
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice, show_displacements
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.general.gd9_displacement_vectors import base_displacement

PRINTED = Printed(
    lines=(
        r"\bar\delta_i &= \begin{bmatrix} \delta x_i \\ \delta y_i \end{bmatrix}",
        r"\bar\epsilon_i &= \begin{bmatrix} \delta u_i \\ \delta v_i \end{bmatrix} = \begin{bmatrix} \cos\alpha_i "
        r"& \sin\alpha_i \\ -\sin\alpha_i & \cos\alpha_i \end{bmatrix} \bar\delta_i",
    ),
    to_code="The code has one line for each row of the matrix.",
)

GD9 = Item(
    id="GD9",
    title="Displacement vectors",
    source="Frankis 2017, GD9",
    assumptions="A10",
    statement="A slice's displacement splits into slip along its base and opening across it.",
    basis="The two parts, times the base's unit vectors, must rebuild the displacement.",
    equations=(
        Equation(
            base_displacement,
            {
                s.delta_u: s.delta_x * cos(s.alpha) + s.delta_y * sin(s.alpha),
                s.delta_v: -s.delta_x * sin(s.alpha) + s.delta_y * cos(s.alpha),
            },
        ),
    ),
)


def derivation(d: Derivation) -> None:
    """The displacement in the base's axes."""
    x, y = s.delta_u * body.ALONG + s.delta_v * body.ACROSS
    parts = (
        d.given("A slip along the base and an opening across it move the slice to the right by:", s.delta_x, x),
        d.given("They move it upward by:", s.delta_y, y),
    )
    d.conclude("Take cos α times (1) plus sin α times (2).", s.delta_u, *parts)
    d.conclude("Take cos α times (2) less sin α times (1).", s.delta_v, *parts)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The element's displacement, along its base and across it."""
    values = element_of_slice(example, slope).values
    show_displacements(example, slope, values)
    example.say("That displacement is resolved along the base, away from the toe, and across it.")
    example.work(base_displacement, values)
