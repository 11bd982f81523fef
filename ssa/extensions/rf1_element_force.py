"""RF1: the force in a reinforcing element where it crosses the slip surface."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def element_force(capacity: Array, tip_hold: Array, head_capacity: Array, head_hold: Array, spacing: Array) -> Array:
    r"""Return :math:`T_r = \min(T_{max}, B_{tip}, T_{head} + B_{head}) / s` [kN/m].

    The element gives way where it is weakest. It may break; it may pull out of the ground beyond the surface; or the
    mass may slide off its other end, which both the head and the bond within the mass resist.

    Parameters
    ----------
    capacity, head_capacity : what one element, and its plate or connection, can carry [kN].
    tip_hold, head_hold : the pull-out resistance from the crossing to the tip, and from the head to the crossing [kN].
    spacing : the distance between elements out of the plane [m].

    Examples
    --------
    >>> float(element_force(capacity=118.0, tip_hold=45.0, head_capacity=86.0, head_hold=30.0, spacing=1.5))
    30.0
    """
    return np.minimum(capacity, np.minimum(tip_hold, head_capacity + head_hold)) / spacing


@equation
def sheet_resistance(sigma_eff: Array, tan_delta: Array) -> Array:
    r"""Return :math:`2 \max(\sigma'_v, 0) \tan\delta` [kPa], the pull-out resistance of a unit area of a sheet.

    Friction acts on both of its faces.

    Examples
    --------
    >>> float(sheet_resistance(sigma_eff=40.0, tan_delta=0.5))
    40.0
    """
    return 2 * np.maximum(sigma_eff, 0.0) * tan_delta


@equation
def net_resistance(pull_along: Array, pull_across: Array, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`T_{net} = T_s + T_n \tan\varphi' / \mathrm{FS}` [kN/m], the effect of a force against the slide.

    Its component :math:`T_s` up the base resists directly. Its component :math:`T_n` presses on the base, and so adds
    friction, of which 1 / FS is mobilised.

    Parameters
    ----------
    pull_along, pull_across : the parts of the force that act up the base, and that press on it [kN/m].

    Examples
    --------
    A pull of 10 straight down, on a base that rises 3 in 4:

    >>> float(net_resistance(pull_along=-6.0, pull_across=8.0, tan_phi=0.75, fs=1.5))
    -2.0
    """
    return pull_along + pull_across * tan_phi / fs


@equation
def counted_share(net_resistance: Array) -> Array:
    """Return 1 where an element's force resists the slide, and 0 where the element is slack.

    The slide itself must stretch an element to raise a force in it, so a force that would drive the slide never arises.

    Examples
    --------
    >>> counted_share(net_resistance=np.array([1.2, -2.0])).tolist()
    [1.0, 0.0]
    """
    return np.where(net_resistance > 0, 1.0, 0.0)
