"""T5: Hooke's law."""

from srs.explaining.rigid_element import element_of_slice
from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.theory.t5_hookes_law import hookes_law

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


def worked_example(sheet: Sheet, run: Run) -> None:
    """One spring: that across the element's base."""
    values = element_of_slice(sheet, run).values
    sheet.say("The spring is the one across the base, with K from DD14 and δ from GD9. Compression is negative.")
    sheet.work(hookes_law, {"K": values["K_n"], "delta": values["delta_v"]})
