"""Batches of slip surfaces, in the SRS's frame: polylines, and arcs that may follow a floor."""

from dataclasses import dataclass

import numpy as np

from ssa.slope.batch import pack
from ssa.slope.section import Frame, Section
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class Polylines:
    """Polylines with the same number of vertices, one to a row."""

    x: Array
    y: Array

    def height(self, x: Array, section: Section) -> Array:
        """Return each surface's height at the x of its row."""
        row = np.arange(len(self.x))[:, None]
        shift = row * (2 * (section.x[-1] - section.x[0]))  # lays the rows end to end, for one search
        segment = np.searchsorted((self.x[:, 1:-1] + shift).ravel(), x + shift) + row
        gradient = (self.y[:, 1:] - self.y[:, :-1]) / (self.x[:, 1:] - self.x[:, :-1])
        start = segment + row
        return self.y.take(start) + gradient.take(segment) * (x - self.x.take(start))

    def crossings(self, x: Array, section: Section) -> Array:
        """Return the x at which each surface crosses a line, given points with no corner between them."""
        above = self.height(x, section) - section.lines_at(x, section.cell(x))
        left, right = above[..., :-1].transpose(1, 0, 2), above[..., 1:].transpose(1, 0, 2)
        found = row, _, piece = np.nonzero(left * right < 0)
        left, right = left[found], right[found]
        start, stop = x[row, piece], x[row, piece + 1]
        touches = np.minimum(abs(left), abs(right)) < section.tolerance
        return pack(row, np.where(touches, start, start + (stop - start) * left / (left - right)), x[:, -1])


@dataclass(frozen=True)
class Arcs:
    """Circular arcs, one to a row, between the two values of ``x``. A composite one follows the floor."""

    x: Array
    center_x: Array
    center_y: Array
    radius: Array
    composite: bool = False

    def as_given(self, frame: Frame) -> tuple[tuple[float, float], float]:
        """Return a lone arc's centre and radius, in the user's coordinates."""
        x, y = frame.outward(self.center_x, self.center_y)[0, 0].tolist()
        return (x, y), self.radius.item()

    def circle(self, x: Array) -> Array:
        """Return the height of each circle's lower half."""
        offset = x - self.center_x
        return self.center_y - np.sqrt(np.maximum((self.radius - offset) * (self.radius + offset), 0.0))

    def height(self, x: Array, section: Section) -> Array:
        """Return each surface's height at the x of its row."""
        if self.composite and section.floor is not None:
            return np.maximum(self.circle(x), section.line_at(x, section.floor))
        return self.circle(x)

    def crossings(self, x: Array, section: Section) -> Array:
        """Return the x at which each circle crosses a line, given points with no corner between them."""
        start, width = x[:, :-1], x[:, 1:] - x[:, :-1]
        cell = section.cell(start + width / 2)
        gradient = section.gradient.take(cell, axis=-1)
        dx, dy = start - self.center_x, section.lines_at(start, cell) - self.center_y
        secant = 1.0 + gradient * gradient
        reach = secant * self.radius**2 - (dy - gradient * dx) ** 2
        run = (np.sqrt(np.maximum(reach, 0.0)) * [[[[-1.0]]], [[[1.0]]]] - (dx + gradient * dy)) / secant
        meets = (reach > 0) & (run > 0) & (run < width) & (dy + gradient * run <= 0)
        row, root, line, piece = np.nonzero(meets.transpose(2, 0, 1, 3))
        return pack(row, start[row, piece] + run[root, line, row, piece], x[:, -1])


Surfaces = Polylines | Arcs


def arcs_through(x: Array, y: Array, half_angle: Array, composite: bool) -> Arcs:
    """Return the arcs that join two points and turn through twice ``half_angle``."""
    dx, dy = x[:, 1:] - x[:, :1], y[:, 1:] - y[:, :1]
    offset = 0.5 / np.tan(half_angle)
    center_x, center_y = x[:, :1] + dx / 2 - dy * offset, y[:, :1] + dy / 2 + dx * offset
    return Arcs(x, center_x, center_y, np.hypot(dx, dy) / (2 * np.sin(half_angle)), composite)
