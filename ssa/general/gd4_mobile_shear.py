"""GD4: mobile shear of a slice's base."""

from ssa.theory.quantities import Array, equation


@equation
def mobile_shear(P: Array, fs: Array) -> Array:
    r"""Return :math:`S = P / FS` [kN/m], the part of the strength that is in use.

    Parameters
    ----------
    P : :math:`P` [kN/m], from GD3.
    fs : :math:`FS` [-], the same on every slice (A6).

    Examples
    --------
    >>> mobile_shear(P=58.0, fs=1.25)
    46.4
    """
    return P / fs
