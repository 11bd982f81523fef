"""NM1: the motion of a rigid block that slides while the ground shakes (Newmark 1965)."""

from typing import TypeVar

from ssa.theory.quantities import Array

Value = TypeVar("Value", float, Array)
"""Each step starts from the one before, so a record is followed with plain numbers, which are quicker one at a time."""


def relative_acceleration(k_ground: Array, k_yield: Array, gravity: Array) -> Array:
    r"""Return :math:`a_r = (k - k_y) \, g` [m/s²], with which a sliding block gains on the ground.

    Its base can pass on no more than the yield acceleration, so the rest of the ground's leaves the block behind.

    Examples
    --------
    >>> round(relative_acceleration(k_ground=0.3, k_yield=0.1, gravity=10.0), 9)
    2.0
    """
    return (k_ground - k_yield) * gravity


def sliding_step(velocity: Value, acceleration: Value, jerk: Value, duration: Value) -> tuple[Value, Value]:
    r"""Return the block's relative velocity [m/s] after it has slid for a time, and how far it has gone [m].

    A record is straight between its points, so this is exact.

    Parameters
    ----------
    velocity, acceleration : its relative ones at the start of that time.
    jerk : the rate at which that acceleration changes [m/s³].

    Examples
    --------
    >>> sliding_step(velocity=1.0, acceleration=2.0, jerk=6.0, duration=1.0)
    (6.0, 3.0)
    """
    final_velocity = velocity + acceleration * duration + jerk * duration**2 / 2
    return final_velocity, velocity * duration + acceleration * duration**2 / 2 + jerk * duration**3 / 6
