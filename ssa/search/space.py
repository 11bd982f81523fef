"""Where trial surfaces may lie, and the genes that describe one.

An end is a distance along the ground, so it can lie on a vertical face. A circle's genes are its two ends
and its bulge; a polyline's are its vertices, one to a row, with the distances in place of the ends' x.

Each trial also has a *guide*: a layer's top that it rests on and does not cut. A critical surface tends to
lie on the very bottom of a weak layer, which blind trials would seldom hit.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs, Polylines, arcs_through
from ssa.theory.quantities import Array

NO_GUIDE = 0

STEEPEST_EXIT = 1.0
"""The gradient, 45 degrees, at which a polyline may rise to its exit."""

STEEPEST_SCARP = float(np.tan(np.radians(80.0)))
"""The gradient at which it may rise to its entry. A base nearer to vertical hangs in tension, and gives a
factor far below every other method's; a crack is the way to model it."""

THINNEST = 0.002
"""The least depth of a mass, as a share of the slope's height. It keeps a cohesionless skin finite."""

UNDER_LINE_LOAD = 0.1
"""The same, where there is a line load: its pressure has no limit, so any small enough wedge fails."""


@dataclass(frozen=True)
class Space:
    """A section with the limits of the search on it."""

    section: Section

    @cached_property
    def distance(self) -> Array:
        """The distance along the ground to each corner."""
        return np.concatenate([[0.0], np.cumsum(np.hypot(np.diff(self.section.x), np.diff(self.section.y[0])))])

    @cached_property
    def end_limits(self) -> Array:
        """The least and the greatest distance, by row, of the exit and the entry, by column."""
        search, section = self.section.problem.search, self.section
        face = 200 * section.tolerance * np.array([-1.0, 1.0])  # a range that ends at a vertical face has it all
        spans = [section.frame.span(x) + face if x else section.x[[0, -1]] for x in (search.exit, search.entry)]
        return np.interp(np.transpose(spans), section.x, self.distance)

    @cached_property
    def y_limits(self) -> Array:
        """The lowest and the highest that a surface may go."""
        return np.array(self.section.problem.search.y or (-np.inf, np.inf)) - self.section.frame.y0

    @cached_property
    def min_depth(self) -> float:
        """The depth that a mass must reach."""
        problem = self.section.problem
        if problem.search.min_depth is None and any(load.force for load in problem.loads):
            return UNDER_LINE_LOAD * self.section.height
        return max(problem.search.min_depth or 0.0, THINNEST * self.section.height)

    @cached_property
    def guides(self) -> Array:
        """The tops of the layers that are in some way stronger than one above them, and the floor."""
        soil = self.section.soil
        strength = np.hstack(
            [soil["cohesion"], soil["friction_angle"], -np.nan_to_num(soil["ru"]), soil["suction_angle"]]
        )
        firmer = (strength[1:] > np.minimum.accumulate(strength)[:-1]).any(axis=1) | (
            soil["cohesion_gradient"][1:, 0] > 0
        )
        floor = [] if self.section.floor is None else [self.section.floor]
        return np.array([*(1 + np.flatnonzero(firmer)), *floor], dtype=int)

    def ends(self, distance: Array) -> tuple[Array, Array, Array]:
        """Return pairs of distances held within their limits, and their x and y. The entry ends at any crack."""
        distance = np.minimum(np.maximum(distance, self.end_limits[0]), self.end_limits[1])
        x, y = (np.interp(distance, self.distance, values) for values in (self.section.x, self.section.y[0]))
        y[:, 1] -= self.section.crack_depth
        return distance, x, y

    def bed(self, x: Array, guide: Array, floor: bool = True) -> Array:
        """Return the lowest that each row's surface may lie at its x."""
        section = self.section
        line = np.where(guide == NO_GUIDE, (section.floor or NO_GUIDE) * floor, guide)[:, None]
        cell = section.cell(x)
        y = section.y[line, cell] + section.gradient[line, cell] * (x - section.x.take(cell))
        return np.maximum(np.where(line == NO_GUIDE, -np.inf, y), self.y_limits[0])

    def circles(self, genes: Array, guide: Array) -> tuple[Array, Arcs]:
        """Return the genes, mended so that no arc overhangs or cuts its bed, and their arcs."""
        composite = self.section.problem.search.composite and self.section.floor is not None
        distance, x, y = self.ends(genes[:, :2, 0])
        upright = np.pi / 2 - np.abs(np.arctan2(y[:, 1:] - y[:, :1], x[:, 1:] - x[:, :1]))
        half_angle = np.minimum(genes[:, 2], upright)
        if composite:
            guide = np.where(guide == self.section.floor, NO_GUIDE, guide)
        if len(self.guides) or np.isfinite(self.y_limits[0]):
            half_angle = np.fmin(half_angle, self._touching(x, y, guide, not composite))
        half_angle = np.maximum(half_angle, 1e-3)
        return np.concatenate([distance, half_angle], axis=1)[..., None], arcs_through(x, y, half_angle, composite)

    def _touching(self, x: Array, y: Array, guide: Array, floor: bool) -> Array:
        """Return the half angle at which each arc touches its bed: the least of those through a point of it."""
        share, spacing = (np.arange(12) + 0.5) / 12 + 0 * x[:, :1], 1 / 12
        for _ in range(3):
            at = x[:, :1] + share * (x[:, 1:] - x[:, :1])
            bed = np.maximum(self.bed(at, guide, floor), -1e12)
            angle = np.arctan2(y[:, 1:] - bed, x[:, 1:] - at) - np.arctan2(bed - y[:, :1], at - x[:, :1])
            angle = np.where(angle > 0, angle, np.inf)
            best = share[np.arange(len(x)), angle.argmin(axis=1), None]
            share, spacing = np.clip(best + spacing * np.linspace(-1, 1, 12), 1e-4, 1 - 1e-4), spacing / 5.5
        return angle.min(axis=1, keepdims=True) * (1 - 1e-4)

    def polylines(self, genes: Array, guide: Array) -> tuple[Array, Polylines]:
        """Return the genes, mended so that each polyline is concave and on or above its bed, and the lines."""
        distance, x_end, y_end = self.ends(genes[:, [0, -1], 0])
        start, span = x_end[:, :1], x_end[:, 1:] - x_end[:, :1]
        least = 2e-3 * np.arange(genes.shape[1])  # keeps the vertices apart
        share = np.clip((genes[..., 0] - start) / span, 0.0, 1.0)
        share[:, 0], share[:, -1] = 0.0, 1.0
        share = np.minimum(np.maximum.accumulate(share - least, axis=1), 1 - least[-1]) + least
        y = np.concatenate([y_end[:, :1], genes[:, 1:-1, 1], y_end[:, 1:]], axis=1)
        x = start + share * span
        steepest = np.maximum(y[:, :1] - STEEPEST_EXIT * share * span, y[:, -1:] - STEEPEST_SCARP * (1 - share) * span)
        y[:, 1:-1] = np.maximum(y, np.maximum(self.bed(x, guide), steepest))[:, 1:-1]
        y = _concave(x, y)
        x[:, -1:] = x_end[:, 1:]
        mended = np.stack([x, y], axis=-1)
        mended[:, [0, -1], 0] = distance
        return mended, Polylines(x, y)


def _concave(x: Array, y: Array) -> Array:
    """Return the heights with every vertex that bends the wrong way lowered onto its neighbours' chord."""
    y = y.copy()
    index = np.arange(x.shape[1])
    row = np.arange(len(x))[:, None] * x.shape[1]
    kept = np.ones(x.shape, dtype=bool)
    left, right = index[:-2] + row, index[2:] + row
    for _ in index:
        x_left, y_left = x.take(left), y.take(left)
        chord = y_left + (y.take(right) - y_left) * (x[:, 1:-1] - x_left) / (x.take(right) - x_left)
        wrong = kept[:, 1:-1] & (y[:, 1:-1] > chord + 1e-13 * (x[:, -1:] - x[:, :1]))
        if not wrong.any():
            y[:, 1:-1] = np.where(kept[:, 1:-1], y[:, 1:-1], chord)
            break
        kept[:, 1:-1] &= ~wrong
        left = np.maximum.accumulate(index * kept, axis=1)[:, :-2] + row
        right = np.minimum.accumulate(np.where(kept, index, index[-1])[:, ::-1], axis=1)[:, -3::-1] + row
    return y
