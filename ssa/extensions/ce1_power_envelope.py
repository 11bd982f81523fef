"""CE1: a strength that grows as a power of the normal stress."""

from ssa.theory.quantities import Array, equation


@equation
def power_envelope(
    sigma_eff: Array, power_coefficient: Array, power_offset: Array, power_exponent: Array
) -> tuple[Array, Array]:
    r"""Return the strength :math:`\tau_f = a (\sigma' + d)^b` [kPa], and the slope :math:`\tan\varphi'` of its tangent.

    The coefficient a depends on the unit of stress, unless the exponent b is 1.

    Examples
    --------
    >>> power_envelope(sigma_eff=100.0, power_coefficient=4.0, power_offset=0.0, power_exponent=0.5)
    (40.0, 0.2)
    """
    tau_f = power_coefficient * (sigma_eff + power_offset) ** power_exponent
    return tau_f, power_exponent * tau_f / (sigma_eff + power_offset)


@equation
def tangent_cohesion(tau_f: Array, sigma_eff: Array, tan_phi: Array) -> Array:
    r"""Return :math:`c' = \tau_f - \sigma' \tan\varphi'` [kPa], with which T3 is a curved envelope's tangent at σ′.

    Examples
    --------
    >>> tangent_cohesion(tau_f=40.0, sigma_eff=100.0, tan_phi=0.2)
    20.0
    """
    return tau_f - sigma_eff * tan_phi
