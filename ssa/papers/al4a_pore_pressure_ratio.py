"""AL4A: pore pressure ratio."""

from ssa.theory.quantities import Array, equation


@equation
def ratio_water_force(ru: Array, W: Array, b: Array, base_length: Array) -> Array:
    r"""Return :math:`U_b = r_u (W / b) \ell_b` [kN/m] (Alok et al. 2024, eq. 4a).

    Examples
    --------
    >>> ratio_water_force(ru=0.25, W=200.0, b=2.0, base_length=2.5)
    62.5
    """
    return ru * W / b * base_length
