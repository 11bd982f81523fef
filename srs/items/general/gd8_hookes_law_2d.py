"""GD8: Hooke's law in two dimensions."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.general.gd8_hookes_law_2d import joint_stress

PRINTED = Printed(
    lines=(
        r"\begin{bmatrix} p_{t,i} \\ p_{n,i} \end{bmatrix} &= \begin{bmatrix} K_{t,i} & 0 \\ 0 & K_{n,i} "
        r"\end{bmatrix} \begin{bmatrix} \delta t_i \\ \delta n_i \end{bmatrix}",
    ),
    to_code="The matrix is diagonal, so each row is T5. δt and δn are GD9's δu and δv.",
)

GD8 = Item(
    id="GD8",
    title="Hooke's law in two dimensions",
    source="Frankis 2017, GD8",
    assumptions="A7",
    rests_on="T5 DD14",
    statement="A joint is two independent springs, one along it and one across it.",
    basis="T5 is applied in each direction.",
    equations=(
        Equation(
            joint_stress,
            {s.p_t: s.K_t * s.delta_u, s.p_n: s.K_n * s.delta_v},
        ),
    ),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The two stresses on the element's base."""
    values = element_of_slice(example, slope).values
    example.say("The joint is the base, with its stiffnesses from DD14, and its slip and opening from GD9.")
    example.work(joint_stress, values)
