"""OU13: gradient of the interslice force."""

from sympy import cos, sin

from srs.deriving.force_sums import thin_slice
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.gauss_point import nearest_point, values_at_point
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.papers.ou13_interslice_gradient import interslice_gradient

PRINTED = Printed(
    lines=(r"dE &= (\rho \tan\alpha) \, dx - \tan\alpha \, dX - \frac{1}{\cos\alpha} dS_m",),
    to_code="The code has the form with X and S eliminated: step 5 of [OU19](OU19.md). Its x runs from the toe, "
    "the opposite of the paper's, which changes the sign, and it adds a horizontal load `g`.",
)

TILT = sin(s.alpha) - cos(s.alpha) * s.tan_phi / s.fs

OU13 = Item(
    id="OU13",
    title="Gradient of the interslice force",
    source="Ouyang et al. 2024, eqs. 13 and 14",
    assumptions="A6",
    statement="E grows by the horizontal forces on a thin slice. With OU19 this is a linear differential equation for "
    "E.",
    basis="The free body of a thin slice is solved.",
    equations=(
        Equation(
            interslice_gradient,
            {s.dE_dx: s.g + s.A / s.fs - s.N_bar * TILT},
        ),
    ),
)

IN_REPORT = Summary(
    title="Gradient of the interslice force",
    words="Here G, P_0 and N are for a unit of width.",
    equations=("dE/dx = G + P_0 cos α / FS − N (sin α − cos α tan φ′ / FS)",),
)


def derivation(d: Derivation) -> None:
    """The gradient of E."""
    horizontal, _ = thin_slice(d)
    d.conclude("Solve the first for the gradient of E.", s.dE_dx, horizontal.solved_for(s.dE_dx))


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """How fast E grows at one point, away from the toe."""
    example.work(interslice_gradient, values_at_point(example, slope, nearest_point(example, slope)))
