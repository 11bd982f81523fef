"""Does the default search find the minimum? ``python -m tests.benchmarks.dependability [FIRST LAST]``.

Published searches run on seeds 0 to 9. Generated slopes, numbered FIRST to LAST of each kind, are searched with
the defaults on three seeds and compared with a search about a hundred times as long.
"""

import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np

from ssa.analysis import configure
from ssa.locating import locate
from tests.benchmarks.slopes import KINDS, STEEP, slope
from tests.published import factor, rows

LONG = {"circle": 150, "polyline": 300}
"""The effort that gives about a hundred times the trials."""


def published(row):
    return [factor(row, seed=seed, guarded=False) / float(row["reference"]) - 1 for seed in range(10)]


def generated(job):
    kind, number, shape = job
    problem = configure(slope(kind, number), search=shape, method="bishop" if shape == "circle" else None)
    long = locate(replace(problem, search=replace(problem.search, effort=LONG[shape], seed=99)))[0]
    found = [locate(configure(problem, seed=seed))[0] for seed in range(3)]
    return [one.fs / long.fs - 1 for one in found], long.face.tally.evaluations / found[0].face.tally.evaluations


def summary(errors):
    errors = np.ravel(errors)
    return f"{len(errors)} searches, {errors.min():+.2%} to {errors.max():+.2%}, {(errors > 0.005).sum()} over +0.5%"


def main(first=200, last=203):
    with ProcessPoolExecutor() as pool:
        for shape in LONG:
            print(
                f"published, {shape}:",
                summary(list(pool.map(published, [r for r in rows() if r["kind"] == shape]))),
                flush=True,
            )
        for shape, kinds in (("polyline", KINDS), ("circle", KINDS), ("polyline", [STEEP])):
            jobs = [(kind, number, shape) for kind in kinds for number in range(first, last + 1)]
            errors, lengths = zip(*pool.map(generated, jobs), strict=True)
            print(
                f"generated, {len(kinds)} kinds, {shape}: {summary(errors)}; "
                f"the long search tried {np.median(lengths):.0f} x as many",
                flush=True,
            )
            for job, error in zip(jobs, errors, strict=True):
                if max(error) > 0.005:
                    print(" ", *job[:2], *(f"{value:+.2%}" for value in error))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
