"""DD11: mobile shear, without interslice forces."""

from sympy import cos, sin

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import water_between_slices
from srs.items.data.dd10_resistive_shear import FREE_DOWNWARD, FREE_RIGHTWARD, without_interslice_forces
from srs.items.general.gd2_base_shear_force import GD2
from srs.language.item import Equation, Item
from srs.language.phrases import BRACKETS
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.data.dd11_mobile_shear import free_mobile_shear

PRINTED = Printed(
    lines=(
        r"T_i &= [W_i + U_{t,i} \cos\beta_i + Q_i \cos\omega_i] \sin\alpha_i",
        r"&\quad - [-K_c W_i - \Delta H_i + U_{t,i} \sin\beta_i + Q_i \sin\omega_i] \cos\alpha_i",
    ),
    to_code=BRACKETS,
)

DD11 = Item(
    id="DD11",
    title="Mobile shear, without interslice forces",
    source="Frankis 2017, DD11",
    rests_on="T3 T4 GD1 GD2 GD3 GD4 GD5 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9",
    not_needed="T3 T4 GD1 GD3 GD4 DD2",
    statement="T is the shear that a base would need if its neighbours' soil did not push on the slice.",
    basis="The free body is solved with E = X = 0.",
    equations=(
        Equation(
            free_mobile_shear,
            {s.T: FREE_DOWNWARD * sin(s.alpha) - FREE_RIGHTWARD * cos(s.alpha)},
        ),
    ),
)

IN_REPORT = Summary(
    title="Mobile shear, without interslice forces",
    words="It is GD2 when ΔE and ΔX are zero.",
    equations=(s.T,),
)


def derivation(d: Derivation) -> None:
    """The mobile shear without interslice forces."""
    shear = d.cite("Start from the shear that the base must supply.", GD2, s.S, {s.S: s.T})
    d.conclude("What is left is T.", s.T, shear, *without_interslice_forces(d))


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The shear on one base without interslice forces."""
    slope.show_net_weight(example)
    example.say(f"E and X are left out. {water_between_slices(slope)}")
    example.work(free_mobile_shear, slope.known, {"T": "T"})
