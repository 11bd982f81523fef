"""R5: the factors of a whole batch of surfaces by any method, quickly and with no safeguard."""

from typing import NamedTuple

import numpy as np

from ssa.methods.bases import Bases, equations_of, factor_by_moments, is_frictionless_circle, is_plane
from ssa.methods.gauss import Gauss
from ssa.methods.janbu import janbu_correction
from ssa.methods.moment_and_force import General
from ssa.methods.names import RIGOROUS
from ssa.methods.ordinary import ordinary_factor
from ssa.methods.root_finding.broyden import solve_for_factor_and_lambda
from ssa.methods.root_finding.one_unknown import MOST_STEPS, TOLERANCE, force_factor
from ssa.methods.set_angles import SET_ANGLES, set_angle_factor, with_set_angles
from ssa.methods.solution import BatchSolution, Factors
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.slope.batch import take
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array


class KnownStrengths(NamedTuple):
    """The solution of a batch whose strengths and loads were known from the start."""

    bases: Bases
    factors: Factors

    def loaded(self) -> Bases:
        """Return the slices or points as they were given."""
        return self.bases


def solve_batch(
    bases: Bases, method: str, tolerance: float = TOLERANCE, steps: int = MOST_STEPS, start: float = 0.0
) -> BatchSolution:
    """Solve a batch, in at most so many ``steps`` from λ = ``start``."""
    if bases.outer:
        return bases.outer.solve_batch(bases, method, tolerance, steps, start)
    return KnownStrengths(bases, batch_factors(bases, method, tolerance, steps, start))


def factors(
    bases: Bases, method: str, tolerance: float = TOLERANCE, steps: int = MOST_STEPS, start: float = 0.0
) -> Factors:
    """Return only the factors of that solution."""
    return solve_batch(bases, method, tolerance, steps, start).factors


def with_known_strengths(slices: Slices) -> Slices:
    """Return slices for a use that has no solution of its own. What depends on one is taken at Morgenstern-Price's."""
    loaded = solve_batch(slices, "morgenstern-price").loaded() if slices.outer else slices
    assert isinstance(loaded, Slices)
    return loaded


@np.errstate(all="ignore")
def batch_factors(
    bases: Bases,
    method: str,
    tolerance: float = TOLERANCE,
    steps: int = MOST_STEPS,
    start: Array | float = 0.0,
    guess: Array | None = None,
    need_lambda: bool = False,
) -> Factors:
    """Solve a batch whose strengths and loads are all known, in at most so many ``steps`` from λ = ``start``.

    Where no factor depends on λ it is not sought, unless there is a ``need_lambda`` for the stresses.
    """
    assert bases.outer is None
    if isinstance(bases, Gauss) or method in RIGOROUS:
        if not need_lambda and is_frictionless_circle(bases).all():
            fs = factor_by_moments(bases)
            lam = np.full_like(fs, np.nan)
        else:
            fs, lam = _rigorous_factors(bases, method, tolerance, steps, start, guess)
    elif method in SET_ANGLES:
        fs = set_angle_factor(with_set_angles(method, bases))
        lam = np.full_like(fs, np.nan)
    elif method.startswith("ordinary"):
        fs = ordinary_factor(bases, modified=method != "ordinary")
        return Factors(fs, lam=np.full_like(fs, np.nan), m_alpha=np.ones_like(fs))
    else:
        fs = General.of(bases).solve(moment=method == "bishop", tolerance=tolerance, start=guess)
        lam = np.full_like(fs, np.nan)
    least_m_alpha = m_alpha(alpha=bases.alpha, tan_phi=bases.tan_phi, fs=fs[:, None]).min(axis=-1)
    if method == "janbu-corrected" and isinstance(bases, Slices):
        fs = fs * janbu_correction(bases)
    return Factors(fs, lam, least_m_alpha)


def _rigorous_factors(
    bases: Bases, method: str, tolerance: float, steps: int, start: Array | float, guess: Array | None
) -> tuple[Array, Array]:
    by_moments, system = is_frictionless_circle(bases), equations_of(bases, method)
    guess = system.guess() if guess is None else guess
    fs, lam = solve_for_factor_and_lambda(system, guess, np.full_like(guess, start), tolerance, steps)
    if by_moments.any():
        fs = np.where(by_moments, factor_by_moments(bases), fs)
    if np.isnan(fs).any() and (by_forces := np.isnan(fs) & is_plane(bases)).any():
        fs[by_forces] = force_factor(take(system, by_forces), guess[by_forces], np.zeros(by_forces.sum()))
    return fs, lam
