"""Islands of trial surfaces that evolve side by side, so that one batch serves them all."""

from dataclasses import dataclass, replace

import numpy as np

from ssa.search.space import Space
from ssa.search.trials import Trials
from ssa.slope.surfaces import Surfaces
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class Islands:
    """``genes`` and ``fs`` by island and member, and each island's guide."""

    genes: Array
    fs: Array
    guide: Array

    def __len__(self) -> int:
        return len(self.fs)

    def only(self, which: Array | slice) -> "Islands":
        """Return some of the islands."""
        return Islands(self.genes[which], self.fs[which], self.guide[which])

    def champions(self) -> "Islands":
        """Return each island's best member alone, the best island first. Islands with no sound one go."""
        index, best = np.arange(len(self)), self.fs.argmin(axis=1)
        alone = replace(self, genes=self.genes[index, best, None], fs=self.fs[index, best, None])
        return alone.only(np.argsort(alone.fs[:, 0], kind="stable")[: np.isfinite(alone.fs).sum()])

    def __add__(self, other: "Islands") -> "Islands":
        return Islands(*(np.concatenate([getattr(self, k), getattr(other, k)]) for k in ("genes", "fs", "guide")))


@np.errstate(all="ignore")
def express(space: Space, genes: Array, guide: Array) -> tuple[Array, Surfaces]:
    """Return a flat batch of genes, mended, and the surfaces that they describe."""
    return space.circles(genes, guide) if genes.shape[-1] == 1 else space.polylines(genes, guide)


def populate(trials: Trials, genes: Array, guide: Array) -> Islands:
    """Return islands of the given genes, each member with its factor, or infinity if it has none."""
    islands, members, *shape = genes.shape
    if not islands:
        return Islands(genes, np.zeros((0, members)), guide)
    mended, surfaces = express(trials.space, genes.reshape(-1, *shape), np.repeat(guide, members))
    fs = trials.factors(surfaces).reshape(islands, members)
    mended = np.where(np.isfinite(mended), mended, genes.reshape(mended.shape))
    return Islands(mended.reshape(genes.shape), fs, guide)


def extent(genes: Array) -> Array:
    """Return the distance along the ground between each surface's ends."""
    return abs(genes[..., 1 if genes.shape[-1] == 1 else -1, 0] - genes[..., 0, 0])
