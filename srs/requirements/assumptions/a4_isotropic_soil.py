"""A4: soil is isotropic."""

import numpy as np

import ssa
from srs.requirements.internals import slices_of
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import CIRCLE, COHESION, FRICTION_ANGLE, slope


def strength_does_not_depend_on_direction() -> Finding:
    slices = slices_of(ssa.analyze(slope(CIRCLE)))
    alpha, phi = slices.alpha.degrees, np.degrees(np.arctan(slices.tan_phi))
    return Finding(
        np.allclose(slices.c, COHESION) and np.allclose(phi, FRICTION_ANGLE),
        f"The bases of a circle slope at {alpha.min():.0f}° to {alpha.max():.0f}°, and all should have the soil's "
        f"c′ = {COHESION:g} kPa and φ′ = {FRICTION_ANGLE:g}°. The least values are {slices.c.min():.4g} kPa and "
        f"{phi.min():.4g}°, and the greatest {slices.c.max():.4g} kPa and {phi.max():.4g}°.",
    )


A4 = Requirement(
    id="A4",
    title="Soil is the same in every direction",
    section="4.2.1",
    paraphrase="No property of a soil depends on the direction in which it is measured.",
    meaning="A level base and a steep one in the same soil have the same c′ and φ′. Two constants, E and ν, then "
    "describe the soil's stiffness. Many real clays and shales are weaker along their bedding than across it, and "
    "for them this assumption can be unsafe.",
    how_met="The input has no direction for a strength or a stiffness. T3 uses the same c′ and φ′ on every base, and "
    "DD14 finds the stiffness of every joint from E and ν. To model a weak bedding plane, draw it as a thin layer.",
    differences="Strength and stiffness are always isotropic. In [seepage](../seepage.md), which the SRS does not "
    "have, a soil may conduct water better horizontally than vertically.",
    checks=(strength_does_not_depend_on_direction,),
)
