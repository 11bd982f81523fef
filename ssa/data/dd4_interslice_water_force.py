"""DD4: water force on the interface between two slices."""

import numpy as np

from ssa.theory.quantities import Array


def interslice_water_force(y_water: Array, y_ground: Array, y_slip: Array, gamma_w: Array) -> Array:
    r"""Return :math:`H = \gamma_w (h_w^2 / 2 + d \, h_w)` [kN/m].

    :math:`h_w` is the wetted height of the interface and :math:`d` the depth of any pond above it. The SRS
    prints :math:`\gamma_{sat}` and :math:`d^2` (errata ``dd4-weight`` and ``dd4-pond``).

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
    wetted = np.maximum(np.minimum(y_water, y_ground) - y_slip, 0.0)
    pond = np.maximum(y_water - y_ground, 0.0)
    return gamma_w * (wetted**2 / 2 + pond * wetted)
