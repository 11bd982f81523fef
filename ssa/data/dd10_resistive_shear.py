"""DD10: resistive shear, without interslice forces."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def free_resistive_shear(
    W: Array, K_E: Array, U_b: Array, U_t: Array, Q: Array, delta_H: Array,
    alpha: Angle, beta: Angle, omega: Angle, tan_phi: Array, c: Array, b: Array,
) -> Array:  # fmt: skip
    r"""Return :math:`R = N^* \tan\varphi' + c' b \sec\alpha` [kN/m] (equation 3): GD3 with :math:`E = X = 0`.

    Parameters
    ----------
    W, K_E, Q : :math:`W`, :math:`K_c W`, :math:`Q` [kN/m], from DD1, DD7, DD8.
    U_b, U_t, delta_H : :math:`U_b`, :math:`U_t`, :math:`H_i - H_{i-1}` [kN/m], from DD2, DD3, DD4.
    alpha, beta, omega : :math:`\alpha`, :math:`\beta`, :math:`\omega`, from DD5 and DD8.
    tan_phi, c, b : :math:`\tan\varphi'` [-], :math:`c'` [kPa] and :math:`b` [m].

    Examples
    --------
    (100 x 0.8 - 20) 0.5 + 10 x 2 / 0.8:

    >>> alpha, level = Angle.arctan(0.75), Angle.arctan(0.0)
    >>> round(float(free_resistive_shear(100, 0, 20, 0, 0, 0, alpha, level, level, 0.5, 10, 2)), 9)
    55.0
    """
    downward = W + U_t * beta.cos + Q * omega.cos
    rightward = -K_E - delta_H + U_t * beta.sin + Q * omega.sin
    N_free = downward * alpha.cos + rightward * alpha.sin - U_b
    return N_free * tan_phi + c * b / alpha.cos
