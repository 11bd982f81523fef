"""OU22: Gauss points and their weights."""

from functools import cache

import numpy as np
from numpy.polynomial import legendre

from ssa.theory.quantities import Array


@cache
def quadrature(count: int) -> tuple[Array, Array, Array]:
    """Return the points and weights on (0, 1) (Ouyang et al. 2024, eq. 22), and the integration matrix.

    Multiply a function's value at each point by that point's weight. The sum of that row is the integral from 0 to 1,
    and the row times the matrix is the integral from 0 to each point.
    """
    nodes, weights = legendre.leggauss(count)
    basis = np.linalg.inv(legendre.legvander(nodes, count - 1))
    return (nodes + 1) / 2, weights / 2, legendre.legval(nodes, legendre.legint(basis, lbnd=-1)) / weights[:, None]
