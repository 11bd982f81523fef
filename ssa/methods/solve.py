"""R5: the factor of safety by any method, for a batch (fast) or for one surface (with every safeguard)."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ssa.methods.broyden import solve_for_factor_and_lambda
from ssa.methods.first_root import Root, first_root_from_zero
from ssa.methods.gauss import Gauss, place_points
from ssa.methods.general import General, simplified_forces
from ssa.methods.janbu import janbu_correction
from ssa.methods.lambda_solvers import solve_for_lambda
from ssa.methods.morgenstern_price import MorgensternPrice, slice_forces
from ssa.methods.ordinary import ordinary_factor, ordinary_forces
from ssa.methods.plain_loop import plain_loop
from ssa.methods.roots import LARGEST_FACTOR, MOST_STEPS, TOLERANCE, force_factor
from ssa.methods.set_angles import SET_ANGLES, set_angle_factor, with_set_angles
from ssa.methods.spencer import Spencer, as_solved_by
from ssa.methods.statics import Forces
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.slope.batch import take
from ssa.slope.interslice import interslice_function
from ssa.slope.pending import Pull
from ssa.slope.pieces import Pieces, cut
from ssa.slope.section import Section
from ssa.slope.slices import Slices, make_slices
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import ZERO, Array

LABELS = {
    "morgenstern-price": "Morgenstern-Price",
    "gauss": "Gauss Morgenstern-Price",
    "spencer": "Spencer",
    "bishop": "Bishop",
    "janbu": "Janbu",
    "janbu-corrected": "Janbu corrected",
    "ordinary": "Ordinary",
    "ordinary-modified": "Ordinary modified",
    "corps": "Corps of Engineers",
    "lowe-karafiath": "Lowe-Karafiath",
}
CIRCLE_ONLY = ("bishop", "ordinary", "ordinary-modified")
RIGOROUS = ("morgenstern-price", "gauss", "spencer")
"""The methods that balance both force and moment, and so have a λ."""

FORCE_X, FORCE_Y, MOMENT = "force_x", "force_y", "moment"
"""The three equations of equilibrium."""

LEAST_M_ALPHA = 0.2
"""Below this a base's normal force is unreliable (Whitman and Bailey 1967)."""

USE_THE_DEFAULT = 'try the default, lambda_solver = "srs"'

Mesh = Slices | Gauss


class Factors(NamedTuple):
    """The factor, λ and the least m_alpha of each row of a batch; NaN where there is none."""

    fs: Array
    lam: Array
    m_alpha: Array


@dataclass(frozen=True)
class Solution:
    """One method's answer on one surface, or the ``reason`` why it has none.

    ``balances`` says what the forces are meant to balance. That is less than usual where a rigorous method has a
    factor but no λ: on a plane the forces alone fix the factor, and on a circle without friction the moments do.
    """

    fs: float | None = None
    lam: float | None = None
    reason: str | None = None
    m_alpha: float | None = None
    forces: Forces | None = None
    balances: tuple[str, ...] = ()
    mesh: Mesh | None = None
    """The slices or the points, with the strengths and the loads that the solution has given them."""
    pull: Pull | None = None
    """The forces of the reinforcement that resist the slide, on those."""
    stages: tuple["Solution", ...] = ()
    """In a drawdown, the solution of each stage."""


def cut_pieces(section: Section, surfaces: Surfaces) -> Pieces:
    """Cut surfaces wherever anything bends, the interslice function included."""
    return cut(section, surfaces, interslice_function(section).corners)


def discretise(section: Section, pieces: Pieces, method: str, slices: int, points: int | None = None) -> Mesh:
    """R4: return what a method works on, Gauss points or slices."""
    if method == "gauss":
        return place_points(section, pieces, points or section.problem.analysis.gauss_points)
    return make_slices(section, pieces, slices)


def _system(mesh: Mesh, method: str) -> Gauss | Spencer | MorgensternPrice:
    if isinstance(mesh, Gauss):
        return mesh
    return Spencer.of(mesh) if method == "spencer" else MorgensternPrice.of(mesh)


def _is_padding(mesh: Mesh) -> Array:
    return (mesh.weight if isinstance(mesh, Gauss) else mesh.b) == 0


def _is_plane(mesh: Mesh) -> Array:
    """Say which surfaces are one plane of one friction angle. On those the factor does not depend on λ."""
    straight = abs(mesh.alpha.sin - mesh.alpha.sin[:, :1]) < 1e-6
    return (_is_padding(mesh) | straight & (mesh.tan_phi == mesh.tan_phi[:, :1])).all(axis=-1)


