"""AL13: Newton-Raphson step for λ."""

from ssa.theory.quantities import Array, equation


@equation
def newton_step(lam: Array, gap: Array, slope: Array) -> Array:
    r"""Return :math:`\lambda - \Delta F / \Delta F'` (Alok et al. 2024, eq. 13)."""
    return lam - gap / slope
