"""NA4: Janbu's correction factor."""

import sympy

from srs.checking.effects import UNDRAINED, Effect, from_form
from srs.checking.erratum import Erratum
from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.papers.na4_janbu_correction import correction_factor
from ssa.slope.slices import Slices

PRINTED = Printed(
    lines=(r"f_0 &= 1 + <<naderi-janbu: 0.5>> \left[ \frac{D}{L} - 1.4 \left( \frac{D}{L} \right)^2 \right]",),
    to_code="D is the `sag` and L the `chord`. The 0.5 is `b_1`, which depends on the kind of soil.",
)

NA4 = Item(
    id="NA4",
    title="Janbu's correction factor",
    source="Naderi Pour and Asakereh 2015, eq. 4",
    statement="Janbu's simplified factor is raised for the interslice shear that it leaves out, more for a deeper "
    "surface.",
    basis="An empirical fit. b_1 is 0.69 without friction, 0.31 without cohesion, and otherwise 0.5.",
    equations=(
        Equation(
            correction_factor, {s.f_0: 1 + s.b_1 * (s.sag / s.chord - sympy.Rational(7, 5) * (s.sag / s.chord) ** 2)}
        ),
    ),
)

_F_0 = NA4.form().subs(s.b_1, sympy.Rational(1, 2))
ERRATA = (
    Erratum(
        id="naderi-janbu",
        item="NA4",
        paper="Naderi Pour and Asakereh",
        place="eq. 4",
        fault="The coefficient 0.5 holds for soil with both cohesion and friction. It is 0.69 without friction "
        "and 0.31 without cohesion.",
        of="f_0",
        printed=_F_0,
        right=NA4.form(),
        effect=Effect(correction_factor, from_form(_F_0), "janbu-corrected", UNDRAINED),
    ),
)

PEAK = 1 / 2.8
"""The sag, as a share of the chord, at which Janbu's correction is greatest."""

B_1 = {"no friction": 0.69, "no cohesion": 0.31, "both cohesion and friction": 0.5}
"""Janbu's coefficient, by the strength that the surface has."""


def worked_example(sheet: Sheet, run: Run) -> None:
    """Janbu's correction, and the corrected factor."""
    x, y = run.slices.x_edge[0] - run.slices.x_edge[0, 0], run.slices.y_edge[0] - run.slices.y_edge[0, 0]
    strength = "both cohesion and friction"
    janbu = run.result.working.mesh_of("janbu-corrected")  # a drawdown gives each method its own strengths
    assert isinstance(janbu, Slices)
    if not janbu.tan_phi.any():
        strength = "no friction"
    elif not janbu.c.any():
        strength = "no cohesion"
    sheet.say(
        f"This concerns the whole mass, whichever slice is chosen. The chord joins {run.interface(0)} to "
        f"{run.interface(run.count)}. The surface has {strength}, which decides b_1."
    )
    chord = sheet.aside("chord", "sqrt(run**2 + rise**2)", {"run": x[-1], "rise": y[-1]})
    sag = (x * y[-1] - y * x[-1]).max() / chord
    if sag > PEAK * chord:
        sheet.say("The surface is deeper than the one with the greatest correction, so the sag is held at that depth.")
    f_0 = sheet.work(correction_factor, {"sag": min(sag, PEAK * chord), "chord": chord, "b_1": B_1[strength]})
    if uncorrected := run.result.methods["janbu"].fs:
        sheet.say("It multiplies the factor of Janbu's simplified method.")
        sheet.aside("fs", "f_0 * FS_Janbu", {"f_0": f_0, "FS_Janbu": uncorrected})
