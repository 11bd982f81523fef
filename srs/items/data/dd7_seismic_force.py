"""DD7: seismic force."""

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.phrases import SAME
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.data.dd7_seismic_force import seismic_force

PRINTED = Printed(
    lines=("K_{E,i} &= K_c W_i",),
    to_code=f"{SAME} $K_c$ is `kh`, as in the input file.",
)

DD7 = Item(
    id="DD7",
    title="Seismic force",
    source="Frankis 2017, DD7",
    rests_on="DD1",
    statement="An earthquake is replaced by a steady push out of the slope, a fixed share of each slice's weight.",
    basis="The pseudo-static assumption.",
    equations=(Equation(seismic_force, {s.K_E: s.kh * s.W}),),
)

IN_REPORT = Summary(
    title="Earthquake force",
    words="It is level and acts out of the slope. In the SRS, k_h is K_c.",
    equations=(s.K_E,),
    letters={s.kh: "k_h"},
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The earthquake's push on one slice."""
    example.say("W is DD1's whole weight of the slice. The force points out of the slope.")
    example.work(seismic_force, {**slope.known, "W": slope.full_weight}, {"K_E": "K_E"})
