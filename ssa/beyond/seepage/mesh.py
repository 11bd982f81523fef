"""The seepage's mesh, and how it is divided.

Water passes along the edges of the triangles. An edge that faces a blunt angle has a negative conductance, which would
carry water toward the higher head. So each mesh is tidied until few such edges remain.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from skfem import MeshTri

from ssa.continuum.mesh import graded_mesh
from ssa.continuum.strips import SNAP, make_strips
from ssa.problem.lines import gap
from ssa.problem.problem import Problem
from ssa.slope.building import build_section
from ssa.theory.quantities import Array

KEPT_APART = 4
"""Points are merged only if they are this many times closer together than the smallest thing that was drawn."""

MOST_SWAP_PASSES, MOST_SPLIT_PASSES = 30, 10
"""Each pass mends many edges at once. Any that remain are still solved correctly, but may slow the convergence."""

NEARLY_ZERO = 1e-6
"""An angle whose cotangent is as small as this is a right angle, but for rounding."""

NEXT, LAST = [1, 2, 0], [2, 0, 1]
"""The corners that follow each corner of a triangle. The edge that faces the corner joins those two."""


@dataclass(frozen=True, eq=False)
class FlowMesh:
    """Points, triangles with their corners anticlockwise, and each triangle's soil.

    A *side* is an edge as one triangle has it. Side 3 t + c faces corner c of triangle t.
    """

    points: Array
    triangles: Array
    soil: Array
    soil_conductivity: Array
    """By soil, the horizontal conductivity and the vertical."""

    @cached_property
    def sides(self) -> Array:
        """The two ends of each side."""
        return np.stack([self.triangles[:, NEXT].ravel(), self.triangles[:, LAST].ravel()], axis=1)

    @cached_property
    def areas(self) -> Array:
        """The area of each triangle."""
        return _cross(self.side_vectors[0::3], self.side_vectors[1::3]) / 2

    @cached_property
    def side_vectors(self) -> Array:
        """The run and the rise of each side."""
        return self.points[self.sides[:, 1]] - self.points[self.sides[:, 0]]

    @cached_property
    def twins(self) -> Array:
        """The same edge as the neighbouring triangle has it, or -1 on the outline."""
        start, stop = self.sides.T
        edge = np.minimum(start, stop) * len(self.points) + np.maximum(start, stop)
        order = np.argsort(edge)
        pair = np.flatnonzero(np.diff(edge[order]) == 0)
        twins = np.full(len(edge), -1)
        twins[order[pair]], twins[order[pair + 1]] = order[pair + 1], order[pair]
        return twins

    @cached_property
    def is_within_a_soil(self) -> Array:
        """Whether each side has the same soil on both hands."""
        return (self.twins >= 0) & (self.soil[self.twins // 3] == self.soil.repeat(3))

    @property
    def rim(self) -> Array:
        """The two ends of each edge of the outline, clockwise."""
        return self.sides[self.twins < 0, ::-1]

    @property
    def conductivity(self) -> Array:
        """By triangle, the horizontal conductivity and the vertical."""
        return self.soil_conductivity[self.soil]

    @property
    def mean_conductivity(self) -> Array:
        """By triangle, the geometric mean of the two."""
        return np.sqrt(self.soil_conductivity.prod(axis=1))[self.soil]

    @cached_property
    def cotangents(self) -> Array:
        """Of the angle that faces each side, with the section stretched until the soil conducts alike in x and y."""
        corners, stretch = self.points[self.triangles], np.sqrt(self.conductivity[:, None, ::-1])
        one, other = (corners[:, NEXT] - corners) * stretch, (corners[:, LAST] - corners) * stretch
        return (np.einsum("tcd,tcd->tc", one, other) / _cross(one, other)).ravel()

    @cached_property
    def conductances(self) -> Array:
        """The flow along each side for a unit fall of head, as linear finite elements give it in saturated soil."""
        return self.mean_conductivity.repeat(3) * self.cotangents / 2

    def soil_means(self, values: Array) -> Array:
        """Return the mean of some values at the points over the area of each soil that the mesh has."""
        _, soil = np.unique(self.soil, return_inverse=True)
        return np.bincount(soil, self.areas * values[self.triangles].mean(axis=1)) / np.bincount(soil, self.areas)

    def gradient(self, values: Array) -> Array:
        """Return, by triangle, the gradient of the plane through some values at the points."""
        corners, at_corners = self.points[self.triangles], values[self.triangles]
        one, other = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
        turned = other * (at_corners[:, [1]] - at_corners[:, [0]]) - one * (at_corners[:, [2]] - at_corners[:, [0]])
        return turned[:, ::-1] * [1, -1] / _cross(one, other)[:, None]


def _cross(one: Array, other: Array) -> Array:
    return one[..., 0] * other[..., 1] - one[..., 1] * other[..., 0]


def first_flow_mesh(problem: Problem, marks: Array, water_height: float) -> FlowMesh:
    """Return a coarse mesh with a node at each of some points of the outline."""
    section = build_section(problem, "left", tables=[])
    strips = make_strips(section, snap=min(SNAP * water_height, _smallest_detail(problem) / KEPT_APART))
    mesh = graded_mesh(strips, section.frame.inward(marks))
    x, y = mesh.p[:, mesh.t].mean(axis=1)
    stratum = (strips.heights(x)[1 : section.soils] > y).sum(axis=0)
    conductivity = np.array([[1.0, soil.conductivity_ratio] for soil in problem.named_soils.values()])
    conductivity *= np.array([[soil.conductivity] for soil in problem.named_soils.values()])
    points = section.frame.outward(*mesh.p)
    return _tidied(
        FlowMesh(points, _anticlockwise(points, mesh.t.T), np.take(problem.strata.soils, stratum), conductivity)
    )


def _smallest_detail(problem: Problem) -> float:
    """Return the length of the shortest edge that was drawn, or the thickness of the thinnest layer."""
    lines = [layer.top for layer in problem.layers if isinstance(layer.top, tuple)]
    lines += [(*zone.polygon, zone.polygon[0]) for zone in problem.zones]
    sizes = [size for line in lines for size in np.hypot(*np.diff(line, axis=0).T)]
    sizes += [gap(upper, lower)[1].max() for upper, lower in pairwise(problem.geometry.tops)]
    return float(min((size for size in sizes if size > 0), default=np.inf))


def _anticlockwise(points: Array, triangles: Array) -> Array:
    first, second, third = points[triangles.T]
    return np.where((_cross(second - first, third - first) > 0)[:, None], triangles, triangles[:, ::-1]).astype(int)


def divided(mesh: FlowMesh, chosen: Array) -> FlowMesh:
    """Return a mesh in which some triangles are quartered. The old points keep their numbers."""
    soils = {str(soil): np.flatnonzero(mesh.soil == soil) for soil in np.unique(mesh.soil)}
    finer = MeshTri(mesh.points.T.copy(), mesh.triangles.T.copy()).with_subdomains(soils).refined(chosen)
    soil = np.zeros(finer.nelements, dtype=int)
    for name, triangles in finer.subdomains.items():
        soil[triangles] = int(name)
    return _tidied(replace(mesh, points=finer.p.T, triangles=_anticlockwise(finer.p.T, finer.t.T), soil=soil))


def _tidied(mesh: FlowMesh) -> FlowMesh:
    """Swap the edges of negative conductance. One that bounds a soil must stay where it is, so split that instead."""
    mesh = _swapped(mesh)
    for _ in range(MOST_SPLIT_PASSES):
        blunt = np.flatnonzero(~mesh.is_within_a_soil & (mesh.cotangents < -NEARLY_ZERO))
        if not len(blunt):
            break
        mesh = _swapped(_split(mesh, _one_to_a_triangle(mesh, blunt)))
    return mesh


def _one_to_a_triangle(mesh: FlowMesh, sides: Array) -> Array:
    """Return as many of some sides as can be changed at once, since no two of them touch the same triangle."""
    own, twins = sides // 3, mesh.twins[sides]
    other = np.where(twins < 0, own, twins // 3)
    claim = np.full(len(mesh.triangles), -1)
    np.maximum.at(claim, np.r_[own, other], np.r_[sides, sides])
    return sides[(claim[own] == sides) & (claim[other] == sides)]


def _swapped(mesh: FlowMesh) -> FlowMesh:
    """Swap each edge within a soil that has a negative conductance for the other diagonal of its two triangles."""
    for _ in range(MOST_SWAP_PASSES):
        is_negative = mesh.cotangents + mesh.cotangents[mesh.twins] < -NEARLY_ZERO
        sides = np.flatnonzero(mesh.is_within_a_soil & is_negative & (np.arange(len(mesh.twins)) < mesh.twins))
        if not len(sides):
            break
        sides = _one_to_a_triangle(mesh, sides)
        twins, (start, stop), triangles = mesh.twins[sides], mesh.sides[sides].T, mesh.triangles.copy()
        apex, twin_apex = mesh.triangles.flat[sides], mesh.triangles.flat[twins]
        triangles[sides // 3] = np.column_stack([apex, start, twin_apex])
        triangles[twins // 3] = np.column_stack([apex, twin_apex, stop])
        mesh = replace(mesh, triangles=triangles)
    return mesh


def _split(mesh: FlowMesh, sides: Array) -> FlowMesh:
    """Split some sides at the foot of the perpendicular from the corner that faces each, to make two right angles."""
    own, corner = np.divmod(sides, 3)
    at_start, at_stop = (mesh.cotangents[3 * own + np.take(end, corner)] for end in (NEXT, LAST))
    start, stop = mesh.points[mesh.sides[sides].T]
    feet = start + (stop - start) * (at_start / (at_start + at_stop))[:, None]

    twins, numbers = mesh.twins[sides], len(mesh.points) + np.arange(len(sides))
    halved, foot = np.r_[sides, twins[twins >= 0]], np.r_[numbers, numbers[twins >= 0]]
    apex, triangles = mesh.triangles.flat[halved], mesh.triangles.copy()
    triangles[halved // 3] = np.column_stack([apex, mesh.sides[halved, 0], foot])
    return replace(
        mesh,
        points=np.vstack([mesh.points, feet]),
        triangles=np.vstack([triangles, np.column_stack([apex, foot, mesh.sides[halved, 1]])]),
        soil=np.r_[mesh.soil, mesh.soil[halved // 3]],
    )
