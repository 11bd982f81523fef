"""NA1: water in the modified ordinary method."""

from ssa.theory.quantities import Angle, Array


def modified_water_force(U_b: Array, alpha: Angle) -> Array:
    r"""Return :math:`U_b \cos^2\alpha` [kN/m] (Naderi Pour and Asakereh 2015, eq. 1).

    It is what the water takes off the normal force if the slice's buoyant weight is resolved.

    Examples
    --------
    >>> round(float(modified_water_force(50.0, Angle.arctan(0.75))), 9)
    32.0
    """
    return U_b * alpha.cos**2
