"""Spencer's method by its own equations (Naderi Pour and Asakereh 2015, eqs. 5 to 7). λ is tan θ."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ssa.methods.statics import LEFT, RIGHT, first_guess, free_shears, load_couple
from ssa.papers.na6_spencer_moment import spencer_moment
from ssa.papers.na7_spencer_resultant import interslice_resultant, spencer_divisor
from ssa.slope.slices import Slices
from ssa.theory.quantities import Angle, Array
from ssa.theory.t2_equilibrium import resultant


@dataclass(frozen=True)
class Spencer:
    """The equations of a batch of surfaces, with x and y measured from each one's middle."""

    alpha: Angle
    tan_phi: Array
    R: Array
    T: Array
    x: Array
    y: Array
    couple: Array
    length: Array
    size: Array

    @classmethod
    def of(cls, s: Slices) -> Self:
        """Return the equations for some slices."""
        R, T = free_shears(s, s.delta_H)
        couple = load_couple(s, H_left=s.H[LEFT], H_right=s.H[RIGHT]) + np.zeros_like(T)
        couple[:, -1:] -= s.ends.thrust_moment
        x, y = s.x - s.ends.x.mean(axis=1, keepdims=True), s.y - s.ends.y.mean(axis=1, keepdims=True)
        return cls(s.alpha, s.tan_phi, R, T, x, y, couple, s.base_length.sum(axis=-1), abs(T).sum(axis=-1))

    def guess(self) -> Array:
        """Return a factor to start from."""
        return first_guess(self.R, self.T, self.alpha, self.tan_phi)

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return the sum of Q (eq. 5) and of its moments (eq. 6)."""
        fs, theta = fs[:, None], Angle.arctan(lam[:, None])
        m_theta = spencer_divisor(alpha=self.alpha, theta=theta, tan_phi=self.tan_phi, fs=fs)
        Q_s = interslice_resultant(R=self.R, T=self.T, fs=fs, m_theta=m_theta)
        size = np.where(m_theta.min(axis=-1) > 0, self.size, np.nan)
        moment = spencer_moment(Q_s=Q_s, x=self.x, y=self.y, theta=theta, couple=self.couple)
        return resultant(Q_s) / size, moment / size / self.length


def parallel(slices: Slices) -> Slices:
    """Return the slices with f = 1, which makes Morgenstern-Price into Spencer's method."""
    return replace(slices, f=np.ones_like(slices.f))


def as_solved_by(method: str, slices: Slices) -> Slices:
    """Return the slices with the interslice function that a method uses. Only Spencer's has one of its own."""
    return parallel(slices) if method == "spencer" else slices
