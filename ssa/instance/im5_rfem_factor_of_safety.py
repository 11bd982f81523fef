"""IM5: factors of safety by rigid finite elements.

The mass slides toward -x, so :math:`\\delta u` is negative and the SRS's ratios come out negative. Here shear
is positive in the direction of sliding (erratum ``im5-sign``).
"""

from ssa.data.dd14_soil_stiffness import joint_strength
from ssa.general.gd8_hookes_law_2d import joint_stress
from ssa.theory.quantities import Array, equation
from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant


@equation
def base_stresses(
    K_t: Array, K_n: Array, delta_u: Array, delta_v: Array, tan_phi: Array, c: Array
) -> tuple[Array, Array]:
    r"""Return a base's strength :math:`\tau_f` and the shear :math:`\tau` on it [kPa] (equations 27, 29).

    Parameters
    ----------
    K_t, K_n : :math:`K_{bt}`, :math:`K_{bn}` [kPa/m], from DD14.
    delta_u, delta_v : :math:`\delta u`, :math:`\delta v` [m], from GD9.
    tan_phi, c : :math:`\tan\varphi'` [-] and :math:`c'` [kPa].

    Examples
    --------
    >>> [float(s) for s in base_stresses(4000.0, 50000.0, -0.01, -0.002, tan_phi=0.5, c=10.0)]
    [60.0, 40.0]
    """
    p_t, p_n = joint_stress(K_t, K_n, delta_u, delta_v)
    return joint_strength(p_n, tan_phi, c), -p_t


@equation
def local_factor(tau_f: Array, tau: Array) -> Array:
    r"""Return :math:`FS_{Loc} = \tau_f / \tau` [-] (equation 30).

    Examples
    --------
    >>> local_factor(tau_f=60.0, tau=40.0)
    1.5
    """
    return factor_of_safety(tau_f, tau)


@equation
def global_factor(base_length: Array, tau_f: Array, tau: Array) -> Array:
    r"""Return :math:`FS = \sum \ell_b \tau_f \, / \sum \ell_b \tau` [-] (equation 31).

    Examples
    --------
    >>> import numpy as np
    >>> float(global_factor(np.array([1.0, 2.0]), np.array([60.0, 45.0]), np.array([40.0, 40.0])))
    1.25
    """
    return factor_of_safety(resultant(base_length * tau_f), resultant(base_length * tau))
