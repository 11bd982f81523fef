"""The first cut of a sliding mass (A10): pieces in which nothing bends and the base has one soil.

A piece ends at each corner of the surface, the lines and the loads, and wherever the surface crosses a line.
Slices divide the pieces evenly, and the Gauss method takes them as its intervals.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs, Surfaces
from ssa.theory.quantities import Array

STRAIGHT = 1e-12
"""The turn [rad] given to a straight piece among arcs, so that one formula serves both."""


@dataclass(frozen=True)
class Pieces:
    """The pieces of a batch of surfaces. Rows are padded at the uphill end with pieces of no width."""

    x: Array
    y: Array
    """The ends of the pieces on the slip surface."""
    y_middle: Array
    cell: Array
    soil: Array
    turn: Array | None
    """The angle through which each piece of an arc turns."""
    center: Array | None
    """The centre of each row's circle."""
    added: Any = None
    """Whatever the additions to the SRS found when they cut each surface."""

    def at(self, piece: Array, t: Array) -> tuple[Array, Array]:
        """Return the point a share ``t`` along each piece, which is given by its flat index."""
        start = piece + piece // self.cell.shape[1]
        x, y = self.x.take(start), self.y.take(start)
        dx, dy = self.x.take(start + 1) - x, self.y.take(start + 1) - y
        if self.turn is None:
            return x + t * dx, y + t * dy
        half = self.turn.take(piece) / 2
        chord, lag = np.sin(t * half) / np.sin(half), (1 - t) * half
        sin = np.sin(lag)
        cos = np.sqrt(1 - sin * sin)
        return x + chord * (dx * cos + dy * sin), y + chord * (dy * cos - dx * sin)


def cut(section: Section, surfaces: Surfaces, positions: Array | None = None) -> Pieces:
    """Cut each surface into pieces, and also at some ``positions`` from 0 at its toe to 1 at its crest."""
    start, stop = surfaces.x[:, :1], surfaces.x[:, -1:]
    first, last = np.searchsorted(section.x, start), np.searchsorted(section.x, stop)
    corners = section.x.take(first + np.arange((last - first).max()), mode="clip")
    nodes = [surfaces.x, np.clip(corners, start, stop)]
    if positions is not None:
        nodes.append(np.minimum(start + positions * (stop - start), stop))
    more_nodes, added = section.additions.cuts(section, surfaces)
    x = np.sort(np.concatenate(nodes + more_nodes, axis=1))
    x = np.sort(np.concatenate([x, surfaces.crossings(x, section)], axis=1))

    least = section.tolerance / 100
    repeated = (x[:, 1:] - x[:, :-1] < least) | (stop - x[:, 1:] < least)
    x[:, 1:] = np.where(repeated, stop, x[:, 1:])
    x = np.sort(x)[:, : 2 + (~repeated).sum(axis=1).max()]

    middle = (x[:, 1:] + x[:, :-1]) / 2
    y, cell = surfaces.height(x, section), section.cell(middle)
    y_middle, turn, center = (y[:, 1:] + y[:, :-1]) / 2, None, None
    if isinstance(surfaces, Arcs):
        y_middle = surfaces.height(middle, section)
        chord = np.hypot(x[:, 1:] - x[:, :-1], y[:, 1:] - y[:, :-1])
        turn = 2 * np.arcsin(np.clip(chord / (2 * surfaces.radius), STRAIGHT / 2, 1.0))
        if surfaces.composite:
            turn[y_middle > surfaces.circle(middle)] = STRAIGHT
        center = np.concatenate([surfaces.center_x, surfaces.center_y], axis=1)
    return Pieces(x, y, y_middle, cell, _soil(section, middle, y_middle, cell), turn, center, added)


def _soil(section: Section, x: Array, y: Array, cell: Array) -> Array:
    """Return the soil at each point. A point on a boundary takes the soil above it."""
    if section.soils == 1:
        return np.zeros_like(cell)
    tops = section.lines_at(x, cell)
    if section.floor is not None:
        y = np.maximum(y, tops[section.floor])
    level = np.minimum(y + section.tolerance, tops[0] - section.tolerance)
    return (tops[1 : section.soils] > level).sum(axis=0)
