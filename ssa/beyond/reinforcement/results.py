"""The force in each element on the reported surface."""

from dataclasses import dataclass

import numpy as np

from ssa.beyond.outer_iteration.solving import pull_of
from ssa.beyond.reinforcement.crossings import Crossings, crossings_of, half_width
from ssa.beyond.reinforcement.elements import Elements
from ssa.beyond.reinforcement.sheets import length_slid
from ssa.methods.solution import Solution
from ssa.slope.mass import Mass
from ssa.slope.section import Section
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class ElementForce:
    """The force that an element can give on each unit width of slope; a passive one gives that over the factor.

    ``limit`` is ``rupture``, ``pull-out`` or ``head``, and ``point`` is where it crosses the surface. Both are None
    if it does not resist the slide. ``sliding`` is the length of a sheet along which the mass slides.
    """

    force: float
    limit: str | None
    point: tuple[float, float] | None
    sliding: float = 0.0


def element_forces(elements: Elements, mass: Mass, solution: Solution) -> tuple[ElementForce, ...]:
    """Return each element's force on one mass, in the order of the input."""
    section = mass.section
    found = crossings_of(section, elements, mass.surface)
    points = section.frame.outward(found.x, mass.surface.height(np.minimum(found.x, mass.surface.x[:, -1:]), section))
    resists = resisting_crossings(section, found, solution)
    sliding = length_slid(elements, mass.surface)
    forces = []
    for number, capacity in enumerate(elements.capacity):
        own = np.flatnonzero((found.element[0] == number) & resists)
        if not len(own):
            forces.append(ElementForce(force=0.0, limit=None, point=None, sliding=float(sliding[number])))
            continue
        k = own[found.force[0, own].argmax()]
        at_the_head = elements.head_capacity[number] + found.head_hold[0, k]
        limits = {"rupture": capacity, "pull-out": found.tip_hold[0, k], "head": at_the_head}
        x, y = points[0, k].tolist()
        force, limit = float(found.force[0, own].sum()), min(limits, key=limits.__getitem__)
        forces.append(ElementForce(force, limit, point=(x, y), sliding=float(sliding[number])))
    return tuple(forces)


def resisting_crossings(section: Section, found: Crossings, solution: Solution) -> Array:
    """Say which of one surface's crossings count in its solution (RF1). One that has no force to give is kept."""
    pull = pull_of(solution)
    assert pull is not None and solution.bases is not None
    pulled = solution.bases.x[np.any(pull, axis=0)]
    has_a_pull = (abs(found.x[0, :, None] - pulled) <= half_width(section)).any(axis=1)
    return has_a_pull | (found.force[0] == 0)
