"""Slicing and given surfaces, against areas, pressures and blocks on planes."""

from dataclasses import replace
from math import cos, hypot, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

import ssa
from tests.problems import ALPHA, AREA, GROUND, LENGTH, WEDGE, fs, layer, moved, simple, slices, under, wedge_fs

CUT = [(-20, 0), (0, 0), (0, 10), (50, 10)]


def test_no_slice_spans_a_corner_or_two_soils():
    problem = replace(
        simple(), layers=[layer(), layer(under(GROUND, 4), c=30)], water=ssa.Water(table=[(-20, -1), (50, -1)])
    )
    s = slices(problem, 7)
    crossings = [6 - sqrt(21**2 - 19**2), 6 + sqrt(21**2 - 19**2), 6 + sqrt(21**2 - 14**2)]
    for x in [0, 8, 20, *crossings]:
        assert abs(s.x_edge[0] - 20 - x).min() < 1e-9
    assert s.c[0].tolist() == np.where(s.y[0] < 4, 30, 10).tolist()
    assert s.base_length.max() <= 1.01 * s.base_length.sum() / 7


def test_weights_add_up_by_layer():
    """The part of the wedge below y = 5 is a similar triangle, a quarter of it."""
    problem = replace(simple(WEDGE), layers=[layer(gamma=16), layer(under(GROUND, 5), gamma=22)])
    assert slices(problem).W.sum() == approx(AREA * (0.75 * 16 + 0.25 * 22))


def test_a_base_on_a_boundary_takes_the_soil_above():
    surface = ssa.Surface(points=[(-4, 0), (0, -2), (15, -2), (27, 10)])
    problem = replace(simple(surface), layers=[layer(), layer([(-20, -2), (50, -2)], c=99)])
    assert set(slices(problem).c[0]) == {10}


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "spencer", "janbu"])
@pytest.mark.parametrize(
    ("extra", "forces"),
    [
        ({"seismic": ssa.Seismic(kh=0.2, kv=0.1)}, {"down": -100, "out": 200}),
        ({"loads": [ssa.Load(x=(22, 40), pressure=15, angle=-30)]}, {"down": 120 * cos(radians(30)), "out": 60}),
        (
            {"loads": [ssa.Load(x=25, force=80, angle=20)]},
            {"down": 80 * cos(radians(20)), "out": -80 * sin(radians(20))},
        ),
        ({"ru": 0.3}, {"uplift": 0.3 * 1000 / cos(ALPHA)}),
        ({"cohesion_gradient": 2, "cohesion_datum": 10}, {"c": 10 + 2 * 5}),
        ({"water": ssa.Water(table=[(-20, 14), (50, 14)], unit_weight=10)}, {"weight": 10 * AREA}),
    ],
)
def test_each_load_on_a_wedge(method, extra, forces):
    problem = simple(WEDGE, **extra)
    assert fs(problem, method=method) == approx(wedge_fs(**forces), rel=1e-7)
    assert fs(moved(problem, -1), method=method) == approx(wedge_fs(**forces), rel=1e-7)


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "janbu"])
def test_a_crack_full_of_water(method):
    """The wedge is 2 deep at x = 24: it loses a triangle of area 6, and gains a thrust of 10 x 2² / 2."""
    problem = simple(WEDGE, crack=ssa.Crack(depth=2, water_depth=2), water=ssa.Water(unit_weight=10))
    assert fs(problem, method=method) == approx(wedge_fs(weight=20 * 44, out=20, length=0.8 * LENGTH))


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss"])
@pytest.mark.parametrize(("pond", "weight"), [(None, 20), (ssa.Water(table=[(-20, 13), (50, 13)], unit_weight=10), 10)])
@pytest.mark.parametrize("start", [0, 4])
def test_a_vertical_cut(method, pond, weight, start):
    problem = simple(ssa.Surface(points=[(0, start), (8, 10)]), top=CUT, water=pond)
    rise = 10 - start
    expected = wedge_fs(weight=weight * 4 * rise, alpha=np.arctan2(rise, 8), length=hypot(rise, 8))
    assert fs(problem, method=method) == approx(expected, rel=1e-5)


