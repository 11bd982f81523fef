"""The SRS's own loop reaches the fast solver's root, or says that it has not."""

from dataclasses import replace
from math import radians, tan

import pytest
from pytest import approx

import ssa
from ssa.analysis import configure
from ssa.methods import plain_loop as module
from ssa.methods.plain_loop import plain_loop
from ssa.methods.solve_one import solve
from ssa.report.page.html import html_report
from tests.problems import ALPHA, CLASSROOM, WEDGE, simple, slices, wedge_fs
from tests.published import case, factor, rows

GIVEN = [row for row in rows() if row["kind"] == "given"]
WITH_SLICES_AND_LAMBDA = ("morgenstern-price", "spencer")
ROOTLESS = ("ng-shi-1998-h61.toml", "spencer")
"""No λ balances this surface with parallel interslice forces, so neither solver may give a factor."""


def blocky(run, points, **soil):
    problem = simple(ssa.Surface(points=points), top=[(-20, 0), (0, 0), (run, 10), (50, 10)], **soil)
    return configure(problem, slices=20)


OVERSHOOTS = blocky(5, [(-8, 0), (2, -4), (6, 0), (10, 10)], c=40, phi=35)
FALSE_ROOT = blocky(3, [(-2, 0), (0, -5), (11, -2), (14, 10)], c=0, phi=20)


@pytest.mark.parametrize("forces", ["effective", "total"])
@pytest.mark.parametrize("method", WITH_SLICES_AND_LAMBDA)
@pytest.mark.parametrize("name", sorted({row["file"] for row in GIVEN}))
def test_the_plain_loop_equals_the_fast_solver(name, method, forces):
    s = slices(configure(case(name), interslice_forces=forces))
    plain, fast = solve(s, method, lambda_solver="plain"), solve(s, method)
    assert (fast.fs is None) == ((name, method) == ROOTLESS)
    assert plain.reason == fast.reason
    assert (plain.fs, plain.lam) == approx((fast.fs, fast.lam), abs=1e-8)


@pytest.mark.parametrize(
    "row", [row for row in GIVEN if row["method"] in WITH_SLICES_AND_LAMBDA], ids=lambda row: row["file"]
)
def test_the_plain_loop_gives_the_reference_factors(row):
    assert factor(row, lambda_solver="plain") == approx(float(row["reference"]), rel=1e-3)


def test_the_factor_is_the_loops_own_even_with_a_wet_crack():
    problem = replace(ssa.load(CLASSROOM), crack=ssa.Crack(depth=5, water_depth=2))
    result = ssa.analyze(problem, lambda_solver="plain")
    assert (result.fs, result.lam) == plain_loop(result.working.slices).iterations[-1]
    assert result.audit.error < 1e-9


def test_on_a_plane_the_first_round_is_the_block_and_spencers_forces_lie_along_it():
    loop = plain_loop(slices(configure(simple(WEDGE), interslice="constant")))
    assert loop.converged
    assert loop.iterations[1] == approx((wedge_fs(), tan(ALPHA)))


def test_a_plane_in_sand_has_no_interslice_force_for_lambda_to_scale():
    result = ssa.analyze(simple(WEDGE, c=0), lambda_solver="plain")
    assert (result.fs, result.lam) == approx((tan(radians(25)) / tan(ALPHA), 0))


@pytest.mark.parametrize(
    ("problem", "message", "on_the_page"),
    [(OVERSHOOTS, "did not converge", "does not converge"), (FALSE_ROOT, "another root", "another root")],
)
def test_a_loop_that_goes_astray_gives_no_factor_and_the_page_says_so(problem, message, on_the_page):
    with pytest.raises(ssa.NoSolutionError, match=f"plain loop.*{message}"):
        ssa.analyze(problem, lambda_solver="plain")
    page = html_report(ssa.analyze(problem), (), {})
    assert on_the_page in page
    assert "do not take a factor from this table" in page


def test_a_loop_that_is_cut_short_gives_no_factor(monkeypatch):
    monkeypatch.setattr(module, "MOST_ITERATIONS", 12)
    assert solve(slices(ssa.load(CLASSROOM), 10), "morgenstern-price", lambda_solver="plain").fs is None


def test_the_gauss_method_keeps_its_own_solver_and_says_so():
    result = ssa.analyze(simple(), method="gauss", lambda_solver="plain")
    assert result.fs == ssa.analyze(simple(), method="gauss").fs
    assert "no plain loop" in " ".join(str(result).split())


def test_the_text_shows_the_rounds_only_when_the_loop_was_chosen(command):
    status, chosen, _ = command(CLASSROOM, "--lambda-solver", "plain")
    assert status == 0
    assert "Iterations of the plain loop" in chosen
    assert "Iterations" not in str(ssa.analyze(ssa.load(CLASSROOM)))
