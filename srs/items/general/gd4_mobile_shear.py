"""GD4: mobile shear."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.items.theory.t1_factor_of_safety import T1
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.general.gd4_mobile_shear import mobile_shear

PRINTED = Printed(
    lines=(r"S_i &= \frac{P_i}{FS} = \frac{N'_i \tan\varphi'_i + c' \, b_i \sec\alpha_i}{FS}",),
    to_code="The code is the first form. GD3 supplies P.",
)

GD4 = Item(
    id="GD4",
    title="Mobile shear",
    source="Frankis 2017, GD4",
    assumptions="A6",
    rests_on="T1 T3 T4 GD3",
    statement="Every base uses the same share of its strength, one over the factor of safety.",
    basis="T1 is solved for S.",
    equations=(Equation(mobile_shear, {s.S: s.P / s.fs}),),
)

IN_REPORT = Summary(
    title="Mobile shear",
    words="Every base uses the same share of its strength.",
    equations=(s.S,),
)


def derivation(d: Derivation) -> None:
    """The mobile shear."""
    definition = d.cite("Every base has the same factor of safety (A6).", T1, s.fs)
    d.conclude("Solve for S.", s.S, definition.solved_for(s.S))


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The share of that strength which is in use."""
    example.work(mobile_shear, slope.on_bases(example).values, {"S": "S"})
