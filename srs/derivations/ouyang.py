"""The equations of Ouyang et al. (2024)."""

from sympy import cos, tan

from srs.derivations import free_body as body
from srs.items.ouyang import OU7, OU16, TILT
from srs.items.theory import T3
from srs.language.steps import Derivation, Step
from srs.language.symbols import s

SUCTION_FORM = s.c + s.u_a * (s.tan_phi_b - s.tan_phi) - s.u_w * s.tan_phi_b
FIRST_BRACKET = (
    s.rho
    - s.c * tan(s.alpha) / s.fs
    + s.u_a * tan(s.alpha) * (s.tan_phi - s.tan_phi_b) / s.fs
    + s.u_w * tan(s.alpha) * s.tan_phi_b / s.fs
)
"""The two brackets of the paper's equations 11, 15 and 19."""


def ou1(d: Derivation) -> None:
    """The apparent cohesion."""
    law = d.given(
        "The paper's equation 1 gives the strength of unsaturated soil.",
        s.tau_f,
        s.c + (s.sigma - s.u_a) * s.tan_phi + (s.u_a - s.u_w) * s.tan_phi_b,
    )
    suction = d.given("Suction is the air's pressure less the water's.", s.suction, s.u_a - s.u_w)
    renamed = {s.c: s.c_apparent, s.sigma_eff: s.sigma - s.u_a}
    wanted = d.cite("We want a cohesion with which the ordinary law gives the same.", T3, s.tau_f, renamed)
    d.conclude("Set the two equal.", s.c_apparent, wanted.solved_for(s.c_apparent), law, suction)


def _thin_slice(d: Derivation) -> tuple[Step, Step]:
    per_unit_of_x = {s.V: s.rho, s.G: s.g, s.N: s.N_bar, s.P_0: s.A / cos(s.alpha)}
    horizontal, vertical = body.lumped_forces(s.dE_dx, s.dX_dx).subs(per_unit_of_x)
    opening = "Take a thin slice in the SRS's frame, with a horizontal load g and the shear at its mobilised value."
    return (
        d.given(f"{opening} Its horizontal forces, for each unit of x, add up to zero.", horizontal, 0, "T2 GD4"),
        d.given("So do its vertical ones.", vertical, 0, "T2 GD4"),
    )


def ou13(d: Derivation) -> None:
    """The gradient of E."""
    horizontal, _ = _thin_slice(d)
    d.conclude("Solve the first for the gradient of E.", s.dE_dx, horizontal.solved_for(s.dE_dx))


def ou19(d: Derivation) -> None:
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

    horizontal, vertical = _thin_slice(d)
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


def ous(d: Derivation) -> None:
    """The secant step."""
    slope = d.given(
        "The straight line through the gaps at the two ends of the range has the slope:",
        s.slope,
        (s.gap_right - s.gap_left) / (s.lam_right - s.lam_left),
    )
    zero = d.given("The next λ is where that line is zero.", s.gap_left + s.slope * (s.lam_next - s.lam_left), 0)
    d.conclude("Solve for it.", s.lam_next, zero.solved_for(s.lam_next), slope)


DERIVATIONS = {"OU1": ou1, "OU13": ou13, "OU19": ou19, "OUS": ous}
