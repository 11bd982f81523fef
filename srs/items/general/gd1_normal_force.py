"""GD1: normal force equilibrium."""

from sympy import cos, sin

from srs.deriving.force_sums import force_sums, name_differences
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.slice_forces import show_free_body
from srs.language.item import Equation, Item
from srs.language.phrases import BRACKETS, DIFFERENCES
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.general.gd1_normal_force import normal_force

ALL_SLICES = "The index i has gone: each name is an array with a value for every slice."

PRINTED = Printed(
    lines=(
        r"N_i &= [W_i - X_{i-1} + X_i + U_{t,i} \cos\beta_i + Q_i \cos\omega_i] \cos\alpha_i",
        r"&\quad + [-K_c W_i - E_i + E_{i-1} - H_i + H_{i-1} \\ &\qquad + U_{t,i} \sin\beta_i + Q_i  \sin\omega_i] "
        r"\sin\alpha_i",
    ),
    to_code=f"{ALL_SLICES} {BRACKETS} {DIFFERENCES}",
)

DOWNWARD = s.W + s.delta_X + s.U_t * cos(s.beta) + s.Q * cos(s.omega)

RIGHTWARD = -s.K_E - s.delta_E - s.delta_H + s.U_t * sin(s.beta) + s.Q * sin(s.omega)

GD1 = Item(
    id="GD1",
    title="Normal force equilibrium",
    source="Frankis 2017, GD1",
    assumptions="A8 A10",
    rests_on="T2 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9",
    not_needed="DD2",
    statement="The normal force on a slice's base balances every other force's part at right angles to the base.",
    basis="The free body's forces are added as vectors, and the sum is solved for N and S.",
    equations=(
        Equation(
            normal_force,
            {s.N: DOWNWARD * cos(s.alpha) + RIGHTWARD * sin(s.alpha)},
        ),
    ),
)

IN_REPORT = Summary(
    title="Forces at right angles to the base",
    words="Δ is a force on the slice's uphill side less that on its downhill side. The grains carry N′ of the total N.",
    equations=(s.N, "N′ = N − U_b"),
)


def derivation(d: Derivation) -> None:
    """The normal force."""
    horizontal, vertical = force_sums(d)
    d.conclude(
        "Take cos α times (2) less sin α times (1). S drops out, and sin²α + cos²α = 1 leaves N.",
        s.N, vertical.solved_for(s.N), horizontal.solved_for(s.S), *name_differences(d),
    )  # fmt: skip


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The total normal force, and the effective one that the report gives."""
    solved = show_free_body(example, slope)
    example.say("The forces are resolved at right angles to the base.")
    N = example.work(normal_force, solved.values)
    example.say("The water carries U_b of that (T4).")
    example.aside("N_eff", "N - U_b", {**solved.values, "N": N}, column=solved.column("N_eff"))
