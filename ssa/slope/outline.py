"""The few corners that give a line with many its shape."""

import numpy as np

from ssa.theory.quantities import Array


def main_corners(x: Array, y: Array, tolerance: float, most: int) -> Array:
    """Return the indices of the points that matter most to lines ``y[k]`` over ``x`` (Douglas-Peucker).

    Points are taken, the farthest from the outline so far first, until the rest lie within ``tolerance`` of
    it or ``most`` are kept.
    """
    kept = np.array([0, len(x) - 1])
    while len(kept) < most:
        error = np.max([np.abs(line - np.interp(x, x[kept], line[kept])) for line in y], axis=0)
        if error.max() <= tolerance:
            break
        kept = np.union1d(kept, [error.argmax()])
    return kept
