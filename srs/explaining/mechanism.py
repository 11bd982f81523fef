"""The mechanism behind IM6X's unused share, for one surface, with every value on the way kept.

The program does this for a whole batch and keeps only the share. Here the same equations are called
a joint at a time, so that the plane and the spin which govern can be shown. A test holds the two shares equal.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from srs.explaining.example_slope import ExampleSlope, SliceSolution
from srs.language.item import Values
from ssa.extensions import im6x_unused_strength as im6x
from ssa.methods.checks.unused_strength import BLOCKS, LEANS, LEAST_DROP, VERTICAL
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.slope.slices import water_between
from ssa.slope.verticals import soil_above, wedges
from ssa.theory.quantities import ONE, ZERO, Array
from ssa.theory.t3_shear_strength import shear_strength


class Block(NamedTuple):
    """Means over a block's bases, and the work that they absorb for a unit speed and for a unit spin."""

    path: float
    lift_per_spin: float
    c: float
    tan_phi: float
    work_per_speed: float
    work_per_spin: float


class Joint(NamedTuple):
    """The foot of the joint between two blocks, the values on each plane through it, and the strengths there."""

    x: Array
    y: Array
    planes: list[Values]
    tau_base: float
    tau_above: float


class Motion(NamedTuple):
    """One way for the mass to move: its spin, each block's speed, the plane that slips at each joint, and the share."""

    spin: float
    speeds: list[float]
    planes: list[Values]
    base_work: float
    share: float


class Mechanism(NamedTuple):
    """The blocks from the toe, the joints between them, and the motion that leaves least unused, if any is possible."""

    blocks: list[Block]
    joints: list[Joint]
    motion: Motion | None


def _running_total(by_slice: Array) -> Array:
    return np.concatenate([[0.0], np.cumsum(by_slice)])


def mechanism(slope: ExampleSlope, solved: SliceSolution) -> Mechanism:
    """Return the mechanism of a solution."""
    s, values = solved.slices, solved.values
    length, shear = values["base_length"], abs(values["S"])
    place = _running_total(length / length.sum() + shear / shear.sum())

    def at_block_ends(at_interfaces: Array) -> Array:
        return np.interp(np.linspace(0, place[-1], BLOCKS + 1), place, at_interfaces)

    def by_block(by_slice: Array) -> Array:
        return np.diff(at_block_ends(_running_total(by_slice)))

    lowest = s.y_edge.min()
    x, y = s.x[0] - s.x_edge[0, 0], s.y[0] - lowest
    base = {name: values[name] for name in ("alpha", "tan_phi", "fs")}
    path, m = im6x.path_gradient(**base), m_alpha(**base)
    averaged = (path, im6x.lift(path=path, x=x, y=y, speed=ZERO, spin=ONE), values["c"], values["tan_phi"])
    means = [by_block(length * m * value) / by_block(length * m) for value in averaged]
    works = [by_block(values["S"] / m), by_block(-y * values["S"] / m)]
    blocks = [Block(*row) for row in zip(*means, *works, strict=True)]

    thrust, X = np.append(0.0, values["E_right"]) + s.H[0], np.append(0.0, values["X_right"])
    feet = zip(*(at_block_ends(line)[1:-1] for line in (s.x_edge[0], s.y_edge[0], thrust, X)), strict=True)
    joints = [_joint(slope, values["fs"], pair, *foot) for pair, foot in zip(pairwise(blocks), feet, strict=True)]

    fastest = 1 / np.ptp(s.y_edge)
    as_one = np.diff(means[0]) / np.diff(means[1])  # each of these spins lets two blocks move as one
    spins = [0.0, fastest, *np.fmin(np.fmax(as_one, 0.0), fastest)]
    possible = [motion for spin in spins if (motion := _motion(blocks, joints, spin, lowest))]
    return Mechanism(blocks, joints, min(possible, key=lambda motion: motion.share, default=None))


