"""Root finding in one unknown: the factor of safety that satisfies one equation, for each row of a batch.

A row has converged when its residual is small, never because its iterate has stopped moving. A residual is NaN
where the trial factor is inadmissible, and the step that led there is halved.

Beside this, ``broyden`` finds the factor and λ together, and ``first_root`` picks one surface's root with care.
None of the three knows anything about a search.
"""

from collections.abc import Callable
from typing import Protocol, TypeVar

import numpy as np

from ssa.slope.batch import take
from ssa.theory.quantities import Array

TOLERANCE = 1e-11
"""Relative residual of a reported solution."""

LARGEST_FACTOR = 1e6
"""Above this, what drives the mass is rounding error."""

LARGEST_ANGLE = 80.0
"""The search for λ ends at the tangent of this many degrees."""

MOST_STEPS = 30
"""A row that has not converged in this many steps has no root."""

MOST_HALVINGS = 8
"""Nor has one whose step has landed on inadmissible values this many times."""

LEAST_RATIO, GREATEST_RATIO = 0.2, 10.0
"""One step multiplies the factor by no less than the first of these, and no more than the second."""

WORTH_SHRINKING = 30
"""In a batch of more rows than this, copying out the unfinished ones is cheaper than carrying the rest along."""

Data = TypeVar("Data")


class System(Protocol):
    """The equilibrium equations of a batch."""

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return the relative imbalance of force and of clockwise moment; NaN where Φ has the wrong sign."""


@np.errstate(all="ignore")
def solve_for_factor(
    residual_of: Callable[[Data, Array], Array], data: Data, fs: Array, tolerance: float = TOLERANCE
) -> Array:
    """Return the factor at which a residual of the form FS / g(FS) - 1 vanishes, or NaN if there is none.

    The first step is the substitution FS <- g(FS) that the papers use; later ones are secant steps.
    """
    found = np.full(len(fs), np.nan)
    rows = np.arange(len(fs))
    halvings = np.zeros(len(fs))
    residual = residual_of(data, fs)
    step = fs / np.maximum(1 + residual, 1 / GREATEST_RATIO) - fs
    for _ in range(MOST_STEPS):
        converged = abs(residual) < tolerance
        found[rows[converged]] = fs[converged]
        in_range = (fs > 1 / LARGEST_FACTOR) & (fs < LARGEST_FACTOR)
        unfinished = ~converged & in_range & np.isfinite(step) & (halvings < MOST_HALVINGS)
        if not unfinished.any():
            break
        step = np.where(unfinished, step, 0.0)
        if len(rows) > WORTH_SHRINKING and np.count_nonzero(unfinished) < len(rows) / 2:
            data, rows, fs, residual, step, halvings = take((data, rows, fs, residual, step, halvings), unfinished)

        step = np.minimum(np.maximum(step, (LEAST_RATIO - 1) * fs), (GREATEST_RATIO - 1) * fs)
        new_residual = residual_of(data, fs + step)
        admissible = np.isfinite(new_residual)
        fs = np.where(admissible, fs + step, fs)
        step = np.where(admissible, step * new_residual / (residual - new_residual), step / 2)
        residual = np.where(admissible, new_residual, residual)
        halvings = halvings + ~admissible
    return np.where(found < LARGEST_FACTOR, found, np.nan)


def force_factor(system: System, fs: Array, lam: Array) -> Array:
    """Return the factor that balances the forces alone at a given λ, starting from ``fs``."""

    def force_residual(data: tuple[System, Array], fs: Array) -> Array:
        system, lam = data
        force, _ = system.residuals(fs, lam)
        return force

    return solve_for_factor(force_residual, (system, lam), fs)
