"""T4: effective stress."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.theory.t4_effective_stress import effective_stress

PRINTED = Printed(
    lines=(r"\sigma' &= \sigma - \mu",),
    to_code="The pore pressure μ is `u`, its usual name.",
)

T4 = Item(
    id="T4",
    title="Effective stress",
    source="Frankis 2017, T4",
    statement="The pore fluid carries part of the total stress. The grains carry the rest, and only that gives "
    "friction.",
    basis="Terzaghi's principle.",
    equations=(Equation(effective_stress, {s.sigma_eff: s.sigma - s.u}),),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The effective stress on one base, and the force that it adds up to."""
    values = dict(slope.on_bases(example).values)
    example.say("A stress on this base is a force divided by the length of the base.")
    values["sigma"] = example.aside("sigma", "N / base_length", values)
    values["u"] = example.aside("u", "U_b / base_length", values)
    values["sigma_eff"] = example.work(effective_stress, values)
    example.say("Over the whole base, that is the effective normal force.")
    example.aside("N_eff", "sigma_eff * base_length", values, column="N_eff")


AS_FORCES = {s.sigma_eff: s.N_eff, s.sigma: s.N, s.u: s.U_b}
"""Turns T4's stresses into the forces on a base."""
