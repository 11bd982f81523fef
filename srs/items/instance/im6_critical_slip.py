"""IM6: critical slip identification."""

import numpy as np

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.algebra import Least
from srs.language.item import SHAPE, Equation, Item, Values, draw, summed
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.instance.im6_critical_slip import critical_slip

add_symbols(r"""
fs_trial as FS_trial | \mathrm{FS}_j | 1 | 0.8 2.5 | IM1 | factor of one trial surface
fs_min as FS_min | \mathrm{FS}_{min} | 1 | 0.8 2.5 | IM6 | least factor of safety | whole
""")

PRINTED = Printed(
    lines=(r"FS_{Min} &= \Upsilon(\{x_{cs}, y_{cs}\}, \text{Input})",),
    to_code="Υ is the `minimiser`. In a run it is the whole search of one face, which yields each local minimum "
    "that it has confirmed; see [G2](G2.md).",
)


def _trials(rng: np.random.Generator) -> Values:
    return {"minimiser": lambda slope: [(fs, None) for fs in slope], "slope": draw(rng, "fs_trial", SHAPE[-1:])}


IM6 = Item(
    id="IM6",
    title="Critical slip identification",
    source="Frankis 2017, IM6",
    assumptions="A1",
    statement="The critical surface is the admissible one with the least factor of safety. A minimiser, here the "
    "genetic search, supplies the candidates.",
    basis="A definition.",
    equations=(
        Equation(
            critical_slip,
            {s.fs_min: Least(s.fs_trial)},
            inputs=_trials,
            read=lambda call, least: summed({"fs_trial": [fs for fs, _ in call["minimiser"](call["slope"])]}, least[0]),
        ),
    ),
)

IN_REPORT = Summary(
    title="Critical surface",
    words="Of all admissible slip surfaces, it is the one with the least factor of safety.",
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The least of the factors that the search put forward."""
    faces = (slope.result, *slope.result.other_faces)
    if slope.result.search is None:
        example.say(
            "The problem gives its surface, so that is the only candidate. Without [surface] there is a search."
        )
    else:
        for face in faces:
            tried = face.search.evaluations if face.search else 0
            example.say(
                f"For a mass that moves {face.direction}, the search tried {tried:,} surfaces, and the lowest had "
                f"FS = {example.quantity(face.fs)}."
            )
    example.index = 0  # the values here are by face, and the first face is the lowest
    candidates = [(face.fs, face.direction) for face in faces]
    example.work(critical_slip, {"minimiser": lambda problem: candidates, "slope": slope.result.problem})
