"""AL3: vertical seismic force."""

from ssa.theory.quantities import Array, equation


@equation
def net_weight(W: Array, kv: Array) -> Array:
    r"""Return :math:`(1 - k_v) W` [kN/m], the weight less the earthquake's lift (Alok et al. 2024, eq. 3).

    Examples
    --------
    >>> net_weight(W=200.0, kv=0.25)
    150.0
    """
    return (1 - kv) * W
