"""The table of iterations: how the chosen method gets from a first guess to its factor."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ssa.methods.moment_and_force import General
from ssa.methods.plain_loop import SAME_ROOT, plain_loop
from ssa.methods.set_angles import SET_ANGLES
from ssa.methods.spencer import as_solved_by
from ssa.methods.working.hand_iterations import secant_steps, set_angle_iterations, substitutions
from ssa.problem.units import UNITS
from ssa.report.tabulated.table import Table
from ssa.result import Result

DECIMALS = 4
"""Iterations are shown until so many decimals no longer change."""

TOTAL_FIGURES = 6
"""With these, the ratio of two totals has those decimals."""

MOST_SHOWN = 16
"""Of a longer history, the first iterations and the last are shown."""

NOT_A_SOLUTION = (
    "so do not take a factor from this table. The reported one was found by a more robust solver, and has passed the "
    "audit of equilibrium."
)


class History(NamedTuple):
    """What is done in each iteration and how it ended, and the iterations themselves if the method has any."""

    about: str
    table: Table | None = None


def history(result: Result) -> History:
    """Return the chosen method's iterations on the reported surface."""
    if result.method.startswith("ordinary"):
        return History("The ordinary method needs none, because its normal forces do not depend on the factor.")
    if result.method == "bishop" or result.method.startswith("janbu"):
        return _substitution(result)
    if result.method in SET_ANGLES:
        return _at_set_angles(result)
    if result.lam is None:
        return History(
            "No λ balances both the forces and the moments on this surface, so a loop on λ cannot converge. The factor "
            "does not depend on λ here, and comes from one equation of equilibrium."
        )
    return _secant(result, result.lam) if result.method == "gauss" else _plain(result, result.lam)


def _plain(result: Result, lam: float) -> History:
    loop = plain_loop(as_solved_by(result.method, result.working.slices))
    about = "Each iteration finds FS by IM1, then every E by IM3, then λ by IM2."
    if result.method == "spencer":
        about += " With f = 1 that is Spencer's method, and λ is tan θ."
    rows = [(str(k or "start"), f"{one.fs:.4f}", f"{one.lam:z.4f}") for k, one in enumerate(loop.iterations)]
    count = len(rows) - 1
    if loop.reaches(fs=result.fs, lam=lam):
        rows = rows[: _needed(loop.iterations)]
        about += f" The loop converges to ten decimals in {_iterations(count)}, on the reported solution."
    elif loop.converged:
        about += f" Here the loop converges on another root than the one reached from λ = 0, {NOT_A_SOLUTION}"
    else:
        about += f" Here the loop does not converge, and was given up after {_iterations(count)}, {NOT_A_SOLUTION}"
    return History(about, Table("Iterations of the plain loop", ("iteration", "FS", "λ"), _shortened(rows)))


def _substitution(result: Result) -> History:
    is_bishop, units = result.method == "bishop", UNITS[result.problem.units]
    iterations = substitutions(General.of(result.working.slices), moment=is_bishop)
    answer = result.fs if is_bishop else result.methods["janbu"].fs
    assert answer is not None
    unit = units.moment if is_bishop else units.force
    rows = [
        (str(k), f"{one.trial:.4f}", _total(one.resisting), _total(one.driving), f"{one.fs:.4f}")
        for k, one in enumerate(iterations, 1)
    ]
    about = "Each iteration puts a trial factor into m_α, and the ratio of the totals is the next trial."
    if iterations and abs(iterations[-1].fs / answer - 1) < SAME_ROOT:
        rows = rows[: _needed([(one.trial, one.fs) for one in iterations])]
        about += " The iterations end when the factor that comes out is the one that went in."
        if result.method == "janbu-corrected":
            about += " The correction f_0 is applied afterwards."
    else:
        about += f" Here the iterations do not converge on the solution, {NOT_A_SOLUTION}"
    heading = ("iteration", "trial FS", f"resisting [{unit}]", f"driving [{unit}]", "new FS")
    return History(about, Table("Iterations", heading, _shortened(rows)) if rows else None)


def _at_set_angles(result: Result) -> History:
    iterations = set_angle_iterations(result.working.slices)
    rows = [(str(k), f"{trial:.4f}", f"{fs:.4f}") for k, (trial, fs) in enumerate(iterations, 1)]
    about = "With λ = 1 and tan θ for f (SF1), each iteration puts a trial factor into Φ and Ψ, and IM1 gives the next."
    if iterations and abs(iterations[-1][1] / result.fs - 1) < SAME_ROOT:
        rows = rows[: _needed(iterations)]
    else:
        about += f" Here the iterations do not converge on the solution, {NOT_A_SOLUTION}"
    return History(about, Table("Iterations", ("iteration", "trial FS", "new FS"), _shortened(rows)) if rows else None)


def _secant(result: Result, lam: float) -> History:
    steps = secant_steps(result.working.points, guess=result.fs)
    rows = [(str(k), *(f"{value:z.4f}" for value in step)) for k, step in enumerate(steps, 1)]
    about = (
        "Each iteration finds the factor from moments, F_m, and the one from forces, F_f, at a trial λ. The next "
        "trial is where a straight line through the last two gaps between them reaches zero (OUS)."
    )
    if steps and np.allclose(steps[-1], (lam, result.fs, result.fs), rtol=SAME_ROOT, atol=SAME_ROOT):
        rows = rows[: _needed(steps)]
    else:
        about += f" Here the iterations do not converge on the solution, {NOT_A_SOLUTION}"
    if result.problem.analysis.lambda_solver == "plain":
        about += (
            " The plain loop goes from slice to slice, and this method has no slices, so it used the default solver."
        )
    return History(about, Table("Iterations", ("iteration", "λ", "F_m", "F_f"), _shortened(rows)) if rows else None)


def _needed(iterations: Sequence[tuple[float, ...]]) -> int:
    """Return how many iterations it takes for the printed decimals to stop changing."""
    printed = np.round(iterations, DECIMALS)
    unfinished = np.flatnonzero((printed != printed[-1]).any(axis=1))
    return int(unfinished.max(initial=-1)) + 2


def _shortened(rows: Sequence[tuple[str, ...]]) -> list[tuple[str, ...]]:
    if len(rows) <= MOST_SHOWN:
        return list(rows)
    return [*rows[: MOST_SHOWN - 2], ("…",) * len(rows[0]), rows[-1]]


def _total(value: float) -> str:
    """Return a total to six figures or more, with no exponent."""
    return f"{value:.{max(0, TOTAL_FIGURES - 1 - int(np.floor(np.log10(abs(value)))))}f}"


def _iterations(count: int) -> str:
    return "1 iteration" if count == 1 else f"{count} iterations"
