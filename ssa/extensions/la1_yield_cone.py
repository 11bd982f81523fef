r"""LA1: the Mohr-Coulomb law on every plane at once.

T3 limits the shear on one plane. A continuum must obey it on all the planes through a point, so Mohr's circle must
not cross T3's line. In the space of :math:`(\sigma'_x, \sigma'_y, \tau_{xy})` the stresses that pass fill a cone.
Stresses are effective, and positive in compression.
"""

import numpy as np

from ssa.theory.quantities import Array, equation
from ssa.theory.t3_shear_strength import shear_strength


@equation
def circle_center(sigma_eff_x: Array, sigma_eff_y: Array) -> Array:
    r"""Return :math:`p' = (\sigma'_x + \sigma'_y) / 2` [kPa], the centre of Mohr's circle.

    Examples
    --------
    >>> circle_center(sigma_eff_x=40.0, sigma_eff_y=100.0)
    70.0
    """
    return (sigma_eff_x + sigma_eff_y) / 2


@equation
def circle_radius(sigma_eff_x: Array, sigma_eff_y: Array, tau_xy: Array) -> Array:
    r"""Return :math:`q = \sqrt{((\sigma'_x - \sigma'_y) / 2)^2 + \tau_{xy}^2}` [kPa], the radius of Mohr's circle.

    Examples
    --------
    >>> float(circle_radius(sigma_eff_x=40.0, sigma_eff_y=100.0, tau_xy=40.0))
    50.0
    """
    return np.sqrt(((sigma_eff_x - sigma_eff_y) / 2) ** 2 + tau_xy**2)


@equation
def allowed_radius(p_eff: Array, tan_phi: Array, c: Array, fs: Array) -> Array:
    r"""Return :math:`q_f = (p' \tan\varphi' + c') / \sqrt{FS^2 + \tan^2\varphi'}` [kPa].

    It is the radius of the circle about :math:`p'` that touches T3's line, once the strength is divided by the
    factor (T1). The soil can bear a stress if :math:`q \le q_f`.

    Examples
    --------
    (80 x 0.75 + 15) / 1.25:

    >>> float(allowed_radius(p_eff=80.0, tan_phi=0.75, c=15.0, fs=1.0))
    60.0
    """
    return shear_strength(p_eff, tan_phi, c) / np.sqrt(fs**2 + tan_phi**2)
