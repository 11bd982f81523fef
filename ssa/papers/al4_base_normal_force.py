"""AL4: normal force from vertical equilibrium."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def base_normal_force(V: Array, delta_X: Array, P_0: Array, alpha: Angle, fs: Array, m: Array) -> Array:
    r"""Return :math:`N = (V + \Delta X - P_0 \sin\alpha / F) / m_\alpha` [kN/m] (Alok et al. 2024, eq. 4).

    :math:`V` is the downward load, and :math:`P_0 = (c' - u \tan\varphi') \ell_b` is the base's strength at
    :math:`N = 0`. ``m`` is :math:`m_\alpha`, from OU7.
    """
    return (V + delta_X - P_0 * alpha.sin / fs) / m
