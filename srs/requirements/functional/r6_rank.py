"""R6: rank and weight the trial surfaces."""

import numpy as np

from srs.requirements.requirement import Finding, Requirement
from ssa.search.r6_rank import rank_weights


def a_lower_factor_has_more_weight() -> Finding:
    factors = np.array([1.4, 3.0, 1.1, 2.0, 1.2, 1.7])
    weights = rank_weights(factors)[np.argsort(factors)]
    return Finding(
        bool((np.diff(weights) < 0).all() and np.isclose(weights.sum(), 1)),
        "Six factors were ranked from a shuffled list. From the lowest to the highest, their weights should fall, and "
        f"add up to 1. They are {', '.join(f'{weight:.3f}' for weight in weights)}, with a sum of {weights.sum():.3f}.",
    )


R6 = Requirement(
    id="R6",
    title="Rank them, and weight the lower factors more",
    section="5.1",
    paraphrase="Put the trial surfaces in order of their factors, and give more weight to those with lower ones.",
    meaning="A surface's weight is its chance of being chosen as a parent in R7. Favouring low factors draws the "
    "search toward the minimum. Leaving the others some chance keeps it from closing in on the first good surface "
    "that it meets.",
    how_met="The weight falls by the same ratio from each rank to the next. It depends on the rank alone, so one "
    "very low factor cannot take all the weight.",
    differences="SSA keeps a separate group of trials for each kind of slide, and ranks within each group. A shallow "
    "slide therefore cannot crowd out a deep one that would have ended lower. A polyline that fails the guard (IM6X) "
    "is ranked as if its factor were higher.",
    checks=(a_lower_factor_has_more_weight,),
)
