"""AL4A: pore pressure ratio."""

from dataclasses import replace

import numpy as np

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.papers.al4a_pore_pressure_ratio import ratio_water_force
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

PRINTED = Printed(
    lines=(
        r"N_i &= \frac{V_{Ri} - V_{Li} + W_i - k_v W_i + q_i \, dx - \frac{(c'_i - \frac{W_i r_u}{dx} \tan\phi'_i) "
        r"\beta_i \sin\alpha_i}{FS}}{\cos\alpha_i + \frac{\tan\phi'_i \sin\alpha_i}{FS}}",
    ),
    to_code="This is AL4 with the pore pressure $W_i r_u / dx$. The code gives that pressure times the base's length.",
)

AL4A = Item(
    id="AL4A",
    title="Pore pressure ratio",
    source="Alok et al. 2024, eq. 4a",
    statement="With ru, the pore pressure on a base is a fixed share of the weight of the soil above it.",
    basis="A definition.",
    equations=(Equation(ratio_water_force, {s.U_b: s.ru * s.W * s.base_length / s.b}),),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The water's force on a base whose soil has a pore pressure ratio."""
    ru = slope.of_soil("ru")
    if np.isnan(ru[example.index]):
        raise NoNumbers("the soil at this base has no pore pressure ratio. The key ru in a [[layer]] gives it one.")
    example.say("W is DD1's whole weight of the slice.")
    example.work(ratio_water_force, {**slope.known, "W": slope.full_weight, "ru": ru}, {"U_b": "U_b"})


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with a pore pressure ratio in its clay."""
    fill, clay = classroom.layers
    return replace(
        classroom, title=f"{classroom.title}, with a pore pressure ratio", layers=(fill, replace(clay, ru=0.25))
    )


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base with a ratio, even to one under the water table."""
    return 2 * np.isfinite(slope.of_soil("ru"))
