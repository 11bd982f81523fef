"""Janbu's correction to his simplified method, for the interslice shear that it leaves out."""

import numpy as np

from ssa.papers.na4_janbu_correction import correction_factor
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array

B_1_COHESION_ONLY, B_1_FRICTION_ONLY, B_1_BOTH = 0.69, 0.31, 0.5
"""The constant b_1, by the kind of strength along the surface."""

CHORD_OVER_SAG_AT_PEAK = 2.8
"""Past its peak the parabola is held level: a deeper mass has no less shear."""


def janbu_correction(s: Slices) -> Array:
    """Return f_0 for each surface."""
    sag, chord, b_1 = correction_terms(s)
    return correction_factor(sag=sag, chord=chord, b_1=b_1)


def correction_terms(s: Slices) -> tuple[Array, Array, Array]:
    """Return each surface's greatest depth below its chord, the chord's length, and b_1."""
    dx, dy = np.diff(s.ends.x), np.diff(s.ends.y)
    chord = np.hypot(dx, dy)[:, 0]
    below = (s.x_edge - s.ends.x[:, :1]) * dy - (s.y_edge - s.ends.y[:, :1]) * dx
    sag = np.minimum(below.max(axis=-1) / chord, chord / CHORD_OVER_SAG_AT_PEAK)
    has_friction, has_cohesion = s.tan_phi.any(axis=-1), (s.c * s.b).any(axis=-1)
    b_1 = np.where(has_friction, np.where(has_cohesion, B_1_BOTH, B_1_FRICTION_ONLY), B_1_COHESION_ONLY)
    return sag, chord, b_1
