"""From a problem to the sections that are analysed. Only here does the program load the additions to the SRS."""

from ssa.problem.lines import held_under
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.problem.tables import Surface
from ssa.search.critical import Face, Progress, directions, search
from ssa.search.trials import Watch
from ssa.slope.building import build_section
from ssa.slope.given import readings_as_driven
from ssa.slope.mass import Mass
from ssa.slope.section import Section


def section_of(problem: Problem, direction: str) -> Section:
    """Return the section for a mass that moves ``left`` or ``right`` on the user's drawing, with any additions."""
    if not problem.goes_beyond_srs:
        return build_section(problem, direction)
    from ssa.beyond.building import section_with_additions

    return section_with_additions(problem, direction)


def given_masses(problem: Problem, surface: Surface, direction: str | None = None) -> list[Mass]:
    """Return the readings of a given surface, the literal one first. Without a direction, they move as driven."""
    direction = direction or problem.search.direction
    ways = [direction] if direction else ["left", "right"]
    return readings_as_driven([section_of(problem, way) for way in ways], surface)


def search_faces(problem: Problem, progress: Progress | None = None, watch: Watch | None = None) -> list[Face]:
    """Return the search of each face on which a mass could move, the lowest first."""
    return search([section_of(problem, way) for way in directions(problem)], progress, watch)


def water_table_of(problem: Problem) -> Line | None:
    """Return the water table: the stated one, or the one that an addition has found."""
    if not problem.goes_beyond_srs:
        return problem.water_table
    from ssa.beyond.building import water_of

    return water_of(problem)[1]


def pond_outline(problem: Problem) -> Line | None:
    """Return a polygon round the water that stands on the ground in the end. It is flat where none does."""
    table = problem.geometry.drawn_down or water_table_of(problem)
    return (*table, *held_under(table, problem.ground)[::-1]) if table else None
