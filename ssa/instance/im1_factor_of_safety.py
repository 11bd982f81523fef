"""IM1: the Morgenstern-Price factor of safety.

:func:`factor_by_products` is the SRS's form. The other two functions give the same factor faster, by working out
each product only once.
"""

import numpy as np

from ssa.theory.quantities import Array, equation
from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant


@equation
def factor_by_products(R: Array, T: Array, Phi: Array, Psi: Array) -> Array:
    r"""Return :math:`FS` [-] (equation 12), the factor that makes :math:`E_n = 0`.

    :math:`\Phi` and :math:`\Psi` themselves depend on :math:`FS` and :math:`\lambda`, so the solver iterates.

    Parameters
    ----------
    R, T : :math:`R_1 \dots R_n`, :math:`T_1 \dots T_n` [kN/m], from DD10 and DD11.
    Phi, Psi : :math:`\Phi_1 \dots \Phi_n` and :math:`\Psi_1 \dots \Psi_{n-1}` [-], from IM3.

    Examples
    --------
    (40 x 0.5 + 55) / (20 x 0.5 + 50):

    >>> R, T = np.array([40.0, 55.0]), np.array([20.0, 50.0])
    >>> float(factor_by_products(R, T, Phi=np.array([-2.0, -1.0]), Psi=np.array([-1.0])))
    1.25
    """
    resisting, driving = R[..., -1], T[..., -1]
    for v in range(Psi.shape[-1]):
        product = np.prod(Psi[..., v:] / Phi[..., v:-1], axis=-1)
        resisting = resisting + R[..., v] * product
        driving = driving + T[..., v] * product
    return factor_of_safety(resisting, driving)


@equation
def carry_factors(Phi: Array, Psi: Array) -> Array:
    r"""Return :math:`\Pi_v = \prod_{c=v}^{n-1} \Psi_c / \Phi_c` [-] for each slice; :math:`\Pi_n = 1`.

    It is the multiplier of slice :math:`v`'s :math:`R` and :math:`T` in equation 12. It can be greater than 1.

    Parameters
    ----------
    Phi : :math:`\Phi_1 \dots \Phi_n` [-], from IM3.
    Psi : :math:`\Psi_1 \dots \Psi_{n-1}` [-], from IM3.

    Examples
    --------
    >>> carry_factors(Phi=np.array([-2.0, -4.0, -1.0]), Psi=np.array([-1.0, -3.0])).tolist()
    [0.375, 0.75, 1.0]
    """
    carry = np.ones_like(Phi, dtype=float)
    carry[..., :-1] = Psi / Phi[..., :-1]
    return np.cumprod(carry[..., ::-1], axis=-1)[..., ::-1]


@equation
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
