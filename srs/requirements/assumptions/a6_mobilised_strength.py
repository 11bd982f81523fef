"""A6: every base mobilises the same share of its strength."""

import numpy as np

import ssa
from srs.requirements.internals import forces_of
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import CIRCLE, COHESION, FRICTION_ANGLE, slope


def every_base_has_the_same_factor() -> Finding:
    result = ssa.analyze(slope(CIRCLE))
    forces = forces_of(result)
    length = np.hypot(*np.diff(result.surface.points, axis=0).T)
    strength = COHESION * length + forces.N_eff * np.tan(np.radians(FRICTION_ANGLE))
    ratio = strength / forces.S
    return Finding(
        np.allclose(ratio, result.fs, rtol=1e-6),
        f"On each of {len(ratio)} bases, Coulomb's strength over the shear should be the factor, {result.fs:.4f}. "
        f"The least ratio is {ratio.min():.4f}, and the greatest {ratio.max():.4f}.",
    )


A6 = Requirement(
    id="A6",
    title="Every base mobilises the same share of its Coulomb strength",
    section="4.2.1",
    paraphrase="The shear force on a slice's base is a straight-line function of the normal force there. Coulomb's "
    "law and the factor of safety set that line.",
    meaning="A slope that stands uses only part of its strength. The assumption is that every base uses the same "
    "part, 1 / FS, so that all are equally near to failing. In a real slope some parts yield before others. The "
    "factor is therefore an average, and can flatter a brittle soil that weakens once it has yielded.",
    how_met="GD3 gives each base's strength, and GD4 divides it by the one factor FS to give the shear. Every method "
    "of slices in SSA does this.",
    differences="SSA follows the SRS here. In both, the rigid elements do without this assumption, which is why they "
    "can give each base a local factor of its own (IM5).",
    checks=(every_base_has_the_same_factor,),
)
