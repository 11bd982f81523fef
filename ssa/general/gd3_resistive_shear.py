"""GD3: resistive shear of a slice's base."""

from ssa.theory.quantities import Angle, Array, equation
from ssa.theory.t3_shear_strength import shear_strength


@equation
def resistive_shear(N_eff: Array, tan_phi: Array, c: Array, b: Array, alpha: Angle) -> Array:
    r"""Return :math:`P = N' \tan\varphi' + c' b \sec\alpha` [kN/m]: T3 over the whole base.

    Parameters
    ----------
    N_eff : :math:`N'` [kN/m], from GD1 and T4.
    tan_phi, c : :math:`\tan\varphi'` [-] and :math:`c'` [kPa] of the soil at the base.
    b, alpha : :math:`b` [m] and :math:`\alpha`, from DD6 and DD5.

    Examples
    --------
    >>> round(float(resistive_shear(66.0, tan_phi=0.5, c=10.0, b=2.0, alpha=Angle.arctan(0.75))), 9)
    58.0
    """
    return shear_strength(N_eff, tan_phi, c * b / alpha.cos)
