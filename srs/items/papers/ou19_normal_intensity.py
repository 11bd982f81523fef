"""OU19: normal force for each unit of x."""

from sympy import cos, tan

from srs.checking.effects import CASE_1, STEEP, Effect, from_form
from srs.checking.erratum import Erratum
from srs.deriving.force_sums import thin_slice
from srs.explaining.gauss_point import values_at_point
from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.items.papers.ou7_m_alpha import OU7
from srs.items.papers.ou13_interslice_gradient import TILT
from srs.items.papers.ou16_gauss_divisor import OU16
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.papers.ou19_normal_intensity import normal_intensity

PRINTED = Printed(
    lines=(
        r"dX &= <<ouyang-interslice: \lambda f(x) \, dE>>",
        r"\bar N &= \frac{1}{\bar m_x} \Big[ \rho - \frac{c'}{F_s} \tan\alpha + u_a \frac{\tan\alpha}{F_s} "
        r"(\tan\phi' - \tan\phi^b)",
        r"&\qquad + u_w \frac{\tan\alpha}{F_s} \tan\phi^b \Big]",
        r"&\quad + \frac{1}{\bar m_x \, <<ouyang-normal: \lambda f(x)>> \, F_s} [c' + u_a (\tan\phi^b - \tan\phi') "
        r"- u_w \tan\phi^b]",
    ),
    to_code=r"These are equations 12 and 19. The last bracket is `A`, and the first is $\rho - A \tan\alpha / "
    "F$. The code has λf above the line, and adds the terms in a horizontal load `g` and in $f'E$. The "
    "derivation takes each in turn.",
)

N_BAR = (s.rho - s.A * tan(s.alpha) / s.fs + s.lam * s.f * (s.A / s.fs + s.g) + s.lam * s.f_prime * s.E) / s.m_bar

OU19 = Item(
    id="OU19",
    title="Normal force for each unit of x",
    source="Ouyang et al. 2024, eqs. 11 to 15 and 19",
    assumptions="A5 A6",
    statement="On a slice of no width the normal force follows from the loads at that point alone, but for the term "
    "in f'E, which carries the effect of the soil toward the toe when f is not constant.",
    basis="The paper's eqs. 11 to 14 are solved as printed, and so is the free body of a thin slice. The result "
    "must be Bishop's at lambda = 0, and the term in f'E must be the only difference between the two.",
    equations=(Equation(normal_intensity, {s.N_bar: N_BAR}),),
)

_BISHOP_PART = s.rho - s.A * tan(s.alpha) / s.fs
_EQ_19 = (_BISHOP_PART + s.A / (s.lam * s.f * s.fs)) / s.m_bar
ERRATA = (
    Erratum(
        id="ouyang-normal",
        item="OU19",
        paper="Ouyang et al.",
        place="eqs. 15 and 19",
        fault="The last term has lambda f below the line; solving eqs. 11 to 14 puts it above. As printed, it has "
        "no value at lambda = 0.",
        of="N_bar",
        printed=_EQ_19,
        right=N_BAR.subs({s.g: 0, s.f_prime: 0}),
        effect=Effect(normal_intensity, from_form(_EQ_19), "gauss", CASE_1, (("interslice", "constant"),), (0.1, 0.9)),
    ),
    Erratum(
        id="ouyang-interslice",
        item="OU19",
        paper="Ouyang et al.",
        place="eq. 12",
        fault="dX = lambda f dE leaves out lambda f' E dx, so it is exact only for constant f.",
        of="dX/dx",
        printed=s.lam * s.f * s.dE_dx,
        right=s.lam * (s.f * s.dE_dx + s.f_prime * s.E),
        effect=Effect(None, {"gauss_form": "paper"}, "gauss", STEEP),
    ),
)

SUCTION_FORM = s.c + s.u_a * (s.tan_phi_b - s.tan_phi) - s.u_w * s.tan_phi_b

FIRST_BRACKET = (
    s.rho
    - s.c * tan(s.alpha) / s.fs
    + s.u_a * tan(s.alpha) * (s.tan_phi - s.tan_phi_b) / s.fs
    + s.u_w * tan(s.alpha) * s.tan_phi_b / s.fs
)
"""The two brackets of the paper's equations 11, 15 and 19."""


def derivation(d: Derivation) -> None:
    """The normal force for each unit of x: first by the paper's own equations, then in full."""
    eq_11 = d.given(
        "The paper's equation 11, divided by dx, is the vertical balance. Its x runs from the crest to the toe.",
        s.N_bar,
        (FIRST_BRACKET - s.dX_dx) / s.m,
    )
    eq_12 = d.given("Equation 12 ties the interslice shear to the normal force.", s.dX_dx, s.lam * s.f * s.dE_dx)
    eq_13 = d.given(
        "Equation 13 is the balance along the base.",
        s.dE_dx,
        s.rho * tan(s.alpha) - tan(s.alpha) * s.dX_dx - s.S_bar / cos(s.alpha),
    )
    eq_14 = d.given(
        "Equation 14 is the mobilised shear.", s.S_bar, (SUCTION_FORM / cos(s.alpha) + s.tan_phi * s.N_bar) / s.fs
    )
    A = d.given("Name the strength at no normal stress.", s.A, SUCTION_FORM)
    m = d.cite("The divisor in (1) is:", OU7, s.m)
    vertical = d.follows(
        "With A, equation 11 is shorter.",
        s.m * s.N_bar, s.rho - s.dX_dx - s.A * tan(s.alpha) / s.fs, eq_11, A,
    )  # fmt: skip
    gradient = d.follows(
        "Use that and equation 14 to take ρ, X and S out of equation 13.",
        s.dE_dx, s.N_bar * TILT - s.A / s.fs, eq_13, eq_14, vertical.solved_for(s.rho), A, m,
    )  # fmt: skip
    m_bar = d.cite("Equation 16 names the divisor that is about to appear.", OU16, s.m_bar)
    result = d.follows(
        "Put (8) into equation 12, put that into (7), and solve for the normal force.",
        s.N_bar, (s.rho - s.A * tan(s.alpha) / s.fs + s.lam * s.f * s.A / s.fs) / s.m_bar,
        vertical.solved_for(s.rho), eq_12, gradient, m_bar,
    )  # fmt: skip
    printed = d.given(
        "The paper's equation 19 has λf below the line instead.",
        s.N_printed,
        FIRST_BRACKET / s.m_bar + SUCTION_FORM / (s.m_bar * s.lam * s.f * s.fs),
    )
    d.follows(
        "So the printed form is right only where A = 0 or λf = ±1, and it has no value at λ = 0.",
        s.N_printed - s.N_bar, s.A * (1 - (s.lam * s.f) ** 2) / (s.lam * s.f * s.fs * s.m_bar), printed, result, A,
    )  # fmt: skip

    horizontal, vertical = thin_slice(d)
    product_rule = d.given(
        "X = λ f E, so by the product rule its gradient has a term that equation 12 lacks.",
        s.dX_dx,
        s.lam * (s.f * s.dE_dx + s.f_prime * s.E),
        "GD5",
    )
    d.conclude(
        "Eliminate the two gradients as before. This is (10) with terms in g and in f′E.",
        s.N_bar, vertical.solved_for(s.rho), product_rule, horizontal.solved_for(s.dE_dx), m_bar, m,
    )  # fmt: skip


def worked_example(sheet: Sheet, run: Run) -> None:
    """The normal force at one point, for each unit of x."""
    values = values_at_point(sheet, run)
    values["m_bar"] = sheet.work(gauss_divisor, values)
    sheet.work(normal_intensity, values)
