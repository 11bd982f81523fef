"""R10: solve the critical surface by both methods."""

import ssa
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import fredlund_and_krahn, plane, slope, wedge_factor


def morgenstern_price_gives_the_published_factor() -> Finding:
    fs = ssa.analyze(fredlund_and_krahn(water_table=((0, 40), (140, 20), (180, 20)))).fs
    subject = "On Fredlund and Krahn's circle with a water table, the Morgenstern-Price factor"
    return compare(subject, fs, 1.832, "their paper of 1977", tolerance=0.005)


def the_rigid_elements_give_the_factor_of_a_block() -> Finding:
    """On a plane, equilibrium fixes the total normal force and shear, whatever the springs are."""
    fs = ssa.analyze(slope(plane())).rfem.fs
    assert fs is not None
    return compare("On a plane, the rigid elements' global factor", fs, wedge_factor(), "the formula for a block")


def a_search_ends_with_every_result() -> Finding:
    result = ssa.analyze(slope(), search="circle")
    rfem, slices = result.rfem, len(result.surface.points) - 1
    factors = [fs for fs in (result.methods["morgenstern-price"].fs, rfem.fs) if fs is not None]
    return Finding(
        len(factors) == 2 and len(rfem.local_fs) == len(rfem.dx) == len(rfem.dy) == slices,
        f"After a search, {len(factors)} of the 2 methods have a global factor. The surface has {slices} slices, and "
        f"there are {len(rfem.local_fs)} entries for local factors and {len(rfem.dx)} for displacements.",
    )


R10 = Requirement(
    id="R10",
    title="Solve it by Morgenstern-Price and by rigid finite elements",
    section="5.1",
    paraphrase="On the critical surface, find the Morgenstern-Price factor. Then use the rigid finite elements to "
    "find a second global factor, the local factors and the displacement of each element.",
    meaning="The two methods fill the same gap in different ways. Morgenstern–Price assumes the direction of the "
    "forces between slices (A5). The rigid elements get those forces from springs. So their factors need not agree, "
    "and only the second method can say how each part of the surface fares.",
    how_met="IM1, IM2 and IM3 give the first factor. IM4 gives the displacements, and IM5 turns them into the local "
    "and global factors. Each solution is [audited](../report.md#the-audit): its forces are added up afresh, and it "
    "is withheld if they do not balance.",
    differences="The equations can have several solutions, or none, and the SRS does not say what to do then. SSA "
    "takes [the root that is reached from λ = 0](../methods.md#roots), or says that there is none. By default it "
    "converges on that root by Broyden's method, and `lambda_solver = \"plain\"` uses the SRS's own loop. The report "
    "also solves the surface by [the other methods](../methods.md).",
    checks=(
        morgenstern_price_gives_the_published_factor,
        the_rigid_elements_give_the_factor_of_a_block,
        a_search_ends_with_every_result,
    ),
)
