"""Reliability: the spread of the factor of safety, given that of the inputs."""

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ssa import limits
from ssa.analysis import configure
from ssa.cautions.about_studies import ONE_SURFACE, by_kind, count_kinds, left_out, samples_left_out
from ssa.cautions.kinds import Caution
from ssa.errors import NoSolutionError, refuse
from ssa.locating import every_caution, locate, pinned
from ssa.problem.keys import inputs
from ssa.problem.problem import Problem
from ssa.problem.rules import Number
from ssa.search.critical import Progress
from ssa.slope.section import SAMPLED_KEYS
from ssa.studies.sampling import Outcome, Samples, draw, on_one_surface, one_by_one
from ssa.studies.study import Study
from ssa.studies.workers import spread
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class Reliability(Study):
    """Statistics of the samples that have a factor, and counts of those that have none.

    ``reliability_index`` is (mean - 1) / sd. ``confidence_interval`` is the 95% Clopper-Pearson interval of
    the probability of failure. ``importance`` is each input's rank correlation with the factor, the strongest
    first. ``fs`` holds every sample's factor, NaN for one that is ``out_of_range`` or ``unsolved``.
    Where each sample had an analysis of its own, ``warning_counts`` says how many had each kind of warning.
    """

    name = "reliability"
    mean: float
    sd: float
    reliability_index: float | None
    probability_of_failure: float
    confidence_interval: tuple[float, float]
    importance: Mapping[str, float]
    out_of_range: int
    unsolved: int
    search_each: bool
    warning_counts: Mapping[str, int]
    fs: Array = field(repr=False)
    samples: Mapping[str, Array] = field(repr=False)


def check_samples(problem: Problem, count: int) -> int:
    """Return the number of samples, or raise InputError if there can be no study."""
    try:
        count = int(Number(2, limits.SAMPLES, whole=True)(count))
    except ValueError as error:
        raise refuse("samples", str(error)) from None
    if not problem.uncertain:
        raise refuse("uncertain", "samples need at least one [[uncertain]] table, with key and sd or cov.")
    if count * len(problem.uncertain) > limits.SAMPLED_VALUES:
        raise refuse("samples", f"samples times inputs is over the limit of {limits.SAMPLED_VALUES}; use fewer.")
    return count


def reliability(
    problem: Problem,
    samples: int,
    *,
    search_each: bool = False,
    executor: Executor | None = None,
    progress: Progress | None = None,
    **settings: Any,
) -> Reliability:
    """Sample the problem's uncertain inputs, and return the statistics of the factor of safety.

    Every sample is solved on the given surface, or on the critical one at the mean values, unless
    ``search_each`` asks for a search of its own. The other arguments are those of :func:`sweep`.
    """
    problem = configure(problem, **settings)
    drawn, known = draw(problem, count := check_samples(problem, samples)), inputs(problem)

    def jobs(first: Any, size: int) -> list[tuple[Any, Samples]]:
        return [(first, {key: values[k : k + size] for key, values in drawn.items()}) for k in range(0, count, size)]

    at_the_mean: tuple[Caution, ...] = ()
    if search_each:
        outcomes = spread(one_by_one, jobs(replace(problem, surface=None), max(1, count // 1000)), executor, progress)
    else:
        criticals = locate(problem)
        at_the_mean, critical = every_caution(criticals), criticals[0]._replace(face=None, empty_faces=())
        varies_alike = not problem.drawdown and not any(element.interface_angle for element in problem.reinforcement)
        if varies_alike and all(known[key].name in SAMPLED_KEYS.get(known[key].table, ()) for key in drawn):
            outcomes = spread(on_one_surface, jobs(critical, 10_000), executor, progress)
        else:
            outcomes = spread(one_by_one, jobs(pinned(problem, critical), 100), executor, progress)
    return _statistics(problem, drawn, outcomes, at_the_mean, search_each)


def _statistics(
    problem: Problem, drawn: Samples, outcomes: list[Outcome], at_the_mean: tuple[Caution, ...], search_each: bool
) -> Reliability:
    from scipy.stats import binomtest, spearmanr

    every_fs = np.concatenate([outcome.fs for outcome in outcomes])
    possible, solved = np.concatenate([outcome.possible for outcome in outcomes]), np.isfinite(every_fs)
    fs, count = every_fs[solved], len(every_fs)
    impossible, unsolved = int((~possible).sum()), int((possible & ~solved).sum())
    if len(fs) < 2:
        raise NoSolutionError(left_out(count, impossible, unsolved))
    mean, sd, failures = float(fs.mean()), float(fs.std(ddof=1)), int((fs < 1).sum())
    varies = sd > 1e-9 * mean
    interval = binomtest(failures, len(fs)).proportion_ci(0.95)
    ranks = {key: float(spearmanr(values[solved], fs).statistic) if varies else 0.0 for key, values in drawn.items()}
    kinds = count_kinds(cautions for outcome in outcomes for cautions in outcome.cautions)
    cautions = [*samples_left_out(count, impossible, unsolved, failures), *at_the_mean, *by_kind(kinds, count)]
    return Reliability(
        problem=problem,
        cautions=tuple(cautions) if search_each else (*cautions, ONE_SURFACE),
        mean=mean,
        sd=sd,
        reliability_index=(mean - 1) / sd if varies else None,
        probability_of_failure=failures / len(fs),
        confidence_interval=(float(interval.low), float(interval.high)),
        importance=dict(sorted(ranks.items(), key=lambda item: -abs(item[1]))),
        out_of_range=impossible,
        unsolved=unsolved,
        search_each=search_each,
        warning_counts={str(example.kind): samples for samples, example in kinds},
        fs=every_fs,
        samples=drawn,
    )
