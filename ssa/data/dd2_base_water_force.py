"""DD2: water force on the base of a slice."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def base_water_force(base_length: Array, y_water: Array, y_slip: Array, gamma_w: Array | float) -> Array:
    r"""Return :math:`U_b = \ell_b (y_{wt} - y_{slip}) \gamma_w` [kN/m] below the water table, and otherwise 0.

    Parameters
    ----------
    base_length : :math:`\ell_b` [m], from DD6: the water presses on the sloping base, not on the width.
    y_water, y_slip : :math:`y_{wt}`, :math:`y_{slip}` [m] at the middle of the slice.
    gamma_w : :math:`\gamma_w` [kN/m³].

    Examples
    --------
    >>> float(base_water_force(2.5, y_water=8.0, y_slip=4.0, gamma_w=9.8))
    98.0
    """
    return base_length * np.where(y_water > y_slip, (y_water - y_slip) * gamma_w, 0.0)
