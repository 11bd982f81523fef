"""NA1: water in the modified ordinary method."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def modified_water_force(U_b: Array, alpha: Angle) -> Array:
    r"""Return :math:`U_b \cos^2\alpha` [kN/m] (Naderi Pour and Asakereh 2015, eq. 1).

    This method takes the water's uplift off the slice's weight, and then resolves what is left at right angles to the
    base. The normal force therefore falls by this much, and not by the whole of :math:`U_b`.

    Examples
    --------
    >>> round(float(modified_water_force(50.0, Angle.arctan(0.75))), 9)
    32.0
    """
    return U_b * alpha.cos**2
