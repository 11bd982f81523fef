"""AL4: normal force from vertical equilibrium."""

from sympy import sin

from srs.deriving.force_sums import vertical_balance
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.general_formulation import show_gathered
from srs.language.item import Equation, Item
from srs.language.phrases import ALOK_SYMBOLS, LUMPED_LOADS
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.papers.al4_base_normal_force import base_normal_force

PRINTED = Printed(
    lines=(
        r"N_i &= \frac{V_{Ri} - V_{Li} + W_i - k_v W_i + q_i \, dx - \frac{(c'_i - \mu_i \tan\phi'_i) \beta_i "
        r"\sin\alpha_i}{FS}}{\cos\alpha_i + \frac{\tan\phi'_i \sin\alpha_i}{FS}}",
    ),
    to_code=f"{ALOK_SYMBOLS} {LUMPED_LOADS} The denominator is OU7's `m`.",
)

AL4 = Item(
    id="AL4",
    title="Normal force from vertical equilibrium",
    source="Alok et al. 2024, eq. 4; Ouyang et al. 2024, eq. 4",
    assumptions="A6",
    statement="The vertical forces on a slice fix its normal force, once the factor and the interslice shear are "
    "known.",
    basis="The free body is solved, with the shear at its mobilised value.",
    equations=(
        Equation(
            base_normal_force,
            {s.N: (s.V + s.delta_X - s.P_0 * sin(s.alpha) / s.fs) / s.m},
        ),
    ),
)

IN_REPORT = Summary(
    title="Normal force from vertical equilibrium",
    words="V is the downward load, and P_0 = c′ ℓ_b − U_b tan φ′. Bishop and Janbu take ΔX as zero.",
    equations=(s.N,),
)


def derivation(d: Derivation) -> None:
    """The normal force from vertical equilibrium."""
    vertical, m = vertical_balance(d)
    d.conclude("Solve for N.", s.N, vertical.solved_for(s.N), m)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The normal force on one base, from vertical equilibrium."""
    solved = slope.with_interslice_forces(example)
    values = show_gathered(example, slope, solved, "V", "P_0", "m")
    N = example.work(base_normal_force, values)
    example.say("That is GD1's N, by another road.")
    example.aside("N_eff", "N - U_b", {**values, "N": N}, column=solved.column("N_eff"))
