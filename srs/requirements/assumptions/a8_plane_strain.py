"""A8: one section stands for the whole slope."""

import ssa
from srs.requirements.internals import slices_of
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import plane, slope, wedge_weight


def a_force_is_for_one_metre_of_slope() -> Finding:
    weight = float(slices_of(ssa.analyze(slope(plane()))).W.sum())
    origin = "the unit weight times the area of its section"
    return compare("The weight of a wedge, in kN for each metre of slope,", weight, wedge_weight(), origin)


A8 = Requirement(
    id="A8",
    title="The slope is long, so one section stands for all of it",
    section="4.2.1",
    paraphrase="The slope and the slide both continue a long way at right angles to the drawing. The soil is then in "
    "plane strain, and two dimensions are enough.",
    meaning="Every cross-section is alike, and nothing moves along the slope. A real slide has two ends, whose "
    "strength helps to hold it. Leaving them out usually makes the factor a little low, provided that the section is "
    "the worst one. The assumption suits a long embankment, but not the corner of a pit.",
    how_met="The input is one section, in x and y. T2 then needs only two equations of force and one of moment. Every "
    "force is for one unit of length along the slope, so a weight is in kN/m.",
    differences="SSA follows the SRS here. [A row of nails or piles](../reinforcement.md#the-force) is not the same "
    "in every section, so its force is divided by its spacing.",
    checks=(a_force_is_for_one_metre_of_slope,),
)
