"""Root finding in two unknowns: the factor and the λ that balance force and moment together, for a batch.

This is Broyden's method: Newton's, with derivatives that are corrected by each step instead of measured afresh.
The unknowns are log FS, which keeps the factor positive, and λ.

Many surfaces have a second root at a strongly negative λ, with a factor that can be half the true one. So a
negative λ is accepted only if the moment left over at λ = 0 calls for one (it is clockwise), and only the first,
at which that moment still rises with λ.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ssa.methods.root_finding.one_unknown import LARGEST_ANGLE, LARGEST_FACTOR, MOST_STEPS, TOLERANCE, System
from ssa.slope.batch import take
from ssa.theory.quantities import Array

LARGEST_LAMBDA = float(np.tan(np.radians(LARGEST_ANGLE)))

NUDGE = 1e-7
"""The change in an unknown by which a derivative is measured."""

FIRST_RATIO = 3.0
"""The first substitution changes the factor by no more than this ratio."""

LONGEST_STEP, SHORTEST_STEP = 0.5, 0.01
"""A row's steps start no longer than the first. It gives up once setbacks have cut that to the second."""

SETBACK = 3.0
"""A step that lands on inadmissible values is divided by this."""

ESCAPE = 0.3
"""The step in λ that is taken when Newton's points to a negative λ, but the root must be positive."""

NEARLY_ZERO = 1e-3
"""A λ this close to zero counts as zero, not as negative."""

BALANCED = 1e-8
"""A moment this small leaves λ where it is. On a plane in sand, every λ gives one."""

REMEASURE_EVERY = 6
"""Broyden's corrections go stale, so the derivatives are measured again after this many steps."""

WORTH_SHRINKING = 0.7
"""The finished rows are dropped from a batch once fewer than this share of it is left."""


class Point(NamedTuple):
    """Trial values of the two unknowns, and the two residuals there."""

    log_fs: Array
    lam: Array
    force: Array
    moment: Array


class Derivatives(NamedTuple):
    """The derivative of each residual with respect to each unknown."""

    force_by_fs: Array
    moment_by_fs: Array
    force_by_lam: Array
    moment_by_lam: Array


@dataclass
class Unfinished:
    """The rows that are still being solved: their numbers in the batch, and where each has got to."""

    system: System
    rows: Array
    point: Point
    derivatives: Derivatives
    longest_step: Array
    must_be_positive: Array


@np.errstate(all="ignore")
def solve_for_factor_and_lambda(
    system: System, fs: Array, lam: Array, tolerance: float = TOLERANCE, steps: int = MOST_STEPS
) -> tuple[Array, Array]:
    """Return each row's factor and λ, from a start; NaN where so many ``steps`` do not reach a root."""
    found_fs, found_lam = np.full((2, len(fs)), np.nan)
    now = _start(system, fs, lam, tolerance)
    for count in range(1, steps + 2):
        point = now.point
        fs_step, lam_step, moment_rises = _newton_step(now, tolerance)
        error = np.maximum(abs(point.force), abs(point.moment))
        solved = (error < tolerance) & ((point.lam > -NEARLY_ZERO) | moment_rises)
        if solved.any():
            last_digits = np.where(abs(fs_step) < 100 * tolerance, fs_step, 0.0)  # a step that needs no check
            found_fs[now.rows[solved]] = np.exp(point.log_fs + last_digits)[solved]
            found_lam[now.rows[solved]] = point.lam[solved]

        unfinished = (error >= tolerance) & (now.longest_step > SHORTEST_STEP) & (abs(point.lam) < LARGEST_LAMBDA)
        if count > steps or not unfinished.any():
            break
        if np.count_nonzero(unfinished) < WORTH_SHRINKING * len(unfinished):
            now, fs_step, lam_step, unfinished = take((now, fs_step, lam_step, unfinished), unfinished)
        _advance(now, fs_step, lam_step, unfinished)
        if count % REMEASURE_EVERY == 0:
            now.derivatives = Derivatives(
                *_derivatives_by_fs(now.system, now.point), *_derivatives_by_lam(now.system, now.point)
            )
    return np.where(found_fs < LARGEST_FACTOR, found_fs, np.nan), found_lam


def _evaluate(system: System, log_fs: Array, lam: Array) -> Point:
    return Point(log_fs, lam, *system.residuals(np.exp(log_fs), lam))


def _either(condition: Array, if_true: Point, if_false: Point) -> Point:
    return Point(*np.where(condition, if_true, if_false))


def _rates(start: Point, end: Point, change: Array | float) -> tuple[Array, Array]:
    return (end.force - start.force) / change, (end.moment - start.moment) / change


