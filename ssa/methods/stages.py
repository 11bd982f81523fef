"""R5 for any slices or points. Plain ones go straight to their method; the rest are first made plain."""

from dataclasses import replace

import numpy as np

from ssa.extensions.rf2_passive_strength import pull_on_base
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.methods.drawdown import three_stages
from ssa.methods.gauss import INNER, Gauss
from ssa.methods.janbu import janbu_correction
from ssa.methods.roots import MOST_STEPS, TOLERANCE
from ssa.methods.set_angles import SET_ANGLES, with_set_angles
from ssa.methods.settling import Settled, Solver, settle
from ssa.methods.solve import Factors, Mesh, Solution, plain_factors, plain_solution
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array

SETTLED_POWER = 0.6
"""A round leaves far less error than its own change, so a batch's rounds end at this power of its tolerance."""

SETTLED = 1e-10
"""The change at which the rounds of a reported solution end."""

UNSETTLED = "the strengths that depend on the solution do not settle"


def _stages(mesh: Mesh, method: str, solver: Solver, tolerance: float) -> list[Settled]:
    """Return the one stage of most problems, or the three of a drawdown."""
    assert mesh.pending is not None

    def solve_stage(mesh: Mesh, c: Array, tan_phi: Array) -> Settled:
        return settle(mesh, c, tan_phi, method, solver, tolerance)

    if mesh.pending.before is None:
        return [solve_stage(mesh, mesh.pending.c, mesh.tan_phi)]
    return three_stages(mesh, method, solve_stage)


def _uncorrected(method: str) -> str:
    """Janbu's correction comes last: the stresses and the forces are those of his plain method."""
    return method.removesuffix("-corrected")


@np.errstate(all="ignore")
def settled_batch(
    mesh: Mesh, method: str, tolerance: float = TOLERANCE, steps: int = MOST_STEPS, start: float = 0.0
) -> Settled:
    """Solve a batch. A surface that fails before its drawdown keeps that first factor, so that a search finds it."""
    if mesh.pending is None:
        return Settled(mesh, plain_factors(mesh, method, tolerance, steps, start))

    is_a_drawdown = mesh.pending.before is not None

    def solver(plain: Mesh, last: Factors | None) -> Factors:
        lam, guess = (np.nan_to_num(last.lam), last.fs) if last else (np.array(start), None)
        return plain_factors(plain, _uncorrected(method), tolerance, steps, lam, guess, need_lambda=is_a_drawdown)

    first, *later = stages = _stages(mesh, method, solver, tolerance**SETTLED_POWER)
    found = first
    if later:
        fs = np.array([stage.factors.fs for stage in stages])
        governs, rows = np.where(fs[0] < 1, 0, 1 + fs[1:].argmin(axis=0)), np.arange(fs.shape[1])
        parts = zip(*((*stage.factors, stage.c, stage.tan_phi) for stage in stages), strict=True)
        *chosen, c, tan_phi = (np.array(part)[governs, rows] for part in parts)
        found = Settled(mesh, Factors(*chosen), c, tan_phi)
    if method != _uncorrected(method) and isinstance(loaded := found.loaded(), Slices):
        found = found._replace(factors=found.factors._replace(fs=found.factors.fs * janbu_correction(loaded)))
    return found


def factors(
    mesh: Mesh, method: str, tolerance: float = TOLERANCE, steps: int = MOST_STEPS, start: float = 0.0
) -> Factors:
    """Return the factors of a batch, in at most so many ``steps`` from λ = ``start``."""
    return settled_batch(mesh, method, tolerance, steps, start).factors


def loaded_slices(slices: Slices) -> Slices:
    """Return slices with nothing pending, for a use that has no solution of its own: as at Morgenstern-Price's."""
    if slices.pending is None:
        return slices
    settled = settled_batch(slices, "morgenstern-price")
    loaded = settled._replace(factors=settled.factors._replace(fs=np.nan_to_num(settled.factors.fs, nan=1.0))).loaded()
    assert isinstance(loaded, Slices)
    return loaded


def _as_solved(solution: Solution, mesh: Mesh, method: str) -> Solution:
    if isinstance(mesh, Slices) and method in SET_ANGLES:
        mesh = with_set_angles(method, mesh)
    return replace(solution, mesh=mesh)


@np.errstate(all="ignore")
def solve(mesh: Mesh, method: str, lambda_solver: str = "srs") -> Solution:
    """Solve one surface with every safeguard. If it fails before its drawdown, that first stage is its only one."""
    if mesh.pending is None:
        return _as_solved(plain_solution(mesh, method, lambda_solver), mesh, method)
    reasons = []

    def solver(plain: Mesh, last: Factors | None) -> Factors:
        solution = plain_solution(plain, _uncorrected(method))
        reasons.append(solution.reason)
        return Factors(*np.array([[solution.fs], [solution.lam], [solution.m_alpha]], dtype=float))

    stages: list[Solution] = []
    settled_stages = _stages(mesh, method, solver, SETTLED)
    for number, settled in enumerate(settled_stages, 1):
        if np.isnan(settled.factors.fs[0]):
            reason = next(filter(None, reasons), UNSETTLED)
            return Solution(reason=f"in stage {number} of the drawdown, {reason}" if number > 1 else reason)
        stages.append(_solution(settled, method, lambda_solver))
        if stages[-1].fs is None or len(settled_stages) == 1:
            return stages[-1]
        if number == 1 and settled.factors.fs[0] < 1:
            return replace(stages[0], stages=tuple(stages))
    return replace(min(stages[1:], key=lambda stage: stage.fs or np.inf), stages=tuple(stages))


def _solution(settled: Settled, method: str, lambda_solver: str) -> Solution:
    """Return a stage's solution, with its passive reinforcement taken out of the strength and put among the loads."""
    solution, loaded = plain_solution(settled.equivalent(), _uncorrected(method), lambda_solver), settled.loaded()
    if solution.forces is None or solution.fs is None:
        return solution
    forces, fs = solution.forces, np.array(solution.fs)
    if pull := settled.pull():
        bases = (0, INNER if isinstance(loaded, Gauss) else slice(None))
        along, across = pull_on_base(pull_x=pull.passive_x, pull_y=pull.passive_y, alpha=loaded.alpha)
        P = forces.P - along[bases]  # the friction that the element adds is the soil's, and stays
        forces = replace(forces, N_eff=forces.N_eff + across[bases] / fs, P=P, S=mobile_shear(P=P, fs=fs))
    if method != _uncorrected(method) and isinstance(loaded, Slices):
        fs = fs * janbu_correction(loaded)[0]
    return _as_solved(replace(solution, fs=float(fs), forces=forces, pull=pull), loaded, method)
