"""The last word on a search's best surface: it must stand up to the careful solver and to many more slices."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssa import limits
from ssa.methods.roots import MOST_LOSS
from ssa.methods.solve import LEAST_M_ALPHA, Solution, cut_pieces, discretise, factors, solve
from ssa.search.population import Islands, express, populate
from ssa.search.r7_breed import scatter
from ssa.search.trials import Tally, Trials
from ssa.slope.pieces import Pieces
from ssa.slope.section import Section
from ssa.slope.slices import make_slices
from ssa.slope.surfaces import Surfaces

DRIFT = 0.003
"""How far a sound factor may move with ten times the slices."""

ENOUGH_SLICES = 50
"""A surface is judged with at least this many slices, whatever the report uses."""


class Found(NamedTuple):
    """A surface and its factor."""

    fs: float
    surface: Surfaces


def lower(one: Found | None, other: Found | None) -> Found | None:
    """Return the surface with the lower factor, of those that exist; the first if they tie."""
    return min(filter(None, [one, other]), key=lambda found: found.fs, default=None)


def drift(section: Section, pieces: Pieces, method: str, slices: int, solution: Solution) -> float:
    """Return the relative change of the factor with ten times the slices, or four times the Gauss points."""
    points = min(4 * section.problem.analysis.gauss_points, limits.GAUSS_POINTS)
    finer = discretise(section, pieces, method, min(10 * slices, 2 * limits.SLICES), max(points, 12))
    return float(factors(finer, method, 1e-8, start=solution.lam or 0.0).fs[0] / (solution.fs or np.nan) - 1)


def _driven_by_shear(section: Section, pieces: Pieces, fs: float) -> bool:
    """Say whether a factor is well below Janbu's, which has no interslice shear."""
    return bool(fs < (1 - 2 * MOST_LOSS) * factors(make_slices(section, pieces, ENOUGH_SLICES), "janbu").fs[0])


def judge(trials: Trials, surface: Surfaces) -> Found | None:
    """Return one surface with its factor if that is sound; otherwise count the refusal."""
    section, method = trials.space.section, trials.method
    pieces, wanted = cut_pieces(section, surface), section.problem.analysis.slices
    points = max(section.problem.analysis.gauss_points, 5)
    solution = solve(discretise(section, pieces, method, max(wanted, ENOUGH_SLICES), points), method)
    reported = solution
    if wanted < ENOUGH_SLICES or points > section.problem.analysis.gauss_points:
        reported = solve(discretise(section, pieces, method, wanted), method)
    if reported.fs is None or solution.fs is None or (solution.m_alpha or 1.0) < LEAST_M_ALPHA:
        trials.tally.refused["not confirmed by the careful solver"] += 1
    elif pieces.center is None and (solution.lam or 0.0) < 0 and _driven_by_shear(section, pieces, solution.fs):
        trials.tally.refused["negative lambda"] += 1
    elif not abs(drift(section, pieces, method, max(wanted, ENOUGH_SLICES), solution)) < 0.9 * DRIFT:
        trials.tally.refused["factor moves with more slices"] += 1
    else:
        return Found(reported.fs, surface)
    return None


def confirm(trials: Trials, champions: Islands, rng: np.random.Generator) -> Found | None:
    """Return the lowest sound surface among some champions.

    A minimum often lies on the very edge of what is admissible, and may fall off it at another fineness.
    Then the best of its neighbours takes its place.
    """
    analysis = trials.space.section.problem.analysis
    strict = replace(
        trials, slices=min(max(analysis.slices, ENOUGH_SLICES), 500), points=max(analysis.gauss_points, 5), steps=25
    )
    best: Found | None = None
    for k in np.argsort(champions.fs[:, 0])[:6]:
        if best and champions.fs[k, 0] > best.fs * 0.999:
            break
        one = champions.only(slice(k, k + 1))
        found = judge(strict, express(trials.space, one.genes[0], one.guide)[1])
        for spread in (0.002, 0.01, 0.04):
            if found and found.fs < 1.01 * one.fs[0, 0]:
                break
            near = populate(replace(strict, tally=Tally()), scatter(one, rng, 48, spread)[:, 1:], one.guide)
            for member in np.argsort(near.fs[0])[[0, 1, 3, 7]]:
                if near.fs[0, member] < (found.fs if found else np.inf) and (
                    other := judge(strict, express(trials.space, near.genes[0, [member]], one.guide)[1])
                ):
                    found = lower(found, other)
                    break
            if found:
                break
        best = lower(best, found)
    return best