def is_frictionless_circle(mesh: Mesh) -> Array:
    """Say which surfaces are true circles with φ = 0 throughout. On those too the factor does not depend on λ.

    Every normal force passes through the centre and adds no strength, so moments about the centre fix the factor.
    """
    frictionless: Array = np.count_nonzero(mesh.tan_phi, axis=-1) == 0
    if not frictionless.any() or (not isinstance(mesh, Gauss) and mesh.ends.center is None):
        return np.zeros_like(frictionless)
    general = _general(mesh)
    through_centre = abs(general.offset) < 1e-5 * abs(general.r)
    return frictionless & (_is_padding(mesh) | through_centre).all(axis=-1)


def _general(mesh: Mesh) -> General:
    return mesh if isinstance(mesh, Gauss) else General.of(mesh)


def _factor_by_moments(mesh: Mesh) -> Array:
    """Return F_m on circles without friction, where it needs no normal forces."""
    fs = _general(mesh).factor(N=ZERO, moment=True)
    return np.where((fs > 0) & (fs < LARGEST_FACTOR), fs, np.nan)


@np.errstate(all="ignore")
def plain_factors(
    mesh: Mesh,
    method: str,
    tolerance: float = TOLERANCE,
    steps: int = MOST_STEPS,
    start: Array | float = 0.0,
    guess: Array | None = None,
    need_lambda: bool = False,
) -> Factors:
    """Solve a batch whose strengths and loads are all known, in at most so many ``steps`` from λ = ``start``.

    Where no factor depends on λ it is not sought, unless there is a ``need_lambda`` for the stresses.
    """
    assert mesh.pending is None
    if isinstance(mesh, Gauss) or method in RIGOROUS:
        if not need_lambda and is_frictionless_circle(mesh).all():
            fs = _factor_by_moments(mesh)
            lam = np.full_like(fs, np.nan)
        else:
            fs, lam = _rigorous_factors(mesh, method, tolerance, steps, start, guess)
    elif method in SET_ANGLES:
        fs = set_angle_factor(with_set_angles(method, mesh))
        lam = np.full_like(fs, np.nan)
    elif method.startswith("ordinary"):
        fs = ordinary_factor(mesh, modified=method != "ordinary")
        return Factors(fs, lam=np.full_like(fs, np.nan), m_alpha=np.ones_like(fs))
    else:
        fs = General.of(mesh).solve(moment=method == "bishop", tolerance=tolerance, start=guess)
        lam = np.full_like(fs, np.nan)
    least_m_alpha = m_alpha(alpha=mesh.alpha, tan_phi=mesh.tan_phi, fs=fs[:, None]).min(axis=-1)
    if method == "janbu-corrected" and isinstance(mesh, Slices):
        fs = fs * janbu_correction(mesh)
    return Factors(fs, lam, least_m_alpha)


def _rigorous_factors(
    mesh: Mesh, method: str, tolerance: float, steps: int, start: Array | float, guess: Array | None
) -> tuple[Array, Array]:
    by_moments, system = is_frictionless_circle(mesh), _system(mesh, method)
    guess = system.guess() if guess is None else guess
    fs, lam = solve_for_factor_and_lambda(system, guess, np.full_like(guess, start), tolerance, steps)
    if by_moments.any():
        fs = np.where(by_moments, _factor_by_moments(mesh), fs)
    if np.isnan(fs).any() and (by_forces := np.isnan(fs) & _is_plane(mesh)).any():
        fs[by_forces] = force_factor(take(system, by_forces), guess[by_forces], np.zeros(by_forces.sum()))
    return fs, lam


@np.errstate(all="ignore")
def plain_solution(mesh: Mesh, method: str, lambda_solver: str = "srs") -> Solution:
    """Solve one such surface. Of several roots, this takes the one that is reached from λ = 0."""
    assert mesh.pending is None
    if isinstance(mesh, Gauss) or method in RIGOROUS:
        return _rigorous(mesh, method, lambda_solver)
    if method in CIRCLE_ONLY and mesh.ends.center is None:
        return Solution(reason="needs a circle")
    fs, _, least_m_alpha = (float(values[0]) for values in plain_factors(mesh, method))
    if np.isnan(fs):
        return Solution(reason=_why_no_factor(mesh, method))
    if method.startswith("ordinary"):
        return Solution(fs, forces=ordinary_forces(mesh, fs, modified=method != "ordinary"), balances=(MOMENT,))
    if method in SET_ANGLES:
        forces = slice_forces(with_set_angles(method, mesh), fs, lam=1.0)
        return Solution(fs, m_alpha=least_m_alpha, forces=forces, balances=(FORCE_X, FORCE_Y))
    if method == "bishop":
        forces = simplified_forces(mesh, fs, closed=False)
        return Solution(fs, m_alpha=least_m_alpha, forces=forces, balances=(FORCE_Y, MOMENT))
    uncorrected = fs / janbu_correction(mesh)[0] if method == "janbu-corrected" else fs
    forces = simplified_forces(mesh, uncorrected, closed=True)
    return Solution(fs, m_alpha=least_m_alpha, forces=forces, balances=(FORCE_X, FORCE_Y))


