"""IM3: the interslice normal forces."""

import numpy as np

from ssa.theory.quantities import Angle, Array, equation


@equation
def phi_coefficient(lam: Array, f: Array, alpha: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`\Phi_i` [-] (equation 19), the coefficient of :math:`E_i` in slice :math:`i`'s balance.

    It is negative on every slice of a sound solution.

    Parameters
    ----------
    lam, fs : :math:`\lambda`, :math:`FS` [-], from IM2 and IM1.
    f : :math:`f_i` [-], at the slice's right interface.
    alpha, tan_phi : :math:`\alpha_i`, :math:`\tan\varphi'_i` of the slice.

    Examples
    --------
    (0.2 - 0.6) 0.5 - (0.15 + 0.8) 1.2:

    >>> round(float(phi_coefficient(0.25, 1.0, Angle.arctan(0.75), tan_phi=0.5, fs=1.2)), 9)
    -1.34
    """
    lam_f = lam * f
    return (lam_f * alpha.cos - alpha.sin) * tan_phi - (lam_f * alpha.sin + alpha.cos) * fs


@equation
def psi_coefficient(lam: Array, f: Array, alpha_next: Angle, tan_phi_next: Array, fs: Array) -> Array:
    r"""Return :math:`\Psi_i` [-] (equation 20), the coefficient of :math:`E_i` in the next slice's balance.

    The friction angle is slice :math:`i+1`'s; the SRS gives it no index (erratum ``eq20-friction``).

    Examples
    --------
    Next to a level, frictionless slice it is :math:`-FS`.

    >>> float(psi_coefficient(0.25, 1.0, Angle.arctan(0.0), tan_phi_next=0.0, fs=1.2))
    -1.2
    """
    return phi_coefficient(lam, f, alpha_next, tan_phi_next, fs)


@equation
def next_interslice_force(Psi_before: Array, E_before: Array, fs: Array, T: Array, R: Array, Phi: Array) -> Array:
    r"""Return :math:`E_i = (\Psi_{i-1} E_{i-1} + FS\,T_i - R_i) / \Phi_i` [kN/m] (equation 21).

    The toe is free, so :math:`E_0 = 0`, which gives the SRS's case for the first slice.

    Parameters
    ----------
    Psi_before, E_before : :math:`\Psi_{i-1}` [-] and :math:`E_{i-1}` [kN/m], at the slice's left interface.
    fs : :math:`FS` [-], from IM1.
    T, R : :math:`T_i`, :math:`R_i` [kN/m], from DD11 and DD10.
    Phi : :math:`\Phi_i` [-], from :func:`phi_coefficient`.

    Examples
    --------
    >>> next_interslice_force(Psi_before=-1.0, E_before=10.0, fs=1.25, T=20.0, R=40.0, Phi=-2.0)
    12.5
    """
    return (Psi_before * E_before + fs * T - R) / Phi


@equation
def interslice_normal_forces(fs: Array, R: Array, T: Array, Phi: Array, carry: Array) -> Array:
    r"""Return :math:`E_0 \dots E_n` [kN/m] all at once: :func:`next_interslice_force`, without a loop.

    From :math:`E_0 = 0` the recurrence unrolls to :math:`\Phi_i \Pi_i E_i = \sum_{v \le i} \Pi_v (FS\,T_v -
    R_v)`. The last value is computed, not set: it is zero when :math:`FS` satisfies IM1.

    Parameters
    ----------
    fs : :math:`FS` [-], from IM1.
    R, T : :math:`R`, :math:`T` [kN/m], from DD10 and DD11.
    Phi, carry : :math:`\Phi`, :math:`\Pi` [-], from :func:`phi_coefficient` and IM1.

    Examples
    --------
    >>> R, T = np.array([40.0, 55.0]), np.array([20.0, 50.0])
    >>> (interslice_normal_forces(1.25, R, T, np.array([-2.0, -1.0]), np.array([0.5, 1.0])) + 0).tolist()
    [0.0, 7.5, 0.0]
    """
    E = np.cumsum(carry * (fs * T - R), axis=-1) / (Phi * carry)
    return np.concatenate([np.zeros_like(E[..., :1]), E], axis=-1)
