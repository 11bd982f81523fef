"""DD13: how a slice's load depends on its own displacement and on its neighbours'."""

import numpy as np

from ssa.theory.quantities import Array, equation

MATRIX = (-2, -1)
"""The axes of a matrix. A length is given these so that it multiplies every entry."""


@equation
def stiffness_blocks(
    side_left: Array, K_s_left: Array, base_length: Array, K_b: Array, side_right: Array, K_s_right: Array
) -> tuple[Array, Array, Array]:
    r"""Return the matrices [kPa] that multiply :math:`\bar\delta_{i-1}, \bar\delta_i, \bar\delta_{i+1}`.

    The three products add up to the load :math:`(F_x, F_y)` of GD7.

    Parameters
    ----------
    side_left, side_right : :math:`\ell_{s,i-1}`, :math:`\ell_{s,i}` [m], the interfaces' heights, from DD6.
    base_length : :math:`\ell_b` [m], from DD6.
    K_s_left, K_b, K_s_right : :math:`\bar K_{s,i-1}`, :math:`\bar K_b`, :math:`\bar K_{s,i}`, from DD12.

    Examples
    --------
    >>> unit = np.eye(2)
    >>> [float(block[0, 0]) for block in stiffness_blocks(2.0, 5 * unit, 3.0, 7 * unit, 4.0, unit)]
    [-10.0, 35.0, -4.0]
    """
    left = np.expand_dims(side_left, MATRIX) * K_s_left
    base = np.expand_dims(base_length, MATRIX) * K_b
    right = np.expand_dims(side_right, MATRIX) * K_s_right
    before = -left  # multiplies the displacement of slice i-1
    own = left + base + right  # of slice i
    after = -right  # of slice i+1
    return before, own, after
