"""RD1: the undrained strength after a rapid drawdown, from the stresses before it (Duncan, Wright and Wong 1990)."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def consolidation_ratio(sigma_eff: Array, tau_c: Array, phi: Angle) -> Array:
    r"""Return :math:`K_1 = \sigma'_1 / \sigma'_3` before the drawdown.

    The principal stresses are taken to lie as they will at failure, so the base is at 45° + φ′/2 to the plane on which
    the greater one acts.

    Parameters
    ----------
    sigma_eff, tau_c : the stresses on the base before the drawdown [kPa].

    Examples
    --------
    >>> round(float(consolidation_ratio(sigma_eff=100.0, tau_c=40.0, phi=Angle.arctan(0.75))), 9)
    2.25
    """
    return (sigma_eff + tau_c * (phi.sin + 1) / phi.cos) / (sigma_eff + tau_c * (phi.sin - 1) / phi.cos)


@equation
def failure_ratio(sigma_eff: Array, c: Array, phi: Angle) -> Array:
    r"""Return :math:`K_f`, the same ratio if the base had been consolidated at its full drained strength.

    Examples
    --------
    >>> round(float(failure_ratio(sigma_eff=100.0, c=0.0, phi=Angle.arctan(0.75))), 9)
    4.0
    """
    return (sigma_eff + c * phi.cos) * (1 + phi.sin) / ((sigma_eff - c * phi.cos) * (1 - phi.sin))


@equation
def undrained_strength(K_1: Array, K_f: Array, tau_1: Array, tau_f: Array) -> Array:
    r"""Return :math:`s_u = ((K_f - K_1) \tau_1 + (K_1 - 1) \tau_f) / (K_f - 1)` [kPa].

    Parameters
    ----------
    tau_1 : the strength after isotropic consolidation (K = 1), :math:`d + \sigma' \tan\psi` [kPa].
    tau_f : the strength after consolidation at :math:`K_f`, which is the drained one of T3 [kPa].

    Examples
    --------
    >>> float(undrained_strength(K_1=2.0, K_f=4.0, tau_1=45.0, tau_f=75.0))
    55.0
    """
    return ((K_f - K_1) * tau_1 + (K_1 - 1) * tau_f) / (K_f - 1)
