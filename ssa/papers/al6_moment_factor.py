"""AL6: the factor from moments, F_m."""

from ssa.theory.quantities import Array, equation
from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant


@equation
def moment_factor(P: Array, N: Array, r: Array, offset: Array, M: Array) -> Array:
    r"""Return :math:`F_m = \sum P r \, / \sum (M - N d)` [-] (Alok et al. 2024, eq. 6; Ouyang, eqs. 2, 20).

    :math:`r` and :math:`d` are the arms of the base's shear and normal force about the pivot, and :math:`M`
    is the loads' clockwise moment about it.
    """
    return factor_of_safety(resultant(P * r), resultant(M - N * offset))
