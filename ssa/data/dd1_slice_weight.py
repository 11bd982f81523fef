"""DD1: weight of a slice.

:func:`one_soil_weight` is the SRS's formula. A slice that passes through several soils weighs the sum over the layers
in its column (erratum ``dd1-layers``), so in the other two functions the layer is an extra, first axis.
"""

import numpy as np

from ssa.theory.quantities import ONE, Array, equation, sum_over_layers


@equation
def one_soil_weight(b: Array, y_top: Array, y_bottom: Array, y_water: Array, gamma: Array, gamma_sat: Array) -> Array:
    r"""Return :math:`W` [kN/m] of each slice in one soil, which is submerged, partly wet, or dry.

    Parameters
    ----------
    b : :math:`b` [m], from DD6.
    y_top, y_bottom, y_water : :math:`y_{us}`, :math:`y_{slip}`, :math:`y_{wt}` [m] at the middle of the slice.
    gamma, gamma_sat : :math:`\gamma`, :math:`\gamma_{sat}` [kN/m³].

    Examples
    --------
    Three dry slices, 2 wide and 4, 5 and 6 high:

    >>> one_soil_weight(b=2, y_top=[5, 6, 7], y_bottom=1, y_water=0, gamma=20, gamma_sat=22).tolist()
    [160.0, 200.0, 240.0]
    """
    submerged = (y_top - y_bottom) * gamma_sat
    with np.errstate(invalid="ignore"):  # with no water table this case has no value, and is not chosen
        partly_wet = (y_top - y_water) * gamma + (y_water - y_bottom) * gamma_sat
    dry = (y_top - y_bottom) * gamma
    return b * np.where(y_water >= y_top, submerged, np.where(y_water > y_bottom, partly_wet, dry))


@equation
def slice_weight(b: Array, y_top: Array, y_bottom: Array, y_water: Array, gamma: Array, gamma_sat: Array) -> Array:
    r"""Return :math:`W` [kN/m] of a slice in layers: :func:`one_soil_weight` for each layer, added up.

    The first axis is the layer. If it plainly holds slices instead, this raises ValueError.

    Parameters
    ----------
    b : :math:`b` [m], from DD6.
    y_top, y_bottom : limits of each layer within the column [m]; equal where the layer is absent.
    y_water : :math:`y_{wt}` [m].
    gamma, gamma_sat : :math:`\gamma`, :math:`\gamma_{sat}` [kN/m³] of each layer.

    Examples
    --------
    Two layers, with the table inside the lower: 2 (3 x 18 + 1 x 19 + 2 x 21).

    >>> float(slice_weight(b=2, y_top=[10, 7], y_bottom=[7, 4], y_water=6, gamma=[18, 19], gamma_sat=[20, 21]))
    230.0
    """
    each_layer = one_soil_weight(
        b=ONE, y_top=y_top, y_bottom=y_bottom, y_water=y_water, gamma=gamma, gamma_sat=gamma_sat
    )
    return b * sum_over_layers(each_layer, b=b, y_top=y_top, y_bottom=y_bottom)


@equation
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
    return b * sum_over_layers(dry + wet, b=b, y_top=y_top, y_bottom=y_bottom)
