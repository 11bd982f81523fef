"""R9: the rigid finite elements of a mass, with their joints and their loads.

A very thin element gives wild local values. So each sliver joins a neighbour, and an element may hold several slices.
"""

from typing import NamedTuple

import numpy as np

from ssa.data.dd5_angles import base_angle
from ssa.data.dd6_lengths import height, inclined_length, width
from ssa.general.gd7_net_force import net_force
from ssa.reference.lines import Line
from ssa.reference.slices import Slices
from ssa.reference.slope import Slope
from ssa.theory.quantities import Angle, Array

SLIVER = 0.45
"""A base that is shorter than this share of an even division of the surface is a sliver."""

PREFER_SHORT = 0.1
"""Between two neighbours that are equally like a sliver, this small weight on length picks the shorter."""

BASE_SHARE, SIDE_SHARE = 1.0, 0.1
"""The share of the soil's elastic shear stiffness that each kind of joint has (DD14)."""


class Joints(NamedTuple):
    """The n bases, or the n - 1 sides between the elements, with what DD14 needs to know of them."""

    length: Array
    b: Array
    share: float
    c: Array
    tan_phi: Array
    youngs_modulus: Array
    nu: Array


class Elements(NamedTuple):
    """The corners and the angles of the elements' bases, their joints, and their loads as two rows, F_x and F_y."""

    base: Line
    alpha: Angle
    bases: Joints
    sides: Joints
    load: Array


def make_elements(slope: Slope, s: Slices, count: int) -> Elements:
    """R9: return about ``count`` elements, from slices that were cut with that count."""
    edges = edges_without_slivers(s, count)
    x, y = s.base.x[edges], s.base.y[edges]
    b = width(x_left=x[:-1], x_right=x[1:])
    alpha = base_angle(y_slip_left=y[:-1], y_slip_right=y[1:], b=b)

    def total(of_slices: Array) -> Array:
        return np.array([part.sum() for part in np.split(of_slices, edges[1:-1])])

    def along_base(of_layers: Array) -> Array:
        return total(of_layers[s.layer] * s.base_length) / total(s.base_length)

    y_ground = slope.ground.at(x[1:-1])
    y_foot = np.minimum(y[1:-1], y_ground - slope.tolerance)  # Even a side that touches the ground holds some soil.
    side = height(y_ground=y_ground, y_slip=y_foot)
    tops, bottoms = slope.layers_above(x[1:-1], y_foot)

    def up_side(of_layers: Array) -> Array:
        return of_layers @ (tops - bottoms) / side

    # A joint that passes through several soils takes the mean of their properties.
    bases = Joints(
        length=inclined_length(b=b, alpha=alpha), b=b, share=BASE_SHARE,
        c=along_base(slope.c), tan_phi=along_base(np.tan(slope.phi)),
        youngs_modulus=along_base(slope.youngs_modulus), nu=along_base(slope.nu),
    )  # fmt: skip
    sides = Joints(
        length=side, b=(b[:-1] + b[1:]) / 2, share=SIDE_SHARE, c=up_side(slope.c), tan_phi=np.tan(up_side(slope.phi)),
        youngs_modulus=up_side(slope.youngs_modulus), nu=up_side(slope.nu),
    )  # fmt: skip
    F_x, F_y = net_force(
        W=s.W, K_E=s.K_E, U_b=s.U_b, U_t=s.U_t, Q=s.Q, delta_H=np.diff(s.H), alpha=s.alpha, beta=s.beta, omega=s.omega
    )
    return Elements(base=Line(x=x, y=y), alpha=alpha, bases=bases, sides=sides, load=np.array([total(F_x), total(F_y)]))


def edges_without_slivers(s: Slices, count: int) -> list[int]:
    """Return the interfaces that remain when each sliver has joined the neighbour with the most similar base."""
    distance = s.base.distances()
    even = distance[-1] / count
    edges = list(range(len(distance)))

    def cost_of_removing(k: int, neighbour_length: float) -> float:
        left, right = edges[k] - 1, edges[k]
        unlike = abs(s.alpha.sin[right] - s.alpha.sin[left]) + (s.layer[right] != s.layer[left])
        return unlike + PREFER_SHORT * neighbour_length / even

    while len(edges) > 3:  # Two elements must remain.
        lengths = np.diff(distance[edges])
        k = int(lengths.argmin())
        if lengths[k] >= SLIVER * even:
            break
        join_left = cost_of_removing(k, lengths[k - 1]) if k > 0 else np.inf
        join_right = cost_of_removing(k + 1, lengths[k + 1]) if k + 1 < len(lengths) else np.inf
        del edges[k if join_left <= join_right else k + 1]
    return edges
