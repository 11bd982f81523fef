"""Speed and memory: ``python -m tests.benchmarks.speed [PART ...]``."""

import importlib.util
import os
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
from dataclasses import replace
from importlib.resources import files
from pathlib import Path

import numpy as np

import ssa
from ssa.analysis import configure
from ssa.locating import locate
from ssa.methods.bases import cut_pieces, discretise
from ssa.methods.solve_batch import factors
from ssa.search.r2_generate import polylines_on, trial_circles
from ssa.search.space import Space
from ssa.search.trials import Tally, Trials
from ssa.slope.batch import take
from ssa.slope.building import build_section
from ssa.speed import keep_freed_memory
from tests.benchmarks import peers
from tests.published import case

ROOT = Path(__file__).parents[2]


def timed(function, repeats=5):
    """Return the median time of a function, and its result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = function()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result


def peak(function):
    """Return the most memory that a function allocates, in MB."""
    tracemalloc.start()
    function()
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most / 1e6


def searching(problem, **settings):
    return lambda: locate(configure(problem, **settings))[0]


def finely(problem, method, center, radius):
    """Return a circle's factor with 4,000 slices, so that circles from different programs can be compared."""
    return locate(
        configure(replace(problem, surface=ssa.Surface(center=center, radius=radius)), method=method, slices=4000)
    )[0].fs


def searches():
    """Searches on ACADS 1(a), beside the peers if they are installed."""
    acads = case("acads-1a")
    ours = {
        "Bishop circle": timed(searching(acads, method="bishop")),
        "Spencer circle": timed(searching(acads, method="spencer")),
        "default polyline": timed(searching(acads, search="polyline")),
    }
    for name, (seconds, (fs, (section, surface, *_), *_)) in ours.items():
        fine = ""
        if "circle" in name:
            fine = f" ({finely(acads, name.split()[0], *surface.as_given(section.frame)):.5f} finely)"
        print(f"  ssa, {name}: {seconds:.3f} s, FS {fs:.5f}{fine}")
    if not (importlib.util.find_spec("xslope") and importlib.util.find_spec("pyslope")):
        print('  The peers are not installed: pip install ".[peers]"')
        return
    for name, run, rivals in (
        ("xslope, Bishop", peers.xslope("bishop"), ["Bishop circle"]),
        ("xslope, Spencer", peers.xslope("spencer"), ["Spencer circle", "default polyline"]),
        ("pyslope, Bishop", peers.pyslope(), ["Bishop circle"]),
    ):
        seconds, (fs, center, radius) = timed(run, 3)
        ratios = ", ".join(f"{seconds / ours[rival][0]:.1f} x our {rival}" for rival in rivals)
        print(
            f"  {name}: {seconds:.2f} s, FS {fs:.5f} ({finely(acads, name.split()[1], center, radius):.5f} "
            f"finely); {ratios}"
        )