def test_a_mass_ends_where_its_circle_first_leaves_the_ground():
    """This circle comes out on the face, and goes back in beyond the toe."""
    steep = [(-30, 0), (0, 0), (25, 30), (80, 30)]
    points = ssa.analyze(simple(ssa.Surface(center=(-12, 42), radius=43.5), top=steep)).surface.points
    assert points[0, 0] > 0
    assert (points[0, 1], points[-1, 0]) == approx((1.2 * points[0, 0], -12 + sqrt(43.5**2 - 12**2)))


def test_a_circle_follows_the_floor():
    problem = replace(simple(), layers=[layer(), ssa.Layer(top=[(-20, -1), (50, -1)], impenetrable=True)])
    s = slices(problem)
    assert s.base_length[abs(s.y + 1) < 1e-9].sum() == approx(2 * sqrt(21**2 - 19**2))


@pytest.mark.parametrize(("crack", "kept", "area"), [(None, 1, AREA), (ssa.Crack(depth=2), 0.8, 44)])
def test_a_circle_gets_no_strength_from_bare_rock(crack, kept, area):
    """The floor is the wedge's plane, and the ground beyond it. A deep circle can only slide the wedge."""
    rock = ssa.Layer(top=[(-20, 0), (0, 0), (30, 10), (50, 10)], impenetrable=True)
    problem = replace(simple(ssa.Surface(center=(10, 20), radius=28), crack=crack), layers=[layer(), rock])
    assert fs(problem, method="janbu") == approx(wedge_fs(weight=20 * area, length=kept * LENGTH))


def test_digitised_ends_are_mended_and_a_high_one_is_cut_off():
    assert fs(simple(ssa.Surface(points=[(0, -0.004), (30, 9.997)]))) == approx(wedge_fs(), rel=1e-9)
    result = ssa.analyze(simple(ssa.Surface(points=[(0, 0), (33, 11)])))
    assert result.fs == approx(wedge_fs())
    assert "x = 30" in result.warnings[0]


def test_a_load_on_level_ground_drives_the_mass_away_from_it():
    """A semicircle in clay, with a strip from its centre to its rim: FS = 2 pi c / q."""
    level = [(-20, 0), (20, 0)]
    problem = simple(ssa.Surface(center=(0, 0), radius=5), top=level, phi=0, loads=[ssa.Load(x=(-5, 0), pressure=40)])
    result = ssa.analyze(problem, method="ordinary", slices=2000)
    assert (result.direction, result.fs) == ("right", approx(2 * np.pi * 10 / 40, rel=1e-5))


@pytest.mark.parametrize(
    ("surface", "cause"),
    [
        ({"center": (6, 60), "radius": 21}, "misses the slope"),
        ({"center": (6, 18), "radius": 90}, "does not come out of the ground"),
        ({"center": (15, 5), "radius": 12}, "below its centre"),
        ({"points": [(0, 5), (20, 15)]}, "above the ground"),
        ({"points": [(-5, 0), (0, -2), (10, 8), (20, 3), (30, 10)]}, "3 above the ground at x = 10"),
        ({"points": [(0, 0), (25, 6)]}, "4 below the ground"),
        ({"points": [(-10, 0), (5, -7), (30, 10)]}, "2 into the impenetrable floor at x = 5"),
        ({"points": [(60, 0), (70, 6)]}, "beyond the ends"),
    ],
)
def test_a_surface_that_bounds_no_mass_is_refused(surface, cause):
    problem = replace(
        simple(ssa.Surface(**surface)), layers=[layer(), ssa.Layer(top=[(-20, -5), (50, -5)], impenetrable=True)]
    )
    with pytest.raises(ssa.InputError, match=cause):
        ssa.analyze(problem)
