"""GD2: base shear force equilibrium."""

from sympy import cos, sin

from srs.checking.effects import Effect, from_form
from srs.checking.erratum import Erratum
from srs.deriving.force_sums import force_sums, name_differences
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.slice_forces import show_free_body
from srs.items.general.gd1_normal_force import DOWNWARD, RIGHTWARD
from srs.language.item import Equation, Item
from srs.language.phrases import BRACKETS, DIFFERENCES
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.general.gd2_base_shear_force import base_shear_force

PRINTED = Printed(
    lines=(
        r"S_i &= [W_i - X_{i-1} + X_i + U_{t,i} \cos\beta_i + Q_i \cos\omega_i] \sin\alpha_i",
        r"&\quad - [-K_c W_i - E_i + E_{i-1} - H_i + H_{i-1} \\ &\qquad + U_{t,i} \sin\beta_i + Q_i  <<gd2-load: "
        r"\cos\omega_i>>] \cos\alpha_i",
    ),
    to_code=f"With the misprint mended, the brackets are those of GD1. {BRACKETS} {DIFFERENCES}",
)

GD2 = Item(
    id="GD2",
    title="Base shear force equilibrium",
    source="Frankis 2017, GD2",
    assumptions="A8 A10",
    rests_on="T2 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9",
    not_needed="DD2",
    statement="The shear on a slice's base balances every other force's part along the base.",
    basis="The free body's forces are added as vectors, and the sum is solved for N and S.",
    equations=(
        Equation(
            base_shear_force,
            {s.S: DOWNWARD * sin(s.alpha) - RIGHTWARD * cos(s.alpha)},
        ),
    ),
)

IN_REPORT = Summary(
    title="Forces along the base",
    words="The shear that the base must supply. Δ is a force on the uphill side less that on the downhill side.",
    equations=(s.S,),
)


_GD2 = DOWNWARD * sin(s.alpha) - RIGHTWARD.subs(sin(s.omega), cos(s.omega)) * cos(s.alpha)
ERRATA = (
    Erratum(
        id="gd2-load",
        item="GD2",
        place="GD2 and eq. 4",
        description="The horizontal bracket has Q cos(omega) for Q sin(omega).",
        of="S",
        printed=_GD2,
        right=GD2.form(),
        effect=Effect(free_mobile_shear, from_form(_GD2.subs({s.delta_E: 0, s.delta_X: 0}))),
    ),
)


def derivation(d: Derivation) -> None:
    """The shear force."""
    horizontal, vertical = force_sums(d)
    d.conclude(
        "Take cos α times (1) plus sin α times (2). N drops out, and sin²α + cos²α = 1 leaves S.",
        s.S, vertical.solved_for(s.N), horizontal.solved_for(s.S), *name_differences(d),
    )  # fmt: skip


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The shear that equilibrium needs, beside the strength that is mobilised."""
    solved = show_free_body(example, slope)
    example.say("The forces are resolved along the base.")
    example.work(base_shear_force, solved.values, solved.columns("S"))
    example.say("GD4 reaches the same shear by another road, from the strength of the base.")
    example.aside("S", "P / fs", solved.values)
