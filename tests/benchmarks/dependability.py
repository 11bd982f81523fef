"""Does the default search find the minimum? ``python -m tests.benchmarks.dependability [FIRST LAST]``.

Published searches run on seeds 0 to 9. Generated slopes, numbered FIRST to LAST of each kind, are searched with
the defaults on five seeds and compared with a search about a hundred times as long.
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
    found = [locate(configure(problem, seed=seed))[0] for seed in range(5)]
    return [one.fs / long.fs - 1 for one in found], long.face.tally.evaluations / found[0].face.tally.evaluations


def summary(errors):
    errors = np.ravel(errors)
    return f"{len(errors)} searches, {errors.min():+.2%} to {errors.max():+.2%}, {(errors > 0.005).sum()} over +0.5%"


def main(first=200, last=201):
    with ProcessPoolExecutor() as pool:
        for number in range(first, last + 1):
            for shape, kinds in (("polyline", [*KINDS, STEEP]), ("circle", KINDS)):
                jobs = [(kind, number, shape) for kind in kinds]
                for job, (errors, length) in zip(jobs, pool.map(generated, jobs), strict=True):
                    print(*job, summary(errors), f"(the long search tried {length:.0f} x as many)", flush=True)
        for shape in LONG:
            errors = list(pool.map(published, [row for row in rows() if row["kind"] == shape]))
            print(f"published, {shape}:", summary(errors), flush=True)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
