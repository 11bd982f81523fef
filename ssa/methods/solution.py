"""What a method returns, for a batch of surfaces and for one."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from ssa.methods.bases import Bases
from ssa.methods.statics import Forces
from ssa.theory.quantities import Array

FORCE_X, FORCE_Y, MOMENT = "force_x", "force_y", "moment"
"""The three equations of equilibrium."""

LEAST_M_ALPHA = 0.2
"""Below this a base's normal force is unreliable (Whitman and Bailey 1967)."""


class Factors(NamedTuple):
    """The factor, λ and the least m_alpha of each row of a batch; NaN where there is none."""

    fs: Array
    lam: Array
    m_alpha: Array


@dataclass(frozen=True)
class Solution:
    """One method's answer on one surface, or the ``reason`` why it has none.

    ``balances`` says what the forces are meant to balance. That is less than usual where a rigorous method has a
    factor but no λ: on a plane the forces alone fix the factor, and on a circle without friction the moments do.
    """

    fs: float | None = None
    lam: float | None = None
    reason: str | None = None
    m_alpha: float | None = None
    forces: Forces | None = None
    balances: tuple[str, ...] = ()
    bases: Bases | None = None
    """The slices or the points, with the strengths and the loads that the solution has given them."""
    base_loads: tuple[Array, Array] | None = None
    """Any forces that an addition puts on the bases themselves, away from the toe and upward."""
    objection: str | None = None
    """Why the factor may not be reported, though a search may rank surfaces by it."""
    advice: str = ""
    """What an addition has to say about the ``reason``."""


class BatchSolution(Protocol):
    """The factors of a batch, and a way to have its slices or points with the strengths and loads that go with them."""

    @property
    def factors(self) -> Factors: ...

    def loaded(self) -> Bases: ...
