"""T1: factor of safety."""

from ssa.theory.quantities import Array, equation


@equation
def factor_of_safety(P: Array, S: Array) -> Array:
    r"""Return :math:`FS = P / S` [-].

    Parameters
    ----------
    P : :math:`P` [kN/m], the shear that the soil can resist.
    S : :math:`S` [kN/m], the shear that equilibrium asks of it.

    Examples
    --------
    >>> factor_of_safety(P=150.0, S=120.0)
    1.25
    """
    return P / S
