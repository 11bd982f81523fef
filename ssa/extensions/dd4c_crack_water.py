"""DD4C: the water in a tension crack. Its thrust is DD4's, with the crack as the interface."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def crack_water_level(y_slip: Array, water_depth: Array, y_water: Array, y_pond: Array) -> Array:
    r"""Return :math:`\max(y_{slip} + d_c, \min(y_{wt}, y_{pond}))` [m], the level of the water in the crack.

    The crack holds the depth :math:`d_c` that the user gives. But it cannot be drier than a pond keeps it: water
    stands in it up to the pond's level, or up to the water table if that is lower.

    Parameters
    ----------
    y_slip, y_water : the crack's foot, and the water table there [m].
    water_depth : :math:`d_c` [m].
    y_pond : the surface of a pond that covers either end of the mass [m]; minus infinity if there is none.

    Examples
    --------
    >>> crack_water_level(y_slip=8.0, water_depth=0.5, y_water=9.0, y_pond=np.array([-np.inf, 9.0])).tolist()
    [8.5, 9.0]
    """
    return np.maximum(y_slip + water_depth, np.minimum(y_water, y_pond))


@equation
def crack_water_moment(y_water: Array, y_ground: Array, y_slip: Array, gamma_w: Array) -> Array:
    r"""Return :math:`\gamma_w (h_w^3 / 6 + d \, h_w^2 / 2)` [kN m/m], the thrust's moment about the crack's foot.

    As in DD4, :math:`h_w` is the wetted height and :math:`d` the depth of any pond above it.

    Examples
    --------
    A crack 3 deep under 2 of water: 10 (4.5 + 9).

    >>> float(crack_water_moment(y_water=12.0, y_ground=10.0, y_slip=7.0, gamma_w=10.0))
    135.0
    """
    wetted = np.maximum(np.minimum(y_water, y_ground) - y_slip, 0.0)
    pond = np.maximum(y_water - y_ground, 0.0)
    return gamma_w * (wetted**3 / 6 + pond * wetted**2 / 2)
