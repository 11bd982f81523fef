"""Everything that the tutorial and the exercises may quote, by the name that they use for it."""

from functools import cache
from typing import Any

import numpy as np

import ssa
from generator.tutorial import additions, beyond, bounds, solutions
from generator.tutorial.moments import bishop, horizontal_force_left_over, ordinary
from generator.tutorial.morgenstern_price import final_forces, morgenstern_price
from generator.tutorial.planes import block, infinite_slope
from generator.tutorial.slicing import dry_slices, under_water_table
from generator.tutorial.slope import SIX_SLICES, TAN_PHI, UNIT_WEIGHT, WATER_UNIT_WEIGHT

LONG_SLOPE_ANGLE, LONG_SLOPE_DEPTH = 25.0, 2.0


@cache
def values() -> dict[str, Any]:
    """Work every lesson and every exercise."""
    s = dry_slices()
    free = ordinary(s)
    bishop_rounds, rounds = bishop(s, start=free.fs), morgenstern_price(s)
    wet = under_water_table(s)
    wet_ordinary = ordinary(wet.slices)
    seepage_ru = WATER_UNIT_WEIGHT * np.cos(np.radians(LONG_SLOPE_ANGLE)) ** 2 / UNIT_WEIGHT
    wedge = block(exit_x=20)
    return {
        "tan_phi": TAN_PHI,
        "block": wedge,
        "long": infinite_slope(LONG_SLOPE_ANGLE, LONG_SLOPE_DEPTH),
        "long_sand": infinite_slope(LONG_SLOPE_ANGLE, LONG_SLOPE_DEPTH, cohesion=0),
        "long_wet": infinite_slope(LONG_SLOPE_ANGLE, LONG_SLOPE_DEPTH, ru=seepage_ru),
        "s": s,
        "result": ssa.analyze(SIX_SLICES),
        "ordinary": free,
        "bishop": bishop_rounds,
        "bishop_left_over": horizontal_force_left_over(s, bishop_rounds[-1]),
        "rounds": rounds,
        "final": final_forces(s, rounds[-1]),
        "wet": wet,
        "wet_result": ssa.analyze(wet.slices.problem),
        "wet_ordinary": wet_ordinary,
        "wet_bishop": bishop(wet.slices, start=wet_ordinary.fs),
        "searches": beyond.searches(),
        "elements": beyond.elements(s.length),
        "gauss": beyond.gauss_points(2),
        "convergence": beyond.convergence(),
        "circle": bounds.mohr_circle(),
        "cut": bounds.vertical_cut(),
        "v_shape": bounds.false_minimum(),
        "footing": bounds.footing(),
        "trench": bounds.trench(),
        "nailed": additions.nailed(wedge),
        "bank": additions.bank(),
        "drawn": additions.drawn_down(wedge),
        "curved": [additions.on_a_power_curve(infinite_slope(LONG_SLOPE_ANGLE, z)) for z in (LONG_SLOPE_DEPTH, 8.0)],
        "corps": additions.set_angle("corps"),
        "lowe": additions.set_angle("lowe-karafiath"),
        "pulse": additions.pulse(wedge),
        "worst_plane": solutions.worst_plane(),
        "steepest_sand": solutions.steepest_sand(),
        "failing_depth": solutions.failing_depth(),
        "earthquake": solutions.earthquake(),
        "undrained": solutions.undrained(s),
        "needed_cohesion": solutions.needed_cohesion(s),
        "poor_start": bishop(s, start=np.array(5.0)),
        "with_ru": solutions.pore_pressure_ratio(s),
        "spencer": solutions.spencer(s),
        "buoyancy": solutions.buoyancy(),
        "seam": solutions.seam(),
        "probability": solutions.probability(),
        "classroom": solutions.classroom_slice(),
    }
