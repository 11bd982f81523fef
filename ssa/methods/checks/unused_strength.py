"""How a mass would have to move on its surface, and how much of its strength a solution leaves unused (IM6X).

The mass is divided into a few blocks. Averaging over a block keeps the corners of a polyline that follows a smooth
curve from counting against it. At each joint between two blocks the soil shears on whichever of a few planes has
least strength to spare, and the whole mass turns at whichever rate leaves least strength unused.
"""

from typing import NamedTuple

import numpy as np

from ssa.extensions.im6x_unused_strength import (
    allowed_share,
    base_weakness,
    drop_per_slip,
    lift,
    path_gradient,
    plane_forces,
    plane_strength,
    slip_motion,
    unused_share,
)
from ssa.general.gd2_base_shear_force import base_shear_force
from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.methods.morgenstern_price import MorgensternPrice
from ssa.methods.statics import LEFT, RIGHT
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.slope.batch import interpolate, running_total
from ssa.slope.section import Section
from ssa.slope.slices import Slices, water_between
from ssa.slope.verticals import Verticals, soil_above, wedges
from ssa.theory.quantities import ONE, ZERO, Angle, Array
from ssa.theory.t3_shear_strength import shear_strength

BLOCKS = 12
"""Fewer would hide a sharp bend inside a block. More would charge a smooth polyline for its corners."""

LEANS = Angle.from_degrees(np.array([0.0, -50.0, -35.0, -20.0, 20.0, 35.0, 50.0])[:, None, None])
"""The planes that are tried at each joint, by their angle from the vertical, along a first axis."""

VERTICAL = 0
"""The first plane. It is taken as the SRS's interface, which slips without opening, so it can always serve."""

LEAST_DROP = 0.5
"""A plane that gives less drop than this for its slip lies nearly along the base, and is left out."""


class Unused(NamedTuple):
    """For each surface, the share of the strength that its solution leaves unused, and the most that it may."""

    share: Array
    allowed: Array


class Blocks(NamedTuple):
    """By block, means over its bases, and their work; then by joint, its foot and the total forces above that.

    A block's lift and its bases' work are both linear in its speed and in the spin. Heights are measured from the
    surface's lowest point in ``lift_per_spin`` and ``work_per_spin``.
    """

    path: Array
    lift_per_spin: Array
    c: Array
    tan_phi: Array
    work_per_speed: Array
    work_per_spin: Array
    x: Array
    y: Array
    thrust: Array
    X: Array


class Planes(NamedTuple):
    """The plane at each joint: its strength and shear, and the slip and loss of speed for a unit change in lift."""

    strength: Array
    shear: Array
    slip: Array
    slowing: Array


@np.errstate(all="ignore")
def unused_strength(section: Section, s: Slices, fs: Array, lam: Array) -> Unused:
    """Return IM6X for each surface of a batch, at its Morgenstern-Price solution."""
    lowest, highest = s.y_edge.min(axis=1, keepdims=True), s.y_edge.max(axis=1, keepdims=True)
    blocks = _divide(s, fs, lam, lowest)
    soil = soil_above(section, blocks.x, blocks.y)
    falling, rising = _weakest_planes(section, blocks, soil, fs[:, None])

    spin = _spins_to_try(blocks, fastest=1 / (highest - lowest))
    speed, change = _speeds(blocks, falling, spin)
    planes = Planes(*np.where(change < 0, np.array(falling)[:, None], np.array(rising)[:, None]))
    base_work = (speed * blocks.work_per_speed + spin[..., None] * blocks.work_per_spin).sum(axis=-1)
    share = unused_share(
        P_plane=planes.strength, S_plane=planes.shear, slip=abs(change) * planes.slip, base_work=base_work
    )

    moves_forward = (speed[..., 1:] > spin[..., None] * (blocks.y - lowest)).all(axis=-1)
    possible = moves_forward & (base_work > 0) & np.isfinite(share)
    return Unused(np.where(possible, share, 1.0).min(axis=0), allowed_share(_weakness(blocks, soil)))