def formulation(mesh: Mesh, method: str) -> General:
    """Return a rigorous method in the form of F_m(λ) and F_f(λ)."""
    return mesh if isinstance(mesh, Gauss) else General.of(as_solved_by(method, mesh))


def _rigorous(mesh: Mesh, method: str, lambda_solver: str) -> Solution:
    system = _system(mesh, method)
    root = first_root_from_zero(system, float(system.guess()[0]))
    if root is None:
        return _without_lambda(mesh, method)
    fs, lam = root.fs, root.lam
    if lambda_solver == "plain":
        if isinstance(mesh, Slices):  # the loop goes from slice to slice, so Gauss points keep the root above
            return _by_plain_loop(as_solved_by(method, mesh), root)
    elif lambda_solver != "srs":
        fs, lam = solve_for_lambda(formulation(mesh, method), lambda_solver, root)
        if np.isnan(fs):
            return Solution(reason=f"the {lambda_solver} solver did not converge; {USE_THE_DEFAULT}")
    forces = _rigorous_forces(mesh, method, fs, lam)
    return Solution(fs, lam, None, _least_m_alpha(mesh, fs), forces, balances=(FORCE_X, FORCE_Y, MOMENT))


def _by_plain_loop(slices: Slices, root: Root) -> Solution:
    """Return the plain loop's solution, provided that it is the root which is reached from λ = 0."""
    loop = plain_loop(slices)
    if not loop.settled:
        return Solution(reason=f"the plain loop did not converge; {USE_THE_DEFAULT}")
    if not loop.reaches(fs=root.fs, lam=root.lam):
        reason = f"the plain loop settled on another root than the one reached from lambda = 0; {USE_THE_DEFAULT}"
        return Solution(reason=reason)
    fs, lam = loop.rounds[-1]
    forces = slice_forces(slices, fs, lam)
    return Solution(fs, lam, None, _least_m_alpha(slices, fs), forces, balances=(FORCE_X, FORCE_Y, MOMENT))


def _without_lambda(mesh: Mesh, method: str) -> Solution:
    """Return the solution of a surface that has no root, if its factor does not depend on λ."""
    if is_frictionless_circle(mesh)[0] and np.isfinite(fs := float(_factor_by_moments(mesh)[0])):
        if isinstance(mesh, Gauss):
            forces = replace(mesh.forces(fs, lam=0.0), x_between=None, E=None, X=None)
        else:
            forces = simplified_forces(mesh, fs, closed=False)
        return Solution(fs, m_alpha=_least_m_alpha(mesh, fs), forces=forces, balances=(FORCE_Y, MOMENT))
    system = _system(mesh, method)
    fs = float(force_factor(system, system.guess(), np.zeros(1))[0])
    if np.isnan(fs):
        return Solution(reason=_why_no_factor(mesh, method))
    if not _is_plane(mesh)[0]:
        return Solution(reason="no root, since no value of lambda balances both the forces and the moments")
    forces = _rigorous_forces(mesh, method, fs, lam=0.0)
    return Solution(fs, m_alpha=_least_m_alpha(mesh, fs), forces=forces, balances=(FORCE_X, FORCE_Y))


def _rigorous_forces(mesh: Mesh, method: str, fs: float, lam: float) -> Forces:
    if isinstance(mesh, Gauss):
        return mesh.forces(fs, lam)
    return slice_forces(as_solved_by(method, mesh), fs, lam)


def _least_m_alpha(mesh: Mesh, fs: float) -> float:
    return float(m_alpha(alpha=mesh.alpha, tan_phi=mesh.tan_phi, fs=np.array(fs)).min())


def _why_no_factor(mesh: Mesh, method: str) -> str:
    general = _general(mesh)
    if (general.V * general.alpha.tan - general.G).sum() <= 1e-6 * abs(general.V).sum():
        return "nothing drives the mass out of the slope"
    if (general.V * general.tan_phi / general.alpha.cos + general.P_0).sum() <= 0:
        return "the surface has no strength: its soil has none, or the pore pressure lifts the mass"
    if method in SET_ANGLES:
        return "no factor balances the forces while those between the slices lean at this method's angles"
    return "no root, since every factor that would balance the mass makes m_alpha negative on some steep base"
