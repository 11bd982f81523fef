"""R3, R4 and R5 for a batch of trial surfaces, with a count of what became of them."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ssa.methods.bases import Bases, cut_pieces, discretise
from ssa.methods.names import RIGOROUS
from ssa.methods.solution import LEAST_M_ALPHA
from ssa.methods.solve_batch import solve_batch, with_known_strengths
from ssa.search import guard, settings
from ssa.search.r3_admissible import place_refusals, shape_refusals
from ssa.search.settings import Stage
from ssa.search.space import Space
from ssa.slope.batch import take
from ssa.slope.pieces import Pieces
from ssa.slope.section import Section
from ssa.slope.slices import Slices, make_slices
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array

NO_ROOT = "no root"
STEEP_BASE = f"m_alpha below {LEAST_M_ALPHA}"
OFF_THE_GRID = "outside the grid of pore pressures"
UNUSED_STRENGTH = "internal strength unused"


Watch = Callable[[Section, Surfaces, Array], None]
"""Is shown each batch of trial surfaces, with their scores."""


def no_progress(share: float) -> None:
    """Take a report of progress, and show nothing."""


@dataclass
class Tally:
    """How many surfaces were tried, how many were refused for each reason, and the best score over time."""

    progress: Callable[[float], None] = no_progress
    watch: Watch | None = None
    evaluations: int = 0
    refused: Counter[str] = field(default_factory=Counter)
    history: list[tuple[int, float]] = field(default_factory=list)
    lowest_against_rule: float = np.inf
    """The lowest factor among the polylines that left too much strength unused."""

    def keep(self, refusals: dict[str, Array]) -> Array:
        """Count each refused row under its first reason, and return a mask of the others."""
        kept = np.ones(len(next(iter(refusals.values()))), dtype=bool)
        for reason, rows in refusals.items():
            if count := int(np.count_nonzero(rows & kept)):
                self.refused[reason] += count
                kept &= ~rows
        return kept


class Marks(NamedTuple):
    """Each trial's factor, its excess over IM6X's limit, and the score that it is ranked by.

    A refused trial has an infinite factor and score. One that was not put to IM6X has an excess of minus infinity.
    """

    fs: Array
    excess: Array
    score: Array


def _off_the_grid(bases: Bases) -> dict[str, Array]:
    """A pore pressure is NaN only outside a grid of them."""
    return {OFF_THE_GRID: np.isnan(bases.U_b.sum(axis=-1))}


@dataclass(frozen=True)
class Trials:
    """Solves and scores trial surfaces, by one method and with one number of slices."""

    space: Space
    method: str
    tally: Tally
    slices: int
    points: int = settings.GAUSS_POINTS
    steps: int = settings.STEPS
    strictness: float = Stage.strictness

    def during(self, stage: Stage) -> "Trials":
        """Return the trials as a stage of the search wants them."""
        return replace(self, slices=stage.slices, strictness=stage.strictness)

    @np.errstate(all="ignore")
    def marks(self, surfaces: Surfaces, to_beat: Array | float = np.inf) -> Marks:
        """Test, slice and solve a batch of trial surfaces, and return each one's factor and the score that ranks it.

        A surface whose factor is already above ``to_beat`` cannot win, so it is not put to the test of IM6X.
        """
        count, section = len(surfaces.x), self.space.section
        fs, excess = np.full(count, np.inf), np.full(count, -np.inf)
        to_beat = np.broadcast_to(to_beat, count)
        rows = np.flatnonzero(self.tally.keep(shape_refusals(self.space, surfaces)))
        slices_each = self.slices + len(section.x) + surfaces.x.shape[1] + section.additions.cuts_per_surface
        at_once = max(1, int(settings.CHUNK / slices_each / max(1, len(section.y) / settings.USUAL_LINES)))
        for first in range(0, len(rows), at_once):
            chunk = rows[first : first + at_once]
            pieces = cut_pieces(section, take(surfaces, chunk))
            placed = self.tally.keep(place_refusals(self.space, pieces))
            if placed.any():
                chunk, pieces = chunk[placed], pieces if placed.all() else take(pieces, placed)
                fs[chunk], excess[chunk] = self._solve(pieces, to_beat[chunk])
        score = guard.score(fs, excess, self.strictness)
        self.tally.evaluations += count
        self.tally.history.append((self.tally.evaluations, float(score.min(initial=np.inf))))
        if self.tally.watch:
            self.tally.watch(section, surfaces, score)
        return Marks(fs, excess, score)

    def _solve(self, pieces: Pieces, to_beat: Array) -> tuple[Array, Array]:
        bases = discretise(self.space.section, pieces, self.method, self.slices, self.points)
        tolerance = settings.TOLERANCE if self.method in RIGOROUS else settings.SIMPLE_TOLERANCE
        solved = solve_batch(bases, self.method, tolerance, self.steps)
        found = solved.factors
        sound = self.tally.keep(
            {**_off_the_grid(bases), NO_ROOT: np.isnan(found.fs), STEEP_BASE: found.m_alpha < LEAST_M_ALPHA}
        )
        excess, tested = np.full(len(sound), -np.inf), sound & (found.fs < to_beat)
        if guard.is_guarded(self.method, is_circle=pieces.center is not None) and tested.any():
            section, contenders = self.space.section, take(found, tested)
            if isinstance(bases, Slices):
                slices = solved.loaded() if tested.all() else take(solved, tested).loaded()
                assert isinstance(slices, Slices)
            else:  # the Gauss method has no slices, so its solution is tested on some
                slices = with_known_strengths(make_slices(section, take(pieces, tested), self.slices))
            excess[tested] = guard.excess(section, slices, self.method, contenders.fs, contenders.lam)
            self.tally.keep({UNUSED_STRENGTH: excess > 0})
            self.tally.lowest_against_rule = found.fs.min(initial=self.tally.lowest_against_rule, where=excess > 0)
        return np.where(sound, found.fs, np.inf), excess
