"""GD7: net force."""

from sympy import cos, sin

from srs.deriving import free_body as body
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.slice_forces import show_differences
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.general.gd7_net_force import net_force

PRINTED = Printed(
    lines=(
        r"F_{x,i} &= -\Delta H_i - K_c W_i - U_{b,i} \sin\alpha_i \\ &\quad + U_{t,i} \sin\beta + Q_i \sin\omega_i",
        r"F_{y,i} &= -W_i + U_{b,i} \cos\alpha_i \\ &\quad - U_{t,i} \cos\beta_i - Q_i \cos\omega_i",
    ),
    to_code="The code is the same two equations. $K_c W_i$ is DD7's `K_E`.",
)

GD7 = Item(
    id="GD7",
    title="Net force",
    source="Frankis 2017, GD7",
    assumptions="A2",
    rests_on="T5 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8",
    not_needed="T5",
    statement="The load on a rigid element is the sum of its weight, the earthquake, the surface load and all the "
    "water.",
    basis="The free body's forces are added, less those that the joints carry.",
    equations=(
        Equation(
            net_force,
            {
                s.F_x: -s.delta_H - s.K_E - s.U_b * sin(s.alpha) + s.U_t * sin(s.beta) + s.Q * sin(s.omega),
                s.F_y: -s.W + s.U_b * cos(s.alpha) - s.U_t * cos(s.beta) - s.Q * cos(s.omega),
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="Net applied force",
    words="The loads, into the slope and upward. The hand tables' G and V are F_x and −F_y without U_b.",
    equations=(s.F_x, s.F_y),
)


def derivation(d: Derivation) -> None:
    """The load on a rigid element."""
    F_x, F_y = body.net_force().subs({**body.NO_INTERSLICE, s.N: s.U_b, s.S: 0})
    horizontal = d.given(
        "Add the free body's horizontal forces, less those that the joints carry. Of N only the water's part stays.",
        s.F_x,
        F_x,
    )
    water = d.given(
        "Write the rise in water force across the slice as one symbol.", s.delta_H, body.DIFFERENCES[s.delta_H]
    )
    d.conclude("The two water forces on the sides become one term.", s.F_x, horizontal, water)
    d.conclude("That is the stated form.", s.F_y, d.given("Add the vertical forces likewise.", s.F_y, F_y))


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The load on one slice."""
    slope.show_net_weight(example)
    show_differences(example, slope, slope.known, "H")
    example.say("The loads are added along each axis. A rigid element carries the sum of those on its own slices.")
    example.work(net_force, slope.known)
