"""A1: a slip surface is concave."""

import ssa
from srs.requirements.internals import refusal_of
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import BOWL, HUMP, Points, slope


def a_search_refuses_a_hump() -> Finding:
    bowl, hump = refusal_of(slope(), BOWL), refusal_of(slope(), HUMP)
    return Finding(
        bowl is None and hump == "not concave",
        f'A search should pass a bowl, and refuse a hump as "not concave". It found {bowl or "no fault"} in the bowl, '
        f'and "{hump or "no fault"}" in the hump.',
    )


def a_given_hump_gets_a_warning() -> Finding:
    def warnings(points: Points) -> int:
        result = ssa.analyze(slope(ssa.Surface(points=points)), method="janbu")
        return [str(caution.kind) for caution in result.cautions].count("not-concave")

    bowl, hump = warnings(BOWL), warnings(HUMP)
    return Finding(
        (bowl, hump) == (0, 1),
        f"Given as the surface, the hump should get one warning about its shape, and the bowl none. The hump got "
        f"{hump}, and the bowl {bowl}.",
    )


A1 = Requirement(
    id="A1",
    title="A slip surface is concave, and never doubles back in x",
    section="4.2.1",
    paraphrase="Seen from the ground above it, a slip surface is hollow, and its points run one way without turning "
    "back.",
    meaning="The mass rests in a bowl. From the toe to the crest, each base slopes upward at least as steeply as the "
    "one before. To slide over a hump the mass would have to break apart, and a method of slices does not model that. "
    "The surface must also have just one height at each x, or a vertical slice would have two bases.",
    how_met="The lower arc of a circle is always concave. A trial polyline is tested by R3, and is refused if it "
    "bends the wrong way or doubles back.",
    differences='The SRS calls the coordinates "monotonic". SSA asks that only of x: a deep surface falls below the '
    "toe and rises again, so y cannot be monotonic.\n\n"
    "A surface that you give may bend the wrong way, as one that follows bedrock does. It is analysed, with a warning.",
    checks=(a_search_refuses_a_hump, a_given_hump_gets_a_warning),
)
