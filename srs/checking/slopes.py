"""The slopes on which the wiring is checked. Every force is present on them, and no two inputs are equal."""

from dataclasses import replace

from ssa.problem.problem import Problem
from ssa.problem.tables import Analysis, Crack, Layer, Load, Seismic, Surface, Water

GROUND = ((0.0, 0.0), (10.0, 0.0), (30.0, 10.0), (50.0, 11.0))

FILL = Layer(
    top=GROUND, cohesion=6, friction_angle=32, unit_weight=18, saturated_unit_weight=20, suction_angle=11,
    youngs_modulus=12_000, poissons_ratio=0.3,
)  # fmt: skip
CLAY = Layer(
    top=((0, 0), (10, 0), (18, 4), (50, 4)), cohesion=23, friction_angle=22, unit_weight=19, saturated_unit_weight=21,
    youngs_modulus=7_000, poissons_ratio=0.38,
)  # fmt: skip
SILT = Layer(top=((0, -2), (50, -2)), cohesion=14, friction_angle=26, unit_weight=17, ru=0.35)

EVERYTHING = Problem(
    layers=(FILL, CLAY, SILT),
    water=Water(table=((0, 2.5), (15, 2.5), (30, 6), (50, 7)), unit_weight=9.8),
    seismic=Seismic(kh=0.1, kv=0.04),
    loads=(Load(x=(24, 40), pressure=30, angle=-13),),
    crack=Crack(depth=2.2, water_depth=1.3),
    surface=Surface(center=(16, 18), radius=21),
    analysis=Analysis(slices=8, rfem_elements=8),
)
"""A circle through three soils, with a pond, suction, ru, an earthquake, an inclined load and a wet crack."""

BENT = replace(EVERYTHING, surface=Surface(points=((5, 0), (12, -2.6), (22, -1.5), (31, 3.4), (38, 10.4))))
"""The same slope on a polyline, whose normal forces do not pass through one point."""
