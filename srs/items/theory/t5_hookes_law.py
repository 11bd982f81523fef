"""T5: Hooke's law."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import add_symbols, s
from ssa.theory.t5_hookes_law import hookes_law

add_symbols(r"""
K | K | kPa/m | 1e3 1e5 | DD14 | stiffness of a unit area
delta | \delta | m | -0.01 0.01 | | a displacement
p | p | kPa | -90 90 | T5 | stress in a spring
""")

PRINTED = Printed(
    lines=(r"F &= K \, \delta",),
    to_code="The code's springs act on a unit area, so F is a stress, `p`.",
)

T5 = Item(
    id="T5",
    title="Hooke's law",
    source="Frankis 2017, T5",
    assumptions="A7",
    statement="A spring pushes back in proportion to its displacement.",
    basis="An empirical law.",
    equations=(Equation(hookes_law, {s.p: s.K * s.delta}),),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """One spring: that across the element's base."""
    values = element_of_slice(example, slope).values
    example.say("The spring is the one across the base, with K from DD14 and δ from GD9. Compression is negative.")
    example.work(hookes_law, {"K": values["K_n"], "delta": values["delta_v"]})
