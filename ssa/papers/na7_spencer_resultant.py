"""NA7: Spencer's net interslice force."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def spencer_divisor(alpha: Angle, theta: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`m_\theta = \cos(\alpha - \theta) + \sin(\alpha - \theta) \tan\varphi' / F` [-].

    It is the denominator of Naderi Pour and Asakereh 2015, eq. 7, and positive in a sound solution.
    """
    cos = alpha.cos * theta.cos + alpha.sin * theta.sin
    sin = alpha.sin * theta.cos - alpha.cos * theta.sin
    return cos + sin * tan_phi / fs


@equation
def interslice_resultant(R: Array, T: Array, fs: Array, m_theta: Array) -> Array:
    r"""Return :math:`Q_s = (T - R / F) / m_\theta` [kN/m], the net interslice force on a slice.

    Naderi Pour and Asakereh 2015, eq. 7, with its brackets restored (erratum ``naderi-spencer``).
    """
    return (T - R / fs) / m_theta
