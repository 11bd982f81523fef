"""The rigid finite elements of one mass, on a mesh of their own.

The model has no limit as its mesh is refined, so the mesh is part of the model. It follows ``rfem_elements`` alone,
and no other setting of the analysis changes it.
"""

from dataclasses import dataclass, replace

import numpy as np

from ssa.methods.checks.audit import Audit, audit_elements
from ssa.methods.checks.audited_solution import MOST_ERROR
from ssa.methods.rigid_elements.mesh import make_elements
from ssa.methods.rigid_elements.solver import RfemSolution, moment_ratio, solve_rfem
from ssa.methods.solve_batch import with_known_strengths
from ssa.problem.units import UNITS
from ssa.slope.pieces import cut
from ssa.slope.section import Section
from ssa.slope.slices import Slices, make_slices
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class RfemModel:
    """A solution, with the slices that its elements were made from and the interfaces of those that bound them."""

    solution: RfemSolution
    slices: Slices
    edges: Array
    moment_fs: float | None
    audit: Audit

    @property
    def x(self) -> Array:
        """The x of each side of an element, toe first."""
        return self.slices.x_edge[0, self.edges]

    @property
    def y(self) -> Array:
        """The height of the surface there."""
        return self.slices.y_edge[0, self.edges]

    def element_of(self, s: Slices) -> Array:
        """Return the element that stands for each of some other slices.

        It is the one at the slice's middle. A slice that is wide enough to hold several takes the weakest.
        """
        element = np.searchsorted(self.x[1:-1], s.x[0])
        holder = np.searchsorted(s.x_edge[0, 1:-1], (self.x[1:] + self.x[:-1]) / 2)
        weakest_last = np.argsort(-np.nan_to_num(self.solution.local_fs, nan=np.inf))
        for k in weakest_last:
            element[holder[k]] = k
        return element


def rigid_elements(section: Section, surface: Surfaces, count: int) -> RfemModel | str:
    """Return the model with about ``count`` elements, or the reason why it has no solution.

    The joints' friction needs effective stresses, whatever the other methods use.
    """
    problem, units = section.problem, UNITS[section.problem.units]
    if problem.depends_on_solution:
        return f"it does not support {problem.depends_on_solution}"
    effective = replace(problem, analysis=replace(problem.analysis, interslice_forces="effective"))
    section = replace(section, problem=effective)
    slices = with_known_strengths(make_slices(section, cut(section, surface), count))
    if np.isnan(slices.U_b).any():
        return "a base lies outside water.grid"
    elements = make_elements(section, slices, count)
    solution = solve_rfem(elements, units.metre, units.kilopascal)
    if isinstance(solution, str):
        return solution
    length = elements.bases.length
    checked = audit_elements(slices, N_eff=solution.sigma * length, S=solution.tau * length, alpha=elements.alpha)
    if not checked.error < MOST_ERROR:
        return f"its reactions failed the audit of equilibrium, by {checked.error:.1e} of the loads"
    edges = np.searchsorted(elements.of_slice, np.arange(len(length) + 1))
    return RfemModel(solution, slices, edges, moment_ratio(solution, elements.of_slice, slices), checked)
