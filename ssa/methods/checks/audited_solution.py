"""R10: solve one mass by a method, and withhold any solution that fails its audit."""

from typing import NamedTuple

from ssa.methods.bases import Bases
from ssa.methods.checks.audit import Audit, Force, audit, base_reaction
from ssa.methods.gauss import INNER, Gauss, point_columns
from ssa.methods.solution import Solution
from ssa.methods.solve_one import solve
from ssa.slope.batch import columns_of
from ssa.slope.pieces import Pieces
from ssa.slope.section import Section
from ssa.slope.slices import Slices, mass_ends

MOST_ERROR = 1e-6
"""The largest residual, as a share of the loads, of a solution on slices. A converged one has about 1e-11."""


class AuditedSolution(NamedTuple):
    """A solution and, if it has a factor, its audit."""

    solution: Solution
    audit: Audit | None


def solve_and_audit(section: Section, pieces: Pieces, bases: Bases, method: str) -> AuditedSolution:
    """Return a method's solution on a mass, which ``bases`` has cut into slices or Gauss points.

    The sums at Gauss points are only as exact as the quadrature, so a poor audit there earns a warning instead.
    """
    solution = solve(bases, method, section.problem.analysis.lambda_solver)
    if solution.forces is None:
        return AuditedSolution(solution, None)
    if solution.objection:
        return AuditedSolution(Solution(reason=solution.objection), None)
    assert solution.bases is not None
    if not isinstance(solution.bases, Slices):
        return AuditedSolution(solution, _audit_at_points(section, pieces, solution.bases, solution))
    bases = solution.bases
    checked = audit(bases, bases.ends, solution.forces, solution.balances)
    if not checked.error < MOST_ERROR:
        reason = f"its forces failed the audit of equilibrium, by {checked.error:.1e} of the loads"
        return AuditedSolution(Solution(reason=reason), None)
    return AuditedSolution(solution, checked)


def _audit_at_points(section: Section, pieces: Pieces, points: Gauss, solution: Solution) -> Audit:
    assert solution.fs is not None
    assert solution.forces is not None
    columns, weight, _ = point_columns(section, pieces, points.count)
    last = columns_of(columns, slice(-1, None))
    N, S = points.end_reaction(solution.fs, solution.lam or 0.0)
    at_the_end = base_reaction(N_eff=N, S=S, alpha=last.alpha, x=last.x, y=last.y)
    inner, ends = columns_of(columns, INNER), mass_ends(section, pieces)
    others = [at_the_end]
    if solution.base_loads:
        others.append(Force(*solution.base_loads, columns.x, columns.y))
    return audit(inner, ends, solution.forces, solution.balances, weight[:, INNER], *others)
