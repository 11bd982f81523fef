"""What the methods ask of a batch of slices: R and T, the loads' moments, a first guess, and the thrust line."""

from dataclasses import dataclass

import numpy as np

from ssa.data.dd10_resistive_shear import free_resistive_shear
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.papers.ou7_m_alpha import m_alpha as m_alpha  # version 1.0.0 offered it here
from ssa.slope.slices import Columns, Slices
from ssa.theory.quantities import ZERO, Angle, Array

LEFT, RIGHT = np.s_[:, :-1], np.s_[:, 1:]
"""Each slice's interfaces i-1 and i, in an array over the interfaces."""


def free_shears(s: Columns, delta_H: Array) -> tuple[Array, Array]:
    """Return R and T (DD10, DD11)."""
    angles = s.alpha, s.beta, s.omega
    R = free_resistive_shear(s.W, s.K_E, s.U_b, s.U_t, s.Q, delta_H, *angles, s.tan_phi, s.c, s.b)
    T = free_mobile_shear(s.W, s.K_E, s.U_t, s.Q, delta_H, *angles)
    return R, T


def load_couple(s: Columns, H_left: Array = ZERO, H_right: Array = ZERO) -> Array:
    """Return the clockwise moment of the known forces about the middle of each base (GD6)."""
    return net_moment(s.b, s.h, s.h_g, s.K_E, s.U_t, s.Q, s.alpha, s.beta, s.omega, H_left=H_left, H_right=H_right)


@np.errstate(all="ignore")
def first_guess(resisting: Array, driving: Array, alpha: Angle, tan_phi: Array) -> Array:
    """Return a factor to start from, high enough that m_alpha is positive on every slice."""
    guess = np.fmin(np.fmax(np.abs(resisting.sum(axis=-1) / driving.sum(axis=-1)), 0.05), 1e3)
    return np.maximum(guess, -1.5 * (alpha.tan * tan_phi).min(axis=-1))


@dataclass(frozen=True)
class Forces:
    """One surface's solution, toe first: P, S and N' on the bases at ``x``, and E and X at ``x_between``.

    ``base_length`` turns the forces on the bases into stresses.
    """

    x: Array
    base_length: Array
    N_eff: Array
    P: Array
    S: Array
    x_between: Array | None = None
    E: Array | None = None
    X: Array | None = None


def thrust_heights(s: Slices, E: Array, X: Array, smallest: float = 0.05) -> Array:
    """Return the height of the total interslice force above the slip surface, by GD6.

    It is NaN where that force is below a share ``smallest`` of the largest, since its height then means little.
    """
    E, X = E[None], X[None]
    moment = net_moment(
        s.b, s.h, s.h_g, s.K_E, s.U_t, s.Q, s.alpha, s.beta, s.omega,
        E_left=E[LEFT], E_right=E[RIGHT], H_left=s.H[LEFT], H_right=s.H[RIGHT], X_left=X[LEFT], X_right=X[RIGHT],
    )  # fmt: skip
    total = (E + s.H)[0]
    noticeable = abs(total) > max(smallest * abs(total).max(), 1e-9 * s.W.sum())
    return np.concatenate([[0.0], np.cumsum(moment)]) / np.where(noticeable, total, np.nan)
