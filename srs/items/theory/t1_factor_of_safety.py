"""T1: factor of safety."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.phrases import SAME
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.theory.t1_factor_of_safety import factor_of_safety

PRINTED = Printed(
    lines=(r"FS &= \frac{P}{S}",),
    to_code=SAME,
)

T1 = Item(
    id="T1",
    title="Factor of safety",
    source="Frankis 2017, T1",
    statement="The factor of safety compares the shear that a surface can resist with the shear that it has to.",
    basis="A definition.",
    equations=(Equation(factor_of_safety, {s.fs: s.P / s.S}),),
)

IN_REPORT = Summary(
    title="Factor of safety",
    words="The shear that the soil can resist, over the shear on it.",
    equations=(s.fs,),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The factor on one base, and on all of them together."""
    values = slope.on_bases(example).values
    example.say("P is the shear that this base can resist (GD3), and S is the shear that it has to (GD4).")
    example.work(factor_of_safety, values)
    example.say("Every base has the same ratio (A6), so the whole surface has it too.")
    totals = {"P": example.total("Σ(P)", values["P"], "kN/m"), "S": example.total("Σ(S)", values["S"], "kN/m")}
    example.labels |= {"P": "Σ(P)", "S": "Σ(S)"}
    example.work(factor_of_safety, totals)
