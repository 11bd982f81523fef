"""NA1: water in the modified ordinary method."""

from sympy import cos

from srs.deriving import free_body as body
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.papers.na1_modified_water_force import modified_water_force

add_symbols(r"""
U_mod | U_b^* | kN/m | 5 90 | NA1 | water force in the modified ordinary method
""")

PRINTED = Printed(
    lines=(
        r"FS &= \frac{\sum [c \, \Delta l_i + (w_i \cos\alpha_i - u_i \Delta l_i \cos^2\alpha_i) "
        r"\tan\varphi]}{\sum w_i \sin\alpha_i}",
    ),
    to_code=r"The code is the water's term, with `U_b` for $u_i \Delta l_i$. The ratio itself is [AL6](AL6.md) "
    "on a circle.",
)

NA1 = Item(
    id="NA1",
    title="Water in the modified ordinary method",
    source="Naderi Pour and Asakereh 2015, eq. 1",
    statement="The modified ordinary method resolves a slice's buoyant weight. The plain one takes off all of U_b, "
    "and can make a steep base's effective force negative.",
    basis="The water's upward part is resolved at right angles to the base.",
    equations=(
        Equation(
            modified_water_force,
            {s.U_mod: s.U_b * cos(s.alpha) ** 2},
        ),
    ),
)

IN_REPORT = Summary(
    title="Water in the modified ordinary method",
    words="The slice's buoyant weight is resolved, so the water takes less off the normal force.",
    equations=("N′ = N − U_b cos²α",),
)


def derivation(d: Derivation) -> None:
    """The water in the modified ordinary method."""
    lift = d.given(
        "The water on the base takes its upward part off the slice's weight.", s.F_y, s.U_b * body.ACROSS.dot(body.UP)
    )
    resolved = d.given(
        "That part is resolved at right angles to the base, as the weight is.", s.U_mod, s.F_y * cos(s.alpha)
    )
    d.conclude("Put the one into the other.", s.U_mod, resolved, lift)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The water's force on one base, as the modified ordinary method counts it."""
    example.say("The modified ordinary method takes this off the normal force, in place of DD2's U_b.")
    example.work(modified_water_force, slope.known)