def _joint(
    slope: ExampleSlope, fs: Array, blocks: tuple[Block, Block], x: Array, y: Array, thrust: Array, X: Array
) -> Joint:
    section, foot = slope.section, (np.full((1, 1), x), np.full((1, 1), y))
    soil = soil_above(section, *foot)
    c, tan_phi = soil.c[0, 0], soil.tan_phi[0, 0]
    E = thrust - water_between(section, *foot, y + soil.height, always=True)[0, 0]
    planes = []
    for k, (V, G, length) in enumerate(np.reshape(wedges(section, *foot, soil, LEANS), (3, -1)).T):
        lean = LEANS.part((k, 0, 0))
        N_plane, S_plane = im6x.plane_forces(E=E, X=X, V=V, G=G, lean=lean)
        strength = im6x.plane_strength(N_plane=N_plane, plane_length=length, tan_phi=tan_phi, c=c, fs=fs)
        rightward, downward = im6x.slip_motion(lean=lean, tan_phi=tan_phi, fs=fs)
        if k == VERTICAL:
            rightward = ZERO
        drop = im6x.drop_per_slip(rightward=rightward, downward=downward, path=np.array(blocks[1].path))
        planes.append({
            "E": E, "X": X, "V": V, "G": G, "lean": lean, "plane_length": length, "c": c, "tan_phi": tan_phi, "fs": fs,
            "N_plane": N_plane, "S_plane": S_plane, "P_plane": max(float(strength), 0.0),
            "rightward": rightward, "downward": downward, "path": blocks[1].path, "drop": drop,
        })  # fmt: skip
    overburden = np.maximum((soil.weight - soil.uplift) * soil.height, 0.0)[0, 0]
    base_c, base_tan_phi = np.mean([(block.c, block.tan_phi) for block in blocks], axis=0)
    tau_base = shear_strength(sigma_eff=overburden, tan_phi=base_tan_phi, c=base_c)
    tau_above = shear_strength(sigma_eff=overburden, tan_phi=tan_phi, c=c)
    return Joint(x, y, planes, float(tau_base), float(tau_above))


def _slipping(joint: Joint, change: float) -> Values:
    """Return the plane that makes up a change in lift, with its slip and the shear that counts on it.

    A fall takes the plane with least strength to spare. A rise takes the vertical, which then slips upward.
    """
    if change >= 0:
        plane = joint.planes[VERTICAL]
        return {**plane, "change": change, "slip": change, "shear": min(-plane["S_plane"], plane["P_plane"])}
    usable = [plane for plane in joint.planes if plane["drop"] > LEAST_DROP]
    plane = min(usable, key=lambda plane: max(plane["P_plane"] - plane["S_plane"], 0.0) / plane["drop"])
    slip = -change / plane["drop"]
    return {**plane, "change": change, "slip": slip, "shear": min(plane["S_plane"], plane["P_plane"])}


def _motion(blocks: list[Block], joints: list[Joint], spin: float, lowest: float) -> Motion | None:
    """Return the motion at one spin, from a speed of 1 at the toe; or None if a part of it would move backward."""
    speeds, planes = [1.0], []
    for (before, after), joint in zip(pairwise(blocks), joints, strict=True):
        change = spin * (after.lift_per_spin - before.lift_per_spin) - speeds[-1] * (after.path - before.path)
        plane = _slipping(joint, change)
        planes.append(plane)
        speeds.append(speeds[-1] - plane["slip"] * plane["rightward"])
        if not speeds[-1] > spin * (joint.y - lowest):
            return None
    base_work = sum(
        speed * block.work_per_speed + spin * block.work_per_spin for speed, block in zip(speeds, blocks, strict=True)
    )
    P_plane, shear, slip = (np.array([plane[name] for plane in planes]) for name in ("P_plane", "shear", "slip"))
    share = float(im6x.unused_share(P_plane=P_plane, S_plane=shear, slip=slip, base_work=np.array(base_work)))
    return Motion(spin, speeds, planes, base_work, share) if base_work > 0 and np.isfinite(share) else None
