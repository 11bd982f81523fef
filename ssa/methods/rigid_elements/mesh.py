"""Rigid finite elements from slices: their joints and their loads.

A thin element gives wild local values, so slivers join a neighbour. An element's load is the sum of its
slices' (GD7).
"""

from dataclasses import dataclass

import numpy as np

from ssa.data.dd5_angles import base_angle
from ssa.data.dd6_lengths import height, inclined_length, width
from ssa.general.gd7_net_force import net_force
from ssa.slope.pore_pressure import ground_at
from ssa.slope.section import Section
from ssa.slope.slices import Slices
from ssa.theory.quantities import Angle, Array

SLIVER = 0.45
"""A base shorter than this share of the even length joins a neighbour."""

INTERSLICE_SHARE = 0.1
"""The share of the elastic shear stiffness that an interface has (DD14)."""


@dataclass(frozen=True)
class Joints:
    """The bases of the elements, or the interfaces between them. ``b`` and ``share`` are DD14's."""

    length: Array
    b: Array
    share: Array
    c: Array
    tan_phi: Array
    youngs_modulus: Array
    nu: Array


@dataclass(frozen=True)
class RigidElements:
    """n bases, n - 1 interfaces, n loads, and the element that each slice belongs to."""

    bases: Joints
    sides: Joints
    alpha: Angle
    load: Array
    of_slice: Array


def make_elements(section: Section, s: Slices, count: int) -> RigidElements:
    """Return about ``count`` elements for one surface's slices."""
    edges = _merged(s, count)
    x, y, weight = s.x_edge[0, edges], s.y_edge[0, edges], s.base_length[0]

    def total(values: Array) -> Array:
        return np.add.reduceat(values, edges[:-1])

    b = width(x[:-1], x[1:])
    alpha = base_angle(y[:-1], y[1:], b)
    elastic = (section.soil[name][s.soil[0], 0] for name in ("youngs_modulus", "poissons_ratio"))
    means = [total(weight * values) / total(weight) for values in (s.c[0], s.tan_phi[0], *elastic)]
    bases = Joints(inclined_length(b, alpha), b, np.ones(()), *means)
    forces = net_force(s.W, s.K_E, s.U_b, s.U_t, s.Q, s.delta_H, s.alpha, s.beta, s.omega)
    load = np.stack([total(force[0]) for force in forces], axis=-1)
    sides = _interfaces(section, x[1:-1], y[1:-1], (b[1:] + b[:-1]) / 2)
    return RigidElements(bases, sides, alpha, load, np.repeat(np.arange(len(b)), np.diff(edges)))


def _merged(s: Slices, count: int) -> Array:
    """Return the interfaces that remain when each sliver has joined the neighbour most like it."""
    along = np.concatenate([[0.0], np.cumsum(s.base_length[0])])
    unlike = np.concatenate([[np.inf], abs(np.diff(s.alpha.sin[0])) + (np.diff(s.soil[0]) != 0), [np.inf]])
    edges, even = np.arange(len(along)), along[-1] / count
    while len(edges) > 3 and (lengths := np.diff(along[edges])).min() < SLIVER * even:
        k = int(lengths.argmin())
        neighbours = np.array([lengths[k - 1], lengths[(k + 1) % len(lengths)]])
        edges = np.delete(edges, k + np.argmin(unlike[edges[k : k + 2]] + 0.1 * neighbours / even))
    return edges


def _interfaces(section: Section, x: Array, y: Array, spacing: Array) -> Joints:
    """Return vertical joints, each with the height-weighted means of the soils that it passes through."""
    lines = section.lines_at(x, section.cell(x))
    length = np.maximum(height(lines[0], y), section.tolerance)
    bounds = np.concatenate([[y + length], np.maximum(lines[1 : section.soils], y), [y]])
    thickness = bounds[:-1] - bounds[1:]
    levels = bounds[1:] + thickness * ((np.arange(16) + 0.5) / 16)[:, None, None]
    strata = np.arange(section.soils)[:, None]
    c = ground_at(section, x, levels, strata, lines).cohesion() + 0 * levels
    properties = c.mean(axis=0), *(section.soil[k] for k in ("friction_angle", "youngs_modulus", "poissons_ratio"))
    c, phi, youngs_modulus, nu = ((thickness * values).sum(axis=0) / length for values in properties)
    return Joints(length, spacing, np.array(INTERSLICE_SHARE), c, np.tan(np.radians(phi)), youngs_modulus, nu)
