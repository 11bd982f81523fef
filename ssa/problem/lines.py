"""Heights of lines that may have vertical faces."""

import numpy as np

from ssa.problem.rules import Line
from ssa.theory.quantities import Array


def heights(line: Line | Array, x: Array) -> Array:
    """Return the line's height just left of each x and just right of it, as two rows."""
    xs, ys = np.transpose(line)
    just_right = np.interp(x, xs, ys)
    first = np.minimum(np.searchsorted(xs, x), len(xs) - 1)
    return np.array([np.where(xs[first] == x, ys[first], just_right), just_right])


def gap(upper: Line, lower: Line) -> tuple[Array, Array]:
    """Return every corner's x, and the height of ``upper`` over ``lower`` on either side of it."""
    x = np.union1d([x for x, _ in upper], [x for x, _ in lower])
    return x, heights(upper, x) - heights(lower, x)
