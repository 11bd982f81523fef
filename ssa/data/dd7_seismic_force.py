"""DD7: pseudo-static earthquake force."""

from ssa.theory.quantities import Array, equation


@equation
def seismic_force(kh: Array | float, W: Array) -> Array:
    r"""Return :math:`K_E = K_c W` [kN/m], horizontal and out of the slope.

    Parameters
    ----------
    kh : :math:`K_c` [-], the horizontal acceleration as a fraction of gravity.
    W : :math:`W` [kN/m], from DD1.

    Examples
    --------
    >>> seismic_force(kh=0.15, W=200.0)
    30.0
    """
    return kh * W
