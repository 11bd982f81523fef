"""DD4: water force on the interface between two slices."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def interslice_water_force(y_water: Array, y_ground: Array, y_slip: Array, gamma_w: Array | float) -> Array:
    r"""Return :math:`H` [kN/m], for an interface that is under a pond, partly wet, or dry.

    The SRS prints :math:`\gamma_{sat}` for :math:`\gamma_w`, and squares the pond's depth where that should
    multiply the interface's height (errata ``dd4-weight`` and ``dd4-pond``).

    Parameters
    ----------
    y_water, y_ground, y_slip : :math:`y_{wt}`, :math:`y_{us}`, :math:`y_{slip}` [m] at the interface.
    gamma_w : :math:`\gamma_w` [kN/m³].

    Examples
    --------
    An interface 4 high under 1 of water: 10 (8 + 4).

    >>> float(interslice_water_force(y_water=11.0, y_ground=10.0, y_slip=6.0, gamma_w=10.0))
    120.0
    """
    height = np.maximum(y_ground - y_slip, 0.0)
    with np.errstate(invalid="ignore"):  # with no water table this case has no value, and is not chosen
        under_pond = height**2 / 2 * gamma_w + (y_water - y_ground) * height * gamma_w
    partly_wet = (y_water - y_slip) ** 2 / 2 * gamma_w
    return np.where(y_water >= y_ground, under_pond, np.where(y_water > y_slip, partly_wet, 0.0))
