"""AL3: vertical seismic force."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.papers.al3_vertical_seismic_force import net_weight

PRINTED = Printed(
    lines=(r"& V_{Li} - V_{Ri} + Sm_i \sin\alpha_i + N_i \cos\alpha_i \\ &\quad - W_i + k_v W_i - q_i \, dx = 0",),
    to_code="The code takes from it only $W_i - k_v W_i$, which stands in for W in the SRS's equations.",
)

AL3 = Item(
    id="AL3",
    title="Vertical seismic force",
    source="Alok et al. 2024, eq. 3",
    statement="An upward acceleration takes a share off the weight. It does not change the horizontal force, Kc W.",
    basis="The pseudo-static assumption.",
    equations=(Equation(net_weight, {s.W_net: s.W * (1 - s.kv)}),),
)

IN_REPORT = Summary(
    title="Vertical earthquake force",
    words="It lifts a share k_v of the weight. What is left takes the place of W in every equation but DD1 and DD7.",
    equations=(s.W_net,),
    letters={s.W_net: "W_net"},
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The weight less the earthquake's lift."""
    example.say("W is DD1's weight, which is the one in slices.csv. The equations of equilibrium use W_v.")
    example.work(net_weight, {**slope.known, "W": slope.full_weight})
