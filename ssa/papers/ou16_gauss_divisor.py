"""OU16: m̄, the denominator of the Gauss method's normal force (OU19)."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def gauss_divisor(m: Array, lam: Array, f: Array, alpha: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`\bar m = m_\alpha + \lambda f (\sin\alpha - \cos\alpha \tan\varphi' / F)` [-].

    Ouyang et al. 2024, eq. 16. It is OU7's :math:`m_\alpha`, with a term added for the interslice shear.
    """
    return m + lam * f * (alpha.sin - alpha.cos * tan_phi / fs)
