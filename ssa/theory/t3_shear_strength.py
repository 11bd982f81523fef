"""T3: Mohr-Coulomb shear strength."""

from ssa.theory.quantities import Array, equation


@equation
def shear_strength(sigma_eff: Array, tan_phi: Array, c: Array) -> Array:
    r"""Return :math:`\tau_f = \sigma' \tan\varphi' + c'` [kPa].

    The law is linear, so it also holds for forces: give it :math:`N'` and :math:`c' \ell_b`.

    Parameters
    ----------
    sigma_eff : :math:`\sigma'` [kPa], positive in compression, from T4.
    tan_phi : :math:`\tan\varphi'` [-].
    c : :math:`c'` [kPa].

    Examples
    --------
    >>> shear_strength(sigma_eff=80.0, tan_phi=0.5, c=12.0)
    52.0
    """
    return sigma_eff * tan_phi + c
