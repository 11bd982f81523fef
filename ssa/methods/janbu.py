"""Janbu's correction to his simplified method, for the interslice shear that it leaves out."""

import numpy as np

from ssa.papers.na4_janbu_correction import correction_factor
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array


def janbu_correction(s: Slices) -> Array:
    """Return f_0 for each surface. Past its peak the parabola is held level: a deeper mass has no less shear."""
    dx, dy = np.diff(s.ends.x), np.diff(s.ends.y)
    chord = np.hypot(dx, dy)[:, 0]
    below = (s.x_edge - s.ends.x[:, :1]) * dy - (s.y_edge - s.ends.y[:, :1]) * dx
    sag = np.minimum(below.max(axis=-1) / chord, chord / 2.8)
    b_1 = np.where(~s.tan_phi.any(axis=-1), 0.69, np.where(~(s.c * s.b).any(axis=-1), 0.31, 0.5))
    return correction_factor(sag, chord, b_1)
