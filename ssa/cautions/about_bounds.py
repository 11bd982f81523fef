"""Warnings from the bounds on the true factor, and the advice to ask for them."""

from collections.abc import Iterator

import numpy as np

from ssa import limits
from ssa.cautions.kinds import Caution, Kind
from ssa.continuum.scope import beyond_the_bounds
from ssa.continuum.strips import assumed_bottom
from ssa.methods.names import LABELS
from ssa.problem.problem import Problem
from ssa.slope.section import Section
from ssa.theory.quantities import Array

TOO_HIGH, TOO_LOW = 0.01, 0.05
"""A headline factor earns a warning once it is this share above the upper bound, or below the lower."""

NEAR = 0.02
"""A mechanism within this share of its own size of the model's edge touches it."""

SMALL = 0.05
"""A mechanism is small if it is less deep than this share of the slope's height."""


def suggest_bounds(problem: Problem) -> str:
    """Return a sentence to follow a doubt about a factor, unless the problem rules the bounds out."""
    return "" if any(beyond_the_bounds(problem)) else " Run with --bounds to bracket the true factor."


def gap_cautions(lower: float, upper: float, wanted: float) -> Iterator[Caution]:
    """Yield a warning if the bounds are further apart than was asked."""
    if lower == 0:
        text = "No stresses were found that hold the slope at any factor, so part of it may not stand at all."
        yield Caution(Kind.WIDE_BOUNDS, f"{text} Look for steep soil with no cohesion, or water that lifts the soil.")
    elif upper == np.inf:
        yield Caution(
            Kind.WIDE_BOUNDS, "No mechanism was found that brings the slope down, so there is no upper bound."
        )
    elif upper / lower - 1 > wanted:
        yield Caution(
            Kind.WIDE_BOUNDS,
            f"The bounds are {upper / lower - 1:.2%} apart, and not the {wanted:.2%} that was asked for: the budget of "
            f"{limits.TRIANGLES} triangles is spent. Both bounds are still proved.",
        )


def mechanism_cautions(section: Section, mass: Array) -> Iterator[Caution]:
    """Yield the warnings about where the mechanism lies. ``mass`` holds its points, in the user's coordinates."""
    x, y = section.frame.inward(mass).T
    near = NEAR * np.hypot(np.ptp(x), np.ptp(y))
    if (depth := (section.line_at(x) - y).max()) < SMALL * section.height:
        yield Caution(
            Kind.SMALL_MASS,
            f"The mechanism of the bounds is shallow, about {depth:.2g} deep near x = {mass[:, 0].mean():.1f}. The "
            "true factor is that of the first part to fail, however small; a deeper slide has a higher one.",
        )
    elif min(x.min() - section.x[0], section.x[-1] - x.max()) < near:
        text = "The mechanism of the bounds reaches a side of the model. A wider section may have a lower factor."
        yield Caution(Kind.MODEL_EDGE, text)
    if section.floor is None and y.min() - assumed_bottom(section) < near:
        text = "The mechanism of the bounds reaches the bottom that was assumed."
        yield Caution(Kind.MODEL_EDGE, f"{text} Give the real one, as an impenetrable layer.")


def headline_cautions(problem: Problem, fs: float, lower: float, upper: float) -> Iterator[Caution]:
    """Yield a warning if the headline factor lies well outside the bounds."""
    opening = f"The factor by {LABELS[problem.analysis.method]}, {fs:.3f}, is"
    if fs > (1 + TOO_HIGH) * upper:
        cause = "The given surface is not the weakest" if problem.surface else "The slope has a weaker mechanism"
        text = f"{opening} {fs / upper - 1:.1%} above the upper bound, which is the unsafe side."
        yield Caution(Kind.OUTSIDE_BOUNDS, f"{text} {cause}: go by the bounds.")
    elif fs < (1 - TOO_LOW) * lower:
        text = f"{opening} {1 - fs / lower:.1%} below the lower bound."
        yield Caution(Kind.OUTSIDE_BOUNDS, f"{text} The slope is proved to be safer than that factor says.")
