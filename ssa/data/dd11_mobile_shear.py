"""DD11: mobile shear, without interslice forces."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def free_mobile_shear(
    W: Array, K_E: Array, U_t: Array, Q: Array, delta_H: Array, alpha: Angle, beta: Angle, omega: Angle
) -> Array:
    r"""Return :math:`T` [kN/m] (equation 5): GD2 with :math:`E = X = 0`.

    Parameters
    ----------
    W, K_E, Q : :math:`W`, :math:`K_c W`, :math:`Q` [kN/m], from DD1, DD7, DD8.
    U_t, delta_H : :math:`U_t`, :math:`H_i - H_{i-1}` [kN/m], from DD3 and DD4.
    alpha, beta, omega : :math:`\alpha`, :math:`\beta`, :math:`\omega`, from DD5 and DD8.

    Examples
    --------
    100 x 0.6 + 10 x 0.8:

    >>> alpha, level = Angle.arctan(0.75), Angle.arctan(0.0)
    >>> round(float(free_mobile_shear(100, 10, 0, 0, 0, alpha, level, level)), 9)
    68.0
    """
    downward = W + U_t * beta.cos + Q * omega.cos
    rightward = -K_E - delta_H + U_t * beta.sin + Q * omega.sin
    return downward * alpha.sin - rightward * alpha.cos
