"""DD2: base water force."""

import numpy as np
from sympy import Piecewise

from srs.deriving.water_pressure import pressure_on_a_side
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import head_source, say_if_dry, values_with_head
from srs.language.item import Equation, Item
from srs.language.phrases import CASES
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.data.dd2_base_water_force import base_water_force

PRINTED = Printed(
    lines=(
        r"U_{b,i} &= \ell_{b,i} \begin{cases} [y_{wt,i} - y_{slip,i}] \, \gamma_w & y_{wt,i} > y_{slip,i} \\ 0 & "
        r"y_{wt,i} \le y_{slip,i} \end{cases}",
    ),
    to_code=CASES,
)

DD2 = Item(
    id="DD2",
    title="Base water force",
    source="Frankis 2017, DD2",
    assumptions="A10",
    statement="Below the water table, the water presses on a base with the head at its middle, over its whole length.",
    basis="Hydrostatic pressure is integrated along the base.",
    equations=(
        Equation(
            base_water_force,
            {s.U_b: s.base_length * Piecewise(((s.y_water - s.y_slip) * s.gamma_w, s.y_water > s.y_slip), (0, True))},
        ),
    ),
)

IN_REPORT = Summary(
    title="Water force on the base",
    words="The water table, or any more exact head, is h_w above the middle of the base. In a layer with a ratio "
    "r_u the pressure is r_u W / b.",
    equations=("U_b = ℓ_b γ_w h_w",),
)


def derivation(d: Derivation) -> None:
    """The water on the base."""
    pressure_on_a_side(d, s.U_b, s.base_length, s.y_slip, "base")


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The water's force on one base, with any other pore pressure that the problem has there."""
    if not head_source(slope, example.index):
        say_if_dry(example, slope)
    known, i = values_with_head(example, slope), example.index
    has_ru = np.isfinite(slope.of_soil("ru")[i])
    has_air = slope.section.value["air_pressure"] != 0 and known["y_slip"][i] > known["y_water"][i]
    example.say("The heights are those at the middle of the base.")
    example.work(base_water_force, known, None if has_ru or has_air else {"U_b": "U_b"})
    if has_ru:
        example.say("This soil has a pore pressure ratio, which takes the place of the water table (AL4A).")
        values = {**known, "W": slope.full_weight, "ru": slope.of_soil("ru")}
        example.aside("U_b", "ru * W * base_length / b", values, column="U_b")
    elif has_air:
        example.say("Above the water table, the air in the pores presses on the base instead.")
        example.aside("U_b", "u_a * base_length", {**known, "u_a": slope.section.value["air_pressure"]}, column="U_b")
