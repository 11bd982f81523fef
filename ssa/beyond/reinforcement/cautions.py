"""Warnings about reinforcement: elements that are probably misplaced, and slides that a search left out."""

from collections.abc import Iterator

import numpy as np

from ssa.beyond.reinforcement.behind_facing import least_behind
from ssa.beyond.reinforcement.elements import Elements, is_upright
from ssa.beyond.reinforcement.facing import Facing
from ssa.beyond.reinforcement.sheets import slippery_sheets
from ssa.cautions.kinds import Caution, Kind
from ssa.problem.beyond.reinforcement import Reinforcement
from ssa.problem.lines import heights, nearest_points
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.search.settings import CLEARLY_LOWER
from ssa.slope.section import Section

ON_THE_GROUND = 0.02
"""An element's end is on the ground if it is within this share of the element's length of it."""

POINTS = 50
"""So many points along an element show whether it touches the soil."""


def element_mistakes(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each likely mistake in the reinforcement."""
    for number, element in enumerate(problem.reinforcement, 1):
        for text in (*_misplaced(problem, element), *_misstated(element)):
            yield f"reinforcement.{number} {text}"


def _has_grip(element: Reinforcement) -> bool:
    return element.bond is not None or element.interface_angle is not None


def _misplaced(problem: Problem, element: Reinforcement) -> Iterator[str]:
    ends, ground = np.array(element.line), problem.ground
    x, y = np.linspace(ends[0], ends[1], POINTS).T
    is_under = y < heights(ground, x).max(axis=0)
    gaps = np.hypot(*(nearest_points(ground, ends) - ends).T)
    is_off = gaps > ON_THE_GROUND * np.hypot(*(ends[1] - ends[0]))
    (head_is_buried, _), in_the_air = is_off & is_under[[0, -1]], is_off & ~is_under[[0, -1]]
    is_a_pile = element.direction != "axial" and is_upright(ends[1] - ends[0])  # it may well stand above the ground
    if not (is_under & (x >= ground[0][0]) & (x <= ground[-1][0])).any():
        yield "lies outside the soil, so it has no effect."
    elif in_the_air.any() and not is_a_pile:
        end = int(in_the_air.argmax())
        yield (
            f"has its {('head', 'tip')[end]} in the air, {gaps[end]:.3g} {UNITS[problem.units].length} from the "
            "ground. Only its buried part grips, but it is still taken to be fixed where it comes out. An element "
            "does not move with the ground: has the slope been changed?"
        )
    elif _has_grip(element) and element.capacity and head_is_buried and not is_off[1]:
        yield "has its tip on the ground and its head buried. The head comes first: are the two swapped?"
    elif element.bond and head_is_buried and not is_a_pile:
        yield (
            f"has its head buried, {gaps[0]:.3g} {UNITS[problem.units].length} from the ground, so a slide can pass in "
            "front of it. An element does not move with the ground: has the slope been changed?"
        )


def _misstated(element: Reinforcement) -> Iterator[str]:
    if element.direction == "axial" and is_upright(np.diff(element.line, axis=0)[0]):
        yield (
            "is nearly vertical and acts along its own line, so it can only pull the mass down, which seldom helps. "
            'If it is a pile, which resists in shear, give direction = "normal".'
        )
    if element.head_capacity is not None and not _has_grip(element):
        yield "has a head_capacity, which has no effect without bond or interface_angle."
    if element.interface_angle is not None and element.spacing != 1:
        yield "is a sheet, whose pull-out resistance is for each unit of width, and that is divided by its spacing too."


def facing_assumed(section: Section, facing: Facing) -> str:
    """Return the sentence that states one facing among the defaults."""
    ends = np.interp([facing.start, facing.stop], section.distance, section.y[0]) + section.frame.y0
    return (
        f"A facing holds the reinforced face from y = {ends[0]:.6g} to {ends[1]:.6g}, against slides less than "
        f"{facing.depth:.3g} {UNITS[section.problem.units].length} deep; search.min_depth replaces it."
    )


def hidden_by_facings(section: Section, facings: list[Facing], fs: float) -> Iterator[Caution]:
    """Yield a warning if the slides that a section allows behind some facings have a factor clearly under ``fs``."""
    if (hidden := least_behind(facings, section, to_beat=fs)) < CLEARLY_LOWER * fs:
        depth = max(facing.depth for facing in facings)
        yield Caution(
            Kind.THIN_SKIN,
            f"A facing is assumed to hold the reinforced face, against slides less than {depth:.3g} "
            f"{UNITS[section.problem.units].length} deep. Without one, such a slide has a factor of about "
            f"{hidden:.2f}. Set search.min_depth = 0 to include them.",
        )


def sheets_not_tried(elements: Elements) -> Iterator[Caution]:
    """Yield the warning of a search of circles, if a mass could slide along a sheet."""
    if len(sheets := slippery_sheets(elements)):
        others = f" and {len(sheets) - 1} more" * (len(sheets) > 1)
        yield Caution(
            Kind.SEARCH_LIMIT,
            f"A search of circles does not try sliding along a sheet, and reinforcement.{sheets[0] + 1}{others} would "
            "be weaker to slide on than the soil. A lower factor may lie along a sheet: search for polylines, by a "
            "method that takes them, such as Morgenstern-Price.",
        )
