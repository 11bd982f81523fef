"""R5: the factors of safety of the trial surfaces."""

import ssa
from srs.requirements.internals import trial_factors
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import BOWL, HEIGHT, slope, wedge_factor

PLANE = ((0, 0), (8, 4), (14, 7), (20, HEIGHT))
"""It has as many vertices as the bowl, so that the two can share a batch."""


def a_trial_plane_has_the_factor_of_a_block() -> Finding:
    plane_fs, _ = trial_factors(slope(), [PLANE, BOWL])
    subject = "A plane and a bowl were solved as one batch of trials. The plane's factor"
    return compare(subject, plane_fs, wedge_factor(), "the formula for a block", tolerance=1e-4)


def a_trial_bowl_has_the_factor_of_the_plain_loop() -> Finding:
    _, bowl_fs = trial_factors(slope(), [PLANE, BOWL])
    plain = ssa.analyze(slope(ssa.Surface(points=BOWL)), lambda_solver="plain").fs
    return compare("The bowl's factor", bowl_fs, plain, "the SRS's own loop of IM1, IM3 and IM2", tolerance=1e-4)


R5 = Requirement(
    id="R5",
    title="Compute their factors of safety",
    section="5.1",
    paraphrase="Find the factor of safety of every trial surface.",
    meaning="The factor is what the search compares surfaces by. It cannot be found in one step, because FS (IM1), "
    "the interslice forces (IM3) and λ (IM2) each depend on the others. So each surface needs an iteration of its own.",
    how_met="DD10 and DD11 give each slice's resisting and driving shear. FS and λ are then iterated, on a whole "
    "batch of surfaces at once, until the forces and the moments balance. A trial that does not converge is refused "
    'as having "no root".',
    differences="The SRS says that the equations need iteration, and [the plain loop](../methods.md#the-plain-loop) "
    "takes them in turn as it prints them. A search solves the same equations by Broyden's method, which is not in "
    "the SRS and needs fewer iterations. Its tolerance is looser than that of R10, since a trial's factor is used "
    "only for ranking. If you choose another `method`, the search uses that one.",
    checks=(a_trial_plane_has_the_factor_of_a_block, a_trial_bowl_has_the_factor_of_the_plain_loop),
)
