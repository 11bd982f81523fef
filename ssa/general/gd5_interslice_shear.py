"""GD5: the Morgenstern-Price relation between interslice shear and normal force."""

from ssa.theory.quantities import Array, equation


@equation
def interslice_shear(lam: Array, f: Array, E: Array) -> Array:
    r"""Return :math:`X = \lambda f E` [kN/m].

    Parameters
    ----------
    lam : :math:`\lambda` [-], one value for the whole mass, from IM2.
    f : :math:`f` [-], the interslice function at this interface.
    E : :math:`E` [kN/m], from IM3.

    Examples
    --------
    >>> interslice_shear(lam=0.25, f=0.5, E=200.0)
    25.0
    """
    return lam * f * E
