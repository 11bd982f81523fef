"""OU13: gradient of the interslice force."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def interslice_gradient(N_bar: Array, g: Array, A: Array, alpha: Angle, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`dE/dx = g + A / F - \bar N (\sin\alpha - \cos\alpha \tan\varphi' / F)` [kPa].

    Ouyang et al. 2024, eqs. 13 and 14.
    """
    return g + A / fs - N_bar * (alpha.sin - alpha.cos * tan_phi / fs)
