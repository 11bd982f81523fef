"""DD3: surface water force."""

from sympy import Piecewise

from srs.deriving.water_pressure import pressure_on_a_side
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import say_if_dry
from srs.language.item import Equation, Item
from srs.language.phrases import CASES
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.data.dd3_surface_water_force import surface_water_force

PRINTED = Printed(
    lines=(
        r"U_{t,i} &= <<dd6-length: \ell_{s,i}>> \begin{cases} [y_{wt,i} - y_{us,i}] \, \gamma_w & y_{wt,i} > "
        r"y_{us,i} \\ 0 & y_{wt,i} \le y_{us,i} \end{cases}",
    ),
    to_code=f"Here $\\ell_s$ is the length of the top, `top_length`. {CASES}",
)

DD3 = Item(
    id="DD3",
    title="Surface water force",
    source="Frankis 2017, DD3",
    assumptions="A10",
    statement="A pond presses on a slice's top, at right angles to it, with the depth at its middle.",
    basis="Hydrostatic pressure is integrated along the top.",
    equations=(
        Equation(
            surface_water_force,
            {
                s.U_t: s.top_length
                * Piecewise(((s.y_water - s.y_ground) * s.gamma_w, s.y_water > s.y_ground), (0, True))
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="Water force on the top",
    words="A pond of depth d covers a top of length ℓ_t.",
    equations=("U_t = ℓ_t γ_w d",),
)


def derivation(d: Derivation) -> None:
    """The water on the top."""
    pressure_on_a_side(d, s.U_t, s.top_length, s.y_ground, "top")


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """A pond's force on one top."""
    say_if_dry(example, slope)
    example.say("The top's length is from DD6, and the heights are those at the middle of the slice.")
    top_length = example.aside("top_length", "b / cos(beta)", slope.known)
    example.work(surface_water_force, {**slope.known, "top_length": top_length}, {"U_t": "U_t"})
