"""OU1: the strength that suction adds."""

from ssa.theory.quantities import Array, equation


@equation
def apparent_cohesion(c: Array, suction: Array, tan_phi_b: Array) -> Array:
    r"""Return :math:`c' + (u_a - u_w) \tan\varphi^b` [kPa] (Ouyang et al. 2024, eq. 1).

    With it in place of :math:`c'`, and :math:`u_a` as the pore pressure, T3 is the extended Mohr-Coulomb law.
    It holds above the water table only; the paper applies it everywhere (erratum ``ouyang-saturated``).

    Examples
    --------
    >>> apparent_cohesion(c=10.0, suction=40.0, tan_phi_b=0.25)
    20.0
    """
    return c + suction * tan_phi_b
