"""IM4: force-displacement equilibrium of the rigid finite elements.

Each slice has an x and a y equation: the force that its joints carry equals its load, from GD7. The SRS prints
them with four wrong signs (erratum ``im4-signs``).

The two equations are the two rows of DD13's matrix equation. The last three functions use that form, for all n slices
at once: their vectors have the shape (n, 2), and their matrices (n, 2, 2).
"""

import numpy as np

from ssa.theory.quantities import Array, equation

AXES = 2
"""Each slice has two equations and two unknowns, x and y."""

HALF_BAND = 3
"""The furthest that an entry lies from the main diagonal: from one slice's x to the next slice's y."""

DIAGONALS = 2 * HALF_BAND + 1


@equation
def x_force_carried(
    side_left: Array, side_right: Array, base_length: Array,
    K_sn_left: Array, K_sn_right: Array, K_bA: Array, K_bB: Array,
    delta_x_left: Array, delta_x: Array, delta_x_right: Array, delta_y: Array,
) -> Array:  # fmt: skip
    r"""Return the right side of the x equation [kN/m] (equation 22), which must equal :math:`F_x`.

    Parameters
    ----------
    side_left, side_right, base_length : :math:`\ell_{s,i-1}`, :math:`\ell_{s,i}`, :math:`\ell_b` [m], from DD6.
    K_sn_left, K_sn_right, K_bA, K_bB : the joints' stiffnesses [kPa/m], from DD12.
    delta_x_left, delta_x, delta_x_right, delta_y : displacements [m] of the slice and its neighbours.

    Examples
    --------
    -2 x 1 + 9 x 2 - 3 x 3 + 1 x 5:

    >>> x_force_carried(1, 1, 1, 2, 3, K_bA=4, K_bB=1, delta_x_left=1, delta_x=2, delta_x_right=3, delta_y=5)
    12
    """
    return (
        delta_x_left * (-side_left * K_sn_left)
        + delta_x * (side_left * K_sn_left + side_right * K_sn_right + base_length * K_bA)
        + delta_x_right * (-side_right * K_sn_right)
        + delta_y * (base_length * K_bB)
    )


@equation
def y_force_carried(
    side_left: Array, side_right: Array, base_length: Array,
    K_st_left: Array, K_st_right: Array, K_bC: Array, K_bB: Array,
    delta_y_left: Array, delta_y: Array, delta_y_right: Array, delta_x: Array,
) -> Array:  # fmt: skip
    r"""Return the right side of the y equation [kN/m] (equation 23), which must equal :math:`F_y`.

    It takes :math:`K_{bC}` where the SRS repeats :math:`K_{bA}` (erratum ``dd12-base``).

    Examples
    --------
    >>> y_force_carried(1, 1, 1, 2, 3, K_bC=4, K_bB=1, delta_y_left=1, delta_y=2, delta_y_right=3, delta_x=5)
    12
    """
    return (
        delta_y_left * (-side_left * K_st_left)
        + delta_y * (side_left * K_st_left + side_right * K_st_right + base_length * K_bC)
        + delta_y_right * (-side_right * K_st_right)
        + delta_x * (base_length * K_bB)
    )


@equation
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


@equation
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


@equation
def displacements(before: Array, own: Array, after: Array, load: Array) -> Array:
    r"""Return the :math:`(\delta x, \delta y)` [m] of :func:`displacements_in_full`, faster for many slices.

    Each slice touches only its neighbours, so the matrix is zero beyond three diagonals on either side of the main one.
    scipy stores each diagonal as a row of ``band``, with the highest first.

    Examples
    --------
    >>> none, own = np.zeros((1, 2, 2)), np.array([[[4.0, 0.0], [0.0, 8.0]]])
    >>> displacements(none, own, none, np.array([[5.0, -8.0]])).tolist()
    [[1.25, -1.0]]
    """
    from scipy.linalg import solve_banded

    band = np.zeros((DIAGONALS, len(load), AXES))
    for force_axis, displacement_axis in np.ndindex(AXES, AXES):
        own_diagonal = HALF_BAND + force_axis - displacement_axis
        diagonal_before, diagonal_after = own_diagonal + AXES, own_diagonal - AXES
        band[diagonal_before, :-1, displacement_axis] = before[1:, force_axis, displacement_axis]
        band[own_diagonal, :, displacement_axis] = own[:, force_axis, displacement_axis]
        band[diagonal_after, 1:, displacement_axis] = after[:-1, force_axis, displacement_axis]
    return solve_banded((HALF_BAND, HALF_BAND), band.reshape(DIAGONALS, -1), load.ravel()).reshape(load.shape)
