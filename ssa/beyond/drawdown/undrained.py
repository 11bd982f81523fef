"""The undrained envelope of each soil, and the section as it was before the water fell."""

from dataclasses import replace

import numpy as np

from ssa.extensions.rd2_r_envelope import from_r_envelope
from ssa.slope.section import Section
from ssa.theory.quantities import Angle, Array


def undrained_envelopes(section: Section, soil: Array) -> tuple[Array, Array]:
    """Return the intercept and the slope of RD1's envelope on some bases; NaN in a soil that drains, or on a sheet."""
    envelopes = []
    for one in section.problem.named_soils.values():
        if one.r_friction_angle is not None:
            angles = map(Angle.from_degrees, (one.r_friction_angle, one.friction_angle or 0.0))
            envelopes.append(from_r_envelope(np.array(one.r_cohesion), *angles))
        else:
            intercept, angle = np.array([one.undrained_intercept, one.undrained_angle], dtype=float)
            envelopes.append((intercept, np.tan(np.radians(angle))))
    on_a_sheet = (np.nan, np.nan)
    intercept, slope = np.array([*np.array(envelopes)[section.problem.strata.soils], on_a_sheet]).T
    return intercept.take(soil), slope.take(soil)


def before_drawdown(section: Section) -> Section:
    """Return the section with its first water. The soil consolidates under that with no earthquake."""
    still = {**section.value, "kh": np.zeros(()), "kv": np.zeros(())}
    return replace(section, table=section.soaked, soaked=None, value=still)
