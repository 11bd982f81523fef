"""NA6: Spencer's moment equation."""

from sympy import cos, sin

from srs.deriving import free_body as body
from srs.deriving.force_sums import PARALLEL
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope, coordinate
from srs.explaining.spencer import spencer_values
from srs.language.algebra import Total
from srs.language.item import Equation, Item, summed
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.methods.spencer import Spencer
from ssa.papers.na6_spencer_moment import spencer_moment
from ssa.papers.na7_spencer_resultant import interslice_resultant, spencer_divisor

add_symbols(r"""
couple | M_b | kN m/m | -90 90 | GD6 | clockwise moment of a slice's loads about the middle of its base
""")

PRINTED = Printed(
    lines=(
        r"& \sum Q_i = 0",
        r"& \sum Q_i (x_{b_i} \sin\theta - y_{b_i} \cos\theta) = 0",
    ),
    to_code="The first is T2's sum. The code is the second, with the `couple` of any load that does not pass "
    "through the base.",
)

NA6 = Item(
    id="NA6",
    title="Spencer's moment equation",
    source="Naderi Pour and Asakereh 2015, eqs. 5 and 6",
    assumptions="A5",
    statement="The net interslice forces must add up to zero, and so must this moment. The two equations fix FS and "
    "theta.",
    basis="Each slice's forces are crossed with its position.",
    equations=(
        Equation(
            spencer_moment,
            {s.moment: Total(s.Q_s * (s.x * sin(s.theta) - s.y * cos(s.theta)) + s.couple)},
            read=summed,
        ),
    ),
)

IN_REPORT = Summary(
    title="Spencer's moment equation",
    words="The middle of a base is at (x, y), and M is the loads' moment about it.",
    equations=("Σ(Q_s (x sin θ − y cos θ) + M) = 0",),
)


def derivation(d: Derivation) -> None:
    """Spencer's moment equation."""
    parts = (
        d.given(
            "A slice's other forces balance its net interslice force. Their sum has the parts:",
            s.F_x,
            -PARALLEL[0],
            "T2",
        ),
        d.given("and", s.F_y, -PARALLEL[1], "T2"),
    )
    moment = d.given(
        "They act at the middle of the base, with the loads' couple. Add their moments about the origin.",
        s.moment,
        Total(body.clockwise([s.F_x, s.F_y], [s.x, s.y]) + s.couple),
    )
    d.conclude("Put the parts in.", s.moment, moment, *parts)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """Spencer's two sums, which are both zero at the solution."""
    values, equations = spencer_values(example, slope), Spencer.of(slope.solved("spencer").slices)
    m_theta = spencer_divisor(**{name: values[name] for name in ("alpha", "theta", "tan_phi", "fs")})
    Q_s = interslice_resultant(R=values["R"], T=values["T"], fs=values["fs"], m_theta=m_theta)
    example.say("The slices' net interslice forces (NA7) add up to zero.")
    example.total("Σ(Q_s)", Q_s, "kN/m")
    x, y = slope.slices.ends.x.mean(), slope.slices.ends.y.mean()
    example.say(
        f"Moments are taken about the middle of the chord, at ({slope.user_x(x)}, {coordinate(slope.elevation(y))}). "
        "Here x and y are measured from that point to the middle of a base, with x positive away from the toe."
    )
    arms = {"x": equations.x[0], "y": equations.y[0], "couple": equations.couple[0]}
    example.work(spencer_moment, {**values, **arms, "Q_s": Q_s})
