"""A7: stress between slices is in proportion to strain. The SRS's own DD14 says otherwise."""

import numpy as np

from srs.requirements.requirement import Finding, Requirement, compare
from ssa.data.dd14_soil_stiffness import normal_stiffness, shear_stiffness
from ssa.general.gd8_hookes_law_2d import joint_stress

YOUNGS_MODULUS, NU, WIDTH, KAPPA, A, STRENGTH, SHARE = np.array([13000, 0.3, 1, 1, 1e-5, 60, 0.1])
"""A joint between two slices, in kPa and m. Its shear modulus is 13000 / (2 × 1.3) = 5000 kPa."""


def _stresses(slip: float, opening: float) -> tuple[float, float]:
    """Return the shear and the normal stress on that joint, by DD14 and GD8."""
    delta_u, delta_v = np.array(slip), np.array(opening)
    K_t = shear_stiffness(YOUNGS_MODULUS, NU, WIDTH, SHARE, tau_f=STRENGTH, delta_u=delta_u, a=A)
    K_n = normal_stiffness(YOUNGS_MODULUS, NU, WIDTH, delta_v=delta_v, kappa=KAPPA)
    shear, normal = joint_stress(K_t=K_t, K_n=K_n, delta_u=delta_u, delta_v=delta_v)
    return float(shear), float(normal)


def a_closed_joint_is_linear_in_compression() -> Finding:
    (_, once), (_, twice) = _stresses(slip=0, opening=-1e-6), _stresses(slip=0, opening=-2e-6)
    subject = "When a joint is pressed twice as far, the ratio of its new normal stress to its old"
    return compare(subject, twice / once, 2.0, "A7")


def a_joint_follows_dd14_in_shear() -> Finding:
    (once, _), (twice, _) = _stresses(slip=A, opening=0), _stresses(slip=2 * A, opening=0)
    elastic = SHARE * 5000 / WIDTH * A
    by_hand = (2 * elastic + STRENGTH * 2 / 3) / (elastic + STRENGTH / 2)
    subject = "When its slip doubles from a to 2a, A7 would double its shear stress. The ratio"
    return compare(subject, twice / once, by_hand, "DD14, worked by hand,")


A7 = Requirement(
    id="A7",
    title="Stress between slices is in proportion to strain",
    section="4.2.1",
    paraphrase="Where two slices meet, a graph of stress against strain is a straight line whose gradient never "
    "changes.",
    meaning="The rigid finite elements are blocks that are joined by springs. This assumption says that each spring "
    "obeys Hooke's law (T5) with one fixed stiffness, so that twice the displacement gives twice the stress. The "
    "Morgenstern–Price method has no displacements, and does not use it.",
    how_met="It is met only in part. GD8 gives a joint's stress as its stiffness times its displacement, and a closed "
    "joint has a constant stiffness in compression.",
    differences="**The SRS contradicts this assumption in its own DD14, and SSA follows DD14.** There the stiffness "
    "depends on the displacement:\n\n"
    "| The joint | By A7 | By DD14, and in SSA |\n"
    "| --- | --- | --- |\n"
    "| Is pressed shut | The stiffness is constant | The stiffness is constant |\n"
    "| Opens | The stiffness is constant | It falls toward a hundredth of its value, so the joint carries little "
    "tension |\n"
    "| Slips | The stiffness is constant | It falls, so the shear stress levels off near the soil's strength |\n\n"
    "DD14 is the better guide, since a linear spring would go on taking load far beyond the soil's strength. The SRS "
    "relies on it too, when it says that IM4 must be solved by iteration. With constant stiffnesses, one linear solve "
    "would do.",
    checks=(a_closed_joint_is_linear_in_compression, a_joint_follows_dd14_in_shear),
)
