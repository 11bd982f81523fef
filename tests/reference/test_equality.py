"""The reference program and the fast one give the same numbers on the same slices.

They share the 34 modules and the reader, and nothing else. So each expected value here is the fast program's.
"""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import pytest
from hypothesis import strategies as st
from pytest import approx

import ssa
from ssa.reference.directions import slopes_to_analyse
from ssa.reference.factor import solve
from ssa.reference.lines import Line
from ssa.reference.program import run
from ssa.reference.report import as_data
from ssa.reference.scope import other_keys
from ssa.reference.slices import slices_between
from tests.problems import WEDGE, layer, moved, simple
from tests.properties import holds, slopes
from tests.published import case, rows

GIVEN = sorted({row["file"] for row in rows() if row["kind"] == "given"})
PUBLISHED = [name for name in GIVEN if not list(other_keys(case(name)))]

TANGENT = "usace-2003-fig4-2.toml"
"""Its circle just touches a layer. Only the reference program puts an interface there, so its own slices differ."""

SAME = 1e-7
"""Both solvers converge to 1e-10 or so. Each gives a vertical face a width of this order, but not in the same way."""

SAME_ELEMENTS = 1e-4
"""Newton's method stops at an unbalanced force of 1e-7 of the loads, and soft joints magnify that."""

SAME_ARC = 1e-5
"""The reference program stores an arc as a fine polyline, so its own slices on a circle differ a little."""

CUT = [(-20, 0), (0, 0), (0, 6), (30, 6)]
FEATURES = {
    "a pond against a vertical face": simple(
        ssa.Surface(points=[(0, 0), (5, 2), (9, 6)]), top=CUT, c=15, water=ssa.Water(table=3.0)
    ),
    "a line load, mirrored": moved(simple(WEDGE, loads=[ssa.Load(x=25, force=80, angle=-20)]), sign=-1),
    "a load that varies, mirrored": moved(simple(WEDGE, loads=[ssa.Load(x=(28, 15), pressure=(5, 60))]), sign=-1),
    "a constant function": replace(simple(), analysis=ssa.Analysis(interslice="constant")),
    "a circle by its ends": simple(ssa.Surface(ends=(-2, 26), radius=24)),
    "a circle that dips again beyond the toe": simple(
        ssa.Surface(center=(-12, 42), radius=43.5), top=[(-30, 0), (0, 0), (25.173, 30), (80, 30)], phi=34, gamma=18
    ),
    "the far face of a bank": simple(
        ssa.Surface(center=(44, 18), radius=21), top=[(-20, 0), (0, 0), (20, 10), (30, 10), (50, 0), (70, 0)]
    ),
    "a polyline that starts in the air": simple(ssa.Surface(points=[(-6, 1), (2, -2), (18, 2), (29, 13)])),
    "a slope by its height, on a floor": ssa.Problem(
        slope=ssa.Slope(height=10, ratio=2),
        layers=[layer(top=None), ssa.Layer(depth=12, impenetrable=True)],
        surface=ssa.Surface(center=(6, 18), radius=21),
    ),
}


def solved_on_the_slices_of(fast, problem):
    (slope,) = slopes_to_analyse(problem)
    x, y = fast.surface.points[:: slope.direction].T
    x = slope.direction * x
    return solve(slices_between(slope, Line(x, y), x))


def assert_same_solution(solution, fast):
    assert (solution.fs, solution.lam) == approx((fast.fs, fast.lam), abs=SAME)
    E = fast.working.solutions["morgenstern-price"].forces.E
    assert approx(E, abs=SAME * abs(E).max()) == solution.E


def assert_same_report(problem, fast, folder):
    ssa.save(problem, folder / "input.toml")
    found, expected = as_data(run(str(folder / "input.toml"))), fast.to_dict()
    assert found["direction"] == expected["direction"]
    assert (found["fs"], found["lambda"]) == approx((expected["fs"], expected["lambda"]), abs=SAME_ARC)
    assert found["rfem"]["fs"] == approx(expected["rfem"]["fs"], rel=SAME_ELEMENTS)
    for name in ("points", "dx", "dy", "local_fs"):
        ours, theirs = (np.array(data["rfem"]["elements"][name], dtype=float) for data in (found, expected))
        size = abs(theirs) if name == "local_fs" else abs(theirs).max()
        np.testing.assert_allclose(ours / size, theirs / size, rtol=0, atol=SAME_ELEMENTS, err_msg=name)


def test_most_published_surfaces_are_within_the_scope():
    assert len(PUBLISHED) >= 15


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_published_surface(name, tmp_path):
    fast = ssa.analyze(case(name))
    assert_same_solution(solved_on_the_slices_of(fast, case(name)), fast)
    if name != TANGENT:
        assert_same_report(case(name), fast, tmp_path)


@pytest.mark.parametrize("name", FEATURES)
def test_a_feature_of_the_input(name, tmp_path):
    assert_same_report(FEATURES[name], ssa.analyze(FEATURES[name]), tmp_path)


def within_the_scope(problem, sign):
    return moved(replace(problem, seismic=ssa.Seismic(kh=problem.seismic.kh)), sign=sign)


def same_on_a_random_slope(problem, sign):
    problem = within_the_scope(problem, sign)
    try:
        fast = ssa.analyze(problem)
    except (ssa.InputError, ssa.NoSolutionError):
        return False
    solution = solved_on_the_slices_of(fast, problem)
    if solution is None:  # The plain loop may miss a root, on few slopes. It may never give another one.
        return False
    assert_same_solution(solution, fast)
    with TemporaryDirectory() as folder:
        assert_same_report(problem, fast, Path(folder))
    return True


RANDOM = slopes(), st.sampled_from([1, -1])
test_random_slopes = holds(*RANDOM, examples=12)(same_on_a_random_slope)
test_many_random_slopes = pytest.mark.thorough(holds(*RANDOM, examples=80, reached=0.95)(same_on_a_random_slope))
