from dataclasses import replace

import numpy as np
from pytest import approx

import ssa
from srs.checking.effects import numerical_tangent
from ssa.methods.rigid_elements.mesh import make_elements
from ssa.methods.rigid_elements.solver import Assembly
from ssa.problem.units import UNITS
from tests.problems import CLASSROOM, WEDGE, moved, simple, wedge_fs
from tests.published import case


def test_a_wedge_has_the_blocks_factor_and_slips_by_a_over_fs_less_one():
    """On one plane the sums of N and S are fixed by statics. Slip solves S = P u / (u + a)."""
    rfem, expected = ssa.analyze(simple(WEDGE, c=0, youngs_modulus=15)).rfem, wedge_fs(c=0)
    assert rfem.fs == approx(expected, rel=1e-6)
    assert np.median(-(3 * rfem.dx + rfem.dy) / np.sqrt(10)) < 1e-2
    stiff = ssa.analyze(simple(WEDGE, c=0)).rfem
    assert np.median(-(3 * stiff.dx + stiff.dy) / np.sqrt(10)) == approx(1e-5 / (expected - 1), rel=0.1)


def test_the_tangent_is_the_derivative_of_the_residual():
    w = ssa.analyze(ssa.load(CLASSROOM)).working
    assembly = Assembly(make_elements(w.section, w.slices, 10), np.array(1e-3), np.array(500.0))
    delta = np.random.default_rng(0).normal(0, 1e-4, assembly.elements.load.shape)
    exact, numerical = np.array(assembly.tangent(delta)), numerical_tangent(assembly, delta)
    assert exact == approx(numerical, rel=1e-4, abs=1e-7 * abs(exact).max())


def test_us_units_give_the_same_slope_the_same_result():
    us = UNITS["US"]
    feet = [(x * us.metre, y * us.metre) for x, y in simple().layers[0].top]
    surface = ssa.Surface(center=(6 * us.metre, 18 * us.metre), radius=21 * us.metre)
    converted = replace(
        simple(surface, top=feet, c=10 * us.kilopascal, gamma=20 * us.kilopascal / us.metre), units="US"
    )
    si, other = ssa.analyze(simple()).rfem, ssa.analyze(converted).rfem
    assert other.fs == approx(si.fs, rel=1e-6)
    assert other.dx == approx(si.dx * us.metre, rel=1e-5)


def test_a_mirror_image_moves_the_other_way():
    one, other = (ssa.analyze(moved(ssa.load(CLASSROOM), sign)).rfem for sign in (1, -1))
    assert (one.dx < 0).all()
    assert np.array([other.dx, other.dy, other.local_fs])[:, ::-1] == approx(np.array([-one.dx, one.dy, one.local_fs]))


def test_it_works_in_effective_stress_whatever_the_setting():
    problem = ssa.load(CLASSROOM)
    assert ssa.analyze(problem, interslice_forces="total").rfem.fs == ssa.analyze(problem).rfem.fs


def test_a_failing_slope_is_warned_of_and_its_moment_ratio_is_bishops():
    """Without friction the strength is the cohesion alone; Stolle and Guo (2008) give 0.69."""
    result = ssa.analyze(case("stolle-guo-2008-case2"), method="bishop")
    assert result.rfem.moment_fs == approx(0.69, abs=0.005)
    assert any("unsafe" in warning for warning in result.warnings)


def test_a_base_that_opens_has_a_state_and_no_factor():
    rfem = ssa.analyze(simple(ssa.Surface(points=[(-4, 0), (0, -3), (17, -3), (25, 10)]), c=30)).rfem
    other = np.array(rfem.state) != "sliding"
    assert other.any()
    assert np.isnan(rfem.local_fs).tolist() == other.tolist()
    assert (rfem.local_fs[~other] > 0).all()


def test_the_elements_do_not_depend_on_the_slices():
    coarse, fine = (
        ssa.analyze(ssa.load(CLASSROOM), slices=n, interslice=f).rfem for n, f in ((5, None), (200, "trapezoid"))
    )
    assert coarse.fs == fine.fs
    assert coarse.elements.dx.tolist() == fine.elements.dx.tolist()
    assert np.nanmin(coarse.local_fs) == np.nanmin(fine.local_fs) == np.nanmin(fine.elements.local_fs)


def test_the_report_measures_the_effect_of_the_mesh():
    result, finer = (ssa.analyze(ssa.load(CLASSROOM), rfem_elements=count) for count in (20, 40))
    assert result.rfem.finer_fs == finer.rfem.fs != result.rfem.fs
    assert f"doubled it is {finer.rfem.fs:.3f}" in " ".join(str(result).split())
