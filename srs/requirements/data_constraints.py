"""DC: the ranges of the inputs and the outputs. One table serves both the page and the checks."""

from typing import NamedTuple

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import GROUND, mirrored, slope, soil


class Range(NamedTuple):
    """One input's range in the SRS and in SSA, with values just inside and just outside SSA's."""

    key: str
    in_srs: str
    typical: float
    in_ssa: str
    inside: tuple[float, ...]
    outside: tuple[float, ...]
    reason: str = ""


RANGES = (
    Range("youngs_modulus", "E > 0", 15000, "The same", (1,), (0,)),
    Range("cohesion", "c′ > 0", 10, "c′ ≥ 0", (0,), (-0.01,), "Sand has no cohesion"),
    Range("friction_angle", "0° < φ′ < 90°", 25, "0° ≤ φ′ < 90°", (0, 89), (-0.01, 90), "Undrained clay has φ = 0"),
    Range(
        "poissons_ratio", "0 < ν < 1", 0.4, "0 ≤ ν < 0.5", (0, 0.499), (-0.01, 0.5),
        "From 0.5 up, DD14's modulus is infinite or negative. Zero does no harm",
    ),
    Range("unit_weight", "γ > 0", 20, "The same", (0.01,), (0,)),
    Range("saturated_unit_weight", "$\\gamma_{sat}$ > 0", 20, "The same", (0.01,), (0,)),
    Range("water.unit_weight", "$\\gamma_w$ > 0", 9.8, "The same", (0.01,), (0,)),
)  # fmt: skip


def _is_refused(key: str, value: object) -> bool:
    """Say whether the slope is refused, with the key's name, when that key has this value."""
    try:
        if key == "water.unit_weight":
            ssa.Problem(layers=(soil(),), water=ssa.Water(table=-1, unit_weight=value))  # type: ignore[arg-type]
        else:
            slope(None, **{key: value})
    except ssa.InputError as error:
        if key not in str(error):
            raise
        return True
    return False


def a_value_in_range_is_accepted() -> Finding:
    cases = [(one.key, value) for one in RANGES for value in (one.typical, *one.inside)]
    wrong = [f"{key} = {value}" for key, value in cases if _is_refused(key, value)]
    outcome = f"These were refused: {', '.join(wrong)}." if wrong else "All were accepted."
    return Finding(
        not wrong, f"{len(cases)} values were the SRS's typical ones, or just inside SSA's ranges. {outcome}"
    )


def a_value_out_of_range_is_refused() -> Finding:
    cases = [(one.key, value) for one in RANGES for value in one.outside]
    wrong = [f"{key} = {value}" for key, value in cases if not _is_refused(key, value)]
    outcome = f"These were accepted: {', '.join(wrong)}." if wrong else "Each was refused, with the name of its key."
    return Finding(not wrong, f"{len(cases)} values lay just outside those ranges. {outcome}")


def a_line_must_run_one_way() -> Finding:
    backward = _is_refused("top", GROUND[::-1])
    overhang = _is_refused("top", ((-20, 0), (5, 0), (0, 10), (40, 10)))
    outcome = {True: "refused", False: "accepted"}
    return Finding(
        overhang and not backward,
        f"Ground that is typed from right to left should be accepted, and was {outcome[backward]}. Ground that doubles "
        f"back should be refused, and was {outcome[overhang]}.",
    )


def the_outputs_are_in_range() -> Finding:
    result = ssa.analyze(slope(top=mirrored(GROUND)), method="bishop")
    steps = np.diff(result.surface.points[:, 0])
    return Finding(
        result.fs > 0 and bool((steps > 0).all()),
        f"A search should give a positive factor, on a surface whose x always increases. The factor is "
        f"{result.fs:.3f}, and x increases across {np.count_nonzero(steps > 0)} of {len(steps)} slices.",
    )


_ROWS = "\n".join(f"| `{one.key}` | {one.in_srs} | {one.typical:g} | {one.in_ssa} | {one.reason} |" for one in RANGES)

DC = Requirement(
    id="DC",
    title="The data constraints: each input lies in its physical range",
    section="4.2.6",
    paraphrase="Each input must lie in a range that is physically possible, and each line must run from left to right "
    "across the same width. The factor that comes out must be positive, on a surface that does not turn back.",
    meaning="The ranges shut out what cannot exist, such as a negative weight. They are wide on purpose, so that a "
    "student can try an odd soil. A value can therefore be in range and still be a mistake.",
    how_met="Every problem is checked as it is made, whether from a file or in Python, and the faults are reported "
    "together. [Input](../input.md#keys) has the range of every key. A value that is legal but unlikely, such as an "
    "angle that looks like radians, [earns a warning](../input.md#what-is-read).",
    differences="The typical values are the SRS's, in kPa, degrees and kN/m³.\n\n"
    "| Key | Range in the SRS | Typical | Range in SSA | Why they differ |\n"
    f"| --- | --- | --- | --- | --- |\n{_ROWS}\n\n"
    "| Line or result | In the SRS | In SSA |\n"
    "| --- | --- | --- |\n"
    "| The order of a line's points | x increases | x may run either way, but may not turn back. Two points at one x "
    "make a vertical face |\n"
    "| The ends of the layers and the water table | All are at the same two values of x | The ground sets the width. "
    "Other lines may run past it, and a layer may stop where it reaches the ground. A classic file keeps the SRS's "
    "rule |\n"
    "| The ends of a given slip surface | The same rule is listed | They lie on the ground, anywhere along it |\n"
    "| The factor of safety | FS > 0 | The same. A surface with no positive factor has no solution |\n"
    "| The critical surface | Its points are monotonic | x increases, and y may fall and then rise (A1) |",
    checks=(
        a_value_in_range_is_accepted,
        a_value_out_of_range_is_refused,
        a_line_must_run_one_way,
        the_outputs_are_in_range,
    ),
)
