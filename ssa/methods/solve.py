"""R5: the factor of safety by any method, for a batch (fast) or for one surface (with every safeguard)."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ssa.methods.gauss import Gauss, place_points
from ssa.methods.general import General, simplified_forces
from ssa.methods.janbu import janbu_correction
from ssa.methods.lambda_solvers import solve_for_lambda
from ssa.methods.morgenstern_price import MorgensternPrice, slice_forces
from ssa.methods.ordinary import ordinary_factor, ordinary_forces
from ssa.methods.roots import TOLERANCE, balance, force_factor, walk
from ssa.methods.spencer import Spencer, parallel
from ssa.methods.statics import Forces, m_alpha
from ssa.slope.batch import take
from ssa.slope.interslice import interslice_function
from ssa.slope.pieces import Pieces, cut
from ssa.slope.section import Section
from ssa.slope.slices import Slices, make_slices
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array

LABELS = {
    "morgenstern-price": "Morgenstern-Price",
    "gauss": "Gauss Morgenstern-Price",
    "spencer": "Spencer",
    "bishop": "Bishop",
    "janbu": "Janbu",
    "janbu-corrected": "Janbu corrected",
    "ordinary": "Ordinary",
    "ordinary-modified": "Ordinary modified",
}
CIRCLE_ONLY = ("bishop", "ordinary", "ordinary-modified")
RIGOROUS = ("morgenstern-price", "gauss", "spencer")
"""The methods that balance both force and moment, and so have a λ."""

LEAST_M_ALPHA = 0.2
"""Below this a base's normal force is unreliable (Whitman and Bailey 1967)."""

Mesh = Slices | Gauss


class Factors(NamedTuple):
    """The factor, λ and the least m_alpha of each row of a batch; NaN where there is none.

    ``leftover`` is above zero where λ was held at a lower limit: that row balances forces but not moments.
    """

    fs: Array
    lam: Array
    m_alpha: Array
    leftover: Array


@dataclass(frozen=True)
class Solution:
    """One method's answer on one surface, or the ``reason`` why it has none."""

    fs: float | None = None
    lam: float | None = None
    reason: str | None = None
    m_alpha: float | None = None
    forces: Forces | None = None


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


def _plane(mesh: Mesh) -> Array:
    """Say which surfaces are one plane of one friction angle. On those the factor does not depend on λ."""
    empty = (mesh.weight if isinstance(mesh, Gauss) else mesh.b) == 0
    straight = abs(mesh.alpha.sin - mesh.alpha.sin[:, :1]) < 1e-6
    return (empty | straight & (mesh.tan_phi == mesh.tan_phi[:, :1])).all(axis=-1)


@np.errstate(all="ignore")
def factors(
    mesh: Mesh, method: str, tolerance: float = TOLERANCE, steps: int = 30, start: float = 0.0, held: bool = False
) -> Factors:
    """Solve a batch, in at most so many ``steps`` from λ = ``start``. See :func:`balance` for ``held``."""
    if isinstance(mesh, Gauss) or method in RIGOROUS:
        system = _system(mesh, method)
        guess = system.guess()
        fs, lam, leftover = balance(system, guess, np.full_like(guess, start), tolerance, steps, held)
        if np.isnan(fs).any() and (plane := np.isnan(fs) & _plane(mesh)).any():
            fs[plane] = force_factor(take(system, plane), guess[plane], np.zeros(plane.sum()))
    else:
        if method.startswith("ordinary"):
            fs = ordinary_factor(mesh, modified=method != "ordinary")
        else:
            fs = General.of(mesh).solve(moment=method == "bishop", tolerance=tolerance)
        lam, leftover = np.full_like(fs, np.nan), np.zeros_like(fs)
    smallest = m_alpha(mesh.alpha, mesh.tan_phi, fs[:, None]).min(axis=-1)
    if method == "janbu-corrected" and isinstance(mesh, Slices):
        fs = fs * janbu_correction(mesh)
    return Factors(fs, lam, np.ones_like(fs) if method.startswith("ordinary") else smallest, leftover)


@np.errstate(all="ignore")
def solve(mesh: Mesh, method: str, lambda_solver: str = "srs") -> Solution:
    """Solve one surface. Of several roots, this takes the one that is reached from λ = 0."""
    if isinstance(mesh, Gauss) or method in RIGOROUS:
        return _rigorous(mesh, method, lambda_solver)
    if method in CIRCLE_ONLY and mesh.ends.center is None:
        return Solution(reason="needs a circle")
    fs, _, least, _ = (float(values[0]) for values in factors(mesh, method))
    if np.isnan(fs):
        return Solution(reason=_why_no_factor(mesh))
    if method.startswith("ordinary"):
        return Solution(fs, forces=ordinary_forces(mesh, fs, modified=method != "ordinary"))
    plain = fs / janbu_correction(mesh)[0] if method == "janbu-corrected" else fs
    return Solution(fs, m_alpha=least, forces=simplified_forces(mesh, plain, closed=method != "bishop"))


def formulation(mesh: Mesh, method: str) -> General:
    """Return a rigorous method in the form of F_m(λ) and F_f(λ)."""
    return mesh if isinstance(mesh, Gauss) else General.of(parallel(mesh) if method == "spencer" else mesh)


def _rigorous(mesh: Mesh, method: str, lambda_solver: str) -> Solution:
    system = _system(mesh, method)
    guess = system.guess()
    lam: float | None
    if root := walk(system, float(guess[0])):
        fs, lam, _ = root
        if lambda_solver != "srs":
            fs, lam = solve_for_lambda(formulation(mesh, method), lambda_solver, root)
            if np.isnan(fs):
                return Solution(reason=f'the {lambda_solver} solver did not converge; try lambda_solver "srs"')
    else:
        fs, lam = float(force_factor(system, guess, np.zeros(1))[0]), None
        if np.isnan(fs):
            return Solution(reason=_why_no_factor(mesh))
        if not _plane(mesh)[0]:
            return Solution(reason="no root: no lambda balances both force and moment")
    if isinstance(mesh, Gauss):
        forces = mesh.forces(fs, lam or 0.0)
    else:
        forces = slice_forces(parallel(mesh) if method == "spencer" else mesh, fs, lam or 0.0)
    return Solution(fs, lam, None, float(m_alpha(mesh.alpha, mesh.tan_phi, np.array(fs)).min()), forces)


def _why_no_factor(mesh: Mesh) -> str:
    general = mesh if isinstance(mesh, Gauss) else General.of(mesh)
    if (general.V * general.alpha.tan - general.G).sum() <= 1e-6 * abs(general.V).sum():
        return "nothing drives the mass out of the slope"
    if (general.V * general.tan_phi / general.alpha.cos + general.P_0).sum() <= 0:
        return "the surface has no strength: its soil has none, or the pore pressure lifts the mass"
    return "no root: no factor balances the mass while m_alpha stays positive"
