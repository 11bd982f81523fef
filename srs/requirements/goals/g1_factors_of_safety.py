"""G1: the factors of safety on a given surface."""

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import fredlund_and_krahn, plane, slope


def the_global_factor_is_the_published_one() -> Finding:
    subject = "On Fredlund and Krahn's dry circle, the Morgenstern-Price factor"
    return compare(subject, ssa.analyze(fredlund_and_krahn()).fs, 2.076, "their paper of 1977", tolerance=0.005)


def each_slice_has_a_local_factor() -> Finding:
    result = ssa.analyze(slope(plane()))
    local, count = result.rfem.local_fs, len(result.surface.points) - 1
    return Finding(
        np.isfinite(local).sum() == count and local.min() < result.rfem.fs < local.max(),
        f"A wedge has {count} slices and {np.isfinite(local).sum()} local factors, from {local.min():.3f} to "
        f"{local.max():.3f}. The global factor is a weighted mean of those, so it should lie between them. It is "
        f"{result.rfem.fs:.3f}.",
    )


G1 = Requirement(
    id="G1",
    title="Give the local and global factors on a given surface",
    section="4.1.3",
    paraphrase="For a slip surface that is already known, find the factor of safety of the whole surface and of each "
    "part of it.",
    meaning="The global factor compares the strength of the whole surface with the shear on it (T1). A local factor "
    "does the same for one base. Local factors show where a slide would start: some can be below 1 while the global "
    "factor is above it.",
    how_met="Give [a `[surface]`](../input.md#given-surfaces), and SSA skips the search. It cuts that surface into "
    "slices (R9) and solves it (R10). IM1 gives the global factor by Morgenstern–Price. IM5 gives the local factors, "
    "and a second global one, by the rigid elements.",
    differences="The SRS's list of inputs (R1) has no slip surface, although this goal needs one, so SSA adds it. The "
    "report also gives the global factor by [the other methods](../methods.md). A base that has opened or slips "
    "backward has no local factor.",
    checks=(the_global_factor_is_the_published_one, each_slice_has_a_local_factor),
)
