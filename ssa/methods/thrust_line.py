"""The line of thrust: the heights at which the interslice forces must act for each slice's moments to balance (GD6)."""

from typing import NamedTuple

import numpy as np

from ssa.extensions.dd4c_crack_water import crack_water_moment
from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.methods.statics import LEFT, RIGHT
from ssa.slope.section import Section
from ssa.slope.slices import Slices
from ssa.theory.quantities import ZERO, Array

NO_FORCE = 1e-8
"""An E below this share of the mass's weight is rounding error, and has no height."""


class ThrustLine(NamedTuple):
    """The heights of E and H above the slip surface at each interface, and the moment left on each slice.

    A height is NaN where its force is zero. Each slice but the last fixes the height on its uphill side. The last has
    none to choose, so its moment is left at zero only if λ is right.
    """

    z: Array
    z_w: Array
    left_over: Array


def thrust_line(section: Section, s: Slices, E: Array, X: Array) -> ThrustLine:
    """Return the line of thrust of one surface's solution."""
    E, X, z_w = E[None], X[None], _water_heights(section, s)

    def moments(z_left: Array, z_right: Array) -> Array:
        return net_moment(
            b=s.b, h=s.h, h_g=s.h_g, K_E=s.K_E, U_t=s.U_t, Q=s.Q, alpha=s.alpha, beta=s.beta, omega=s.omega,
            E_left=E[LEFT], E_right=E[RIGHT], z_left=z_left, z_right=z_right,
            H_left=s.H[LEFT], H_right=s.H[RIGHT], z_w_left=z_w[LEFT], z_w_right=z_w[RIGHT],
            X_left=X[LEFT], X_right=X[RIGHT],
        )  # fmt: skip

    # Across each slice, E z grows by the moment that would be left if E acted on the slip surface itself.
    E_z = np.concatenate([[0.0], np.cumsum(moments(z_left=ZERO, z_right=ZERO))])
    has_height = abs(E) > NO_FORCE * s.W.sum()
    has_height[:, -1] = False
    z = np.divide(E_z, E, out=np.zeros_like(E), where=has_height)
    left_over = moments(z_left=z[LEFT], z_right=z[RIGHT])
    return ThrustLine(np.where(has_height, z, np.nan)[0], np.where(s.H > 0, z_w, np.nan)[0], left_over[0])


def _water_heights(section: Section, s: Slices) -> Array:
    """Return the height of H on each interface. The water stands there as it does in a crack (DD4C)."""
    moment = np.zeros_like(s.H)
    if section.table is not None:
        moment = crack_water_moment(
            y_water=section.line_at(s.x_edge, section.table) + section.value["level"],
            y_ground=section.line_at(s.x_edge),
            y_slip=s.y_edge,
            gamma_w=section.value["unit_weight"],
        )
    moment[:, -1:] = s.ends.thrust_moment
    return np.divide(moment, s.H, out=np.zeros_like(moment), where=s.H > 0)
