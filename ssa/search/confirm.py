"""Confirming a search's best surfaces: each is solved again with every safeguard, and with many more slices."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssa.methods.bases import cut_pieces, discretise
from ssa.methods.checks.fineness import DRIFT, drift
from ssa.methods.solution import LEAST_M_ALPHA
from ssa.methods.solve_batch import with_known_strengths
from ssa.methods.solve_one import solve
from ssa.search import guard, settings
from ssa.search.population import Islands, populate, surfaces_of
from ssa.search.r7_breed import scatter
from ssa.search.trials import Tally, Trials
from ssa.slope.slices import Slices, make_slices
from ssa.slope.surfaces import Surfaces

NOT_CONFIRMED = "not confirmed by the careful solver"
DRIFTS = "factor moves with more slices"


class ConfirmedSurface(NamedTuple):
    """A surface, the method's plain factor on it, and its score: the same, unless the guard has raised it."""

    surface: Surfaces
    fs: float
    score: float


def checked(trials: Trials, surface: Surfaces) -> ConfirmedSurface | None:
    """Return one surface with its factor if that is sound; otherwise count the refusal."""
    section, method, analysis = trials.space.section, trials.method, trials.space.section.problem.analysis
    pieces = cut_pieces(section, surface)
    slices = max(analysis.slices, settings.ENOUGH_SLICES)
    points = max(analysis.gauss_points, settings.ENOUGH_GAUSS_POINTS)
    solution = reported = solve(discretise(section, pieces, method, slices, points), method)
    if (slices, points) != (analysis.slices, analysis.gauss_points):
        reported = solve(discretise(section, pieces, method, analysis.slices), method)

    if reported.fs is None or solution.fs is None or (solution.m_alpha or 1.0) < LEAST_M_ALPHA:
        trials.tally.refused[NOT_CONFIRMED] += 1
        return None
    change = drift(section, pieces, method, slices, solution)
    fails_either_way = solution.fs * (1 + abs(change)) < settings.FAILS_PLAINLY
    if not (abs(change) < settings.DRIFT_MARGIN * DRIFT or fails_either_way):
        trials.tally.refused[DRIFTS] += 1
        return None
    fs, lam = np.array([solution.fs]), np.array([solution.lam or 0.0])
    if guard.is_guarded(method, is_circle=pieces.center is not None):
        strictness = trials.strictness
    elif guard.doubts_circle(section.problem, lam.item()):
        strictness = guard.OWN_MECHANISM
    else:
        return ConfirmedSurface(surface, reported.fs, score=reported.fs)
    solved_on = (
        solution.bases
        if isinstance(solution.bases, Slices)
        else with_known_strengths(make_slices(section, pieces, slices))
    )
    excess = guard.excess(section, solved_on, method, fs, lam)
    return ConfirmedSurface(surface, reported.fs, score=guard.score(np.array(reported.fs), excess, strictness).item())


def confirmed(trials: Trials, champions: Islands, rng: np.random.Generator) -> Iterator[ConfirmedSurface]:
    """Yield the sound surfaces among some champions, from the best down, for as long as one could be the lowest."""
    champions, best_score = champions.champions(), np.inf
    for k in range(min(len(champions), settings.MOST_CONFIRMED)):
        champion = champions.only(slice(k, k + 1))
        if champion.best_score > settings.WORTH_CONFIRMING * best_score:
            break
        for found in _itself_or_a_neighbour(trials, champion, rng):
            best_score = min(best_score, found.score)
            yield found


def _itself_or_a_neighbour(trials: Trials, champion: Islands, rng: np.random.Generator) -> Iterator[ConfirmedSurface]:
    """Yield a champion if it is sound, and its best sound neighbour if it proves worse than its trial score.

    A minimum often lies on the very edge of what is admissible, and may fall off it at another fineness.
    """
    found = checked(trials, champion.first_surfaces(trials.space))
    if found:
        yield found
    to_beat = found.score if found else np.inf
    if to_beat < settings.AS_PROMISED * champion.best_score:
        return
    analysis = trials.space.section.problem.analysis
    careful = replace(
        trials,
        tally=Tally(),
        slices=min(max(analysis.slices, settings.ENOUGH_SLICES), settings.MOST_SLICES),
        points=max(analysis.gauss_points, settings.ENOUGH_GAUSS_POINTS),
        steps=settings.CAREFUL_STEPS,
    )
    for spread in settings.NEIGHBOUR_SPREADS:
        near = populate(careful, scatter(champion, rng, settings.NEIGHBOURS, spread)[:, 1:], champion.guide)
        for member in np.argsort(near.score[0])[settings.NEIGHBOUR_RANKS]:
            _, surface = surfaces_of(trials.space, near.genes[0, [member]], champion.guide)
            if near.score[0, member] < to_beat and (neighbour := checked(trials, surface)):
                yield neighbour
                return
        if found:
            return