def _derivatives_by_fs(system: System, point: Point) -> tuple[Array, Array]:
    return _rates(point, _evaluate(system, point.log_fs + NUDGE, point.lam), NUDGE)


def _derivatives_by_lam(system: System, point: Point) -> tuple[Array, Array]:
    return _rates(point, _evaluate(system, point.log_fs, point.lam + NUDGE), NUDGE)


def _start(system: System, fs: Array, lam: Array, tolerance: float) -> Unfinished:
    """Make one substitution for the factor, which gives its derivatives too, and measure those by λ."""
    first = _evaluate(system, np.log(fs), lam)
    change = -np.log(np.clip(1 + first.force, 1 / FIRST_RATIO, FIRST_RATIO))
    change = np.where(abs(change) < 10 * NUDGE, 10 * NUDGE, change)
    second = _evaluate(system, first.log_fs + change, lam)
    point = _either(abs(second.force) < abs(first.force), second, first)
    overshot = np.isnan(second.force) & np.isfinite(first.force)
    by_fs = _derivatives_by_fs(system, point) if overshot.any() else _rates(first, second, change)
    derivatives = Derivatives(*by_fs, *_derivatives_by_lam(system, point))
    anticlockwise = _moment_once_forces_balance(point, derivatives) < -tolerance
    return Unfinished(
        system=system,
        rows=np.arange(len(fs)),
        point=point,
        derivatives=derivatives,
        longest_step=np.full(len(fs), LONGEST_STEP),
        must_be_positive=(lam == 0) & anticlockwise,
    )


def _moment_once_forces_balance(point: Point, derivatives: Derivatives) -> Array:
    return point.moment - point.force * derivatives.moment_by_fs / derivatives.force_by_fs


def _newton_step(now: Unfinished, tolerance: float) -> tuple[Array, Array, Array]:
    """Return the steps in log FS and in λ, and whether the moment rises with λ while the forces stay balanced."""
    point, derivatives = now.point, now.derivatives
    moment = _moment_once_forces_balance(point, derivatives)
    moment_rate = (
        derivatives.moment_by_lam - derivatives.force_by_lam * derivatives.moment_by_fs / derivatives.force_by_fs
    )
    lam_step = np.where(abs(moment) < min(tolerance / 10, BALANCED), 0.0, -moment / moment_rate)

    wrong_side = now.must_be_positive & (point.lam + lam_step < 0)
    onward_or_back = np.where(moment < 0, ESCAPE, -point.lam / 2)
    lam_step = np.where(wrong_side, onward_or_back, lam_step)

    fs_step = -(point.force + derivatives.force_by_lam * lam_step) / derivatives.force_by_fs
    return fs_step, lam_step, moment_rate > 0


def _advance(now: Unfinished, fs_step: Array, lam_step: Array, unfinished: Array) -> None:
    """Take a step, or as much of it as is allowed. A row that lands on inadmissible values stays where it was."""
    old = now.point
    length = np.maximum(abs(fs_step) / 2, abs(lam_step) / (1 + abs(old.lam)))
    share = np.minimum(1.0, now.longest_step / length)
    fs_step = np.where(unfinished, share * fs_step, 0.0)
    lam_step = np.where(unfinished, share * lam_step, 0.0)

    new = _evaluate(now.system, old.log_fs + fs_step, old.lam + lam_step)
    moved = unfinished & np.isfinite(new.force + new.moment)
    now.derivatives = Derivatives(*np.where(moved, _corrected(now.derivatives, old, new), now.derivatives))
    now.point = _either(moved, new, old)
    now.longest_step = np.where(moved, now.longest_step, np.minimum(now.longest_step, length) / SETBACK)


def _corrected(derivatives: Derivatives, old: Point, new: Point) -> Derivatives:
    """Return the derivatives with the least change that makes them predict the step just taken."""
    fs_step, lam_step = new.log_fs - old.log_fs, new.lam - old.lam
    length_squared = fs_step**2 + lam_step**2
    force_miss = new.force - old.force - derivatives.force_by_fs * fs_step - derivatives.force_by_lam * lam_step
    moment_miss = new.moment - old.moment - derivatives.moment_by_fs * fs_step - derivatives.moment_by_lam * lam_step
    fs_share, lam_share = fs_step / length_squared, lam_step / length_squared
    return Derivatives(
        force_by_fs=derivatives.force_by_fs + force_miss * fs_share,
        moment_by_fs=derivatives.moment_by_fs + moment_miss * fs_share,
        force_by_lam=derivatives.force_by_lam + force_miss * lam_share,
        moment_by_lam=derivatives.moment_by_lam + moment_miss * lam_share,
    )
