"""Where trial surfaces may lie, and the genes that describe one.

An end is a distance along the ground, so it can lie on a vertical face. A circle's genes are its two ends
and its bulge; a polyline's are its vertices, one to a row, with the distances in place of the ends' x.

Each trial also has a *guide*: a layer's top that it rests on and does not cut. A critical surface tends to
lie on the very bottom of a weak layer, which blind trials would seldom hit. A guide is the number of one of the
section's lines. An addition to the SRS may offer polylines other beds, which are numbered on from the last line.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ssa.seam import Bed
from ssa.search import settings
from ssa.search.local_failures import LocalFailures, local_failures
from ssa.slope.local_scale import SeparateSlopes, separate_slopes
from ssa.slope.section import FACE, ON_LINE, Section
from ssa.slope.surfaces import Arcs, Polylines, arcs_through
from ssa.theory.quantities import Array

NO_GUIDE = 0

BULGE = 2
"""The row of a circle's genes that holds half the angle of its arc. The rows before hold its exit and entry."""

EXIT_GRADIENT = float(np.tan(np.radians(settings.STEEPEST_EXIT)))
ENTRY_GRADIENT = float(np.tan(np.radians(settings.STEEPEST_ENTRY)))

FAR_BELOW = -1e12
"""Stands for a bed at minus infinity where a finite number is needed."""

ROUNDING = 1e-13
"""A vertex that is above its neighbours' chord by less than this share of the surface's width lies on it."""


