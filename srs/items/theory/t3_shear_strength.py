"""T3: Mohr-Coulomb shear strength."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.theory.t3_shear_strength import shear_strength

PRINTED = Printed(
    lines=(r"P &= \sigma \tan\varphi' + c",),
    to_code="Here P is a stress, so the code calls it `tau_f` and keeps P for GD3's force. σ is the effective stress.",
)

T3 = Item(
    id="T3",
    title="Mohr-Coulomb shear strength",
    source="Frankis 2017, T3",
    assumptions="A4 A9",
    statement="Soil resists shear by cohesion, and by friction in proportion to the effective stress across the plane.",
    basis="An empirical law.",
    equations=(Equation(shear_strength, {s.tau_f: s.c + s.sigma_eff * s.tan_phi}),),
)

IN_REPORT = Summary(
    title="Mohr-Coulomb shear strength",
    words="Strength is cohesion plus friction on the effective normal stress.",
    equations=(s.tau_f,),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The strength of one base, as a stress and then as a force."""
    values = dict(slope.on_bases(example).values)
    slope.show_strength_source(example, values)
    example.say("A stress on this base is a force divided by the length of the base.")
    values["sigma_eff"] = example.aside("sigma_eff", "N_eff / base_length", values)
    values["tau_f"] = example.work(shear_strength, values)
    example.say("Over the whole base, that strength is GD3's force.")
    example.aside("P", "tau_f * base_length", values, column="P")
