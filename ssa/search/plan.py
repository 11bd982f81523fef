"""The plan of a search, stage by stage. :mod:`ssa.search.settings` has the size of each."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ssa.search import settings
from ssa.search.population import Islands, are_circles, end_rows, populate
from ssa.search.r2_generate import polylines_on, trial_circles, trial_wedges
from ssa.search.r6_rank import distinct_best
from ssa.search.r8_repeat import evolve
from ssa.search.refine import refine, with_midpoints
from ssa.search.settings import Stage
from ssa.search.space import Space
from ssa.search.trials import NO_ROOT, Trials
from ssa.theory.quantities import Array

Draw = Callable[[Space, np.random.Generator, int], tuple[Array, Array]]
"""Returns the genes and the guides of so many random surfaces."""


def _founders(space: Space, islands: Islands, stage: Stage) -> Islands:
    return distinct_best(space, islands, count=stage.islands, apart=stage.apart, margin=stage.margin)


def _first_founders(trials: Trials, draw: Draw, rng: np.random.Generator, count: float, stage: Stage) -> Islands:
    """Return the best distinct surfaces among some random ones: for the whole section, and for each small slope."""

    def best_of(space: Space, share: float) -> Islands:
        genes, guide = draw(space, rng, round(share * count))
        first = populate(trials.during(stage), genes[:, None], guide)
        if space.focus is not None:  # some trials reach on to the large slope, and would crowd out the rest
            first = first.only(space.slopes.height_near(*first.first_surfaces(space).x[:, [0, -1]].T) <= space.height)
        return _founders(space, first, replace(stage, islands=round(share * stage.islands)))

    founders = best_of(trials.space, share=1.0)
    for space in trials.space.on_small_slopes():
        founders += best_of(space, share=settings.SHARE_FOR_SMALL_SLOPE)
    return founders


def search_circles(trials: Trials, rng: np.random.Generator, effort: float, to_beat: float = np.inf) -> Islands:
    """Return the best circle of each mechanism. The search ends early if none comes near ``to_beat``."""
    space = trials.space
    rough, fine = settings.ROUGH_CIRCLES.scaled(effort), settings.FINE_CIRCLES.scaled(effort)
    last = replace(settings.LAST_CIRCLE.scaled(effort), islands=1)

    founders = _first_founders(trials, trial_circles, rng, settings.FIRST_CIRCLES * effort**settings.COUNT_POWER, rough)
    founders = sum(space.section.additions.circles(trials.during(rough), rng, effort), start=founders)
    mechanisms = evolve(trials, founders, rng, rough).champions()
    trials.tally.progress(settings.DONE_AFTER_ROUGH_CIRCLES)
    if not mechanisms.best_score < settings.WORTH_FINISHING * to_beat:
        return mechanisms

    finalists = evolve(trials, _founders(space, mechanisms, fine), rng, fine).champions()
    winner = evolve(trials, _founders(space, finalists, last), rng, last).champions()
    trials.tally.progress(settings.DONE_AFTER_CIRCLES)
    others = mechanisms.only(mechanisms.score[:, 0] > settings.OTHER_MECHANISM * winner.best_score)
    return winner + finalists.only(slice(1, None)) + others


def search_polylines(trials: Trials, circles: Islands, rng: np.random.Generator, effort: float) -> Islands:
    """Return the best polyline of each mechanism, from the best circles and from wedges along each guide."""
    best, rootless_share = _from_4_to_13_vertices(trials, circles, rng, effort)
    held_by_guard = trials.tally.lowest_against_rule < (1 - settings.HARD_GUARD_COST) * best.best_score
    if (held_by_guard or rootless_share > settings.HARD_SHARE) and effort < settings.HARD_EFFORT:
        more, _ = _from_4_to_13_vertices(trials, circles, rng, settings.HARD_EFFORT)
        best = (best + more).champions()
    return best


def _from_4_to_13_vertices(
    trials: Trials, circles: Islands, rng: np.random.Generator, effort: float
) -> tuple[Islands, float]:
    """Return the best polylines, and the share of the last stage's trials that had no root.

    The vertices go from 4 to 7 to 13, as in Li et al. (2010).
    """
    space = trials.space
    four, seven = settings.FOUR_VERTICES.scaled(effort), settings.SEVEN_VERTICES.scaled(effort)
    thirteen = settings.THIRTEEN_VERTICES.scaled(effort)
    circle_count = round(settings.CIRCLES_AS_FOUNDERS * effort**settings.ISLANDS_POWER)
    circles = distinct_best(space, circles, count=circle_count, apart=settings.CIRCLES_APART)

    def along_circles(stage: Stage, vertices: int) -> Islands:
        genes, arcs = space.circles(circles.genes[:, 0], circles.guide)
        return populate(trials.during(stage), polylines_on(arcs, genes, vertices)[:, None], circles.guide)

    def with_additions(founders: Islands, stage: Stage, vertices: int) -> Islands:
        return sum(space.section.additions.polylines(trials.during(stage), rng, effort, vertices), start=founders)

    founders = _first_founders(trials, trial_wedges, rng, settings.FIRST_WEDGES * effort**settings.COUNT_POWER, four)
    founders = with_additions(founders + along_circles(four, vertices=4), four, vertices=4)
    best = evolve(trials, founders, rng, four)
    trials.tally.progress(settings.DONE_AFTER_FOUR)

    founders = with_additions(with_midpoints(space, _founders(space, best, seven)), seven, vertices=7)
    best = _best_nearby(trials, founders, rng, seven)
    best = refine(trials, best, rng, seven)
    trials.tally.progress(settings.DONE_AFTER_SEVEN)

    founders = with_additions(with_midpoints(space, best) + along_circles(thirteen, vertices=13), thirteen, vertices=13)
    best = _best_nearby(trials, founders, rng, thirteen)
    tried, rootless = trials.tally.evaluations, trials.tally.refused[NO_ROOT]
    best = refine(trials, _founders(space, best, thirteen), rng, thirteen).champions()
    return best, (trials.tally.refused[NO_ROOT] - rootless) / max(trials.tally.evaluations - tried, 1)


def _best_nearby(trials: Trials, founders: Islands, rng: np.random.Generator, stage: Stage) -> Islands:
    """Return each surface or its best close neighbour. A surface can lose its root when it is cut anew."""
    return evolve(trials, founders, rng, replace(stage, generations=0)).champions()


def refine_on_section(outline: Space, trials: Trials, champions: Islands, rng: np.random.Generator) -> Islands:
    """Move surfaces that were found on an outline of the section onto the section itself, and improve them there."""
    space = trials.space
    if outline.section is space.section:
        return champions
    stage = settings.CIRCLES_ON_SECTION if are_circles(champions.genes) else settings.POLYLINES_ON_SECTION
    stage = replace(
        stage,
        generations=min(stage.generations, stage.generations * settings.BUDGET_ON_SECTION // space.section.y.size),
    )
    best = _founders(outline, champions, stage)
    genes, ends = best.genes.copy(), end_rows(best.genes)
    x = np.interp(genes[:, :, ends, 0], outline.distance, outline.section.x)
    genes[:, :, ends, 0] = np.interp(x, space.section.x, space.distance)
    moved = replace(best, genes=genes)
    if are_circles(genes):
        return evolve(trials, moved, rng, stage).champions()
    return refine(trials, _best_nearby(trials, moved, rng, stage), rng, stage).champions()
