"""NA6: Spencer's moment equation."""

from ssa.theory.quantities import Angle, Array, equation
from ssa.theory.t2_equilibrium import resultant


@equation
def spencer_moment(Q_s: Array, x: Array, y: Array, theta: Angle, couple: Array) -> Array:
    r"""Return :math:`\sum [Q_s (x \sin\theta - y \cos\theta) + M]` [kN m/m], which must vanish.

    Naderi Pour and Asakereh 2015, eq. 6. :math:`M` is the loads' moment about the middle of the base, which
    the paper counts by raising :math:`y`.
    """
    return resultant(Q_s * (x * theta.sin - y * theta.cos) + couple)
