"""LA3: the upper-bound theorem.

Take any motion that obeys the flow rule, with the strength divided by FS. If the loads do more work in it than the
soil can absorb, then no stresses can hold the slope with that strength: its true factor is at most FS.
"""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def strain_rates(dvx_dx: Array, dvx_dy: Array, dvy_dx: Array, dvy_dy: Array) -> tuple[Array, Array]:
    r"""Return the rates of swelling, :math:`\dot\varepsilon_v`, and of greatest shear, :math:`\dot\gamma` [1/m].

    The arguments are the gradients of the velocity [1/m]. A mechanism has no time scale, so a velocity has no unit.

    Examples
    --------
    >>> [float(rate) for rate in strain_rates(dvx_dx=2.0, dvx_dy=4.0, dvy_dx=0.0, dvy_dy=-1.0)]
    [1.0, 5.0]
    """
    swelling = dvx_dx + dvy_dy
    shearing = np.sqrt((dvx_dx - dvy_dy) ** 2 + (dvx_dy + dvy_dx) ** 2)
    return swelling, shearing


@equation
def required_swelling(flow: Array, tan_phi: Array, fs: Array) -> Array:
    r"""Return :math:`\dot\varepsilon_v = \dot\kappa \tan\varphi' / \sqrt{FS^2 + \tan^2\varphi'}` [1/m]: the flow rule.

    Parameters
    ----------
    flow : :math:`\dot\kappa` [1/m], the rate of plastic flow. It is :math:`\dot\gamma`, or more where soil pulls apart.

    Examples
    --------
    >>> float(required_swelling(flow=5.0, tan_phi=0.75, fs=1.0))
    3.0
    """
    return flow * tan_phi / np.sqrt(fs**2 + tan_phi**2)


@equation
def dissipation(flow: Array, tan_phi: Array, c: Array, fs: Array) -> Array:
    r"""Return :math:`D = c' \dot\kappa / \sqrt{FS^2 + \tan^2\varphi'}` [kN/m³], the most work a unit volume can absorb.

    It does not depend on the stress: the work lost to friction equals the work that the soil does as it swells.

    Examples
    --------
    >>> float(dissipation(flow=5.0, tan_phi=0.75, c=10.0, fs=1.0))
    40.0
    """
    return c * flow / np.sqrt(fs**2 + tan_phi**2)


@equation
def work_of_loads(body_x: Array, body_y: Array, v_x: Array, v_y: Array, u: Array, swelling: Array) -> Array:
    r"""Return :math:`b_x v_x + b_y v_y + u \dot\varepsilon_v` [kN/m³], the work done on a unit volume.

    The pore pressure works as the soil swells. A load on the ground works in the same way as the body force does.

    Examples
    --------
    >>> work_of_loads(body_x=-2.0, body_y=-20.0, v_x=-1.0, v_y=-0.5, u=30.0, swelling=0.1)
    15.0
    """
    return body_x * v_x + body_y * v_y + u * swelling
