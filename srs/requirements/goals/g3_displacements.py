"""G3: the displacement of the slope."""

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import GROUND, mirrored, plane, slope

HALF_STRENGTH_SLIP = 1e-5
"""DD14's constant a [m], as the manual states it."""


def the_mass_moves_down_the_slope() -> Finding:
    left = ssa.analyze(slope(plane())).rfem
    right = ssa.analyze(slope(ssa.Surface(points=((-20, 10), (0, 0))), top=mirrored(GROUND))).rfem
    as_expected = np.concatenate([(left.dx < 0) & (left.dy < 0), (right.dx > 0) & (right.dy < 0)])
    return Finding(
        len(as_expected) > 0 and bool(as_expected.all()),
        f"In a wedge and its mirror image, every slice should move downward and toward the toe. {as_expected.sum()} "
        f"of {len(as_expected)} do.",
    )


def a_base_slips_as_its_spring_says() -> Finding:
    """DD14 gives τ = τ_f δu / (δu + a), so δu = a / (FS − 1). The tolerance is for DD14's small elastic term."""
    rfem = ssa.analyze(slope(plane())).rfem
    weakest = rfem.local_fs.argmin()
    found = np.hypot(rfem.dx[weakest], rfem.dy[weakest])
    expected = HALF_STRENGTH_SLIP / (rfem.local_fs[weakest] - 1)
    subject = "At the wedge's weakest base, the displacement in mm"
    origin = "a / (FS - 1), from DD14 and the local factor there,"
    return compare(subject, 1000 * found, 1000 * expected, origin, tolerance=0.02)


G3 = Requirement(
    id="G3",
    title="Find the displacements",
    section="4.1.3",
    paraphrase="Find how the slope moves.",
    meaning="A factor of safety says nothing about movement, because a method of slices has no stiffness in it. The "
    "rigid finite elements add some: the mass becomes a row of blocks on springs, and each block moves until its "
    "springs carry its load.",
    how_met="IM4 gives each block's displacement in x and y. The report lists and draws them (R11).",
    differences="**The displacements show how the mass would move, and not how far.** Their size comes mostly from "
    "the constant a of DD14, for which the SRS gives no value, and hardly at all from the soil's modulus. Do not use "
    "them to predict ground movement: see [the method's limits](../methods.md#rigid-finite-elements). For the "
    "movement in an earthquake, SSA adds [Newmark's sliding block](../newmark.md).",
    checks=(the_mass_moves_down_the_slope, a_base_slips_as_its_spring_says),
)
