"""RD2: from the R envelope of consolidated-undrained tests to the envelope that RD1 needs."""

from ssa.theory.quantities import Angle, Array, equation


@equation
def from_r_envelope(c_R: Array, phi_R: Angle, phi: Angle) -> tuple[Array, Array]:
    r"""Return the intercept :math:`d` [kPa] and the slope :math:`\tan\psi` of the envelope for K = 1.

    The R envelope touches circles that are drawn from the consolidation stress, with the deviator stress at failure as
    their diameter. RD1 wants the shear on the plane of failure instead, which is their radius times cos φ′.

    Examples
    --------
    >>> [round(float(part), 9) for part in from_r_envelope(c_R=10.0, phi_R=Angle.arctan(0.75), phi=Angle.arctan(0.75))]
    [16.0, 1.2]
    """
    return c_R * phi_R.cos * phi.cos / (1 - phi_R.sin), phi_R.sin * phi.cos / (1 - phi_R.sin)
