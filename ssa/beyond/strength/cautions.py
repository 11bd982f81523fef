"""Warnings about a curved envelope."""

from collections.abc import Iterator

import numpy as np

from ssa.beyond.strength.envelopes import least_stress
from ssa.cautions.kinds import Caution, Kind
from ssa.methods.statics import Forces
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.slope.section import Section

WEAKEST_ROCK = 1000
"""[kPa]. An intact strength below this is more likely to be in MPa."""

MEAN_OVER_LEAST = 2.0
"""With a curved envelope, the mean stress on the bases should be at least so many times the least that counts."""


def strength_mistakes(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each rock whose strength seems to be in the wrong unit."""
    units = UNITS[problem.units]
    for place, soil in problem.named_soils.items():
        if (soil.intact_strength or np.inf) < WEAKEST_ROCK * units.kilopascal:
            yield f"{place}.intact_strength = {soil.intact_strength:g} is read in {units.stress}. Is it in MPa?"


def below_least_stress(section: Section, forces: Forces) -> Iterator[Caution]:
    """Yield a warning if a mass is so thin that its tangents are not taken at its own stresses."""
    if forces.N_eff.sum() < MEAN_OVER_LEAST * least_stress(section) * forces.base_length.sum():
        yield Caution(
            Kind.THIN_SKIN,
            "The mass is so thin beside the slope's height that many bases lie under the least stress at which a "
            "curved envelope's tangent is taken. The factor may be too high. Draw a lower slope of the same angle.",
        )
