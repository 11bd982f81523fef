"""OU19: normal force for each unit of x."""

import numpy as np
from sympy import cos, tan

from srs.checking.effects import CASE_1, STEEP, Effect, from_form
from srs.checking.erratum import Erratum
from srs.deriving.force_sums import thin_slice
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.gauss_point import column_at, nearest_point, show_water_gradient, values_at_point
from srs.items.papers.ou7_m_alpha import OU7
from srs.items.papers.ou13_interslice_gradient import TILT
from srs.items.papers.ou16_gauss_divisor import OU16
from srs.language.item import Equation, Item, Values
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.papers.ou19_normal_intensity import normal_intensity
from ssa.theory.quantities import ZERO

add_symbols(r"""
dE_ds as dE/ds | \frac{dE}{ds} | kPa | -20 20 | | gradient of E toward the toe, as in the paper
dX_ds as dX/ds | \frac{dX}{ds} | kPa | -20 20 | | gradient of X toward the toe, as in the paper
S_bar | \bar S | kPa | 20 200 | | mobilised shear for each unit of x
N_printed | \bar N_{printed} | kPa | 20 200 | | the normal force for each unit of x by the printed equation 19
f_prime as f' | f' | 1/m | -0.1 0.1 | | df/dx
""")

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
    title="Normal force N_bar at a Gauss point",
    source="Ouyang et al. 2024, eqs. 11 to 15 and 19",
    assumptions="A5 A6",
    statement="On a slice of no width the normal force follows from the loads at that point alone, but for the term "
    "in f'E, which carries the effect of the soil toward the toe when f is not constant.",
    basis="The free body of a thin slice is solved. Its equations are then shown to be the paper's eqs. 11 to 14, "
    "whose x runs the other way, and the result is compared with the paper's eq. 19.",
    equations=(Equation(normal_intensity, {s.N_bar: N_BAR}),),
)

IN_REPORT = Summary(
    title="Normal force at a Gauss point",
    words="Δf is the change in f across the point's width. The paper's own form leaves that term out.",
    equations=("N = (V − P_0 sin α / FS + λ f (G + P_0 cos α / FS) + λ E Δf) / m̄",),
)


