"""AL8: the factor from horizontal forces, F_f."""

from ssa.theory.quantities import Angle, Array, equation
from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant


@equation
def horizontal_factor(P: Array, N: Array, G: Array, alpha: Angle) -> Array:
    r"""Return :math:`F_f = \sum P \cos\alpha \, / \sum (N \sin\alpha - G)` [-].

    Alok et al. 2024, eq. 8; Ouyang et al. 2024, eqs. 3 and 21.
    """
    return factor_of_safety(resultant(P * alpha.cos), resultant(N * alpha.sin - G))
