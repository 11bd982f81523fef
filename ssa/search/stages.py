"""The plan of a search: how many trials of which kind, with how many slices. ``effort`` scales them all."""

from dataclasses import replace

import numpy as np

from ssa.search.population import Islands, populate
from ssa.search.r2_generate import polylines_on, trial_circles, trial_wedges
from ssa.search.r6_rank import distinct_best
from ssa.search.r8_repeat import Stop, evolve
from ssa.search.refine import refine, with_midpoints
from ssa.search.trials import Trials


def _scaled(count: int, effort: float, power: float) -> int:
    return round(count * effort**power)


def _stop(most: int, patience: int, gain: float, effort: float) -> Stop:
    return Stop(_scaled(most, effort, 0.3), _scaled(patience, effort, 0.3), gain / effort**0.5)


def search_circles(trials: Trials, rng: np.random.Generator, effort: float, below: float = np.inf) -> Islands:
    """Return the best circle of each mechanism. The search ends early if none comes near ``below``."""
    space, coarse = trials.space, replace(trials, slices=14)
    genes, guide = trial_circles(space, rng, _scaled(1200, effort, 1))
    founders = distinct_best(space, populate(coarse, genes[:, None], guide), _scaled(10, effort, 0.5), 0.3)
    islands = evolve(coarse, founders, rng, _scaled(12, effort, 0.25), 0.12, _stop(10, 5, 1e-3, effort))
    trials.tally.progress(0.1)
    if islands.fs.min(initial=np.inf) > 0.997 * below:
        return islands.champions()
    founders = distinct_best(space, islands, _scaled(3, effort, 0.5), 0.1, margin=0.08)
    finals = evolve(trials, founders, rng, _scaled(20, effort, 0.25), 0.03, _stop(30, 7, 3e-5, effort))
    if len(finals):  # an island can shrink onto a ridge short of its lowest point, so the best is scattered afresh
        ranked = finals.champions()
        again = evolve(trials, ranked.only(slice(1)), rng, 30, 0.008, _stop(25, 8, 1e-6, effort))
        finals = again.champions() + ranked.only(slice(1, None))
    trials.tally.progress(0.2)
    others = islands.champions()
    return finals.champions() + others.only(others.fs[:, 0] > 1.01 * finals.fs.min(initial=np.inf))


def search_polylines(trials: Trials, circles: Islands, rng: np.random.Generator, effort: float) -> Islands:
    """Return the best polyline of each mechanism, from the best circles and from wedges along each guide.

    The vertices go from 4 to 7 to 13, as in Li et al. (2010).
    """
    space, coarse = trials.space, replace(trials, slices=12)
    genes, guide = trial_wedges(space, rng, _scaled(1500, effort, 1))
    wedges = populate(coarse, genes[:, None], guide)
    founders = distinct_best(space, wedges, _scaled(9, effort, 0.5), 0.35)
    circles = distinct_best(space, circles, _scaled(3, effort, 0.5), 0.2)

    def from_circles(trials: Trials, vertices: int) -> Islands:
        arcs = space.circles(circles.genes[:, 0], circles.guide)[1]
        return populate(trials, polylines_on(arcs, circles.genes[:, 0], vertices)[:, None], circles.guide)

    members = _scaled(18, effort, 0.25)
    best = evolve(coarse, founders + from_circles(coarse, 4), rng, members, 0.1, _stop(22, 7, 1e-3, effort))
    trials.tally.progress(0.5)
    medium, fine = replace(trials, slices=16), replace(trials, slices=32)
    best = with_midpoints(medium, distinct_best(space, best, _scaled(4, effort, 0.5), 0.12, margin=0.15))
    best = refine(medium, best, rng, _scaled(42, effort, 0.25), _stop(24, 6, 5e-4, effort))
    trials.tally.progress(0.7)
    best = with_midpoints(fine, best) + from_circles(fine, 13)
    best = distinct_best(space, best, _scaled(2, effort, 0.5), 0.05, margin=0.04)
    return refine(fine, best, rng, _scaled(72, effort, 0.25), _stop(50, 8, 1e-4, effort)).champions()


def polish(outline: Trials, trials: Trials, champions: Islands, rng: np.random.Generator) -> Islands:
    """Move surfaces that were found on an outline of the section onto the section itself, and settle them."""
    if outline.space.section is trials.space.section:
        return champions
    best = distinct_best(outline.space, champions, 2, 0.1, margin=0.02)
    circles = best.genes.shape[-1] == 1
    genes, ends = best.genes.copy(), [0, 1 if circles else -1]
    x = np.interp(genes[:, :, ends, 0], outline.space.distance, outline.space.section.x)
    genes[:, :, ends, 0] = np.interp(x, trials.space.section.x, trials.space.distance)
    best = evolve(trials, Islands(genes, best.fs, best.guide), rng, 16, 0.005, Stop(12 * circles, 4, 1e-4)).champions()
    return best if circles else refine(trials, best, rng, 36, Stop(16, 4, 2e-4)).champions()
