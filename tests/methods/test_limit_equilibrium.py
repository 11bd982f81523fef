from dataclasses import replace
from math import radians, tan

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.methods.bases import cut_pieces, discretise
from ssa.methods.solve_batch import factors
from ssa.methods.solve_one import solve
from ssa.problem.tables import METHODS
from ssa.slope.building import build_section
from ssa.slope.surfaces import Arcs
from tests.problems import CLASSROOM, LENGTH, WEDGE, fs, moved, simple, wedge_fs
from tests.published import case

DEEP_TABLE = [(-20, -4), (50, -4)]


@pytest.mark.thorough
@pytest.mark.parametrize("method", ["morgenstern-price", "spencer", "gauss"])
@pytest.mark.parametrize("name", ["zhu-2003-four-layer", "acads-3b", "priest-1993-plane", "stolle-guo-2008-case1"])
def test_the_four_lambda_solvers_agree(name, method):
    found = [
        ssa.analyze(case(name), method=method, lambda_solver=solver)
        for solver in ("broyden", "srs", "newton", "secant", "best-fit")
    ]
    assert np.ptp([(one.fs, one.lam) for one in found], axis=0).max() < 1e-6


@pytest.mark.parametrize("forces", ["effective", "total"])
def test_spencers_own_equations_are_constant_f(forces):
    problem = replace(ssa.load(CLASSROOM), crack=ssa.Crack(depth=5, water_depth=2))
    methods = ssa.analyze(problem, interslice="constant", interslice_forces=forces).methods
    own, general = methods["spencer"], methods["morgenstern-price"]
    assert (own.fs, own.lam) == approx((general.fs, general.lam), abs=1e-8)


@pytest.mark.parametrize("shape", ["trapezoid", [(0, 0.2), (0.3, 1), (1, 0.5)]])
def test_gauss_is_exact_for_any_f(shape):
    """The slices' limit is the continuous solution, with the crack's foot under the water table."""
    problem = replace(ssa.load(CLASSROOM), crack=ssa.Crack(depth=5, water_depth=2))
    methods = ssa.analyze(problem, interslice=shape, slices=6000).methods
    assert methods["gauss"].fs == approx(methods["morgenstern-price"].fs, rel=2e-5)


def test_a_given_f_runs_left_to_right():
    rising, falling = [(0, 0), (1, 1)], [(0, 1), (1, 0)]
    assert fs(simple(), interslice=rising) == approx(fs(moved(simple(), -1), interslice=falling), rel=1e-9)
    assert fs(simple(), interslice=rising) != approx(fs(simple(), interslice=falling), rel=1e-4)


@pytest.mark.parametrize(("form", "expected", "lam"), [("exact", 1.2432, 0.665), ("paper", 1.3248, 1.59)])
def test_the_term_that_the_gauss_paper_drops(form, expected, lam):
    """An independent solver's values for the whole of this arc, which lifts clear of the toe for a metre.

    As a given surface the mass would end there, so the arc is built directly.
    """
    problem = simple(top=[(-30, 0), (0, 0), (25.173, 30), (80, 30)], phi=34, gamma=18)
    section = build_section(replace(problem, analysis=ssa.Analysis(gauss_form=form)), "left")
    ends = 18 + np.sqrt(43.5**2 - np.array([[42, 12]]) ** 2) * [-1, 1]
    arc = Arcs(ends, *np.array([[[18.0]], [[42.0]], [[43.5]]]))
    found = solve(discretise(section, cut_pieces(section, arc), "gauss", 50), "gauss")
    assert (found.fs, found.lam) == (approx(expected, rel=5e-4), approx(lam, abs=0.005))


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "janbu"])
@pytest.mark.parametrize(
    ("water", "suction", "air"),  # the base lies 4 to 14 above the table, so its mean suction is 90
    [({}, 90, 0), ({"max_suction": 90}, (65 + 90) / 2, 0), ({"air_pressure": 5}, 95, 5)],
)
def test_suction_on_a_wedge(method, water, suction, air):
    problem = simple(WEDGE, suction_angle=15, water=ssa.Water(table=DEEP_TABLE, unit_weight=10, **water))
    assert fs(problem, method=method) == approx(wedge_fs(c=10 + suction * tan(radians(15)), uplift=air * LENGTH))


