"""DD5: angles."""

import sympy

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.symbols import s
from ssa.data.dd5_angles import base_angle, inclination, top_angle
from ssa.methods.symbols import sides
from ssa.theory.quantities import Angle

PRINTED = Printed(
    lines=(
        r"<<dd5-arctangent: \alpha_i>> &= \frac{y_{slip,i} - y_{slip,i-1}}{x_{slip,i} - x_{slip,i-1}}",
        r"<<dd5-arctangent: \beta_i>> &= \frac{y_{us,i} - y_{us,i-1}}{x_{us,i} - x_{us,i-1}}",
    ),
    to_code="Both denominators are the width `b`. Each ratio is a gradient, so the code takes its arctangent. "
    "An `Angle` keeps its sine, cosine and tangent, which other equations read as `alpha.sin` and so "
    "on.",
)

DD5 = Item(
    id="DD5",
    title="Angles",
    source="Frankis 2017, DD5",
    assumptions="A10",
    statement="The base and the top of a slice are straight, so each has one angle to the horizontal: alpha and beta.",
    basis="The unit vector at that angle must be parallel to the line.",
    equations=(
        Equation(base_angle, {s.alpha: sympy.atan((s.y_slip_right - s.y_slip_left) / s.b)}),
        Equation(top_angle, {s.beta: sympy.atan((s.y_ground_right - s.y_ground_left) / s.b)}),
        Equation(
            inclination,
            {s.angle: sympy.atan((s.y_right - s.y_left) / s.b)},
        ),
    ),
)

ERRATA = (
    Erratum(
        id="dd5-arctangent",
        item="DD5",
        place="DD5",
        fault="The angles are set equal to the gradients.",
        of="angle",
        printed=(s.y_right - s.y_left) / s.b,
        right=DD5.form(2),
        effect=Effect(inclination, lambda y_left, y_right, b: Angle.from_radians((y_right - y_left) / b)),
    ),
)


def worked_example(sheet: Sheet, run: Run) -> None:
    """The angles of the base and of the top."""
    slices = run.slices
    values = {
        **run.known,
        **sides("y_slip", run.elevation(slices.y_edge[0])),
        **sides("y_ground", run.ground_at(slices.x_edge[0])),
    }
    sheet.say("An angle is positive where its line rises away from the toe. The base:")
    sheet.work(base_angle, values, {"alpha": "alpha"})
    sheet.say("The top:")
    sheet.work(top_angle, values, {"beta": "beta"})
