"""AL13: Newton-Raphson step for lambda."""

from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.general_formulation import show_gap
from srs.language.algebra import Total
from srs.language.item import Equation, Item, Values
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import add_symbols, s
from ssa.papers.al13_newton_step import newton_step

add_symbols(r"""
gap | \Delta F | 1 | -0.3 0.3 | | F_m less F_f
""")

PRINTED = Printed(
    lines=(r"\lambda_{k+1} &= \lambda_k - \frac{f_{NR}(\lambda_k)}{<<alok-derivative: f'_{NR}(\lambda_k)>>}",),
    to_code="$f_{NR}$ is the `gap` between the two factors. The solver measures its true `slope`, in place of "
    "the paper's formula.",
)

AL13 = Item(
    id="AL13",
    title="Newton-Raphson step for lambda",
    source="Alok et al. 2024, eqs. 12 and 13",
    statement="The next lambda is where the tangent to the gap between F_m and F_f is zero.",
    basis="The tangent is solved.",
    equations=(Equation(newton_step, {s.lam_next: s.lam - s.gap / s.slope}),),
)

ERRATA = (
    Erratum(
        id="alok-derivative",
        item="AL13",
        paper="Alok et al.",
        place="eqs. 14d to 14i",
        description="They lack their sums, 14e its minus sign and 14f its tan(phi'). They also hold E and FS fixed, so "
        "the slope is only approximate. We differentiate the two curves themselves.",
        of="eq. 14e",
        printed=s.delta_E * s.f * s.offset / s.m,
        right=-Total(s.delta_E * s.f * s.offset / s.m),
    ),
)


def derivation(d: Derivation) -> None:
    """Newton's step."""
    tangent = d.given("The next λ is where the tangent to the gap is zero.", s.gap + s.slope * (s.lam_next - s.lam), 0)
    d.conclude("Solve for it.", s.lam_next, tangent.solved_for(s.lam_next))


LAMBDA_STEP = 0.01
"""The gap's derivative is taken between this far on either side of a trial λ."""


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """A first Newton-Raphson step, from λ = 0."""
    solved = slope.with_interslice_forces(example, needs_lambda=True)
    example.say("This is a first step toward that λ, from zero. It concerns the whole mass, whichever slice is chosen.")
    values: Values = {"lam": 0.0, "step": LAMBDA_STEP}
    for name, lam in (("gap", 0.0), ("gap_below", -LAMBDA_STEP), ("gap_above", LAMBDA_STEP)):
        values[name] = show_gap(example, solved, name, lam)
    example.say("The last two give the slope of the gap.")
    values["slope"] = example.aside("slope", "(gap_above - gap_below) / (2*step)", values)
    example.work(newton_step, values)
