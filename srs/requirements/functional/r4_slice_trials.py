"""R4: cut the trial surfaces into slices."""

from math import hypot

import numpy as np

import ssa
from srs.requirements.internals import trial_slices
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import GROUND, HEIGHT, slope, soil, wedge_weight


def the_slices_weigh_what_the_masses_do() -> Finding:
    runs = (15, 20, 30)
    found = trial_slices(slope(), [((0, 0), (run, HEIGHT)) for run in runs]).W.sum(axis=-1)
    expected = [wedge_weight(run) for run in runs]
    return Finding(
        np.allclose(found, expected, rtol=1e-6),
        f"Three wedges were sliced as one batch. Their slices weigh {', '.join(f'{W:.1f}' for W in found)} kN/m, and "
        f"their triangles weigh {', '.join(f'{W:.1f}' for W in expected)} kN/m.",
    )


def the_bases_carry_the_water_pressure() -> Finding:
    """With the water table at the ground, the head on the plane rises from 0 at each end to 5 m under the crest."""
    saturated = ssa.Problem(layers=(soil(),), water=ssa.Water(table=GROUND, unit_weight=10))
    found = float(trial_slices(saturated, [((0, 0), (20, HEIGHT))]).U_b.sum())
    expected = 10 * 5 * hypot(20, HEIGHT) / 2
    subject = "The water force on the bases of a saturated wedge, in kN/m,"
    return compare(subject, found, expected, "the area of its triangle of pressure")


R4 = Requirement(
    id="R4",
    title="Cut the trial surfaces into slices",
    section="5.1",
    paraphrase="Get each trial surface ready to be analysed by a method of slices.",
    meaning="The equations know nothing of layers or water tables. They need a table with a row for each slice: its "
    "size and angles, the strength of its base, and the known forces on it. This step turns the drawing into that "
    "table.",
    how_met="Each mass is [cut at its corners](../methods.md#slices) (A10), and the pieces are divided evenly. DD5 and "
    "DD6 give the angles and the lengths. DD1 to DD4, DD7 and DD8 give the weight, the water forces and the loads.",
    differences="The SRS does not say how many slices to use. SSA uses few while the trials are rough, and more as "
    "they improve. It cuts a whole batch of surfaces at once, so each array has a row for each surface.",
    checks=(the_slices_weigh_what_the_masses_do, the_bases_carry_the_water_pressure),
)
