"""NM1: the motion of a rigid block that slides while the ground shakes (Newmark 1965)."""

from typing import TypeVar

from ssa.theory.quantities import Array, equation

Value = TypeVar("Value", float, Array)
"""A number or an array. A record is integrated one step at a time, and for that plain numbers are the faster."""


@equation
def relative_acceleration(k_ground: Array, k_yield: Array, gravity: Array) -> Array:
    r"""Return :math:`a_r = (k - k_y) \, g` [m/s²], a sliding block's acceleration relative to the ground.

    Friction on its base can accelerate the block by at most :math:`k_y g`. If the ground accelerates faster than that,
    the block slips by the difference.

    Examples
    --------
    >>> round(relative_acceleration(k_ground=0.3, k_yield=0.1, gravity=10.0), 9)
    2.0
    """
    return (k_ground - k_yield) * gravity


@equation
def sliding_step(velocity: Value, acceleration: Value, jerk: Value, duration: Value) -> tuple[Value, Value]:
    r"""Return the block's relative velocity [m/s] after it has slid for a time, and how far it has gone [m].

    A record is straight between its points, so this is exact.

    Parameters
    ----------
    velocity, acceleration : the block's, relative to the ground, at the start of that time [m/s and m/s²].
    jerk : the rate at which that acceleration changes [m/s³].

    Examples
    --------
    >>> sliding_step(velocity=1.0, acceleration=2.0, jerk=6.0, duration=1.0)
    (6.0, 3.0)
    """
    final_velocity = velocity + acceleration * duration + jerk * duration**2 / 2
    return final_velocity, velocity * duration + acceleration * duration**2 / 2 + jerk * duration**3 / 6
