"""Newmark's sliding block: how far the mass moves in an earthquake (NM1)."""

import math
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any

import numpy as np

from ssa.analysis import configure
from ssa.cautions.about_files import record_mistakes
from ssa.cautions.kinds import Caution, Kind
from ssa.errors import refuse
from ssa.extensions.nm1_sliding_block import relative_acceleration, sliding_step
from ssa.problem.newmark_tables import record_in_g
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.search.critical import Progress
from ssa.studies.study import Study
from ssa.studies.yield_study import yield_coefficient
from ssa.theory.quantities import Array

DRAWN_STEPS = 200
"""A short record's segments are divided, so that its history has at least about this many points."""


@dataclass(frozen=True)
class SlidingBlock(Study):
    """The ``displacement`` of a block with a ``yield_coefficient``; both are None if the slope has no such coefficient.

    It is the larger of ``displacements``: those under the record as given, and with its ``sign`` changed. ``history``
    has a row for each time: that time, the ground's acceleration, and the block's velocity and displacement.
    Its ``problem`` holds the record in g.
    """

    name = "newmark"
    yield_coefficient: float | None
    displacement: float | None = None
    displacements: tuple[float, ...] = ()
    sign: int = 1
    history: Array | None = field(default=None, repr=False)


def newmark(
    problem: Problem, *, executor: Executor | None = None, progress: Progress | None = None, **settings: Any
) -> SlidingBlock:
    """Slide a rigid block under the problem's record. The arguments are those of :func:`sweep`."""
    problem = configure(problem, **settings)
    if problem.newmark is None:
        raise refuse("newmark", "the problem has no [newmark] table with a record.")
    k_yield = problem.newmark.yield_coefficient
    cautions = (
        *(Caution(Kind.READING, note) for note in problem.notes),
        *(Caution(Kind.LIKELY_MISTAKE, text) for text in record_mistakes(problem)),
    )
    if k_yield is None:
        found = yield_coefficient(replace(problem, newmark=None), executor=executor, progress=progress)
        k_yield, cautions = found.kh, (*cautions, *found.cautions)
    record = record_in_g(problem.newmark)
    if problem.newmark.units not in (None, "g"):
        problem = replace(problem, newmark=replace(problem.newmark, record=record, units="g"))  # type: ignore[arg-type]
    if not k_yield:
        text = "There is no Newmark displacement, since the slope has no yield coefficient above zero."
        return SlidingBlock(problem, None, cautions=(*cautions, Caution(Kind.NO_SOLUTION, text)))
    gravity = UNITS[problem.units].gravity
    histories = {sign: slide(record * [1, sign], k_yield, gravity) for sign in (1, -1)}
    moved = {sign: float(history[-1, -1]) for sign, history in histories.items()}
    sign = max(moved, key=moved.__getitem__)
    return SlidingBlock(problem, k_yield, moved[sign], tuple(moved.values()), sign, histories[sign], cautions=cautions)


def slide(record: Array, k_yield: float, gravity: float) -> Array:
    """Return a block's history under a record. If it is still moving at the end, it goes on until it stops."""
    parts = math.ceil(DRAWN_STEPS / len(record))
    divided = np.linspace(record[:-1], record[1:], parts, endpoint=False, axis=1).reshape(-1, 2)
    times, ground = np.vstack([divided, record[-1]]).T
    gaining = relative_acceleration(ground, np.array(k_yield), np.array(gravity))
    velocities, distances = np.zeros((2, len(times)))
    velocity = 0.0
    for end, (duration, (first, last)) in enumerate(zip(np.diff(times).data, pairwise(gaining.data), strict=True), 1):
        if duration > 0 and (velocity > 0 or first > 0 or last > 0):
            velocity, distances[end] = _through_segment(velocity, first, (last - first) / duration, duration)
        velocities[end] = velocity
    history = np.column_stack([times, ground, velocities, distances.cumsum()])
    if not velocity:
        return history
    time, moved, braking = times[-1], history[-1, -1], k_yield * gravity
    _, run_out = sliding_step(velocity=velocity, acceleration=-braking, jerk=0.0, duration=velocity / braking)
    return np.vstack([history, (time, 0.0, velocity, moved), (time + velocity / braking, 0.0, 0.0, moved + run_out)])


def _through_segment(velocity: float, acceleration: float, jerk: float, duration: float) -> tuple[float, float]:
    """Return the velocity after a straight part of the record, and the distance. The block may stop and restart."""
    moved = 0.0
    if velocity > 0 or acceleration > 0:
        stopping = _time_to_stop(velocity, acceleration, jerk)
        final, moved = sliding_step(velocity, acceleration, jerk, duration=min(stopping, duration))
        if stopping > duration:
            return max(final, 0.0), moved
    if jerk > 0 and acceleration <= 0 and (left := duration + acceleration / jerk) > 0:
        final, distance = sliding_step(velocity=0.0, acceleration=0.0, jerk=jerk, duration=left)
        return final, moved + distance
    return 0.0, moved


def _time_to_stop(velocity: float, acceleration: float, jerk: float) -> float:
    """Return the first time at which v + a t + j t² / 2 falls to zero, or infinity."""
    discriminant = acceleration**2 - 2 * jerk * velocity
    if discriminant < 0 or (acceleration >= 0 and jerk >= 0):
        return math.inf
    root = math.sqrt(discriminant)
    return 2 * velocity / (root - acceleration) if acceleration < 0 else -(acceleration + root) / jerk
