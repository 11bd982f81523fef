"""NFR1: correctness."""

import numpy as np

import ssa
from srs.requirements.internals import forces_of
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import BOWL, UNIT_WEIGHT, plane, slope, wedge_factor

BOWL_AREA = 49.25
"""The area over the bowl [m²]: 100 under the ground from x = 0 to 15, less 4.5 + 16.25 + 30 under the surface."""


def a_wedge_has_its_exact_factor() -> Finding:
    fs = ssa.analyze(slope(plane(run=25))).fs
    return compare("The factor of a wedge", fs, wedge_factor(run=25), "the formula for a block on a plane")


def the_bases_hold_the_mass_up() -> Finding:
    result = ssa.analyze(slope(ssa.Surface(points=BOWL)))
    forces, (dx, dy) = forces_of(result), np.diff(result.surface.points, axis=0).T
    alpha, weight = np.arctan2(dy, dx), UNIT_WEIGHT * BOWL_AREA
    up = np.sum(forces.N_eff * np.cos(alpha) + forces.S * np.sin(alpha))
    sideways = np.sum(forces.S * np.cos(alpha) - forces.N_eff * np.sin(alpha))
    return Finding(
        np.hypot(up - weight, sideways) < 1e-6 * weight,
        f"The forces on the bases of a bowl should carry its weight of {weight:.2f} kN/m, with none left over "
        f"sideways. They add up to {up:.2f} kN/m upward and {abs(sideways):.2f} kN/m sideways.",
    )


NFR1 = Requirement(
    id="NFR1",
    title="Correctness",
    section="5.2",
    paraphrase="The program is for teaching, so being correct comes before being accurate or fast.",
    meaning="A correct program computes what its equations say. That is different from accuracy (NFR5), which is how "
    "many digits of the answer can be trusted. A student who checks a hand calculation must be able to take any "
    "difference as a mistake of their own.",
    how_met="Each equation is stated a second time in sympy, and [the code is checked against that "
    "statement](../specification.md). Whole analyses are compared with [published results](validation.md). On every "
    "run, [the audit](../report.md#the-audit) adds up the solution's forces afresh.",
    differences="Typed in as printed, some of the SRS's equations give wrong factors. SSA then follows the mechanics, "
    "and [the errata](errata.md) list each change.",
    checks=(a_wedge_has_its_exact_factor, the_bases_hold_the_mass_up),
)
