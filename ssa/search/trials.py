"""R3, R4 and R5 for a batch of trial surfaces, with a count of what became of them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ssa.methods.solve import LEAST_M_ALPHA, RIGOROUS, cut_pieces, discretise, factors
from ssa.search.r3_admissible import place_refusals, shape_refusals
from ssa.search.space import Space
from ssa.slope.batch import take
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array

NO_ROOT = "no root"

TOLERANCE = 2e-5
"""The residual at which a trial's factor is good enough to rank."""

STEPS = 10
"""A trial that has not converged in this many steps counts as having no root."""

PENALTY = 25.0
"""A polyline that needs too negative a λ is refused, but still gets a rank, so that a population can find its way
out from among them: its factor at the least λ allowed, raised by this multiple of the relative moment left over."""

CHUNK = 80_000
"""Slices solved at once: enough to spread the cost of each call, few enough to stay in the cache."""

# Once glibc has freed a block this large, it keeps freed memory for reuse. Otherwise it returns every batch's
# arrays to the system and faults them in again, which costs a third of the speed. No page is touched here.
np.empty(30_000_000, dtype=np.uint8)


@dataclass
class Tally:
    """How many surfaces were tried, how many were refused for each reason, and the best factor over time."""

    progress: Callable[[float], None] = lambda share: None
    evaluations: int = 0
    refused: Counter[str] = field(default_factory=Counter)
    history: list[tuple[int, float]] = field(default_factory=list)
    rootless: float = np.inf
    """The lowest factor, by forces alone, among the polylines that were refused for their λ."""

    def keep(self, refusals: dict[str, Array]) -> Array:
        """Count each refused row under its first reason, and return a mask of the others."""
        kept = np.ones(len(next(iter(refusals.values()))), dtype=bool)
        for reason, rows in refusals.items():
            if count := int(np.count_nonzero(rows & kept)):
                self.refused[reason] += count
                kept &= ~rows
        return kept


@dataclass(frozen=True)
class Trials:
    """Gives trial surfaces their factors, by one method at one fineness."""

    space: Space
    method: str
    tally: Tally
    slices: int
    points: int = 3
    steps: int = STEPS

    @np.errstate(all="ignore")
    def factors(self, surfaces: Surfaces) -> Array:
        """Return each surface's factor, or infinity if it is refused; but see ``PENALTY``."""
        section = self.space.section
        fs = np.full(len(surfaces.x), np.inf)
        rows = np.flatnonzero(self.tally.keep(shape_refusals(self.space, surfaces)))
        size = max(1, CHUNK // (self.slices + len(section.x) + surfaces.x.shape[1]) * 8 // max(8, len(section.y)))
        for chunk in np.array_split(rows, -(-len(rows) // size)) if len(rows) else []:
            fs[chunk] = self._solve(take(surfaces, chunk))
        self.tally.evaluations += len(fs)
        self.tally.history.append((self.tally.evaluations, float(fs.min(initial=np.inf))))
        return fs

    def _solve(self, surfaces: Surfaces) -> Array:
        fs, pieces = np.full(len(surfaces.x), np.inf), cut_pieces(self.space.section, surfaces)
        kept = self.tally.keep(place_refusals(self.space, pieces))
        if kept.any():
            pieces = pieces if kept.all() else take(pieces, kept)
            mesh = discretise(self.space.section, pieces, self.method, self.slices, self.points)
            tolerance = TOLERANCE if self.method in RIGOROUS else TOLERANCE / 20  # their iteration is cheaper
            found = factors(mesh, self.method, tolerance, self.steps, held=pieces.center is None)
            sound = self.tally.keep(
                {NO_ROOT: np.isnan(found.fs), f"m_alpha below {LEAST_M_ALPHA}": found.m_alpha < LEAST_M_ALPHA}
            )
            held = sound & (found.leftover > 0)
            self.tally.keep({"negative lambda": held})
            self.tally.rootless = found.fs.min(initial=self.tally.rootless, where=held)
            fs[kept] = np.where(sound, found.fs * np.where(held, 1.001 + PENALTY * found.leftover, 1.0), np.inf)
        return fs
