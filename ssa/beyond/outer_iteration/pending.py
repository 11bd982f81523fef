"""What the outer iteration needs to know about slices or Gauss points.

The SRS takes each base's strength and each load as known. But a passive element's force depends on the factor, a curved
envelope's tangent on the stress, and the strength after a drawdown on the solution before it.
"""

from dataclasses import dataclass
from typing import Any

from ssa.beyond.reinforcement.pull import Pull
from ssa.beyond.strength.envelopes import Envelope
from ssa.methods.bases import Bases
from ssa.theory.quantities import Array

ON_A_SHEET = -1
"""Stands for the soil of a base that slides on a sheet. Its strength is neither curved nor undrained."""


@dataclass(frozen=True)
class Pending:
    """By slice or point, all that is needed to find its strength and its load."""

    length: Array
    soil: Array
    c: Array
    stand_in: Array
    """The place in the row of the base whose stress it takes. That under a force at a point has no limit."""
    overburden: Array
    """A first estimate of σ′."""
    least_stress: float
    pull: Pull | None
    envelopes: tuple[Envelope, ...]
    undrained: tuple[Array, Array] | None
    """The intercept and the slope of RD1's envelope; NaN in a soil that drains."""
    before: Any
    """The same slices or points before a drawdown, or None."""


def pending_of(bases: Bases) -> Pending:
    """Return what is pending on slices or points that need the outer iteration."""
    assert isinstance(bases.outer, Pending)
    return bases.outer
