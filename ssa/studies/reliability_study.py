"""Reliability: the spread of the factor of safety, given that of the inputs."""

from collections.abc import Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ssa import limits
from ssa.analysis import configure, locate
from ssa.errors import NoSolutionError, refuse
from ssa.search.critical import Progress
from ssa.slope.keys import inputs
from ssa.slope.problem import Problem
from ssa.slope.rules import Number
from ssa.slope.section import SAMPLED_KEYS
from ssa.studies.sampling import Outcome, Samples, draw, on_one_surface, one_by_one, pinned
from ssa.studies.study import Study, spread
from ssa.theory.quantities import Array


@dataclass(frozen=True)
class Reliability(Study):
    """Statistics of the samples that have a factor, and counts of those that have none.

    ``reliability_index`` is (mean - 1) / sd. ``confidence_interval`` is the 95% Clopper-Pearson interval of
    the probability of failure. ``importance`` is each input's rank correlation with the factor, the strongest
    first. ``fs`` holds every sample's factor, NaN for one that is ``out_of_range`` or ``unsolved``.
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

    if search_each:
        outcomes = spread(one_by_one, jobs(replace(problem, surface=None), max(1, count // 1000)), executor, progress)
    elif all(known[key].name in SAMPLED_KEYS for key in drawn):
        critical = locate(problem)[0]._replace(face=None)
        outcomes = spread(on_one_surface, jobs(critical, 10_000), executor, progress)
    else:
        outcomes = spread(one_by_one, jobs(pinned(problem, locate(problem)[0]), 100), executor, progress)
    return _statistics(problem, drawn, Outcome(*map(np.concatenate, zip(*outcomes, strict=True))), search_each)


def _statistics(problem: Problem, drawn: Samples, outcome: Outcome, search_each: bool) -> Reliability:
    from scipy.stats import binomtest, spearmanr

    solved = np.isfinite(outcome.fs)
    fs, count = outcome.fs[solved], len(solved)
    impossible, unsolved = int((~outcome.possible).sum()), int((outcome.possible & ~solved).sum())
    excluded = f"Of {count} samples, {impossible} lie outside the physical range and {unsolved} have no solution."
    if len(fs) < 2:
        raise NoSolutionError(excluded)
    mean, sd, failures = float(fs.mean()), float(fs.std(ddof=1)), int((fs < 1).sum())
    varies = sd > 1e-9 * mean
    interval = binomtest(failures, len(fs)).proportion_ci(0.95)
    ranks = {key: float(spearmanr(values[solved], fs).statistic) if varies else 0.0 for key, values in drawn.items()}

    warnings = []
    if len(fs) < count:
        worst = (failures + count - len(fs)) / count
        remedy = " A lognormal distribution stays positive." if impossible else ""
        warnings.append(
            f"{excluded} The statistics leave them out; if they all fail, the probability of failure is "
            f"{worst:.3g}.{remedy}"
        )
    if not search_each:
        warnings.append(
            "Every sample was solved on one surface. That understates the risk, since a sample may have a "
            "weaker surface of its own; --search-each searches again for each."
        )
    return Reliability(
        problem, tuple(warnings), mean, sd, (mean - 1) / sd if varies else None, failures / len(fs),
        (float(interval.low), float(interval.high)), dict(sorted(ranks.items(), key=lambda item: -abs(item[1]))),
        impossible, unsolved, search_each, outcome.fs, drawn,
    )  # fmt: skip