_BISHOP_PART = s.rho - s.A * tan(s.alpha) / s.fs
EQUATION_19 = (_BISHOP_PART + s.A / (s.lam * s.f * s.fs)) / s.m_bar
ERRATA = (
    Erratum(
        id="ouyang-normal",
        item="OU19",
        paper="Ouyang et al.",
        place="eqs. 15 and 19",
        description="The last term has lambda f below the line; solving eqs. 11 to 14 puts it above. As printed, it "
        "has no value at lambda = 0.",
        of="N_bar",
        printed=EQUATION_19,
        right=N_BAR.subs({s.g: 0, s.f_prime: 0}),
        effect=Effect(
            normal_intensity, from_form(EQUATION_19), "gauss", CASE_1, (("interslice", "constant"),), (0.1, 0.9)
        ),
    ),
    Erratum(
        id="ouyang-interslice",
        item="OU19",
        paper="Ouyang et al.",
        place="eq. 12",
        description="dX = lambda f dE leaves out lambda f' E dx, so it is exact only for constant f.",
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
    """The normal force for each unit of x, from a thin slice. The later steps compare it with the paper's."""
    d.order = "m m_bar rho c N_bar alpha lam f f_prime g A"
    horizontal, vertical = thin_slice(d)
    m = d.cite("The coefficient of the normal force in (2) is:", OU7, s.m)
    upward = d.follows(
        "So (2) can be written as:",
        s.m * s.N_bar, s.rho + s.dX_dx - s.A * tan(s.alpha) / s.fs, vertical.solved_for(s.rho), m,
    )  # fmt: skip
    gradient = d.follows(
        "Solve (1) for the gradient of E.", s.dE_dx, s.g + s.A / s.fs - s.N_bar * TILT, horizontal.solved_for(s.dE_dx)
    )
    product_rule = d.given(
        "X = λ f E, so by the product rule:", s.dX_dx, s.lam * (s.f * s.dE_dx + s.f_prime * s.E), "GD5"
    )
    m_bar = d.cite("Name the divisor that is about to appear.", OU16, s.m_bar)
    result = d.conclude(
        "Put (5) into (6) and that into (4), and solve for the normal force. This is the program's equation.",
        s.N_bar, upward.solved_for(s.rho), product_rule, gradient, m_bar,
    )  # fmt: skip

    # The paper has no horizontal load, and its equation 12 treats f as constant.
    papers_case = {s.g: 0, s.f_prime: 0}
    dE_ds = d.given(
        "Now compare it with the paper, whose x runs the other way, from the crest to the toe. Call that distance s. "
        "Each gradient changes its sign:",
        s.dE_ds, -s.dE_dx,
    )  # fmt: skip
    dX_ds = d.given("and likewise:", s.dX_ds, -s.dX_dx)
    A = d.given("A is the strength at no total normal stress, which the paper writes out.", s.A, SUCTION_FORM)
    shear = d.given(
        "The paper's equation 14 is the mobilised shear.", s.S_bar, (s.A / cos(s.alpha) + s.tan_phi * s.N_bar) / s.fs
    )
    d.follows(
        "With those, (4) is the paper's equation 11, divided by ds.",
        s.N_bar, (FIRST_BRACKET - s.dX_ds) / s.m, upward.solved_for(s.rho), dX_ds, A,
    )  # fmt: skip
    d.follows(
        "With no horizontal load g, (4) and (5) give its equation 13, the balance along the base.",
        s.dE_ds, s.rho * tan(s.alpha) - tan(s.alpha) * s.dX_ds - s.S_bar / cos(s.alpha),
        dE_ds, dX_ds, shear, gradient, upward.solved_for(s.rho), m, case=papers_case,
    )  # fmt: skip
    d.follows(
        "Its equation 12 is (6) without the term in f′, so it holds only for a constant f.",
        s.dX_ds, s.lam * s.f * s.dE_ds, dX_ds, dE_ds, product_rule, case=papers_case,
    )  # fmt: skip
    printed = d.given(
        "So its result should be (8) with g and f′ zero. But its equation 19 has λf below the line.",
        s.N_printed,
        EQUATION_19,
    )
    d.follows(
        "The printed form is right only where A = 0 or λf = ±1, and it has no value at λ = 0.",
        s.N_printed - s.N_bar, s.A * (1 - (s.lam * s.f) ** 2) / (s.lam * s.f * s.fs * s.m_bar),
        printed, result, case=papers_case,
    )  # fmt: skip


def _show_loads(example: Example, slope: ExampleSlope, point: int) -> Values:
    """Show ρ, g and A from the column of soil above a Gauss point, and return them."""
    column = column_at(slope, point)
    example.say(
        "The loads are those on a column of unit width above the point, so each is a force for each unit of x. W is "
        "its weight (DD1), U_t and Q act on its top (DD3, DD8), and K_E is the earthquake's push (DD7)."
    )
    rho = example.aside("rho", "W + U_t*cos(beta) + Q*cos(omega)", column)
    if slope.section.table is None or slope.result.problem.analysis.interslice_forces == "total":
        dH_dx = ZERO
    else:
        example.say("The water between slices pushes back by the gradient of its force H (DD4X).")
        dH_dx = show_water_gradient(example, slope, point)
    g = example.aside("g", "-K_E - dH_dx + U_t*sin(beta) + Q*sin(omega)", {**column, "dH_dx": dH_dx})
    example.say(
        "A is what T3 gives for no total normal stress, with u the pore pressure on the base. It is negative where the "
        "friction that u takes away is more than the cohesion. The friction of N_bar makes the whole strength positive."
    )
    return {"rho": rho, "g": g, "A": example.aside("A", "c - u*tan_phi", column)}


def _show_shape(example: Example, slope: ExampleSlope, point: int) -> None:
    """Show f and its gradient at a Gauss point."""
    analysis, x_toe, x_crest = slope.result.problem.analysis, *slope.slices.x_edge[0, [0, -1]]
    if analysis.interslice != "half-sine" or analysis.gauss_form != "exact":
        left_out = "" if analysis.gauss_form == "exact" else " The paper's form, which you chose, takes f' as zero."
        example.say(f"f is your interslice function at the point, and f' is its gradient along x.{left_out}")
        return
    span = x_crest - x_toe
    angle = np.pi * (slope.result.working.points.x[0, point] - x_toe) / span
    example.say(
        f"f is the half-sine. Its angle goes from 0 to 180° over the span of the mass, {example.quantity(span, 'm')}, "
        "and f' is its gradient along x."
    )
    example.aside("f", "sin(angle)", {"angle": angle})
    example.aside("f_prime", "pi*cos(angle)/span", {"angle": angle, "pi": np.pi, "span": span})


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The normal force at one point, for each unit of x, from the loads and the strength there."""
    point = nearest_point(example, slope)
    values = values_at_point(example, slope, point)
    loads = _show_loads(example, slope, point)
    if not all(np.allclose(value, values[name]) for name, value in loads.items()):
        example.say(
            "This problem's strengths or loads depend on its solution (RF2, RD1, CE1, CE2), so the lines below take "
            "the values of ρ, g and A that the solution ends with."
        )
    _show_shape(example, slope, point)
    example.say("E is the integral of OU13 from the toe to this point. The divisor is from OU7 and OU16.")
    example.work(m_alpha, values)
    values["m_bar"] = example.work(gauss_divisor, values)
    example.work(normal_intensity, values)