def whole_command(path, folder):
    """Run the command, and return its time and the most memory of any one process."""
    arguments = [sys.executable, "-m", "ssa", str(path), "--search", "polyline", "--out", folder]
    start = time.perf_counter()
    with subprocess.Popen(arguments, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def command():
    """The whole command, with its report."""
    with tempfile.TemporaryDirectory() as folder:
        for name, path in (
            ("ACADS 1(a), polyline", case("acads-1a").sources[0]),
            ("input.txt", files("ssa.examples") / "input.txt"),
        ):
            seconds, memory = np.median([whole_command(path, f"{folder}/report") for _ in range(5)], axis=0)
            print(f"  {name}: {seconds:.2f} s, {memory:.0f} MB")


@np.errstate(all="ignore")
def _sound_surfaces(space, count):
    """Return admissible circles, and 13-vertex polylines along them."""
    genes, guide = trial_circles(space, np.random.default_rng(0), 3 * count)
    genes, arcs = space.circles(genes, guide)
    lines = space.polylines(polylines_on(arcs, genes, 13), guide)[1]
    trials = Trials(space, "morgenstern-price", Tally(), 50)
    rows = np.flatnonzero((trials.marks(arcs).fs < 5) & (trials.marks(lines).fs < 5))[:count]
    return take(arcs, rows), take(lines, rows)


def throughput():
    """Morgenstern-Price on a wet slope of four layers: testing, cutting into 50 slices, solving, and IM6X."""
    space = Space(build_section(case("zolfaghari-2005-flat-water"), "right"))
    for name, surfaces in zip(("circles", "polylines"), _sound_surfaces(space, 10_000), strict=True):
        seconds, fs = timed(
            lambda surfaces=surfaces: Trials(space, "morgenstern-price", Tally(), 50).marks(surfaces).fs
        )
        print(f"  {name}: {len(fs) / seconds:,.0f} a second")


def layered(vertices=20, layers=4, slices=50):
    """Return a rough slope with so many ground points and level layers of alternating strength."""
    x = np.linspace(0, 100, vertices)
    ground = np.column_stack([x, 10 + 10 * np.tanh((x - 50) / 15) + np.random.default_rng(0).normal(0, 0.02, vertices)])
    tops = [ground] + [[(0, -level), (100, -level)] for level in np.linspace(0.2, 8, layers - 1)]
    soils = [
        ssa.Layer(top=top, cohesion=10 + 4 * (k % 2), friction_angle=22 - 4 * (k % 3), unit_weight=19)
        for k, top in enumerate(tops)
    ]
    return ssa.Problem(layers=soils, analysis=ssa.Analysis(slices=slices))


def scaling():
    """A whole analysis with a polyline search, as each size grows tenfold."""
    for size, values in (("vertices", (20, 200, 2000)), ("layers", (4, 40)), ("slices", (50, 500, 5000))):
        for value in values:
            problem = layered(**{size: value})
            seconds, result = timed(lambda problem=problem: ssa.analyze(problem), 1)
            print(
                f"  {value} {size}: {seconds:.2f} s, {peak(lambda problem=problem: ssa.analyze(problem)):.0f} MB, "
                f"FS {result.fs:.4f}"
            )


def report():
    """100 layers of 200 vertices: the analysis, and then its report."""
    x = np.linspace(0, 100, 200)
    ground = np.interp(x, [0, 35, 60, 100], [12, 12, 0, 0])
    soils = [
        ssa.Layer(top=np.c_[x, ground - k / 4], cohesion=8 + k % 5 * 3, friction_angle=20 + k % 7, unit_weight=19)
        for k in range(100)
    ]
    for method in ("bishop", "morgenstern-price"):
        analysis, result = timed(lambda method=method: ssa.analyze(ssa.Problem(layers=soils), method=method), repeats=1)
        with tempfile.TemporaryDirectory() as folder:
            writing, _ = timed(lambda result=result: (str(result), result.write_report(folder)), repeats=1)
        print(f"  {method}: analysis {analysis:.1f} s, report {writing:.1f} s")


def gauss():
    """Gauss points against slices, each at the coarsest setting that is as accurate on nine circles in ten."""
    for name, direction in (("fredlund-krahn-1977-case1", "right"), ("zolfaghari-2005-flat-water", "right")):
        space = Space(build_section(replace(case(name), surface=None), direction))
        arcs = _sound_surfaces(space, 400)[0]

        def solve(method, count, space=space, arcs=arcs):
            return factors(
                discretise(space.section, cut_pieces(space.section, arcs), method, count, count), method, 1e-8
            ).fs

        exact = solve("gauss", 24)
        for accuracy in (1e-3, 1e-4, 1e-5):
            found = []
            for method, counts in (
                ("gauss", range(2, 20)),
                ("morgenstern-price", np.unique(np.geomspace(5, 2000, 60).astype(int))),
            ):
                count = next(n for n in counts if np.nanpercentile(abs(solve(method, n) / exact - 1), 90) < accuracy)
                found += [count, timed(lambda method=method, count=count: solve(method, count))[0]]
            print(
                f"  {name}, to {accuracy:g}: {found[0]} points or {found[2]} slices; Gauss is "
                f"{found[3] / found[1]:.1f} x as fast"
            )


def samples():
    """100,000 samples on a fixed surface, in one process."""
    problem = ssa.load(files("ssa.examples") / "reliability.toml")
    seconds, _ = timed(lambda: ssa.reliability(problem, 100_000), 3)
    print(f"  {seconds:.2f} s, {peak(lambda: ssa.reliability(problem, 100_000)):.0f} MB allocated")


PARTS = {part.__name__: part for part in (command, searches, throughput, scaling, report, gauss, samples)}

if __name__ == "__main__":
    keep_freed_memory()
    for name in sys.argv[1:] or PARTS:
        print(f"{name}: {PARTS[name].__doc__}", flush=True)
        PARTS[name]()
