"""The slopes that the checks use, and the answers that can be found for them by hand."""

from dataclasses import replace
from math import atan2, cos, hypot, pi, radians, sin, tan
from typing import Any

import ssa

Points = tuple[tuple[float, float], ...]

HEIGHT = 10.0
GROUND = ((-20, 0), (0, 0), (10, HEIGHT), (40, HEIGHT))
"""The tutorial's slope: a face at 45°, with its toe at the origin."""

COHESION, FRICTION_ANGLE, UNIT_WEIGHT = 10.0, 30.0, 20.0

CIRCLE = ssa.Surface(center=(0, 20), radius=20)
"""An arc of 60°, from the toe to the ground behind the crest."""

BOWL = ((0, 0), (6, 1.5), (11, 5), (15, 10))
"""A polyline that could slide."""

HUMP = ((0, 0), (6, 4), (13, 5), (19, 10))
"""A polyline that bends the wrong way at its second vertex."""


def soil(**changes: Any) -> ssa.Layer:
    """Return the slope's one soil, with any changes to its keys."""
    layer = ssa.Layer(top=GROUND, cohesion=COHESION, friction_angle=FRICTION_ANGLE, unit_weight=UNIT_WEIGHT)
    return replace(layer, **changes)


def slope(surface: ssa.Surface | None = None, **soil_changes: Any) -> ssa.Problem:
    """Return the dry slope, with a given surface or for a search."""
    return ssa.Problem(layers=(soil(**soil_changes),), surface=surface)


def mirrored(points: Points) -> Points:
    """Return the mirror image of a line, from left to right."""
    return tuple((-x, y) for x, y in reversed(points))


def plane(run: float = 20) -> ssa.Surface:
    """Return the plane from the toe to the ground behind the crest at x = ``run``. It cuts off a wedge."""
    return ssa.Surface(points=((0, 0), (run / 2, HEIGHT / 2), (run, HEIGHT)))


def wedge_weight(run: float = 20, unit_weight: float = UNIT_WEIGHT) -> float:
    """Return the weight of that wedge [kN/m]. It is a triangle, whose top runs from the crest to the plane."""
    return unit_weight * (run - 10) * HEIGHT / 2


def wedge_factor(run: float = 20, unit_weight: float = UNIT_WEIGHT) -> float:
    """Return its factor as a block on a plane: (c′ L + W cos α tan φ′) / (W sin α)."""
    W, length, alpha = wedge_weight(run, unit_weight), hypot(run, HEIGHT), atan2(HEIGHT, run)
    return (COHESION * length + W * cos(alpha) * tan(radians(FRICTION_ANGLE))) / (W * sin(alpha))


def clay_circle() -> tuple[ssa.Problem, float]:
    """Return the circle in undrained clay, and its exact factor from moments about the centre.

    The strength resists with c R² θ. The weight drives with γ times the integral of x times the mass's depth, from
    x = 0 to √300, and that integral is 2000/3 m³.
    """
    strength, radius, angle = 40.0, 20.0, pi / 3
    exact = strength * radius**2 * angle / (UNIT_WEIGHT * 2000 / 3)
    return slope(CIRCLE, cohesion=strength, friction_angle=0), exact


def fredlund_and_krahn(water_table: Points | None = None) -> ssa.Problem:
    """Return the slope and the circle of Fredlund and Krahn (1977), in feet and pounds."""
    clay = ssa.Layer(top=((0, 60), (60, 60), (140, 20), (180, 20)), cohesion=600, friction_angle=20, unit_weight=120)
    circle = ssa.Surface(center=(120, 90), radius=80)
    return ssa.Problem(units="US", layers=(clay,), water=ssa.Water(table=water_table), surface=circle)
