"""GD3: resistive shear."""

from sympy import cos

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.items.data.dd6_lengths import DD6
from srs.items.theory.t3_shear_strength import T3
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.general.gd3_resistive_shear import resistive_shear

PRINTED = Printed(
    lines=(r"P_i &= N'_i \tan\varphi'_i + c' \, b_i \sec\alpha_i",),
    to_code=r"The code passes $N'$ and $c' b \sec\alpha$ to T3's `shear_strength`, which multiplies the first by "
    r"$\tan\varphi'$ and adds the second.",
)

GD3 = Item(
    id="GD3",
    title="Resistive shear",
    source="Frankis 2017, GD3",
    assumptions="A3 A9",
    rests_on="T3 T4",
    statement="A base resists by friction on its effective normal force, and by cohesion over its sloping length.",
    basis="T3 is integrated along the base.",
    equations=(Equation(resistive_shear, {s.P: s.N_eff * s.tan_phi + s.c * s.b / cos(s.alpha)}),),
)

IN_REPORT = Summary(
    title="Resistive shear",
    words="The strength of a whole base.",
    equations=(s.P,),
)


def derivation(d: Derivation) -> None:
    """The resistive shear."""
    law = d.cite("Strength is linear in stress, so the mean stress on a base gives its mean strength.", T3, s.tau_f)
    normal = d.given(
        "The effective normal force is the mean stress times the length.", s.N_eff, s.sigma_eff * s.base_length
    )
    shear = d.given("The resistive shear is the mean strength times the length.", s.P, s.tau_f * s.base_length)
    length = d.cite("The length is that of the sloping base.", DD6, s.base_length)
    d.conclude("Multiply (1) by the length.", s.P, shear, law, normal, length)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The strength of one base."""
    values = slope.on_bases(example).values
    slope.show_strength_source(example, values)
    example.work(resistive_shear, values, {"P": "P"})
