"""SE1: Darcy's law. In steady flow, as much water leaves each part of the soil as enters it."""

from ssa.theory.quantities import Array, equation


@equation
def darcy_flux(conductivity: Array, k_r: Array, head_gradient: Array) -> Array:
    r"""Return :math:`q = -k \, k_r \, \partial h / \partial s` [m/s], the flow along s through a unit area.

    The total head h is the level to which water would rise in a standpipe. So it takes the place of the water table
    in DD2, which then gives the pore pressure.

    Parameters
    ----------
    conductivity : :math:`k` of the saturated soil in that direction [m/s].
    k_r : the share of it that remains above the water table, from SE2.

    Examples
    --------
    >>> float(darcy_flux(conductivity=2.0, k_r=0.5, head_gradient=-0.25))
    0.25
    """
    return -conductivity * k_r * head_gradient
