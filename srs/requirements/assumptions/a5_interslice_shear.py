"""A5: the interslice shear is in proportion to the interslice normal force."""

import numpy as np

import ssa
from srs.requirements.internals import forces_of
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import CIRCLE, slope


def the_shear_follows_the_half_sine() -> Finding:
    result = ssa.analyze(slope(CIRCLE), interslice="half-sine")
    forces, x = forces_of(result), result.surface.points[:, 0]
    assert forces.E is not None and forces.X is not None and result.lam is not None
    f = np.sin(np.pi * (x - x[0]) / (x[-1] - x[0]))
    worst, largest = abs(forces.X - result.lam * f * forces.E).max(), abs(forces.X).max()
    return Finding(
        worst < 1e-6 * largest,
        f"On the {len(x)} interfaces of a circle, X should be λ f E, with λ = {result.lam:.3f} and f a half-sine. "
        f"The shear reaches {largest:.1f} kN/m, and differs from that by at most {worst:.6f} kN/m.",
    )


A5 = Requirement(
    id="A5",
    title="Interslice shear is the normal force times lambda and f(x)",
    section="4.2.1",
    paraphrase="Between two slices, the shear force is the normal force multiplied by one constant, λ, and by a "
    "chosen function f of the position x.",
    meaning="Equilibrium alone cannot fix the forces between slices, because there are more unknowns than equations. "
    "This assumption ties every shear X to its normal force E. You choose how the ratio X / E varies along the "
    "surface, and just one unknown, λ, is left to set its size. This is what defines the Morgenstern–Price method.",
    how_met="GD5 states X = λ f E, and IM2 finds the λ at which the moments balance. The function f is a half-sine "
    "by default, and `interslice` chooses another. A constant f gives Spencer's method.",
    differences="Besides the SRS's half-sine and constant, f may be a trapezoid or a list of points. As in the SRS, E "
    "is the effective force, but you can [tie X to the total force](../methods.md#water-and-earthquakes) as most "
    "programs do. The [simpler methods](../methods.md) replace this assumption with their own, and the rigid "
    "elements need none.",
    checks=(the_shear_follows_the_half_sine,),
)
