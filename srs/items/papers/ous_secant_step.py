"""OUS: secant step for lambda."""

from srs.checking.effects import CASE_1, Effect, from_form
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.general_formulation import show_gap
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.papers.ous_secant_step import secant_step

add_symbols(r"""
lam_left as λ_left | \lambda_L | 1 | 0 0.2 | | lower end of the range of lambda
lam_right as λ_right | \lambda_R | 1 | 0.5 0.9 | | upper end of the range of lambda
gap_left | \Delta F_L | 1 | 0.05 0.3 | | the gap at the lower end
gap_right | \Delta F_R | 1 | -0.3 -0.05 | | the gap at the upper end
""")

PRINTED = Printed(
    lines=(
        r"\lambda_M &= \frac{\lambda_L \Delta F(\lambda_R) <<ouyang-secant: +>> \lambda_R \Delta "
        r"F(\lambda_L)}{\Delta F(\lambda_R) - \Delta F(\lambda_L)}",
    ),
    to_code="ΔF is the `gap` between the factors from moments and from forces. The code has a minus for the plus.",
)

OUS = Item(
    id="OUS",
    title="Secant step for lambda",
    source="Ouyang et al. 2024, section 3.2.2, step (iii)",
    statement="The next lambda is where the straight line through the gaps at the two ends of the range is zero.",
    basis="The line through the two points is solved.",
    equations=(
        Equation(
            secant_step,
            {s.lam_next: (s.lam_left * s.gap_right - s.lam_right * s.gap_left) / (s.gap_right - s.gap_left)},
        ),
    ),
)

IN_REPORT = Summary(
    title="Secant step for λ",
    words="The gap g = F_m − F_f is known at two values of λ.",
    equations=(s.lam_next,),
    letters={s.lam_next: "λ", s.lam_left: "λ_1", s.lam_right: "λ_2", s.gap_left: "g_1", s.gap_right: "g_2"},
)


_SECANT = (s.lam_left * s.gap_right + s.lam_right * s.gap_left) / (s.gap_right - s.gap_left)
ERRATA = (
    Erratum(
        id="ouyang-secant",
        item="OUS",
        paper="Ouyang et al.",
        place="section 3.2.2",
        description="The secant step has a plus for a minus, and the loop should return to step (iii).",
        of="lam_next",
        printed=_SECANT,
        right=OUS.form(),
        effect=Effect(secant_step, from_form(_SECANT), "gauss", CASE_1, (("lambda_solver", "secant"),)),
    ),
)


def derivation(d: Derivation) -> None:
    """The secant step."""
    slope = d.given(
        "The straight line through the gaps at the two ends of the range has the slope:",
        s.slope,
        (s.gap_right - s.gap_left) / (s.lam_right - s.lam_left),
    )
    zero = d.given("The next λ is where that line is zero.", s.gap_left + s.slope * (s.lam_next - s.lam_left), 0)
    d.conclude("Solve for it.", s.lam_next, zero.solved_for(s.lam_next), slope)


BEYOND = 1.25
"""The secant's range ends at this many times the solution's λ, so that it holds the solution."""


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """A first secant step, over a range that holds the solution."""
    solved = slope.with_interslice_forces(example, needs_lambda=True)
    example.say("This is a first step toward that λ, from a range that holds it, whichever slice is chosen.")
    lam_left, lam_right = sorted([0.0, BEYOND * float(solved.values["lam"])])
    gaps = {"gap_left": show_gap(example, solved, "gap_left", lam_left)}
    gaps["gap_right"] = show_gap(example, solved, "gap_right", lam_right)
    example.say("The straight line through the two gaps is zero at:")
    example.work(secant_step, {"lam_left": lam_left, "lam_right": lam_right, **gaps})
