"""DD3: force of standing water on the top of a slice."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def surface_water_force(top_length: Array, y_water: Array, y_ground: Array, gamma_w: Array | float) -> Array:
    r"""Return :math:`U_t = \ell_t (y_{wt} - y_{us}) \gamma_w` [kN/m] under a pond, and otherwise 0.

    The SRS writes :math:`\ell_s` for the top's length and for an interface's height (erratum ``dd6-length``).

    Parameters
    ----------
    top_length : :math:`\ell_t` [m], from DD6.
    y_water, y_ground : :math:`y_{wt}`, :math:`y_{us}` [m] at the middle of the slice.
    gamma_w : :math:`\gamma_w` [kN/m³].

    Examples
    --------
    >>> float(surface_water_force(2.0, y_water=11.5, y_ground=10.0, gamma_w=10.0))
    30.0
    """
    return top_length * np.where(y_water > y_ground, (y_water - y_ground) * gamma_w, 0.0)
