"""The search's one rule about the interslice forces: a polyline may not leave much internal strength unused (IM6X).

A polyline that breaks the rule is not thrown away, since a population could then not find its way out from among
such surfaces. Its score is raised instead, so steeply that the best score belongs to a surface that keeps the rule.
"""

import numpy as np

from ssa.methods.checks.unused_strength import unused_strength
from ssa.methods.names import RIGOROUS
from ssa.methods.spencer import as_solved_by
from ssa.problem.problem import Problem
from ssa.slope.section import Section
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array

MOST_SHARE = 0.9
"""A greater unused share counts as this, to keep the score finite."""

OWN_MECHANISM = 1.0
"""The strictness at which a score is the factor of the surface's own mechanism, less the allowance."""


def is_guarded(method: str, is_circle: bool) -> bool:
    """Say whether the rule bears on a kind of trial. A circle can turn as one piece, and needs no test."""
    return method in RIGOROUS and not is_circle


def doubts_circle(problem: Problem, lam: float) -> bool:
    """Say whether the best circle must face the rule too, before it may beat the polylines of a guarded search.

    Where a circle stands almost upright in a stiff crust, its root can have a negative λ. The interslice shear then
    drives the slide, and the factor can be 15% too low.
    """
    return lam < 0 and problem.search.guarded


def excess(section: Section, slices: Slices, method: str, fs: Array, lam: Array) -> Array:
    """Return about how much more strength each solution leaves unused than it may; negative if it keeps the rule.

    An unguarded search seeks the bare minimum that the literature reports. Published minima have a positive λ, so
    it lets every such surface pass, and holds only those with a negative λ to the rule.
    """
    lam = np.nan_to_num(lam)  # a plane without a root has its forces at λ = 0
    unused = unused_strength(section, as_solved_by(method, slices), fs, lam)
    beyond = np.log((1 - unused.allowed) / (1 - np.minimum(unused.share, MOST_SHARE)))
    return beyond if section.problem.search.guarded else np.minimum(beyond, -lam)


def score(fs: Array, excess: Array, strictness: float) -> Array:
    """Return what the search ranks a surface by: its factor, raised if it breaks the rule."""
    return fs * np.exp(strictness * np.maximum(excess, 0.0))
