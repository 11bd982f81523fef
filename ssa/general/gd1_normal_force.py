"""GD1: equilibrium of a slice at right angles to its base."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def normal_force(
    W: Array, K_E: Array, U_t: Array, Q: Array,
    delta_X: Array, delta_E: Array, delta_H: Array,
    alpha: Angle, beta: Angle, omega: Angle,
) -> Array:  # fmt: skip
    r"""Return :math:`N` [kN/m], the total normal force on the base.

    Parameters
    ----------
    W, K_E, U_t, Q : :math:`W`, :math:`K_c W`, :math:`U_t`, :math:`Q` [kN/m], from DD1, DD7, DD3, DD8.
    delta_X, delta_E, delta_H : :math:`X_i - X_{i-1}` and likewise [kN/m], from DD9 and DD4.
    alpha, beta, omega : :math:`\alpha`, :math:`\beta`, :math:`\omega`, from DD5 and DD8.

    Examples
    --------
    A 3-4-5 base under a level top: (100 + 5) 0.8 + (-10 - 20) 0.6.

    >>> alpha, level = Angle.arctan(0.75), Angle.arctan(0.0)
    >>> round(float(normal_force(100, 10, 0, 0, 5, 20, 0, alpha, level, level)), 9)
    66.0
    """
    downward = W + delta_X + U_t * beta.cos + Q * omega.cos
    rightward = -K_E - delta_E - delta_H + U_t * beta.sin + Q * omega.sin
    return downward * alpha.cos + rightward * alpha.sin
