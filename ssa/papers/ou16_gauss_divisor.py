"""OU16: the divisor of the normal force, with interslice shear."""

from ssa.theory.quantities import Angle, Array


def gauss_divisor(m: Array, lam: Array, f: Array, alpha: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`\bar m = m_\alpha + \lambda f (\sin\alpha - \cos\alpha \tan\varphi' / F)` [-].

    Ouyang et al. 2024, eq. 16.
    """
    return m + lam * f * (alpha.sin - alpha.cos * tan_phi / fs)
