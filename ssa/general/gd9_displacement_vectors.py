"""GD9: a slice's displacement in the axes of its base."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def base_displacement(delta_x: Array, delta_y: Array, alpha: Angle) -> tuple[Array, Array]:
    r"""Return :math:`(\delta u, \delta v)` [m], along the base (uphill) and away from it (equations 24, 25).

    Parameters
    ----------
    delta_x, delta_y : :math:`\delta x`, :math:`\delta y` [m], from IM4.
    alpha : :math:`\alpha`, from DD5.

    Examples
    --------
    A slice that slides 5 down a 3-4-5 base neither lifts nor sinks.

    >>> [round(float(d), 9) + 0 for d in base_displacement(-4.0, -3.0, Angle.arctan(0.75))]
    [-5.0, 0.0]
    """
    delta_u = alpha.cos * delta_x + alpha.sin * delta_y
    delta_v = -alpha.sin * delta_x + alpha.cos * delta_y
    return delta_u, delta_v