@dataclass(frozen=True)
class Space:
    """A section with the limits of the search on it."""

    section: Section
    focus: int | None = None
    """The one of the section's separate slopes about which trials are to be drawn, if any."""

    @property
    def height(self) -> float:
        """The length by which trials are sized."""
        return self.section.height if self.focus is None else float(self.slopes.height[self.focus])

    def on_small_slopes(self) -> list["Space"]:
        """Return the space focused on each rising slope that is so small that trials for the whole would miss it."""
        rises = self.section.line_at(self.slopes.stop) > self.section.line_at(self.slopes.start)
        is_small = rises & (self.slopes.height < settings.SMALL_SLOPE * self.section.height)
        tallest_first = np.argsort(-self.slopes.height, kind="stable")
        return [replace(self, focus=int(k)) for k in tallest_first if is_small[k]][: settings.MOST_SMALL_SLOPES]

    @property
    def distance(self) -> Array:
        """The distance along the ground to each corner."""
        return self.section.distance

    @cached_property
    def end_limits(self) -> Array:
        """The least and the greatest distance, by row, of the exit and the entry, by column."""
        search, section = self.section.problem.search, self.section
        face_width = 2 * section.tolerance * FACE / ON_LINE
        face = np.array([-face_width, face_width])  # a range that ends at a vertical face has all of it
        spans = [section.frame.span(x) + face if x else section.x[[0, -1]] for x in (search.exit, search.entry)]
        return np.interp(np.transpose(spans), section.x, self.distance)

    @cached_property
    def y_limits(self) -> Array:
        """The lowest and the highest that a surface may go."""
        return np.array(self.section.problem.search.y or (-np.inf, np.inf)) - self.section.frame.y0

    @cached_property
    def slopes(self) -> SeparateSlopes:
        """The section's separate slopes."""
        return separate_slopes(self.section)

    def min_depth(self, start: Array, stop: Array) -> Array:
        """Return the depth that masses between some values of x must reach."""
        thinnest = settings.THINNEST * self.slopes.height_near(start, stop)
        return np.maximum(self.section.problem.search.min_depth or 0.0, thinnest)

    @cached_property
    def local_failures(self) -> LocalFailures:
        """The places over which a mass must be deeper than that."""
        return local_failures(self.section, self.slopes)

    @cached_property
    def guides(self) -> Array:
        """The tops of the layers that are in some way stronger than one above them, and the floor."""
        soil = self.section.soil
        strength = np.hstack(
            [soil["cohesion"], soil["friction_angle"], -np.nan_to_num(soil["ru"]), soil["suction_angle"]]
        )
        weakest_above = np.minimum.accumulate(strength)[:-1]
        firmer = (strength[1:] > weakest_above).any(axis=1) | (soil["cohesion_gradient"][1:, 0] > 0)
        floor = [] if self.section.floor is None else [self.section.floor]
        return np.array([*(1 + np.flatnonzero(firmer)), *floor], dtype=int)

    def ends(self, distance: Array) -> tuple[Array, Array, Array]:
        """Return pairs of distances held within their limits, and their x and y. The entry ends at any crack."""
        distance = np.minimum(np.maximum(distance, self.end_limits[0]), self.end_limits[1])
        x, y = (np.interp(distance, self.distance, values) for values in (self.section.x, self.section.y[0]))
        y[:, 1] -= self.section.crack_depth
        return distance, x, y

    def bed(self, x: Array, guide: Array, floor: bool = True) -> Array:
        """Return the lowest that each row's surface may lie at its x: on its guide, or else on the ``floor``."""
        section = self.section
        without_guide = section.floor if floor and section.floor is not None else NO_GUIDE
        is_another = guide >= len(section.y)
        line = np.where((guide == NO_GUIDE) | is_another, without_guide, guide)[:, None]
        cell = section.cell(x)
        y = section.y[line, cell] + section.gradient[line, cell] * (x - section.x.take(cell))
        y = np.maximum(np.where(line == NO_GUIDE, -np.inf, y), self.y_limits[0])
        for other in np.unique(guide[is_another]):
            rows = guide == other
            y[rows] = np.maximum(y[rows], self.other_beds[other - len(section.y)].height(x[rows]))
        return y

    @cached_property
    def other_beds(self) -> list[Bed]:
        """The guides that are not lines of the section."""
        return self.section.additions.beds(self.section)

    @cached_property
    def guide_limits(self) -> Array:
        """By guide, the least distance of the exit and the greatest of the entry."""
        others = [(bed.least_exit, bed.greatest_entry) for bed in self.other_beds]
        return np.array([(0.0, np.inf)] * len(self.section.y) + others)

    def circles(self, genes: Array, guide: Array) -> tuple[Array, Arcs]:
        """Return the genes, mended so that no arc overhangs or cuts its bed, and their arcs."""
        composite = self.section.problem.search.composite and self.section.floor is not None
        distance, x, y = self.ends(genes[:, :BULGE, 0])
        upright = np.pi / 2 - np.abs(np.arctan2(y[:, 1:] - y[:, :1], x[:, 1:] - x[:, :1]))
        bulge = np.minimum(genes[:, BULGE], upright)
        if composite:
            guide = np.where(guide == self.section.floor, NO_GUIDE, guide)
        if len(self.guides) or np.isfinite(self.y_limits[0]):
            bulge = np.fmin(bulge, self._touching(x, y, guide, floor=not composite))
        bulge = np.maximum(bulge, settings.LEAST_BULGE)
        return np.concatenate([distance, bulge], axis=1)[..., None], arcs_through(x, y, bulge, composite)

    def _touching(self, x: Array, y: Array, guide: Array, floor: bool) -> Array:
        """Return the bulge at which each arc touches its bed: the least of those through a point of the bed."""
        count, clearance, row = settings.TOUCH_POINTS, settings.TOUCH_CLEARANCE, np.arange(len(x))
        share, spacing = np.tile((np.arange(count) + 0.5) / count, (len(x), 1)), 1 / count
        offsets = np.linspace(-1, 1, count)
        for _ in range(settings.TOUCH_ITERATIONS):
            at = x[:, :1] + share * (x[:, 1:] - x[:, :1])
            bed = np.maximum(self.bed(at, guide, floor), FAR_BELOW)
            bulge = np.arctan2(y[:, 1:] - bed, x[:, 1:] - at) - np.arctan2(bed - y[:, :1], at - x[:, :1])
            bulge = np.where(bulge > 0, bulge, np.inf)
            share = np.clip(share[row, bulge.argmin(axis=1), None] + spacing * offsets, clearance, 1 - clearance)
            spacing *= offsets[1] - offsets[0]
        return bulge.min(axis=1, keepdims=True) * (1 - clearance)

    def polylines(self, genes: Array, guide: Array) -> tuple[Array, Polylines]:
        """Return the genes, mended so that each polyline is concave and on or above its bed, and the lines."""
        limits = self.guide_limits[guide]
        distance, x_end, y_end = self.ends(np.clip(genes[:, [0, -1], 0], limits[:, :1], limits[:, 1:]))
        start, width = x_end[:, :1], x_end[:, 1:] - x_end[:, :1]
        share = _in_order((genes[..., 0] - start) / width)
        x = start + share * width
        x[:, -1:] = x_end[:, 1:]

        below_exit = y_end[:, :1] - EXIT_GRADIENT * share * width
        below_entry = y_end[:, 1:] - ENTRY_GRADIENT * (1 - share) * width
        y = np.maximum(np.maximum(genes[..., 1], self.bed(x, guide)), np.maximum(below_exit, below_entry))
        y[:, [0, -1]] = y_end
        y = _concave(x, y)

        mended = np.stack([x, y], axis=-1)
        mended[:, [0, -1], 0] = distance
        return mended, Polylines(x, y)


def _in_order(share: Array) -> Array:
    """Return the vertices' places across each surface, mended to rise from 0 to 1 with a gap between neighbours."""
    gaps_so_far = settings.VERTEX_SPACING * np.arange(share.shape[1])
    share = np.clip(share, 0.0, 1.0)
    share[:, 0], share[:, -1] = 0.0, 1.0
    return np.minimum(np.maximum.accumulate(share - gaps_so_far, axis=1), 1 - gaps_so_far[-1]) + gaps_so_far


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
        wrong = kept[:, 1:-1] & (y[:, 1:-1] > chord + ROUNDING * (x[:, -1:] - x[:, :1]))
        if not wrong.any():
            y[:, 1:-1] = np.where(kept[:, 1:-1], y[:, 1:-1], chord)
            break
        kept[:, 1:-1] &= ~wrong
        left = np.maximum.accumulate(index * kept, axis=1)[:, :-2] + row
        right = np.minimum.accumulate(np.where(kept, index, index[-1])[:, ::-1], axis=1)[:, -3::-1] + row
    return y
