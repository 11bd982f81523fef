"""The balance of water at each node of a mesh: SE1 by linear finite elements, with SE2's conductivities.

The elements make a network of links, one along each edge. A link takes k_r from the node that its water comes from
("upstream weighting"). So a dry node gives no water, and what leaves a core can fall through a gravel in a film that
is far thinner than a triangle. Nor can a dry node pull harder than with the suction at the top of its fringe, since
beyond that only the dry share of the conductivity is left to pull through.

On a seepage face either the pressure is zero and water leaves, or it is negative and none passes.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ssa.beyond.seepage.boundaries import Conditions
from ssa.beyond.seepage.curves import Curves
from ssa.beyond.seepage.mesh import NEARLY_ZERO, FlowMesh
from ssa.extensions.se1_darcy_flow import darcy_flux
from ssa.theory.quantities import ONE, ZERO, Array

ROUNDING = 1e-15
"""No head can be known more closely than this share of the water's height."""

STILL = 1e-9
"""The water is still if its heads differ by less than this share of its height."""


class Links(NamedTuple):
    """The edges, each once for every soil that it borders. ``start`` and ``stop`` are nodes."""

    start: Array
    stop: Array
    soil: Array
    conductance: Array
    drop: Array
    """How far ``stop`` is below ``start``."""


class Patches(NamedTuple):
    """The soil round the nodes, each node once for every soil that it touches."""

    node: Array
    soil: Array
    gravity_flow: Array
    """About how much water would fall through the patch if it were saturated."""

    def of(self, nodes: Array) -> "Patches":
        """Return the patches of a rising series of nodes, which are numbered afresh."""
        kept = np.isin(self.node, nodes)
        return Patches(np.searchsorted(nodes, self.node[kept]), self.soil[kept], self.gravity_flow[kept])

    def total(self, share: Callable[[Array, Array], Array], pressure_head: Array) -> Array:
        """Return, by node, the sum of that water times a share that depends on the soil and the pressure head."""
        return np.bincount(self.node, self.gravity_flow * share(self.soil, pressure_head[self.node]))


class Storage(NamedTuple):
    """By node, how fast water is stored in a step of pseudo-time, and the two parts of how that grows with head."""

    rate: Array
    stiffness: Array
    by_k_r: Array


NO_STORAGE = Storage(ZERO, ZERO, ZERO)


class Balance(NamedTuple):
    """The flow that some pressure heads make."""

    source: Array
    sink: Array
    """By link, the node whose k_r it takes, and its other node."""
    flow: Array
    unit_flow: Array
    """By link, from the source to the sink; and that for a unit of its conductance."""
    by_source: Array
    by_sink: Array
    by_k_r: Array
    """By link, how that flow grows with the head at each of them, and with k_r."""
    inflow: Array
    """By node, the water that must enter from outside."""
    stiffness: Array
    """By node, how the inflow grows with its own head while every k_r is held still."""
    seeps: Array
    is_fixed: Array
    """By node, whether water seeps out, and whether that or a boundary fixes its head."""
    errors: Array
    """By node, how far off its equation is, as a head."""

    @property
    def total(self) -> float:
        """The water that enters the soil."""
        return float(np.maximum(self.inflow[self.is_fixed], 0.0).sum())


