"""AL11: direct recurrence for E."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def interslice_gain(
    V: Array, G: Array, P_0: Array, alpha: Angle, tan_phi: Array, fs: Array, m: Array
) -> tuple[Array, Array]:
    r"""Return :math:`e_0` [kN/m] and :math:`e_1` [-] of :math:`E_R - E_L = e_0 + e_1 (X_R - X_L)`.

    Alok et al. 2024, eq. 11, corrected (erratum ``alok-recurrence``). :math:`G` is the rightward load.
    """
    e_1 = (tan_phi * alpha.cos / fs - alpha.sin) / m
    return G + P_0 * alpha.cos / fs + (V - P_0 * alpha.sin / fs) * e_1, e_1
