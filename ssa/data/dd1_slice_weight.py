"""DD1: weight of a slice.

The SRS gives the weight for one soil. A slice's is the sum over the layers in its column (erratum
``dd1-layers``), so here the layer is an extra, first axis.
"""

import numpy as np

from ssa.theory.quantities import Array


def slice_weight(b: Array, y_top: Array, y_bottom: Array, y_water: Array, gamma: Array, gamma_sat: Array) -> Array:
    r"""Return :math:`W` [kN/m]: the width times the weight of each layer in the column, added up.

    The SRS's three cases hold for each layer, with its top for :math:`y_{us}` and its bottom for :math:`y_{slip}`.

    Parameters
    ----------
    b : :math:`b` [m], from DD6.
    y_top, y_bottom : limits of each layer within the column [m]; equal where the layer is absent.
    y_water : :math:`y_{wt}` [m].
    gamma, gamma_sat : :math:`\gamma`, :math:`\gamma_{sat}` [kN/m³] of each layer.

    Examples
    --------
    Two layers, with the table inside the lower: 2 (3 x 18 + 1 x 19 + 2 x 21).

    >>> top, bottom = np.array([10.0, 7.0]), np.array([7.0, 4.0])
    >>> float(slice_weight(2.0, top, bottom, 6.0, np.array([18, 19]), np.array([20, 21])))
    230.0
    """
    submerged = (y_top - y_bottom) * gamma_sat
    with np.errstate(invalid="ignore"):  # with no water table this case has no value, and is not chosen
        partly_wet = (y_top - y_water) * gamma + (y_water - y_bottom) * gamma_sat
    dry = (y_top - y_bottom) * gamma
    each_layer = np.where(y_water >= y_top, submerged, np.where(y_water > y_bottom, partly_wet, dry))
    return b * np.add.reduce(each_layer, axis=0)


def weight_moment(
    b: Array, y_top: Array, y_bottom: Array, y_water: Array, y_slip: Array, gamma: Array, gamma_sat: Array
) -> Array:
    r"""Return :math:`W h_g` [kN m/m], where :math:`h_g` is the centre of weight's height above the base.

    The SRS has no need of it, since in one soil :math:`h_g = h / 2`. :math:`y_w` is the top of a layer's wet part.

    Parameters
    ----------
    y_slip : :math:`y_{slip}` [m]. The others are those of :func:`slice_weight`.

    Examples
    --------
    One dry soil, 4 high: the weight of 160 acts at a height of 2.

    >>> float(weight_moment(2.0, np.array([9.0]), np.array([5.0]), 0.0, 5.0, 20.0, 20.0))
    320.0
    """
    y_w = np.minimum(np.maximum(y_water, y_bottom), y_top)
    dry = (y_top - y_w) * gamma * ((y_top + y_w) / 2 - y_slip)
    wet = (y_w - y_bottom) * gamma_sat * ((y_w + y_bottom) / 2 - y_slip)
    return b * np.add.reduce(dry + wet, axis=0)
