"""OU16: the divisor with interslice shear."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.gauss_point import nearest_point, values_at_point
from srs.items.papers.ou13_interslice_gradient import TILT
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou16_gauss_divisor import gauss_divisor

PRINTED = Printed(
    lines=(r"\bar m_x &= m_x + \lambda f(x) \left( \sin\alpha - \cos\alpha \frac{\tan\phi'}{F_s} \right)",),
    to_code="The code is the same equation. It equals −Φ/FS of IM3.",
)

M_BAR = s.m + s.lam * s.f * TILT

OU16 = Item(
    id="OU16",
    title="The divisor with interslice shear",
    source="Ouyang et al. 2024, eq. 16",
    assumptions="A5 A6",
    statement="Interslice shear changes how much load a base's normal force holds up. This is -Phi / FS of IM3.",
    basis="It is one over the normal force that a unit load gives on a thin slice.",
    equations=(
        Equation(
            gauss_divisor,
            {s.m_bar: M_BAR},
        ),
    ),
)

IN_REPORT = Summary(
    title="The divisor with interslice shear",
    words="It takes the place of m_α (OU7).",
    equations=(s.m_bar,),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The divisor at one point."""
    values = values_at_point(example, slope, nearest_point(example, slope))
    example.work(m_alpha, values)
    example.work(gauss_divisor, values)
