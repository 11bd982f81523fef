"""An audit of a solution: its forces are added up afresh, as vectors, on the mass as a whole.

It uses none of the algebra by which the solution was found, so a fault in that algebra or in its wiring shows here.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ssa.general.gd2_base_shear_force import base_shear_force
from ssa.methods.solution import FORCE_X, FORCE_Y, MOMENT
from ssa.methods.statics import Forces
from ssa.slope.slices import Columns, Ends, Slices
from ssa.theory.quantities import ZERO, Angle, Array

BASE_SHEAR = "base_shear"


@dataclass(frozen=True)
class Audit:
    """What is left over when a solution's forces are added, in the SRS's frame and the problem's units.

    ``moment`` is clockwise, about a circle's centre or else the middle of the chord. ``base_shear`` is the largest
    difference on any slice between the shear that equilibrium needs (GD2) and the mobilised strength (GD4); it is
    None for a method without slices or interslice forces. ``balanced`` names those that the method is meant to make
    zero, and ``error`` is the largest of them, as a share of the loads.
    """

    force_x: float
    force_y: float
    moment: float | None
    base_shear: float | None
    balanced: tuple[str, ...]
    error: float


class Force(NamedTuple):
    """Forces by their two components, and a point on the line of each."""

    right: Array
    up: Array
    x: Array
    y: Array


def _pressing(size: Array, angle: Angle, x: Array, y: Array) -> Force:
    """Return forces that press down on a face which is inclined at an angle."""
    return Force(size * angle.sin, -size * angle.cos, x, y)


def known_loads(s: Columns, weight: Array | float = 1.0) -> list[Force]:
    """Return every known force on some columns: weight and earthquake, pond, surface load, and pore pressure."""
    return [
        Force(-s.K_E * weight, -s.W * weight, s.x, s.y + s.h_g),
        _pressing(s.U_t * weight, s.beta, s.x, s.y + s.h),
        _pressing(s.Q * weight, s.omega, s.x, s.y + s.h),
        _pressing(-s.U_b * weight, s.alpha, s.x, s.y),
    ]


def base_reaction(N_eff: Array, S: Array, alpha: Angle, x: Array, y: Array) -> Force:
    """Return the forces that the ground below puts on some bases."""
    return Force(S * alpha.cos - N_eff * alpha.sin, S * alpha.sin + N_eff * alpha.cos, x, y)


def _sums(forces: list[Force], ends: Ends) -> dict[str, float]:
    """Return the net force and moment of some forces, together with the water in any crack."""
    x_pivot, y_pivot = (ends.x.mean(), ends.y.mean()) if ends.center is None else ends.center[0]
    forces = [*forces, Force(-ends.thrust, ZERO, ends.x[:, 1], ends.y[:, 1])]
    moment = sum(np.sum((f.y - y_pivot) * f.right - (f.x - x_pivot) * f.up) for f in forces) - ends.thrust_moment.item()
    return {
        FORCE_X: float(sum(np.sum(f.right) for f in forces)),
        FORCE_Y: float(sum(np.sum(f.up) for f in forces)),
        MOMENT: float(moment),
    }


def _size(loads: list[Force]) -> float:
    return float(sum(np.hypot(f.right, f.up).sum() for f in loads))


def audit(
    s: Columns, ends: Ends, forces: Forces, balanced: tuple[str, ...], weight: Array | float = 1.0, *others: Force
) -> Audit:
    """Audit a limit-equilibrium solution.

    At Gauss points, ``weight`` turns the columns' loads into forces, and ``others`` act where there is no column.
    """
    loads, reaction = known_loads(s, weight), base_reaction(forces.N_eff, forces.S, s.alpha, s.x, s.y)
    left_over = _sums([*loads, reaction, *others], ends)
    if isinstance(s, Slices) and FORCE_Y in balanced:
        balanced = (*balanced, BASE_SHEAR)
        left_over[BASE_SHEAR] = _shear_gap(s, forces, push=sum(f.right for f in [*loads, reaction]) - s.delta_H)

    force = _size(loads)
    arm = float(np.hypot(s.x - ends.x.mean(), s.y - ends.y.mean()).max() + np.ptp(ends.x))
    if ends.center is not None:
        arm = max(arm, float(np.hypot(ends.x[0, 0] - ends.center[0, 0], ends.y[0, 0] - ends.center[0, 1])))
    error = np.max([abs(left_over[name]) / (force * arm if name == MOMENT else force) for name in balanced])
    force_x, force_y, moment = left_over[FORCE_X], left_over[FORCE_Y], left_over[MOMENT]
    return Audit(force_x, force_y, moment, left_over.get(BASE_SHEAR), balanced, float(error))


def _shear_gap(s: Slices, forces: Forces, push: Array) -> float:
    """Return the largest difference between GD2 and GD4.

    Bishop's method has level interslice forces but does not report them. Each is then taken to rise by the net
    horizontal ``push`` on its slice.
    """
    if forces.E is None or forces.X is None:
        delta_E, delta_X = push, ZERO
    else:
        delta_E, delta_X = np.diff(forces.E), np.diff(forces.X)
    needed = base_shear_force(
        W=s.W, K_E=s.K_E, U_t=s.U_t, Q=s.Q, delta_X=delta_X, delta_E=delta_E, delta_H=s.delta_H,
        alpha=s.alpha, beta=s.beta, omega=s.omega,
    )  # fmt: skip
    return float(abs(needed - forces.S).max())


def audit_elements(s: Slices, N_eff: Array, S: Array, alpha: Angle) -> Audit:
    """Audit the rigid elements' reactions against the loads on their slices. The elements do not turn."""
    loads = known_loads(s)
    left_over = _sums([*loads, base_reaction(N_eff, S, alpha, ZERO, ZERO)], s.ends)
    force_x, force_y = left_over[FORCE_X], left_over[FORCE_Y]
    error = float(np.max(np.abs([force_x, force_y]))) / _size(loads)
    return Audit(force_x, force_y, moment=None, base_shear=None, balanced=(FORCE_X, FORCE_Y), error=error)
