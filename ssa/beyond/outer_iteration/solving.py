"""Solving a batch, or one surface, whose strengths or loads depend on the solution. A drawdown has three stages."""

from dataclasses import dataclass, replace

import numpy as np

from ssa.beyond.drawdown.three_stages import three_stages
from ssa.beyond.outer_iteration.iteration import Converged, Solver, iterate
from ssa.beyond.outer_iteration.pending import Pending, pending_of
from ssa.beyond.reinforcement.pull import Pull
from ssa.extensions.rf2_passive_strength import pull_on_base
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.methods.bases import Bases
from ssa.methods.gauss import INNER, Gauss
from ssa.methods.janbu import janbu_correction
from ssa.methods.solution import Factors, Solution
from ssa.methods.solve_batch import batch_factors
from ssa.methods.solve_one import as_used_by, solve
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array

LOOSENESS = 0.6
"""A pass leaves far less error than its own change, so a batch's iteration ends at this power of its tolerance."""

CONVERGED = 1e-10
"""The change at which the iteration of a reported solution ends."""

NOT_CONVERGED = "the strengths that depend on the solution do not converge"

HELD_ANYWAY = "Active reinforcement may hold it with no help from the soil, and then no factor exists."


@dataclass(frozen=True)
class OuterSolution(Solution):
    """A solution, with the forces of the reinforcement that resist the slide, and each stage of any drawdown."""

    pull: Pull | None = None
    stages: tuple[Solution, ...] = ()


def pull_of(solution: Solution) -> Pull | None:
    """Return the reinforcement's forces in any solution."""
    return solution.pull if isinstance(solution, OuterSolution) else None


def stages_of(solution: Solution) -> tuple[Solution, ...]:
    """Return the stages of any solution's drawdown."""
    return solution.stages if isinstance(solution, OuterSolution) else ()


class PendingIteration(Pending):
    """What is pending on some slices or points, with the two ways in which the program asks for it to be solved."""

    @np.errstate(all="ignore")
    def solve_batch(self, bases: Bases, method: str, tolerance: float, steps: int, start: float) -> Converged:
        """Solve a batch. A surface that fails before its drawdown keeps that first factor, so a search finds it."""

        def solver(known: Bases, last: Factors | None) -> Factors:
            lam, guess = (np.nan_to_num(last.lam), last.fs) if last else (np.array(start), None)
            need_lambda = self.before is not None
            return batch_factors(known, _uncorrected(method), tolerance, steps, lam, guess, need_lambda)

        stages = _stages(bases, method, solver, tolerance**LOOSENESS)
        found = stages[0] if len(stages) == 1 else _governing(bases, stages)
        if method != _uncorrected(method) and isinstance(loaded := found.loaded(), Slices):
            found = found._replace(factors=found.factors._replace(fs=found.factors.fs * janbu_correction(loaded)))
        return found

    @np.errstate(all="ignore")
    def solve(self, bases: Bases, method: str, lambda_solver: str) -> Solution:
        """Solve one surface with every safeguard. If it fails before its drawdown, that stage is its only one."""
        reasons = []

        def solver(known: Bases, last: Factors | None) -> Factors:
            solution = solve(known, _uncorrected(method))
            reasons.append(solution.reason)
            return Factors(*np.array([[solution.fs], [solution.lam], [solution.m_alpha]], dtype=float))

        solutions: list[OuterSolution] = []
        stages = _stages(bases, method, solver, CONVERGED)
        for number, stage in enumerate(stages, 1):
            if np.isnan(stage.factors.fs[0]):
                reason = next(filter(None, reasons), NOT_CONVERGED)
                advice = HELD_ANYWAY if self.pull and "nothing drives" in reason else ""
                return Solution(reason=f"in stage {number} of the drawdown, " * (number > 1) + reason, advice=advice)
            solutions.append(solution := _solution(stage, method, lambda_solver))
            if solution.fs is None or len(stages) == 1:
                return solution
            if number == 1 and stage.factors.fs[0] < 1:
                objection = f"the slope fails before the drawdown, with a factor of {solution.fs:.3f}"
                return replace(solution, stages=(solution,), objection=objection)
        return replace(min(solutions[1:], key=lambda one: one.fs or np.inf), stages=tuple(solutions))


def _stages(bases: Bases, method: str, solver: Solver, tolerance: float) -> list[Converged]:
    """Return the one stage of most problems, or the three of a drawdown."""

    def solve_stage(bases: Bases, c: Array, tan_phi: Array) -> Converged:
        return iterate(bases, c, tan_phi, method, solver, tolerance)

    pending = pending_of(bases)
    if pending.before is None:
        return [solve_stage(bases, pending.c, bases.tan_phi)]
    return three_stages(bases, method, solve_stage)


def _governing(bases: Bases, stages: list[Converged]) -> Converged:
    """Return, for each surface, the first stage if that fails, and otherwise the lower of the other two."""
    fs = np.array([stage.factors.fs for stage in stages])
    governs, rows = np.where(fs[0] < 1, 0, 1 + fs[1:].argmin(axis=0)), np.arange(fs.shape[1])
    parts = zip(*((*stage.factors, stage.c, stage.tan_phi) for stage in stages), strict=True)
    *chosen, c, tan_phi = (np.array(part)[governs, rows] for part in parts)
    return Converged(bases, Factors(*chosen), c, tan_phi)


def _uncorrected(method: str) -> str:
    """Janbu's correction comes last: the stresses and the forces are those of his method without it."""
    return method.removesuffix("-corrected")


def _solution(stage: Converged, method: str, lambda_solver: str) -> OuterSolution:
    """Return a stage's solution, with its passive reinforcement taken out of the strength and put among the loads."""
    solution, loaded = solve(stage.equivalent(), _uncorrected(method), lambda_solver), stage.loaded()
    if solution.forces is None or solution.fs is None:
        return OuterSolution(reason=solution.reason)
    forces, fs, base_loads = solution.forces, np.array(solution.fs), None
    if pull := stage.pull():
        real = (0, INNER if isinstance(loaded, Gauss) else slice(None))
        along, across = pull_on_base(pull_x=pull.passive_x, pull_y=pull.passive_y, alpha=loaded.alpha)
        P = forces.P - along[real]  # the friction that the element adds is the soil's, and stays
        forces = replace(forces, N_eff=forces.N_eff + across[real] / fs, P=P, S=mobile_shear(P=P, fs=fs))
        base_loads = pull.at(fs[None])
    if method != _uncorrected(method) and isinstance(loaded, Slices):
        fs = fs * janbu_correction(loaded)[0]
    solution = replace(solution, fs=float(fs), forces=forces, bases=as_used_by(method, loaded), base_loads=base_loads)
    return OuterSolution(**vars(solution), pull=pull)
