"""DD12: a joint's stiffness in the x and y axes. A matrix takes the last two axes of its array."""

import numpy as np

from ssa.theory.quantities import Angle, Array, equation


@equation
def interslice_stiffness(K_t: Array, K_n: Array) -> Array:
    r"""Return :math:`\bar K_s = \mathrm{diag}(K_{sn}, K_{st})` [kPa/m] (equation 6).

    x is normal to a vertical joint; the SRS has the two entries swapped (erratum ``dd12-interface``).

    Parameters
    ----------
    K_t, K_n : :math:`K_{st}`, :math:`K_{sn}` [kPa/m], from DD14.

    Examples
    --------
    >>> interslice_stiffness(K_t=2.0, K_n=50.0).tolist()
    [[50.0, 0.0], [0.0, 2.0]]
    """
    K_t, K_n = np.broadcast_arrays(K_t, K_n)
    zero = np.zeros_like(K_n)
    return np.moveaxis(np.array([[K_n, zero], [zero, K_t]]), (0, 1), (-2, -1))


@equation
def base_stiffness(K_t: Array, K_n: Array, alpha: Angle) -> Array:
    r"""Return :math:`\bar K_b` [kPa/m] (equations 9 to 11): GD8's matrix, turned through :math:`\alpha`.

    The yy entry is :math:`K_{bC}`; the SRS repeats :math:`K_{bA}` there (erratum ``dd12-base``).

    Parameters
    ----------
    K_t, K_n : :math:`K_{bt}`, :math:`K_{bn}` [kPa/m], from DD14.
    alpha : :math:`\alpha`, from DD5.

    Examples
    --------
    >>> base_stiffness(K_t=25.0, K_n=100.0, alpha=Angle.arctan(0.75)).round(9).tolist()
    [[52.0, -36.0], [-36.0, 73.0]]
    """
    K_bA = K_t * alpha.cos**2 + K_n * alpha.sin**2
    K_bB = (K_t - K_n) * alpha.sin * alpha.cos
    K_bC = K_t * alpha.sin**2 + K_n * alpha.cos**2
    return np.moveaxis(np.array([[K_bA, K_bB], [K_bB, K_bC]]), (0, 1), (-2, -1))
