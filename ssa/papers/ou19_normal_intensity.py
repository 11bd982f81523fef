"""OU19: normal force for each unit of x."""

from ssa.theory.quantities import Angle, Array


def normal_intensity(
    rho: Array, g: Array, A: Array, lam: Array, f: Array, f_prime: Array, E: Array,
    alpha: Angle, fs: Array, m_bar: Array,
) -> Array:  # fmt: skip
    r"""Return :math:`\bar N = [\rho - A \tan\alpha / F + \lambda f (A / F + g) + \lambda f' E] / \bar m` [kPa].

    Ouyang et al. 2024, eq. 19, corrected (errata ``ouyang-normal`` and ``ouyang-interslice``). :math:`\rho`
    and :math:`g` are the downward and rightward loads, and :math:`A` the strength at no load.
    """
    return (rho - A * alpha.tan / fs + lam * f * (A / fs + g) + lam * f_prime * E) / m_bar
