"""T4: effective stress."""

from ssa.theory.quantities import Array, equation


@equation
def effective_stress(sigma: Array, u: Array) -> Array:
    r"""Return :math:`\sigma' = \sigma - u` [kPa], the part of the stress that the grains carry.

    Over a slice's base the same law reads :math:`N' = N - U_b`.

    Parameters
    ----------
    sigma : :math:`\sigma` [kPa], the total normal stress.
    u : :math:`u` [kPa], the pore pressure (:math:`\mu` in the SRS).

    Examples
    --------
    >>> effective_stress(sigma=100.0, u=29.5)
    70.5
    """
    return sigma - u
