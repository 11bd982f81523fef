"""T2: static equilibrium."""

import numpy as np

from ssa.theory.quantities import Array, equation


@equation
def resultant(actions: Array) -> Array:
    r"""Return :math:`\sum F_x`, :math:`\sum F_y` or :math:`\sum M`. A body at rest makes all three zero.

    Parameters
    ----------
    actions : force components along one direction [kN/m], or moments about one point [kN m/m].

    Examples
    --------
    >>> float(resultant([40.0, -15.0, -25.0]))
    0.0
    """
    return np.add.reduce(actions, axis=-1)
