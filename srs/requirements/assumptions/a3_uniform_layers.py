"""A3: each layer is uniform."""

import ssa
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import plane, soil, wedge_factor


def a_layer_can_be_split() -> Finding:
    two_layers = ssa.Problem(layers=(soil(), soil(top=4)), surface=plane())
    subject = "With its soil typed as two identical layers, the factor of a wedge"
    return compare(subject, ssa.analyze(two_layers).fs, wedge_factor(), "the formula for one soil")


def water_changes_only_the_weight() -> Finding:
    lake = ssa.Water(table=15, unit_weight=10)
    submerged = ssa.Problem(layers=(soil(saturated_unit_weight=22),), water=lake, surface=plane())
    origin = "the formula with the dry c′ and φ′ and the buoyant unit weight"
    expected = wedge_factor(unit_weight=22 - 10)
    return compare("Under a lake, the factor of the wedge", ssa.analyze(submerged).fs, expected, origin)


A3 = Requirement(
    id="A3",
    title="Each layer is uniform; water changes only its unit weight",
    section="4.2.1",
    paraphrase="One set of properties holds everywhere in a layer. Of those, only the unit weight is different when "
    "the soil is saturated.",
    meaning="To know the strength of a base, it is enough to know which layer the base lies in. Wet soil still fails "
    "sooner than dry soil, but that is because pore pressure lowers the effective stress (T4). Its c′ and φ′ are the "
    "same.",
    how_met="Each layer has one c′, φ′, E and ν, and two unit weights. The mass is cut wherever the surface passes "
    "from one layer to another, so each base lies in one soil. DD1 weighs each layer of a slice separately.",
    differences="A layer is uniform unless you ask for more. `cohesion_gradient` makes c′ grow with depth, and "
    "`suction_angle` adds strength above the water table (OU1). In a [rapid drawdown](../beyond.md#rapid-drawdown), "
    "a soil that cannot drain has an undrained strength too.",
    checks=(a_layer_can_be_split, water_changes_only_the_weight),
)
