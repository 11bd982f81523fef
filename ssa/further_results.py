"""The parts of a result that go beyond the SRS: the forces in the reinforcement, and the seepage."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from ssa.errors import refuse
from ssa.methods.solve import Solution
from ssa.problem.lines import heights
from ssa.problem.problem import Problem
from ssa.slope.elements import Crossings, crossings_of, half_width
from ssa.slope.head_field import RIM
from ssa.slope.mass import Mass
from ssa.slope.section import Section
from ssa.slope.sheets import length_slid
from ssa.theory.quantities import Array

if TYPE_CHECKING:
    from ssa.continuum.seepage import Flow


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


@dataclass(frozen=True)
class SeepageResult:
    """The total inflow for each unit of width, the top of the wet part of the face, and the head at each probe."""

    flow: float
    exit_y: float | None
    heads: tuple[float, ...]
    solution: Flow = field(repr=False)


def element_forces(mass: Mass, solution: Solution) -> tuple[ElementForce, ...]:
    """Return each element's force on one mass, in the order of the input."""
    section, elements = mass.section, mass.section.elements
    if elements is None:
        return ()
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
    assert solution.pull is not None and solution.mesh is not None
    pulled = solution.mesh.x[np.any(solution.pull, axis=0)]
    has_a_pull = (abs(found.x[0, :, None] - pulled) <= half_width(section)).any(axis=1)
    return has_a_pull | (found.force[0] == 0)


def seepage_result(problem: Problem) -> SeepageResult | None:
    """Return a problem's seepage, if it has any."""
    if problem.seepage is None:
        return None
    from ssa.continuum.seepage import solved_flow  # scikit-fem and scipy are slow to load

    flow = solved_flow(problem)
    x, y = np.reshape(problem.seepage.probes or (), (-1, 2)).T
    near = RIM * flow.field.size.min()
    outside = (x < problem.ground[0][0]) | (x > problem.ground[-1][0])
    outside |= y > heights(problem.ground, x).max(axis=0) + near
    outside |= y < heights(problem.strata.tops[-1], x).min(axis=0) - near
    if outside.any():
        raise refuse("seepage.probes", f"({x[outside][0]:g}, {y[outside][0]:g}) is not in the soil.")
    return SeepageResult(flow.total, flow.exit_y, tuple(flow.field.at(x, y).tolist()), flow)
