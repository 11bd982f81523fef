"""GD6: moment equilibrium of a slice."""

from ssa.theory.quantities import ZERO, Angle, Array, equation


@equation
def net_moment(
    b: Array, h: Array, h_g: Array, K_E: Array, U_t: Array, Q: Array,
    alpha: Angle, beta: Angle, omega: Angle,
    E_left: Array = ZERO, E_right: Array = ZERO, z_left: Array = ZERO, z_right: Array = ZERO,
    H_left: Array = ZERO, H_right: Array = ZERO, z_w_left: Array = ZERO, z_w_right: Array = ZERO,
    X_left: Array = ZERO, X_right: Array = ZERO,
) -> Array:  # fmt: skip
    r"""Return the clockwise moment about the middle of the base [kN m/m]. It is zero in equilibrium.

    The seismic force acts at the centre of weight :math:`h_g`, which is the SRS's :math:`h/2` in one soil.

    Parameters
    ----------
    b, h, h_g : :math:`b`, :math:`h`, :math:`h_g` [m], from DD6 and DD1.
    K_E, U_t, Q : :math:`K_c W`, :math:`U_t`, :math:`Q` [kN/m], from DD7, DD3, DD8.
    alpha, beta, omega : :math:`\alpha`, :math:`\beta`, :math:`\omega`, from DD5 and DD8.
    E_left, E_right, H_left, H_right, X_left, X_right : interslice forces [kN/m], from DD9 and DD4.
    z_left, z_right, z_w_left, z_w_right : heights of :math:`E` and :math:`H` above the slip surface [m].

    Examples
    --------
    Shear of 10 and 20 on the sides of a slice 2 wide, against a seismic force of 6 at a height of 2.

    >>> level = Angle.arctan(0.0)
    >>> float(net_moment(2, 4, 2, 6, 0, 0, level, level, level, X_left=10, X_right=20))
    18.0
    """
    half_rise = b / 2 * alpha.tan
    return (
        -E_right * (z_right + half_rise)
        + E_left * (z_left - half_rise)
        - H_right * (z_w_right + half_rise)
        + H_left * (z_w_left - half_rise)
        + b / 2 * (X_right + X_left)
        - K_E * h_g
        + U_t * beta.sin * h
        + Q * omega.sin * h
    )
