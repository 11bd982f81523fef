"""R8: repeat until the least factor converges, and name the critical surface."""

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import slope
from ssa.search.population import Islands
from ssa.search.r8_repeat import repeat
from ssa.search.settings import FINE_CIRCLES
from ssa.theory.quantities import Array

FALLS = 8


def the_loop_stops_when_the_factor_does() -> Finding:
    generations = 0

    def one_trial(fs: float) -> Islands:
        return Islands(np.zeros((1, 1, 3, 1)), np.array([[fs]]), np.zeros(1, dtype=int))

    def next_generation(trials: Islands, numbers: Array) -> Islands:
        nonlocal generations
        generations += 1
        return one_trial(2.0 - 0.1 * min(generations, FALLS))

    repeat(one_trial(2.0), next_generation, FINE_CIRCLES)
    patience = FINE_CIRCLES.patience
    return Finding(
        generations == FALLS + patience,
        f"A made-up least factor falls for {FALLS} generations, and then stays the same. The loop is set to wait for "
        f"{patience} more, so it should stop after {FALLS + patience}. It stopped after {generations}.",
    )


def the_lowest_surface_is_the_critical_one() -> Finding:
    bank = slope(top=((-20, 0), (0, 0), (25, 10), (30, 10), (40, 0), (60, 0)))
    result = ssa.analyze(bank, method="bishop")
    (other,) = result.other_faces
    return Finding(
        result.direction == "right" and result.fs < other.fs,
        f"A bank is steeper on its right, so its critical surface should be there. The reported surface is on the "
        f"{result.direction}, with a factor of {result.fs:.3f}, and the other face has {other.fs:.3f}.",
    )


R8 = Requirement(
    id="R8",
    title="Repeat until the least factor converges",
    section="5.1",
    paraphrase="Go through R3 to R7 again and again, until the least factor has hardly changed for a set number of "
    "passes. The surface that has this factor is the critical one.",
    meaning="One pass is called a generation. The search cannot know that it has reached the minimum, so it stops "
    "when more work no longer helps. It waits for several generations, because a random search often gains nothing "
    "in one and then gains again in the next.",
    how_met="Each group of trials is bred until its least factor has fallen by less than a set share over a set "
    "number of generations. IM6 then takes the lowest surface of all the groups.",
    differences="The loop runs in [several stages](../searching.md), from rough circles to fine polylines. A group "
    "also stops at a limit on its generations, or when it is too far behind the best to catch up. The winner is "
    "solved again with more slices, and is passed over if its factor does not hold.",
    checks=(the_loop_stops_when_the_factor_does, the_lowest_surface_is_the_critical_one),
)
