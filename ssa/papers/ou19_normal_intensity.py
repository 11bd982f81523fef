"""OU19: the Gauss method's normal force on the base, N̄, for each unit of x."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def normal_intensity(
    rho: Array, g: Array, A: Array, lam: Array, f: Array, f_prime: Array, E: Array,
    alpha: Angle, fs: Array, m_bar: Array,
) -> Array:  # fmt: skip
    r"""Return :math:`\bar N = [\rho - A \tan\alpha / F + \lambda f (A / F + g) + \lambda f' E] / \bar m` [kPa].

    Ouyang et al. 2024, eq. 19, corrected (errata ``ouyang-normal`` and ``ouyang-interslice``).

    Parameters
    ----------
    rho, g : :math:`\rho`, :math:`g` [kPa], the downward and the rightward load for each unit of x.
    A : :math:`A = c' - u \tan\varphi'` [kPa], the strength line's value at a total normal stress of zero. It is
        negative where the pore pressure takes away more strength than the cohesion gives.
    lam, f, f_prime : :math:`\lambda`, :math:`f` [-] and :math:`f' = df/dx` [1/m], as in GD5.
    E : :math:`E` [kN/m], the interslice normal force at this x.
    alpha, fs : :math:`\alpha`, from DD5, and the factor :math:`F` [-].
    m_bar : :math:`\bar m` [-], from OU16.

    Examples
    --------
    (100 - 8 x 0.75 / 2 + 0.5 x 0.8 (8 / 2 - 10) + 0.5 x 0.02 x 40) / 1.25:

    >>> alpha = Angle.arctan(0.75)
    >>> N_bar = normal_intensity(rho=100, g=-10, A=8, lam=0.5, f=0.8, f_prime=0.02, E=40, alpha=alpha, fs=2, m_bar=1.25)
    >>> round(float(N_bar), 9)
    76.0
    """
    return (rho - A * alpha.tan / fs + lam * f * (A / fs + g) + lam * f_prime * E) / m_bar
