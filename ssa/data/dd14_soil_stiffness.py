"""DD14: stiffness of a joint, after Stolle and Guo (2008). Tension and opening are positive."""

import numpy as np

from ssa.theory.quantities import Array, equation
from ssa.theory.t3_shear_strength import shear_strength

PENALTY = 1000.0
"""A closed joint is this much stiffer than the soil beside it. See :func:`normal_stiffness` for the reason."""

OPEN_SHARE = 0.01
"""The share of that stiffness which an open joint keeps."""


@equation
def normal_stiffness(youngs_modulus: Array, nu: Array, b: Array, delta_v: Array, kappa: Array | float) -> Array:
    r"""Return :math:`K_n` [kPa/m]: :math:`K_0` if closed, else :math:`0.01 K_0 + \kappa / (\delta v + A)`.

    :math:`K_0 = 1000 M / b`, with :math:`M` the constrained modulus, and :math:`A` makes the two branches
    meet. The SRS adds :math:`b` to :math:`1 - 2\nu` in place of dividing by it (erratum ``dd14-normal``).

    The 1000 is not in the SRS. It is a penalty: the elements are rigid, so a closed joint must stop them from sinking
    into each other. With :math:`M / b` alone they would sink by millimetres, far more than the slip of about
    :math:`10^{-5}` m that mobilises a joint's strength, and the sinking would decide how the shear is shared. The value
    is a choice of the model, and not a property of the soil (erratum ``dd14-penalty``).

    Parameters
    ----------
    youngs_modulus, nu : :math:`E` [kPa] and :math:`\nu` [-].
    b : a base's width, or the distance between the centres of two slices [m].
    delta_v : :math:`\delta v` [m], the joint's opening, from GD9.
    kappa : :math:`\kappa` [kPa], the tension at which the joint opens.

    Examples
    --------
    >>> float(normal_stiffness(10000.0, nu=0.25, b=2.0, delta_v=-1e-6, kappa=1.0))
    6000000.0
    """
    M = youngs_modulus * (1 - nu) / ((1 + nu) * (1 - 2 * nu))
    K_0 = PENALTY * M / b
    A = kappa / ((1 - OPEN_SHARE) * K_0)
    return np.where(delta_v <= 0, K_0, OPEN_SHARE * K_0 + kappa / (delta_v + A))


@equation
def joint_strength(p_n: Array, tan_phi: Array, c: Array) -> Array:
    r"""Return :math:`\max(c' - p_n \tan\varphi', 0)` [kPa]: T3, with tension positive.

    The SRS lets it fall below zero (erratum ``dd14-strength``).

    Examples
    --------
    >>> float(joint_strength(p_n=-80.0, tan_phi=0.5, c=12.0))
    52.0
    """
    return np.maximum(shear_strength(-p_n, tan_phi, c), 0.0)


@equation
def shear_stiffness(
    youngs_modulus: Array, nu: Array, b: Array, share: Array | float,
    tau_f: Array, delta_u: Array, a: Array | float,
) -> Array:  # fmt: skip
    r"""Return :math:`K_t = s \, G / b + \tau_f / (|\delta u| + a)` [kPa/m], with :math:`G` the shear modulus.

    IM5 repeats it as equation 28.

    Parameters
    ----------
    youngs_modulus, nu, b : as in :func:`normal_stiffness`.
    share : :math:`s` [-], 1 on a base and 0.1 on an interface. The SRS prints 0.1 for both
        (erratum ``dd14-share``).
    tau_f : :math:`\tau_f` [kPa], from :func:`joint_strength`.
    delta_u : :math:`\delta u` [m], the joint's slip, from GD9.
    a : :math:`a` [m], the slip that mobilises half of the strength.

    Examples
    --------
    4000 / 2 + 52 / 0.0001:

    >>> round(float(shear_stiffness(10000.0, 0.25, 2.0, 1.0, tau_f=52.0, delta_u=-9e-5, a=1e-5)))
    522000
    """
    G = youngs_modulus / (2 * (1 + nu))
    return share * G / b + tau_f / (np.abs(delta_u) + a)
