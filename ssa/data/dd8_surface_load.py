"""DD8: imposed load on the top of a slice."""

import numpy as np

from ssa.theory.quantities import Angle, Array, equation


@equation
def surface_load(b: Array, q_x: Array, q_y: Array) -> tuple[Array, Angle]:
    r"""Return :math:`Q` [kN/m] and its angle :math:`\omega` from the vertical, positive toward +x.

    The SRS takes both as given. They are the resultant of whatever loads lie on the slice.

    Parameters
    ----------
    b : :math:`b` [m], from DD6.
    q_x, q_y : the loads' rightward and downward parts for each unit of width [kPa].

    Examples
    --------
    >>> Q, omega = surface_load(b=2.0, q_x=30.0, q_y=40.0)
    >>> float(Q), round(float(omega.sin), 9)
    (100.0, 0.6)
    """
    return b * np.sqrt(q_x**2 + q_y**2), Angle.from_radians(np.arctan2(q_x, q_y))
