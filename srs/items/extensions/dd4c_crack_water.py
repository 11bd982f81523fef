"""DD4C: water in a tension crack."""

from dataclasses import replace

import numpy as np
from sympy import Eq, Integral, Max, Min

from srs.deriving.water_pressure import LEVEL
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import crack_water
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.dd4c_crack_water import crack_water_level, crack_water_moment
from ssa.problem.problem import Problem
from ssa.problem.tables import Crack
from ssa.theory.quantities import Array

add_symbols(r"""
wetted | h_w | m | 0 8 | | wetted height of an interface
pond | d_w | m | 0 4 | | depth of the pond above an interface
water_depth | d_c | m | 0 4 | | depth of water that the user puts in a crack
y_pond | y_{pond} | m | -2 12 | | surface of a pond that covers an end of the mass; minus infinity if there is none
y_crack | y_c | m | 0 12 | DD4C | level of the water in a crack
""")

WETTED = {s.wetted: Max(Min(s.y_water, s.y_ground) - s.y_slip, 0), s.pond: Max(s.y_water - s.y_ground, 0)}

DD4C = Item(
    id="DD4C",
    title="Water in a tension crack",
    source="This project, from DD4",
    statement="A crack holds the water that the user gives, and at least what a pond keeps in it. That water presses "
    "on the crack's face as DD4's does on an interface, the head of any pond above it included.",
    basis="The level is a rule: it is what makes a slope under still water equal a dry one of buoyant weight. The "
    "moment is the integral of the pressure times its height.",
    equations=(
        Equation(crack_water_level, {s.y_crack: Max(s.y_slip + s.water_depth, Min(s.y_water, s.y_pond))}),
        Equation(
            crack_water_moment,
            {s.crack_moment: s.gamma_w * (s.wetted**3 / 6 + s.pond * s.wetted**2 / 2)},
            where=WETTED,
        ),
    ),
)

IN_REPORT = Summary(
    title="Water in a tension crack",
    words="Its force is that of DD4. This is its moment about the foot of the crack.",
    equations=(Eq(s.crack_moment, DD4C.equations[1].stated[s.crack_moment]),),
    letters={s.crack_moment: "H z_w", s.pond: "d"},
)


def derivation(d: Derivation) -> None:
    """The moment of the water in a crack."""
    moment = d.given(
        "At a height ζ above the foot, the head is that of the pond and of the water over ζ. Its moment is:",
        s.crack_moment,
        Integral(s.gamma_w * (s.pond + s.wetted - LEVEL) * LEVEL, (LEVEL, 0, s.wetted)),
    )
    d.conclude("The pond's rectangle acts at half the height, and the triangle at a third.", s.crack_moment, moment)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The level of the water in the crack, and its moment."""
    if not slope.section.crack_depth:
        raise NoNumbers("it has no tension crack. A [crack] table gives it one.")
    example.say(
        f"The crack is {slope.interface(slope.count)}, whichever slice is chosen, and y_slip is its foot. "
        "A water table or "
        "a pond that is not there has the level minus infinity (-inf)."
    )
    crack = crack_water(slope)
    level = example.work(crack_water_level, crack)
    example.say("That level is y_water in what follows. The thrust itself is DD4's, on the last slice.")
    y_ground = crack["y_slip"] + slope.section.crack_depth
    example.work(
        crack_water_moment, {**crack, "y_water": level, "y_ground": y_ground, "gamma_w": slope.known["gamma_w"]}
    )


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with a wet crack."""
    return replace(classroom, title=f"{classroom.title}, with a tension crack", crack=Crack(depth=3, water_depth=2))


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer the slice beside the crack."""
    return np.arange(slope.count) == slope.count - 1
