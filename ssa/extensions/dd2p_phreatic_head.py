"""DD2P: the head under a sloping water table, when the water flows parallel to it."""

from ssa.theory.quantities import Array, equation


@equation
def phreatic_head(y_water: Array, y_slip: Array, table_gradient: Array) -> Array:
    r"""Return :math:`y_{slip} + (y_{wt} - y_{slip}) \cos^2\theta` [m], which takes the water table's place in DD2.

    The lines of equal head are then square to the table, and not vertical. θ is the table's slope above the point.

    Examples
    --------
    >>> float(phreatic_head(y_water=7.0, y_slip=2.0, table_gradient=0.5))
    6.0
    """
    return y_slip + (y_water - y_slip) / (1 + table_gradient**2)
