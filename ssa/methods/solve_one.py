"""R5 and R10: the solution of one surface by any method, with its forces and with every safeguard."""

from dataclasses import replace

import numpy as np

from ssa.methods.bases import Bases, equations_of, factor_by_moments, general_form, is_frictionless_circle, is_plane
from ssa.methods.gauss import Gauss
from ssa.methods.janbu import janbu_correction
from ssa.methods.moment_and_force import General, simplified_forces
from ssa.methods.morgenstern_price import slice_forces
from ssa.methods.names import CIRCLE_ONLY, RIGOROUS
from ssa.methods.ordinary import ordinary_forces
from ssa.methods.plain_loop import plain_loop
from ssa.methods.root_finding.first_root import Root, first_root_from_zero
from ssa.methods.root_finding.lambda_solvers import solve_for_lambda
from ssa.methods.root_finding.one_unknown import force_factor
from ssa.methods.set_angles import SET_ANGLES, with_set_angles
from ssa.methods.solution import FORCE_X, FORCE_Y, MOMENT, Solution
from ssa.methods.solve_batch import batch_factors
from ssa.methods.spencer import as_solved_by
from ssa.methods.statics import Forces
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.slope.slices import Slices

USE_THE_DEFAULT = 'try the default, lambda_solver = "broyden"'


def solve(bases: Bases, method: str, lambda_solver: str = "broyden") -> Solution:
    """Solve one surface. Of several roots, this takes the one that is reached from λ = 0."""
    if bases.outer:
        return bases.outer.solve(bases, method, lambda_solver)
    return replace(_solution(bases, method, lambda_solver), bases=as_used_by(method, bases))


def as_used_by(method: str, bases: Bases) -> Bases:
    """Return slices with the angles that a method sets for the forces between them, if it sets any."""
    return with_set_angles(method, bases) if isinstance(bases, Slices) and method in SET_ANGLES else bases


@np.errstate(all="ignore")
def _solution(bases: Bases, method: str, lambda_solver: str) -> Solution:
    if isinstance(bases, Gauss) or method in RIGOROUS:
        return _rigorous(bases, method, lambda_solver)
    if method in CIRCLE_ONLY and bases.ends.center is None:
        return Solution(reason="needs a circle")
    fs, _, least_m_alpha = (float(values[0]) for values in batch_factors(bases, method))
    if np.isnan(fs):
        return Solution(reason=_why_no_factor(bases, method))
    if method.startswith("ordinary"):
        return Solution(fs, forces=ordinary_forces(bases, fs, modified=method != "ordinary"), balances=(MOMENT,))
    if method in SET_ANGLES:
        forces = slice_forces(with_set_angles(method, bases), fs, lam=1.0)
        return Solution(fs, m_alpha=least_m_alpha, forces=forces, balances=(FORCE_X, FORCE_Y))
    if method == "bishop":
        forces = simplified_forces(bases, fs, closed=False)
        return Solution(fs, m_alpha=least_m_alpha, forces=forces, balances=(FORCE_Y, MOMENT))
    uncorrected = fs / janbu_correction(bases)[0] if method == "janbu-corrected" else fs
    forces = simplified_forces(bases, uncorrected, closed=True)
    return Solution(fs, m_alpha=least_m_alpha, forces=forces, balances=(FORCE_X, FORCE_Y))


def formulation(bases: Bases, method: str) -> General:
    """Return a rigorous method in the form of F_m(λ) and F_f(λ)."""
    return bases if isinstance(bases, Gauss) else General.of(as_solved_by(method, bases))


def _rigorous(bases: Bases, method: str, lambda_solver: str) -> Solution:
    system = equations_of(bases, method)
    root = first_root_from_zero(system, float(system.guess()[0]))
    if root is None:
        return _without_lambda(bases, method)
    fs, lam = root.fs, root.lam
    if lambda_solver == "plain":
        if isinstance(bases, Slices):  # the loop goes from slice to slice, so Gauss points keep the root above
            return _by_plain_loop(as_solved_by(method, bases), root)
    elif lambda_solver != "broyden":
        fs, lam = solve_for_lambda(formulation(bases, method), lambda_solver, root)
        if np.isnan(fs):
            return Solution(reason=f"the {lambda_solver} solver did not converge; {USE_THE_DEFAULT}")
    forces = _rigorous_forces(bases, method, fs, lam)
    return Solution(fs, lam, None, _least_m_alpha(bases, fs), forces, balances=(FORCE_X, FORCE_Y, MOMENT))


def _by_plain_loop(slices: Slices, root: Root) -> Solution:
    """Return the plain loop's solution, provided that it is the root which is reached from λ = 0."""
    loop = plain_loop(slices)
    if not loop.converged:
        return Solution(reason=f"the plain loop did not converge; {USE_THE_DEFAULT}")
    if not loop.reaches(fs=root.fs, lam=root.lam):
        reason = f"the plain loop converged on another root than the one reached from lambda = 0; {USE_THE_DEFAULT}"
        return Solution(reason=reason)
    fs, lam = loop.iterations[-1]
    forces = slice_forces(slices, fs, lam)
    return Solution(fs, lam, None, _least_m_alpha(slices, fs), forces, balances=(FORCE_X, FORCE_Y, MOMENT))


def _without_lambda(bases: Bases, method: str) -> Solution:
    """Return the solution of a surface that has no root, if its factor does not depend on λ."""
    if is_frictionless_circle(bases)[0] and np.isfinite(fs := float(factor_by_moments(bases)[0])):
        if isinstance(bases, Gauss):
            forces = replace(bases.forces(fs, lam=0.0), x_between=None, E=None, X=None)
        else:
            forces = simplified_forces(bases, fs, closed=False)
        return Solution(fs, m_alpha=_least_m_alpha(bases, fs), forces=forces, balances=(FORCE_Y, MOMENT))
    system = equations_of(bases, method)
    fs = float(force_factor(system, system.guess(), np.zeros(1))[0])
    if np.isnan(fs):
        return Solution(reason=_why_no_factor(bases, method))
    if not is_plane(bases)[0]:
        return Solution(reason="no root, since no value of lambda balances both the forces and the moments")
    forces = _rigorous_forces(bases, method, fs, lam=0.0)
    return Solution(fs, m_alpha=_least_m_alpha(bases, fs), forces=forces, balances=(FORCE_X, FORCE_Y))


def _rigorous_forces(bases: Bases, method: str, fs: float, lam: float) -> Forces:
    if isinstance(bases, Gauss):
        return bases.forces(fs, lam)
    return slice_forces(as_solved_by(method, bases), fs, lam)


def _least_m_alpha(bases: Bases, fs: float) -> float:
    return float(m_alpha(alpha=bases.alpha, tan_phi=bases.tan_phi, fs=np.array(fs)).min())


def _why_no_factor(bases: Bases, method: str) -> str:
    general = general_form(bases)
    if (general.V * general.alpha.tan - general.G).sum() <= 1e-6 * abs(general.V).sum():
        return "nothing drives the mass out of the slope"
    if (general.V * general.tan_phi / general.alpha.cos + general.P_0).sum() <= 0:
        return "the surface has no strength: its soil has none, or the pore pressure lifts the mass"
    if method in SET_ANGLES:
        return "no factor balances the forces while those between the slices lean at this method's angles"
    return "no root, since every factor that would balance the mass makes m_alpha negative on some steep base"
