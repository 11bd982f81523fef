"""OU7: the divisor m_alpha."""

from sympy import cos, sin

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.papers.ou7_m_alpha import m_alpha

PRINTED = Printed(
    lines=(r"m_{\alpha i} &= \cos\alpha_i + \frac{\sin\alpha_i \tan\phi'_i}{F_s}",),
    to_code="The code is the same equation.",
)

M_ALPHA = cos(s.alpha) + sin(s.alpha) * s.tan_phi / s.fs

OU7 = Item(
    id="OU7",
    title="The divisor m_alpha",
    source="Ouyang et al. 2024, eq. 7",
    assumptions="A6",
    statement="A base's normal force, with the friction that it mobilises, holds up m_alpha times its own size.",
    basis="It is the coefficient of N in the free body's vertical sum.",
    equations=(Equation(m_alpha, {s.m: M_ALPHA}),),
)

IN_REPORT = Summary(
    title="The divisor m_α",
    words="A base's normal force is divided by it, and is unreliable once it falls below 0.2.",
    equations=(s.m,),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The divisor of one base's normal force."""
    example.work(m_alpha, slope.on_bases(example).values)
