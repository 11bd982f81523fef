"""IM1: the Morgenstern-Price factor of safety."""

import numpy as np

from ssa.theory.quantities import Array
from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant


def carry_factors(Phi: Array, Psi: Array) -> Array:
    r"""Return :math:`\Pi_v = \prod_{c=v}^{n-1} \Psi_c / \Phi_c` [-] for each slice; :math:`\Pi_n = 1`.

    It is the share of slice :math:`v`'s unbalanced shear that reaches the last slice.

    Parameters
    ----------
    Phi : :math:`\Phi_1 \dots \Phi_n` [-], from IM3.
    Psi : :math:`\Psi_1 \dots \Psi_{n-1}` [-], from IM3.

    Examples
    --------
    >>> carry_factors(Phi=np.array([-2.0, -4.0, -1.0]), Psi=np.array([-1.0, -3.0])).tolist()
    [0.375, 0.75, 1.0]
    """
    carry = np.ones_like(Phi)
    carry[..., :-1] = Psi / Phi[..., :-1]
    return np.cumprod(carry[..., ::-1], axis=-1)[..., ::-1]


def morgenstern_price_factor(R: Array, T: Array, carry: Array) -> Array:
    r"""Return :math:`FS = \sum R_v \Pi_v \, / \sum T_v \Pi_v` [-], the factor that makes :math:`E_n = 0`.

    :math:`\Pi` itself depends on :math:`FS` and :math:`\lambda`, so the solver iterates.

    Parameters
    ----------
    R, T : :math:`R`, :math:`T` [kN/m], from DD10 and DD11.
    carry : :math:`\Pi` [-], from :func:`carry_factors`.

    Examples
    --------
    >>> float(morgenstern_price_factor(np.array([40.0, 55.0]), np.array([20.0, 50.0]), np.array([0.5, 1])))
    1.25
    """
    return factor_of_safety(resultant(R * carry), resultant(T * carry))
