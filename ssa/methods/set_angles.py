"""The Corps of Engineers' method, and Lowe and Karafiath's: IM1 and IM3 at λ = 1, with the angles of SF1 for f."""

from dataclasses import replace

import numpy as np

from ssa.extensions.sf1_side_force_angle import corps_side_force, lowe_karafiath_side_force
from ssa.methods.morgenstern_price import MorgensternPrice
from ssa.methods.root_finding.one_unknown import force_factor
from ssa.methods.statics import GUESS_MARGIN
from ssa.slope.batch import nearest_real
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array

SET_ANGLES = ("corps", "lowe-karafiath")

SLIVER = 1e-4
"""A slice that is narrower than this share of its mass, as under a vertical face, has no say in the angles."""


def with_set_angles(method: str, s: Slices) -> Slices:
    """Return the slices with tan θ for f. θ is that of the total force, so the water between them counts in E."""
    tan_theta = corps_side_force(s.beta) if method == "corps" else lowe_karafiath_side_force(s.alpha, s.beta)
    is_real, count = s.b > SLIVER * s.b.sum(axis=1, keepdims=True), s.b.shape[1]
    before, after = nearest_real(is_real), count - 1 - nearest_real(is_real[:, ::-1])[:, ::-1]
    sides = np.hstack([before[:, :1], before]), np.hstack([after, after[:, -1:]])
    f = np.mean([np.take_along_axis(tan_theta, side, axis=1) for side in sides], axis=0)
    H = np.where(s.x_edge < s.x_edge[:, -1:], 0.0, s.ends.thrust)
    return replace(s, f=f, H=H, delta_H=np.diff(H))


def set_angle_guess(s: Slices, system: MorgensternPrice) -> Array:
    """Return a first factor for such slices, at which every Φ is positive."""
    turns = [np.tan(np.arctan(f) - np.arctan(s.alpha.tan)) for f in (s.f[:, :-1], s.f[:, 1:])]
    where_Phi_vanishes = (np.maximum(*turns) * s.tan_phi).max(axis=-1)
    return np.maximum(system.guess(), GUESS_MARGIN * where_Phi_vanishes)


def set_angle_factor(s: Slices) -> Array:
    """Return the factor that balances the forces on such slices."""
    system = MorgensternPrice.of(s)
    guess = set_angle_guess(s, system)
    return force_factor(system, guess, np.ones_like(guess))
