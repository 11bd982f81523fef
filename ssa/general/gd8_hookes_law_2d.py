"""GD8: Hooke's law along and across a joint."""

from ssa.theory.quantities import Array, equation
from ssa.theory.t5_hookes_law import hookes_law


@equation
def joint_stress(K_t: Array, K_n: Array, delta_u: Array, delta_v: Array) -> tuple[Array, Array]:
    r"""Return :math:`(p_t, p_n) = (K_t \delta u, K_n \delta v)` [kPa]. Tension is positive.

    Parameters
    ----------
    K_t, K_n : :math:`K_t`, :math:`K_n` [kPa/m], from DD14.
    delta_u, delta_v : slip along the joint and its opening [m], from GD9.

    Examples
    --------
    >>> joint_stress(K_t=2000.0, K_n=50000.0, delta_u=0.01, delta_v=-0.002)
    (20.0, -100.0)
    """
    return hookes_law(K_t, delta_u), hookes_law(K_n, delta_v)
