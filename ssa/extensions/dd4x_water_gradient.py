"""DD4X: gradient of the interslice water force."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def water_gradient(u_base: Array, u_top: Array, table_gradient: Array, alpha: Angle, beta: Angle) -> Array:
    r"""Return :math:`dH/dx` [kPa], the derivative of DD4, from the pressures on the base and on the ground."""
    return u_base * (table_gradient - alpha.tan) - u_top * (table_gradient - beta.tan)
