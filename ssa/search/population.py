"""Islands of trial surfaces that evolve side by side, so that one batch serves them all.

An *island* is a small population that breeds only within itself, and so explores one kind of slide. Its *founder* is
the surface about which it starts, and its *champion* is its best member.
"""

from dataclasses import dataclass

import numpy as np

from ssa.search.space import Space
from ssa.search.trials import Marks, Trials
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class Islands:
    """``genes`` and ``score`` by island and member, and each island's guide.

    A member's score is its factor of safety, unless the guard has raised it; a refused member's is infinite.
    """

    genes: Array
    score: Array
    guide: Array

    def __len__(self) -> int:
        return len(self.score)

    def __add__(self, other: "Islands") -> "Islands":
        return Islands(
            genes=np.concatenate([self.genes, other.genes]),
            score=np.concatenate([self.score, other.score]),
            guide=np.concatenate([self.guide, other.guide]),
        )

    @property
    def best_score(self) -> float:
        """The lowest score on any island."""
        return float(self.score.min(initial=np.inf))

    def only(self, which: Array | slice) -> "Islands":
        """Return some of the islands."""
        return Islands(self.genes[which], self.score[which], self.guide[which])

    def champions(self) -> "Islands":
        """Return each island's best member alone, the best island first. Islands with no sound one go."""
        island, best = np.arange(len(self)), self.score.argmin(axis=1)
        alone = Islands(self.genes[island, best, None], self.score[island, best, None], self.guide)
        order = np.argsort(alone.score[:, 0], kind="stable")
        return alone.only(order[: np.isfinite(alone.score).sum()])

    def first_surfaces(self, space: Space) -> Surfaces:
        """Return the surface of each island's first member."""
        return surfaces_of(space, self.genes[:, 0], self.guide)[1]


def are_circles(genes: Array) -> bool:
    """Say whether some genes describe circles. A circle's have one column, and a polyline's have two."""
    return bool(genes.shape[-1] == 1)


def end_rows(genes: Array) -> list[int]:
    """Return the rows of a surface's genes that hold its exit and its entry."""
    return [0, 1] if are_circles(genes) else [0, -1]


def extent(genes: Array) -> Array:
    """Return the distance along the ground between each surface's ends."""
    exit_, entry = end_rows(genes)
    return abs(genes[..., entry, 0] - genes[..., exit_, 0])


@np.errstate(all="ignore")
def surfaces_of(space: Space, genes: Array, guide: Array) -> tuple[Array, Surfaces]:
    """Return a flat batch of genes, mended, and the surfaces that they describe."""
    return space.circles(genes, guide) if are_circles(genes) else space.polylines(genes, guide)


def try_out(trials: Trials, genes: Array, guide: Array, to_beat: Array | float = np.inf) -> tuple[Array, Marks]:
    """Return genes by island and member, mended, and the marks of each member."""
    islands, members, *shape = genes.shape
    mended, surfaces = surfaces_of(trials.space, genes.reshape(-1, *shape), np.repeat(guide, members))
    marks = trials.marks(surfaces, np.broadcast_to(to_beat, (islands, members)).ravel())
    mended = mended.reshape(genes.shape)
    return np.where(np.isfinite(mended), mended, genes), Marks(*np.reshape(marks, (-1, islands, members)))


def populate(trials: Trials, genes: Array, guide: Array, to_beat: Array | float = np.inf) -> Islands:
    """Return islands of the given genes, each member with its score."""
    if not len(genes):
        return Islands(genes, np.zeros(genes.shape[:2]), guide)
    mended, marks = try_out(trials, genes, guide, to_beat)
    return Islands(mended, marks.score, guide)