def _divide(s: Slices, fs: Array, lam: Array, lowest: Array) -> Blocks:
    """Divide each mass so that every block has as much as any other of the base's length and shear together."""
    _, E = MorgensternPrice.of(s).step(fs, lam)
    X = interslice_shear(lam=lam[:, None], f=s.f, E=E)
    S = base_shear_force(
        W=s.W, K_E=s.K_E, U_t=s.U_t, Q=s.Q, delta_X=X[RIGHT] - X[LEFT], delta_E=E[RIGHT] - E[LEFT], delta_H=s.delta_H,
        alpha=s.alpha, beta=s.beta, omega=s.omega,
    )  # fmt: skip
    x, y = s.x - s.x_edge[:, :1], s.y - lowest
    path = path_gradient(alpha=s.alpha, tan_phi=s.tan_phi, fs=fs[:, None])
    m = m_alpha(alpha=s.alpha, tan_phi=s.tan_phi, fs=fs[:, None])
    lift_per_spin = lift(path=path, x=x, y=y, speed=ZERO, spin=ONE)
    work_per_speed = S / m  # a base slips at its horizontal speed over m_alpha

    place = running_total(_shares(s.base_length) + _shares(abs(S)))
    block_ends = place[:, -1:] * np.linspace(0, 1, BLOCKS + 1)
    weight = s.base_length * m  # with this weight, a block's mean path is that of its chord
    weighted = [weight * values for values in (path, lift_per_spin, s.c, s.tan_phi)]
    totals = running_total(np.array([weight, *weighted, work_per_speed, -y * work_per_speed]))
    at_ends = interpolate(block_ends, place, np.concatenate([totals, [s.x_edge, s.y_edge, E + s.H, X]]))

    block_weight, *block_weighted, block_work_per_speed, block_work_per_spin = np.diff(at_ends[: len(totals)])
    means, joints = block_weighted / block_weight, at_ends[len(totals) :, :, 1:-1]
    return Blocks._make([*means, block_work_per_speed, block_work_per_spin, *joints])


def _shares(values: Array) -> Array:
    return values / values.sum(axis=1, keepdims=True)


def _weakest_planes(section: Section, blocks: Blocks, soil: Verticals, fs: Array) -> tuple[Planes, Planes]:
    """Return the planes to use where the lift falls across a joint, and those to use where it rises.

    It rises where the mass turns faster than its surface bends, and that always takes the vertical. No shear counts
    beyond a plane's strength.
    """
    E = blocks.thrust - water_between(section, blocks.x, blocks.y, blocks.y + soil.height, always=True)
    V, G, length = wedges(section, blocks.x, blocks.y, soil, LEANS)
    N_plane, S_plane = plane_forces(E=E, X=blocks.X, V=V, G=G, lean=LEANS)
    P_plane = np.maximum(
        plane_strength(N_plane=N_plane, plane_length=length, tan_phi=soil.tan_phi, c=soil.c, fs=fs), 0.0
    )

    rightward, downward = slip_motion(lean=LEANS, tan_phi=soil.tan_phi, fs=fs)
    rightward = np.where(LEANS.tan == 0, 0.0, rightward)
    drop = drop_per_slip(rightward=rightward, downward=downward, path=blocks.path[RIGHT])
    falling = Planes(P_plane, np.minimum(S_plane, P_plane), slip=1 / drop, slowing=rightward / drop)
    spare = np.where(drop > LEAST_DROP, (falling.strength - falling.shear) * falling.slip, np.inf)
    weakest = np.take_along_axis(np.array(falling), spare.argmin(axis=0)[None, None], axis=1)[:, 0]

    P, S = P_plane[VERTICAL], S_plane[VERTICAL]
    return Planes(*weakest), Planes(P, np.minimum(-S, P), slip=np.ones_like(P), slowing=np.zeros_like(P))


def _spins_to_try(blocks: Blocks, fastest: Array) -> Array:
    """Return rates of turn, along a first axis: none, the fastest, and each that lets two blocks move as one."""
    as_one = np.diff(blocks.path) / np.diff(blocks.lift_per_spin)
    return np.hstack([np.zeros_like(fastest), fastest, np.fmin(np.fmax(as_one, 0.0), fastest)]).T


def _speeds(blocks: Blocks, falling: Planes, spin: Array) -> tuple[Array, Array]:
    """Return each block's speed, from 1 at the toe, and the change in lift that each joint must make up."""
    lift_change_per_speed, lift_change_per_spin = -np.diff(blocks.path), np.diff(blocks.lift_per_spin)
    speed, change = np.ones((*spin.shape, BLOCKS)), np.zeros((*spin.shape, BLOCKS - 1))
    for k in range(BLOCKS - 1):
        change[..., k] = speed[..., k] * lift_change_per_speed[:, k] + spin * lift_change_per_spin[:, k]
        fall = np.maximum(-change[..., k], 0.0)
        speed[..., k + 1] = speed[..., k] - fall * falling.slowing[:, k]
    return speed, change


def _weakness(blocks: Blocks, soil: Verticals) -> Array:
    """Return the mean, over the joints, of how much weaker the base is than the soil above it."""
    overburden = np.maximum((soil.weight - soil.uplift) * soil.height, 0.0)
    c, tan_phi = ((values[LEFT] + values[RIGHT]) / 2 for values in (blocks.c, blocks.tan_phi))
    tau_base = shear_strength(sigma_eff=overburden, tan_phi=tan_phi, c=c)
    tau_above = shear_strength(sigma_eff=overburden, tan_phi=soil.tan_phi, c=soil.c)
    return base_weakness(tau_base=tau_base, tau_above=np.where(tau_above > 0, tau_above, np.nan)).mean(axis=1)
