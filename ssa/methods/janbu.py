"""Janbu's correction to his simplified method, for the interslice shear that it leaves out."""

import numpy as np

from ssa.slope.slices import Slices
from ssa.theory.quantities import Array


def correction_factor(sag: Array, chord: Array, b_1: Array) -> Array:
    r"""Return :math:`f_0 = 1 + b_1 [D/L - 1.4 (D/L)^2]` [-] (Naderi Pour and Asakereh 2015, eq. 4).

    :math:`D` is the surface's greatest distance below its chord, of length :math:`L`. The paper's
    :math:`b_1 = 0.5` holds only for soil with both cohesion and friction (erratum ``naderi-janbu``).

    Examples
    --------
    >>> round(correction_factor(sag=2.0, chord=10.0, b_1=0.5), 9)
    1.072
    """
    return 1 + b_1 * (sag / chord - 1.4 * (sag / chord) ** 2)


def janbu_correction(s: Slices) -> Array:
    """Return f_0 for each surface. Past its peak the parabola is held level: a deeper mass has no less shear."""
    dx, dy = np.diff(s.ends.x), np.diff(s.ends.y)
    chord = np.hypot(dx, dy)[:, 0]
    below = (s.x_edge - s.ends.x[:, :1]) * dy - (s.y_edge - s.ends.y[:, :1]) * dx
    sag = np.minimum(below.max(axis=-1) / chord, chord / 2.8)
    b_1 = np.where(~s.tan_phi.any(axis=-1), 0.69, np.where(~(s.c * s.b).any(axis=-1), 0.31, 0.5))
    return correction_factor(sag, chord, b_1)
