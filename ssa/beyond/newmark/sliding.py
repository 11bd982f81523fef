"""The motion of a rigid block under a record, which is straight between its points (NM1)."""

import math
from itertools import pairwise

import numpy as np

from ssa.extensions.nm1_sliding_block import relative_acceleration, sliding_step
from ssa.theory.quantities import Array

DRAWN_STEPS = 200
"""A short record's segments are divided, so that its history has at least about this many points."""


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
