"""GD7: net applied force on a slice."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def net_force(
    W: Array, K_E: Array, U_b: Array, U_t: Array, Q: Array, delta_H: Array,
    alpha: Angle, beta: Angle, omega: Angle,
) -> tuple[Array, Array]:  # fmt: skip
    r"""Return :math:`(F_x, F_y)` [kN/m]: the sum of the weight, the earthquake, the water and the surface load.

    The forces that the soil exerts on the slice's base and sides are left out. IM4 finds those.

    Parameters
    ----------
    W, K_E, Q : :math:`W`, :math:`K_c W`, :math:`Q` [kN/m], from DD1, DD7, DD8.
    U_b, U_t, delta_H : :math:`U_b`, :math:`U_t`, :math:`H_i - H_{i-1}` [kN/m], from DD2, DD3, DD4.
    alpha, beta, omega : :math:`\alpha`, :math:`\beta`, :math:`\omega`, from DD5 and DD8.

    Examples
    --------
    >>> alpha, level = Angle.arctan(0.75), Angle.arctan(0.0)
    >>> [round(float(F), 9) for F in net_force(100, 10, 25, 0, 8, 4, alpha, level, level)]
    [-29.0, -88.0]
    """
    F_x = -delta_H - K_E - U_b * alpha.sin + U_t * beta.sin + Q * omega.sin
    F_y = -W + U_b * alpha.cos - U_t * beta.cos - Q * omega.cos
    return F_x, F_y
