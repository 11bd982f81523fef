"""R3: pass or refuse each trial surface."""

import ssa
from srs.requirements.internals import refusal_of
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import BOWL, HUMP, Points, slope, soil

FAULTY_SHAPES: dict[str, Points] = {
    "x does not increase": ((0, 0), (8, 2), (6, 4), (15, 10)),
    "not concave": HUMP,
    "corner too sharp": ((0, 0), (6, -3), (12, 3), (15, 10)),
    "exit too steep": ((0, 0), (2, -3), (12, -1), (22, 10)),
    "entry too steep": ((0, 0), (7, 1), (13.5, 6), (14, 10)),
}
FAULTY_PLACES: dict[str, Points] = {
    "above the ground": ((-10, 0), (2, 2), (10, 5), (18, 10)),
    "in the floor": ((-5, 0), (8, -7), (20, 0), (28, 10)),
    "too thin": ((2, 2), (4, 3.999), (6, 5.999), (8, 8)),
}
"""Polylines that are each drawn to break one rule, by the name of that rule."""

V_SHAPE = ((-6, 0), (6, -4), (13, 2), (20, 10))
"""In clay, this mass could move only by shearing inside itself, at the point of the V."""


def _refusals(subject: str, faulty: dict[str, Points]) -> Finding:
    on_rock = ssa.Problem(layers=(soil(), ssa.Layer(top=-5, impenetrable=True)))
    found = {rule: refusal_of(on_rock, line) for rule, line in faulty.items()}
    errors = [f'"{rule}" gave "{reason or "no fault"}"' for rule, reason in found.items() if reason != rule]
    outcome = f"But {', and '.join(errors)}." if errors else "Each was refused for its own reason."
    return Finding(
        not errors, f"{len(faulty)} polylines each break one rule of {subject}: {', '.join(faulty)}. {outcome}"
    )


def a_sound_surface_passes() -> Finding:
    reason = refusal_of(slope(), BOWL)
    outcome = f'It was refused as "{reason}".' if reason else "It did."
    return Finding(reason is None, f"A smooth bowl through the toe should pass every test. {outcome}")


def a_faulty_shape_is_refused() -> Finding:
    return _refusals("shape", FAULTY_SHAPES)


def a_faulty_place_is_refused() -> Finding:
    return _refusals("place", FAULTY_PLACES)


def the_guard_refuses_a_v_shape() -> Finding:
    reason = refusal_of(slope(cohesion=40, friction_angle=0), V_SHAPE)
    return Finding(
        reason == "internal strength unused",
        f"A V shape in clay keeps all those rules, but the guard (IM6X) should stop it. The verdict was "
        f'"{reason or "no fault"}".',
    )


R3 = Requirement(
    id="R3",
    title="Pass or refuse each trial surface",
    section="5.1",
    paraphrase="Put each trial surface to tests that it either passes or fails, to decide whether a real slide could "
    "follow it.",
    meaning="The equations give a number for almost any line, even one that runs through the air or has a hump in it "
    "(A1). Such a number can be very low, and a search would seize on it. These tests keep it out of the ranking.",
    how_met="A trial is tested three times, with the cheapest tests first.\n\n"
    "1. **Its shape.** It must be concave, with no sharp corner and no very steep end.\n"
    "2. **Its place.** It must lie under the ground and above any impenetrable layer, and must not be too thin.\n"
    "3. **Its solution,** once R5 has found one. No base may be so steep that its normal force is unreliable, and a "
    "polyline must pass [the guard](../guard.md) (IM6X).\n\n"
    "[The search](../searching.md#what-is-refused) gives the limit of each rule, and the report counts the refusals "
    "by reason.",
    differences="The SRS names only A1 as a test, so the other rules are SSA's choice. Those of the third kind need "
    "the forces, and so come after R5 and not before it. A polyline that fails the guard is counted as refused, but "
    "stays in the search with a worse score. A surface that you give is not put to these tests.",
    checks=(a_sound_surface_passes, a_faulty_shape_is_refused, a_faulty_place_is_refused, the_guard_refuses_a_v_shape),
)
