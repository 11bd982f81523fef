"""NA7: Spencer's net interslice force."""

from typing import Any

from sympy import cos, sin

from srs.checking.effects import CASE_1, Effect
from srs.checking.erratum import Erratum
from srs.deriving import free_body as body
from srs.deriving.force_sums import PARALLEL
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.spencer import spencer_values
from srs.items.general.gd4_mobile_shear import GD4
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.methods.statics import free_shears
from ssa.papers.na7_spencer_resultant import interslice_resultant, spencer_divisor

add_symbols(r"""
m_theta | m_\theta | 1 | 0.5 1.3 | NA7 | Spencer's divisor
""")

PRINTED = Printed(
    lines=(
        r"Q_i &= \frac{w_i \sin\alpha_i <<naderi-spencer: - c \, \Delta l_i + w_i \cos\alpha_i \tan\varphi / "
        r"FS>>}{\cos(\alpha_i - \theta) + \sin(\alpha_i - \theta) \tan\varphi / FS}",
    ),
    to_code="With its brackets restored, the numerator is DD11's T less DD10's R over FS. The denominator is "
    "`m_theta`.",
)

M_THETA = cos(s.alpha - s.theta) + sin(s.alpha - s.theta) * s.tan_phi / s.fs

NA7 = Item(
    id="NA7",
    title="Spencer's net interslice force",
    source="Naderi Pour and Asakereh 2015, eq. 7",
    assumptions="A5 A6",
    statement="If all the interslice forces lie at one angle, each slice's equilibrium gives their resultant on it "
    "directly.",
    basis="The resultant is resolved along and across the base, and GD4 is solved for it.",
    equations=(
        Equation(spencer_divisor, {s.m_theta: M_THETA}),
        Equation(
            interslice_resultant,
            {s.Q_s: (s.T - s.R / s.fs) / s.m_theta},
        ),
    ),
)

IN_REPORT = Summary(
    title="Spencer's net interslice force",
    words="It leans at θ on every slice, and its sum over the mass is zero.",
    equations=(s.Q_s, s.m_theta),
)


_FRICTION = s.W * cos(s.alpha) * s.tan_phi


def _lost_brackets(s: Any, delta_H: Any) -> tuple[Any, Any]:
    (R, T), cohesion = free_shears(s, delta_H), s.c * s.base_length
    return cohesion - R, T - cohesion


ERRATA = (
    Erratum(
        id="naderi-spencer",
        item="NA7",
        paper="Naderi Pour and Asakereh",
        place="eq. 7",
        description="The brackets are lost, so cohesion is not divided by the factor and friction drives the slide; "
        "and the pore pressure is missing.",
        of="Q_s",
        printed=(s.W * sin(s.alpha) - s.c * s.base_length + _FRICTION / s.fs) / s.m_theta,
        right=NA7.form(1).subs({s.T: s.W * sin(s.alpha), s.R: s.c * s.base_length + _FRICTION - s.U_b * s.tan_phi}),
        effect=Effect(free_shears, _lost_brackets, "spencer", CASE_1),
    ),
)


def derivation(d: Derivation) -> None:
    """Spencer's net interslice force."""
    shear = d.given(
        "The net interslice force takes its part along the base off T.", s.S, s.T - PARALLEL.dot(body.ALONG), "DD11"
    )
    strength = d.given(
        "Its part across the base changes the friction in R.", s.P, s.R - PARALLEL.dot(body.ACROSS) * s.tan_phi, "DD10"
    )
    mobilised = d.cite("The shear is the mobilised strength.", GD4, s.S)
    divisor = d.name("Collect the terms in the interslice force. Their coefficient is:", s.m_theta)
    d.conclude("Solve for it.", s.Q_s, mobilised.solved_for(s.P), strength.solved_for(s.R), shear, divisor)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The net interslice force on one slice."""
    values = spencer_values(example, slope)
    values["m_theta"] = example.work(spencer_divisor, values)
    example.work(interslice_resultant, values)
