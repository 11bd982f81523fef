"""R7: make new trial surfaces from the good ones."""

import numpy as np

from srs.requirements.requirement import Finding, Requirement
from ssa.search.population import Islands
from ssa.search.r7_breed import breed, survivors
from ssa.theory.quantities import Array

MEMBERS = 200


def _with_factors(genes: Array) -> Islands:
    """Return one group of trials with a made-up factor, which is least when each of a trial's three numbers is 3."""
    return Islands(genes, 1 + ((genes - 3) ** 2).sum(axis=(2, 3)), np.zeros(1, dtype=int))


def _one_generation() -> tuple[Islands, Islands]:
    """Return some random trials, and their children."""
    random = np.random.default_rng(0)
    old = _with_factors(random.uniform(0, 12, (1, MEMBERS, 3, 1)))
    return old, _with_factors(breed(old, random))


def children_take_after_the_low_factors() -> Finding:
    """Parents that were drawn with no regard to their factors would leave the median about where it was."""
    old, children = _one_generation()
    before, after = np.median(old.score), np.median(children.score)
    return Finding(
        after < 0.75 * before,
        f"{MEMBERS} random trials were given a made-up factor with one minimum. Their median factor is {before:.1f}. "
        f"Their children's should be at least a quarter lower, and is {after:.1f}.",
    )


def only_a_better_child_is_kept() -> Finding:
    old, children = _one_generation()
    kept = _with_factors(survivors(old, children).genes)
    right = np.count_nonzero(kept.score == np.minimum(old.score, children.score))
    return Finding(
        right == MEMBERS,
        f"Of each trial and its child, the one with the lower factor should be kept. It was, in {right} of {MEMBERS} "
        "pairs.",
    )


R7 = Requirement(
    id="R7",
    title="Make new surfaces from those with low factors",
    section="5.1",
    paraphrase="Use the surfaces that have had low factors so far to make new trial surfaces.",
    meaning="A surface near a good one is likely to be good too, and may be better. Trying there is far quicker than "
    "trying everywhere. With R6 and R8, this makes a genetic algorithm: select, breed, and repeat.",
    how_met="Each trial has one child. The child is a blend of that trial and a parent that is drawn by the weights "
    "of R6, with a random change added. It replaces the trial only if its factor is no higher, so the best surface "
    "is never lost.",
    differences="The SRS gives no rule for making the surfaces, and cites the genetic algorithm of Li and others "
    "(2010) for IM6. SSA takes its random change from the difference between two other trials, as differential "
    "evolution does. It also [refines the best polylines](../searching.md) by adding vertices and moving them.",
    checks=(children_take_after_the_low_factors, only_a_better_child_is_kept),
)
