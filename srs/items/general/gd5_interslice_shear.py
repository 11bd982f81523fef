"""GD5: interslice normal and shear relationship."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.phrases import SAME
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.general.gd5_interslice_shear import interslice_shear

PRINTED = Printed(
    lines=(r"X_i &= \lambda \, f_i \, E_i",),
    to_code=f"{SAME} λ is `lam`, because Python reserves `lambda`.",
)

GD5 = Item(
    id="GD5",
    title="Interslice normal and shear relationship",
    source="Frankis 2017, GD5",
    assumptions="A5",
    statement="The shear between two slices is their normal force times a chosen shape f and one unknown scale.",
    basis="Morgenstern and Price's assumption, which makes the problem determinate.",
    equations=(Equation(interslice_shear, {s.X: s.lam * s.f * s.E}),),
)

IN_REPORT = Summary(
    title="Interslice shear",
    words="Statics alone cannot find X. You choose the shape f of its ratio to E, and equilibrium fixes the scale λ.",
    equations=(s.X,),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The shear on the slice's uphill interface."""
    solved = slope.with_interslice_forces(example)
    example.say(f"E, f and X are those on {slope.interface(example.index + 1)}, the uphill side of this slice.")
    example.work(interslice_shear, solved.values, solved.columns("X"))
