"""Spencer's method by its own equations (Naderi Pour and Asakereh 2015, eqs. 5 to 7). λ is tan θ."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ssa.methods.statics import LEFT, RIGHT, first_guess, free_shears, load_couple
from ssa.slope.slices import Slices
from ssa.theory.quantities import Angle, Array
from ssa.theory.t2_equilibrium import resultant


def spencer_divisor(alpha: Angle, theta: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`m_\theta = \cos(\alpha - \theta) + \sin(\alpha - \theta) \tan\varphi' / F` [-].

    It is the denominator of Naderi Pour and Asakereh 2015, eq. 7, and positive in a sound solution.
    """
    cos = alpha.cos * theta.cos + alpha.sin * theta.sin
    sin = alpha.sin * theta.cos - alpha.cos * theta.sin
    return cos + sin * tan_phi / fs


def interslice_resultant(R: Array, T: Array, fs: Array, m_theta: Array) -> Array:
    r"""Return :math:`Q_s = (T - R / F) / m_\theta` [kN/m], the net interslice force on a slice.

    Naderi Pour and Asakereh 2015, eq. 7, with its brackets restored (erratum ``naderi-spencer``).
    """
    return (T - R / fs) / m_theta


def spencer_moment(Q_s: Array, x: Array, y: Array, theta: Angle, couple: Array) -> Array:
    r"""Return :math:`\sum [Q_s (x \sin\theta - y \cos\theta) + M]` [kN m/m], which must vanish.

    Naderi Pour and Asakereh 2015, eq. 6. :math:`M` is the loads' moment about the middle of the base, which
    the paper counts by raising :math:`y`.
    """
    return resultant(Q_s * (x * theta.sin - y * theta.cos) + couple)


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
        couple = load_couple(s, s.H[LEFT], s.H[RIGHT]) + np.zeros_like(T)
        couple[:, -1:] -= s.ends.thrust_moment
        x, y = s.x - s.ends.x.mean(axis=1, keepdims=True), s.y - s.ends.y.mean(axis=1, keepdims=True)
        return cls(s.alpha, s.tan_phi, R, T, x, y, couple, resultant(s.base_length), resultant(abs(T)))

    def guess(self) -> Array:
        """Return a factor to start from."""
        return first_guess(self.R, self.T, self.alpha, self.tan_phi)

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return the sum of Q (eq. 5) and of its moments (eq. 6)."""
        fs, theta = fs[:, None], Angle.arctan(lam[:, None])
        m_theta = spencer_divisor(self.alpha, theta, self.tan_phi, fs)
        Q_s = interslice_resultant(self.R, self.T, fs, m_theta)
        size = np.where(m_theta.min(axis=-1) > 0, self.size, np.nan)
        return resultant(Q_s) / size, spencer_moment(Q_s, self.x, self.y, theta, self.couple) / size / self.length


def parallel(slices: Slices) -> Slices:
    """Return the slices with f = 1, which makes Morgenstern-Price into Spencer's method."""
    return replace(slices, f=np.ones_like(slices.f))
