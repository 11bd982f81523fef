"""T5: Hooke's law."""

from ssa.theory.quantities import Array, equation


@equation
def hookes_law(K: Array, delta: Array) -> Array:
    r"""Return :math:`p = K \delta` [kPa], the SRS's :math:`F = K \delta` for a unit area of joint.

    Parameters
    ----------
    K : :math:`K` [kPa/m], the stiffness.
    delta : :math:`\delta` [m], the displacement.

    Examples
    --------
    >>> hookes_law(K=4000.0, delta=0.005)
    20.0
    """
    return K * delta
