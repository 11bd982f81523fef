"""OU7: m_α, the denominator of the normal force on a base (AL4)."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def m_alpha(alpha: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`m_\alpha = \cos\alpha + \sin\alpha \tan\varphi' / F` [-] (Ouyang et al. 2024, eq. 7).

    Examples
    --------
    >>> round(float(m_alpha(Angle.arctan(0.75), tan_phi=0.5, fs=1.5)), 9)
    1.0
    """
    return alpha.cos + alpha.sin * tan_phi / fs
