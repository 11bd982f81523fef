"""IM4: force-displacement equilibrium of the rigid finite elements.

The x and y equations are the two rows of DD13. Written out in the SRS, they have four wrong signs (erratum
``im4-signs``). Vectors have the shape (n, 2) and matrices (n, 2, 2), for n slices.
"""

import numpy as np

from ssa.theory.quantities import Array


def unbalanced_force(before: Array, own: Array, after: Array, displacement: Array, load: Array) -> Array:
    r"""Return the part of each slice's load that its joints do not carry [kN/m]; zero in equilibrium.

    Parameters
    ----------
    before, own, after : the three matrices of DD13 [kPa].
    displacement : :math:`(\delta x, \delta y)` [m].
    load : :math:`(F_x, F_y)` [kN/m], from GD7.

    Examples
    --------
    >>> none, own = np.zeros((1, 2, 2)), np.array([[[4.0, 0.0], [0.0, 8.0]]])
    >>> unbalanced_force(none, own, none, np.array([[1.0, -1.0]]), np.array([[5.0, -8.0]])).tolist()
    [[1.0, 0.0]]
    """
    delta = np.zeros((len(displacement) + 2, 2, 1))
    delta[1:-1, :, 0] = displacement
    carried = before @ delta[:-2] + own @ delta[1:-1] + after @ delta[2:]
    return load - carried[..., 0]


def displacements_in_full(before: Array, own: Array, after: Array, load: Array) -> Array:
    r"""Return the :math:`(\delta x, \delta y)` [m] that balance the load at fixed stiffness.

    The x and y equations of all n slices are set out as one matrix of 2n rows, and solved together.

    Examples
    --------
    >>> none, own = np.zeros((1, 2, 2)), np.array([[[4.0, 0.0], [0.0, 8.0]]])
    >>> displacements_in_full(none, own, none, np.array([[5.0, -8.0]])).tolist()
    [[1.25, -1.0]]
    """
    i = np.arange(len(load))
    stiffness = np.zeros((*load.shape, *load.shape))  # by slice and equation, then by slice and displacement
    stiffness[i[1:], :, i[:-1], :] = before[1:]
    stiffness[i, :, i, :] = own
    stiffness[i[:-1], :, i[1:], :] = after[:-1]
    return np.linalg.solve(stiffness.reshape(load.size, load.size), load.ravel()).reshape(load.shape)


def displacements(before: Array, own: Array, after: Array, load: Array) -> Array:
    r"""Return the :math:`(\delta x, \delta y)` [m] of :func:`displacements_in_full`, faster for many slices.

    Each slice touches only its neighbours, so the 2n equations form a band three wide on either side.

    Examples
    --------
    >>> none, own = np.zeros((1, 2, 2)), np.array([[[4.0, 0.0], [0.0, 8.0]]])
    >>> displacements(none, own, none, np.array([[5.0, -8.0]])).tolist()
    [[1.25, -1.0]]
    """
    from scipy.linalg import solve_banded

    band = np.zeros((7, len(load), 2))
    for row, column in np.ndindex(2, 2):
        band[5 + row - column, :-1, column] = before[1:, row, column]
        band[3 + row - column, :, column] = own[:, row, column]
        band[1 + row - column, 1:, column] = after[:-1, row, column]
    return solve_banded((3, 3), band.reshape(7, -1), load.ravel()).reshape(load.shape)
