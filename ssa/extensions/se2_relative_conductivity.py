"""SE2: the share of its conductivity that a soil keeps under suction."""

import numpy as np

from ssa.theory.quantities import Array, equation

DRY_SHARE = 0.001
"""The share of its conductivity that the least permeable soil keeps above its capillary fringe."""


@equation
def fringe_conductivity(suction_head: Array, fringe: Array, dry_share: Array | float = DRY_SHARE) -> Array:
    r"""Return :math:`k_r = k_d + (1 - k_d) (1 - \psi / \psi_f)` within a fringe. It is 1 below, and :math:`k_d` above.

    Parameters
    ----------
    suction_head : :math:`\psi = y - h` [m], which is negative below the water table.
    fringe : :math:`\psi_f` [m], the suction head at the fringe's top.
    dry_share : :math:`k_d`. A gravel that kept a thousandth of its conductivity would still pass more water than a
        saturated clay. So the seepage gives each soil 0.001 times the least conductivity of any soil, over its own.

    Examples
    --------
    >>> fringe_conductivity(suction_head=np.array([-1.0, 1.0, 3.0]), fringe=2.0).round(4).tolist()
    [1.0, 0.5005, 0.001]
    """
    wet_share = 1 - np.minimum(np.maximum(suction_head / fringe, 0.0), 1.0)
    return dry_share + (1 - dry_share) * wet_share


@equation
def van_genuchten_conductivity(suction_head: Array, vg_alpha: Array, vg_n: Array) -> Array:
    r"""Return :math:`k_r = \sqrt{S} \, (1 - (1 - S^{1/m})^m)^2` (van Genuchten 1980, with Mualem's model).

    Here :math:`m = 1 - 1/n`, and :math:`S = (1 + (\alpha \psi)^n)^{-m}` is the degree of saturation.

    Examples
    --------
    With n = 2 and αψ = 1, S is 1 / √2, and so is the inner power.

    >>> round(float(van_genuchten_conductivity(suction_head=2.0, vg_alpha=0.5, vg_n=2.0)), 5)
    0.07214
    """
    vg_m = 1 - 1 / vg_n
    saturation = (1 + (vg_alpha * np.maximum(suction_head, 0.0)) ** vg_n) ** -vg_m
    return np.sqrt(saturation) * (1 - (1 - saturation ** (1 / vg_m)) ** vg_m) ** 2
