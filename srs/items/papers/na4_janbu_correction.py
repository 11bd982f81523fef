"""NA4: Janbu's correction factor."""

import sympy

from srs.checking.effects import UNDRAINED, Effect, from_form
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.papers.na4_janbu_correction import correction_factor
from ssa.slope.slices import Slices

add_symbols(r"""
sag | D | m | 1 6 | | greatest distance of the surface below its chord
chord | L | m | 20 60 | | length of the chord
b_1 | b_1 | 1 | 0.31 0.69 | | Janbu's coefficient for the kind of soil
f_0 | f_0 | 1 | 1 1.1 | NA4 | Janbu's correction factor
""")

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

IN_REPORT = Summary(
    title="Janbu's correction",
    words="It allows for interslice shear. The surface sags D below its chord, of length L; D / L counts up to 1 / "
    "2.8. b_1 is 0.69 without friction, 0.31 without cohesion, and otherwise 0.5.",
    equations=("f_0 = 1 + b_1 (D / L − 1.4 (D / L)²)",),
)


_F_0 = NA4.form().subs(s.b_1, sympy.Rational(1, 2))
ERRATA = (
    Erratum(
        id="naderi-janbu",
        kind="departure",
        item="NA4",
        paper="Naderi Pour and Asakereh",
        place="eq. 4",
        description="The coefficient 0.5 holds for soil with both cohesion and friction. It is 0.69 without friction "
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


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """Janbu's correction, and the corrected factor."""
    x, y = slope.slices.x_edge[0] - slope.slices.x_edge[0, 0], slope.slices.y_edge[0] - slope.slices.y_edge[0, 0]
    strength = "both cohesion and friction"
    janbu = slope.result.working.bases_of("janbu-corrected")  # a drawdown gives each method its own strengths
    assert isinstance(janbu, Slices)
    if not janbu.tan_phi.any():
        strength = "no friction"
    elif not janbu.c.any():
        strength = "no cohesion"
    example.say(
        f"This concerns the whole mass, whichever slice is chosen. The chord joins {slope.interface(0)} to "
        f"{slope.interface(slope.count)}. The surface has {strength}, which decides b_1."
    )
    chord = example.aside("chord", "sqrt(run**2 + rise**2)", {"run": x[-1], "rise": y[-1]})
    sag = (x * y[-1] - y * x[-1]).max() / chord
    if sag > PEAK * chord:
        example.say(
            "The surface is deeper than the one with the greatest correction, so the sag is held at that depth."
        )
    f_0 = example.work(correction_factor, {"sag": min(sag, PEAK * chord), "chord": chord, "b_1": B_1[strength]})
    if uncorrected := slope.result.methods["janbu"].fs:
        example.say("It multiplies the factor of Janbu's simplified method.")
        example.aside("fs", "f_0 * FS_Janbu", {"f_0": f_0, "FS_Janbu": uncorrected})
