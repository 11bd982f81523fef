"""NFR6: speed. A time depends on the computer, so the check counts work instead."""

import ssa
from srs.requirements.internals import batches_of
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import slope

LEAST_BATCH = 20
"""With fewer surfaces in a batch, a search would spend nearly all its time on Python's calls, and not on arithmetic."""


def a_search_works_in_batches() -> Finding:
    result = ssa.analyze(slope(), search="circle")
    assert result.search is not None
    surfaces, batches = result.search.evaluations, batches_of(result)
    return Finding(
        surfaces >= LEAST_BATCH * batches,
        f"A search should solve at least {LEAST_BATCH} surfaces at a time, on average. This one tried {surfaces:,} "
        f"circles in {batches} batches, which is {surfaces / batches:.0f} at a time.",
    )


NFR6 = Requirement(
    id="NFR6",
    title="Speed",
    section="5.2",
    paraphrase="Speed matters, but less than NFR1 to NFR4 do.",
    meaning="A student will try many slopes only if each takes seconds. Beyond that, a faster program is not worth a "
    "more obscure one.",
    how_met="The equations are written for arrays, so the line that works one slice also works every slice of a whole "
    "batch of surfaces. No compiled code of SSA's own is needed. [Performance](../performance.md) has the times.",
    differences="The SRS sets no figure. IM1, IM3 and IM4 each have a faster form beside the printed one, and the "
    "search iterates by Broyden's method (R5). These cost some clarity (NFR2), so the printed forms are kept, and "
    "tests hold the two equal. A time depends on the computer, so the check below counts work instead.",
    checks=(a_search_works_in_batches,),
)