@dataclass(frozen=True)
class FlowModel:
    """A mesh with its conditions and its soils' curves. The unknowns are the pressure heads, h - y, at its nodes."""

    mesh: FlowMesh
    known: Conditions
    curves: Curves

    @property
    def y(self) -> Array:
        """The elevation of each node."""
        return self.mesh.points[:, 1]

    @cached_property
    def top_head(self) -> float:
        """The level of the highest water."""
        return float(np.nanmax(self.known.head))

    @cached_property
    def water_height(self) -> float:
        """The height of that level over the lowest soil or water."""
        return float(self.top_head - min(self.y.min(), np.nanmin(self.known.head)) or np.ptp(self.y))

    @cached_property
    def greatest_fall(self) -> float:
        """The height of that level over the lowest outlet, which is a known head or a point of the face."""
        return self.top_head - float(np.nanmin(np.where(self.known.on_face, self.y, self.known.head)))

    @cached_property
    def link_sides(self) -> Array:
        """The side that stands for each link. The two sides of an edge within one soil make one link."""
        return np.flatnonzero(~self.mesh.is_within_a_soil | (np.arange(len(self.mesh.twins)) < self.mesh.twins))

    @cached_property
    def links(self) -> Links:
        """The network."""
        mesh, sides = self.mesh, self.link_sides
        conductance = mesh.conductances + np.where(mesh.is_within_a_soil, mesh.conductances[mesh.twins], 0.0)
        conductance[abs(conductance) < NEARLY_ZERO * mesh.mean_conductivity.repeat(3)] = 0.0
        start, stop = mesh.sides[sides].T
        return Links(start, stop, mesh.soil[sides // 3], conductance[sides], self.y[start] - self.y[stop])

    @cached_property
    def patches(self) -> Patches:
        """The soil round the nodes. Half of a node's links lead down from it."""
        start, stop, soil, conductance, drop = self.links
        soils = len(self.curves.fringe)
        pairs, patch = np.unique(np.r_[start, stop] * soils + np.tile(soil, 2), return_inverse=True)
        return Patches(pairs // soils, pairs % soils, np.bincount(patch, np.tile(abs(conductance * drop) / 2, 2)))

    def falling(self, pressure_head: Array) -> Array:
        """Return about how much water falls from each node under its own weight."""
        return self.patches.total(self.curves.k_r, pressure_head)

    def falling_slope(self, pressure_head: Array) -> Array:
        """Return how fast that grows with the node's pressure head."""
        return self.patches.total(self.curves.slope, pressure_head)

    def at_nodes(self, nodes: Array, values: Array) -> Array:
        """Return the sum at each node of some values, each of which belongs to one node."""
        return np.bincount(nodes, values, minlength=len(self.y))

    def balance(self, pressure_head: Array, storage: Storage = NO_STORAGE) -> Balance:
        """Return the flow that some pressure heads make, and how well it meets the equations."""
        start, stop, soil, conductance, drop = self.links
        fall = pressure_head[start] - pressure_head[stop] + drop
        # A negative conductance takes k_r from its drier end, so that it neither drains nor floods a dry node.
        is_usual = conductance >= 0
        from_start = np.where(is_usual, fall > 0, pressure_head[start] < pressure_head[stop])
        source, sink = np.where(from_start, start, stop), np.where(from_start, stop, start)
        fall = np.where(from_start, fall, -fall)

        beyond_fringe = np.maximum(-pressure_head[sink] - self.curves.fringe[soil], 0.0) * is_usual
        wet_fall = np.where(is_usual, np.maximum(fall - beyond_fringe, 0.0), fall)
        dry_share = self.curves.dry_share[soil]
        wet_share = self.curves.k_r(soil, pressure_head[source]) - dry_share
        unit_flow = darcy_flux(conductivity=ONE, k_r=dry_share, head_gradient=-fall)
        unit_flow += darcy_flux(conductivity=ONE, k_r=wet_share, head_gradient=-wet_fall)
        flow = conductance * unit_flow
        inflow = self.at_nodes(source, flow) - self.at_nodes(sink, flow) + storage.rate

        by_source = conductance * (dry_share + wet_share * ((beyond_fringe == 0) | (wet_fall > 0)))
        by_sink = -conductance * (dry_share + wet_share * (beyond_fringe == 0))
        stiffness = self.at_nodes(source, abs(by_source)) + self.at_nodes(sink, abs(by_sink)) + storage.stiffness

        excess, is_known = inflow / stiffness, np.isfinite(self.known.head)
        seeps = self.known.on_face & (pressure_head >= np.maximum(excess, 0.0))
        errors = np.where(is_known, pressure_head - (self.known.head - self.y), np.where(seeps, pressure_head, excess))
        return Balance(
            source=source, sink=sink, flow=flow, unit_flow=unit_flow,
            by_source=by_source, by_sink=by_sink, by_k_r=conductance * wet_fall,
            inflow=inflow, stiffness=stiffness, seeps=seeps, is_fixed=is_known | seeps, errors=errors,
        )  # fmt: skip

    def flow_rounding(self, balance: Balance) -> float:
        """Return the flow that the rounding of the heads alone could make."""
        return float(ROUNDING * self.water_height * balance.stiffness.sum())

    def stranded_water(self, pressure_head: Array) -> list[Array]:
        """Return the saturated nodes of each body of soil that the floor cuts off from every known head."""
        start, stop, *_ = self.links
        _, body = connected_components(coo_array((np.ones(len(start)), (start, stop)), shape=(len(self.y),) * 2))
        is_stranded = ~np.isin(body, body[np.isfinite(self.known.head)]) & (pressure_head > STILL * self.water_height)
        return [np.flatnonzero(is_stranded & (body == one)) for one in np.unique(body[is_stranded])]

    def siphoned(self, balance: Balance) -> float:
        """Return the greatest flow that passes any vertical above the level of the highest water."""
        is_above = np.minimum(self.y[balance.source], self.y[balance.sink]) > self.top_head
        x = self.mesh.points[np.r_[balance.source[is_above], balance.sink[is_above]], 0]
        _, vertical = np.unique(x, return_inverse=True)
        gained = np.bincount(vertical, np.r_[balance.flow[is_above], -balance.flow[is_above]])
        return float(abs(gained.cumsum()).max(initial=0.0))

    def head_range(self, pressure_head: Array) -> float:
        """Return the fall from the highest head to the lowest, which is exactly zero in still water."""
        head_range = float(np.ptp(pressure_head + self.y))
        return head_range if head_range > STILL * self.water_height else 0.0

    def corner_k_r(self, pressure_head: Array) -> Array:
        """Return k_r at the corners of each triangle. Their mean stands for the whole triangle in its flux."""
        return self.curves.k_r(self.mesh.soil.repeat(3), pressure_head[self.mesh.triangles.ravel()]).reshape(-1, 3)

    def flux(self, pressure_head: Array) -> Array:
        """Return the flow through a unit area of each triangle, along x and y."""
        return darcy_flux(
            conductivity=self.mesh.conductivity,
            k_r=self.corner_k_r(pressure_head).mean(axis=1, keepdims=True),
            head_gradient=self.mesh.gradient(pressure_head + self.y),
        )

    def carried_flux(self, balance: Balance) -> Array:
        """Return the flux that each triangle's links carry. It is the same in saturated soil, and also fits a film."""
        mesh, sides = self.mesh, self.link_sides
        unit_flow = np.zeros(len(mesh.twins))
        unit_flow[sides] = np.where(balance.source == self.links.start, balance.unit_flow, -balance.unit_flow)
        shared = sides[mesh.is_within_a_soil[sides]]
        unit_flow[mesh.twins[shared]] = -unit_flow[shared]
        along_sides = (mesh.conductances * unit_flow)[:, None] * mesh.side_vectors
        return along_sides.reshape(-1, 3, 2).sum(axis=1) / mesh.areas[:, None]
