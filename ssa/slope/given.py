"""G1: from a surface as the user gives it to the sliding mass that it bounds.

A surface typed to three decimals can mean more than one mass, with very different factors: a circle may or may not
clear the toe, and a base may or may not stay in its seam. Each such *reading* is returned, so that the analysis can
take the one with the lowest factor.
"""

from dataclasses import replace

from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.errors import InputError
from ssa.problem.tables import Surface
from ssa.slope.given_circle import circle_readings
from ssa.slope.given_polyline import polyline_readings
from ssa.slope.mass import Mass
from ssa.slope.pieces import cut
from ssa.slope.section import Section
from ssa.slope.slices import Slices, make_slices
from ssa.theory.quantities import ZERO

SLICES = 50
"""Enough to tell which way a mass is driven."""

NO_DRIVE = 1e-6
"""A net drive below this share of the slices' own is rounding error."""


def readings_as_driven(sections: list[Section], surface: Surface) -> list[Mass]:
    """Return the readings of a surface, the literal one first, on whichever section's mass is driven the more."""
    found, errors = [], []
    for section in sections:
        try:
            found.append(polyline_readings(section, surface) if surface.points else circle_readings(section, surface))
        except InputError as error:
            errors.append(error)
    if not found:
        ground = sections[0].problem.ground
        raise errors[0] if ground[0][1] <= ground[-1][1] else errors[-1]
    if len(found) == 1 and not errors:
        return found[0]
    drives = [push_toward_toe(with_a_dry_crack(readings[0])) for readings in found]
    drive, size = max(drives)
    if errors and drive < -NO_DRIVE * size:  # the way that it would move is the one that was refused
        raise errors[0]
    return found[drives.index((drive, size))]


def with_a_dry_crack(mass: Mass) -> Slices:
    """Return a mass's slices without the water that is poured into its crack, which pushes whichever way it moves."""
    section = replace(mass.section, value={**mass.section.value, "water_depth": ZERO})
    return make_slices(section, cut(section, mass.surface), SLICES)


def push_toward_toe(s: Slices) -> tuple[float, float]:
    """Return the net push of gravity and the loads toward the toe, and the size of its parts.

    An earthquake pushes whichever way the mass moves, so it is left out.
    """
    T = free_mobile_shear(
        W=s.W, K_E=ZERO, U_t=s.U_t, Q=s.Q, delta_H=s.delta_H, alpha=s.alpha, beta=s.beta, omega=s.omega
    )
    return float((T / s.alpha.cos).sum()), float(abs(T).sum())