def test_every_factor_rises_with_suction_and_water_still_acts_without_it():
    def every(problem):
        result = ssa.analyze(problem)
        return [result.methods[method].fs for method in METHODS] + [result.rfem.fs]

    wet = [every(simple(suction_angle=angle, water=ssa.Water(table=[(-20, 0), (50, 0)]))) for angle in (0, 5, 15, 25)]
    assert (np.diff(wet, axis=0) > 0).all()
    assert (np.array(wet[0]) < every(simple())).all()


@pytest.mark.parametrize(("soil", "b_1"), [({}, 0.5), ({"c": 0}, 0.31), ({"phi": 0}, 0.69)])
def test_janbus_correction(soil, b_1):
    """The corner is (10 x 14 + 30 x 2) / L from the chord, whose length L is the root of 1000."""
    methods = ssa.analyze(simple(ssa.Surface(points=[(0, 0), (14, -2), (30, 10)]), **soil)).methods
    assert methods["janbu-corrected"].fs / methods["janbu"].fs == approx(1 + b_1 * (0.2 - 1.4 * 0.2**2))


def test_the_two_ordinary_methods_with_ru():
    """On a circle without cohesion, the modified form scales the dry factor by 1 - ru; the plain one is lower."""
    dry, wet = (ssa.analyze(simple(c=0, ru=ru)).methods for ru in (None, 0.3))
    assert wet["ordinary-modified"].fs == approx(0.7 * dry["ordinary"].fs)
    assert wet["ordinary"].fs < 0.97 * wet["ordinary-modified"].fs


def test_the_root_is_the_one_reached_from_zero():
    """On this blocky surface a second root, near λ = -1, gives under half of Janbu's factor."""
    surface = ssa.Surface(points=[(16, 27), (24, 12), (43, 12), (50, 15)])
    problem = replace(case("pham-fredlund-2003-weak-polyline"), surface=surface)
    result = ssa.analyze(problem)
    assert result.lam > 0
    assert result.fs > result.methods["janbu"].fs
    assert factors(result.working.slices, "morgenstern-price").fs[0] == approx(result.fs)


def test_no_root_is_said_plainly():
    """The same circle as below, with a trace of friction."""
    problem = case("stolle-guo-2008-case2")
    problem = replace(problem, layers=[replace(problem.layers[0], friction_angle=0.001)])
    with pytest.raises(ssa.NoSolutionError, match=r"no root.*Bishop 0\.688"):
        ssa.analyze(problem, method="spencer")


@pytest.mark.parametrize(
    ("method", "shape"), [("spencer", None), ("morgenstern-price", "constant"), ("gauss", "constant")]
)
def test_a_circle_without_friction_needs_no_lambda(method, shape):
    """Stolle and Guo (2008) found no λ on this circle either, and give 0.69 by moments."""
    result = ssa.analyze(case("stolle-guo-2008-case2"), method=method, interslice=shape)
    assert (result.fs, result.lam) == (approx(0.69, abs=0.005), None)
    assert "moments alone" in " ".join(result.warnings)
    assert "force_x" not in result.audit.balanced


@pytest.mark.parametrize("method", METHODS)
def test_no_strength_and_no_drive_give_no_factor(method):
    with pytest.raises(ssa.NoSolutionError, match="no strength"):
        ssa.analyze(simple(c=0, phi=0), method=method)
    with pytest.raises(ssa.NoSolutionError, match="nothing drives"):
        ssa.analyze(simple(ssa.Surface(center=(35, 14), radius=8)), method=method)


def test_doubtful_solutions_are_warned_of():
    assert any("tension crack" in warning for warning in ssa.analyze(simple(c=40)).warnings)
    assert not ssa.analyze(simple(c=0)).warnings
    steep = ssa.analyze(simple(ssa.Surface(center=(12, 10), radius=14), phi=0), method="bishop")
    assert any("m_alpha" in warning for warning in steep.warnings)
    assert any("many more slices" in warning for warning in ssa.analyze(simple(), slices=2).warnings)
