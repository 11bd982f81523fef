"""Sliding along a sheet, against a wedge resolved by hand, and against the interface drawn as a thin zone."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import ssa
from tests.problems import LENGTH, WEDGE, fs, layer, moved, simple, wedge_fs

ON_THE_PLANE = ssa.Reinforcement(line=[(0, 0), (30, 10)], capacity=500, interface_angle=18, action="active")


def with_sheet(problem, **keys):
    return replace(problem, reinforcement=[replace(ON_THE_PLANE, **keys)])


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "spencer", "janbu"])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_wedge_on_a_sheet_has_its_friction_and_no_cohesion_and_no_pull(method, sign):
    assert fs(moved(with_sheet(simple(WEDGE)), sign), method=method) == approx(wedge_fs(c=0, phi=18), rel=1e-7)


@pytest.mark.parametrize("rounding", [-5e-4, 5e-4])
def test_a_surface_typed_to_three_decimals_stays_on_the_sheet(rounding):
    typed = ssa.Surface(points=[(0, 0), (10, 10 / 3 + rounding), (20, 20 / 3 + rounding), (30, 10)])
    assert fs(with_sheet(simple(typed)), method="janbu") == approx(wedge_fs(c=0, phi=18), rel=1e-3)


def test_only_the_part_of_the_base_on_the_sheet_changes():
    """With the soil's own friction, the sheet takes away just the cohesion along it."""
    result = ssa.analyze(with_sheet(simple(WEDGE), line=[(6, 2), (18, 6)], interface_angle=25))
    assert result.fs == approx(wedge_fs(c=0.6 * 10), rel=1e-7)
    assert result.reinforcement[0].sliding == approx(0.4 * LENGTH)


def test_a_sheet_that_is_rougher_than_the_soil_leaves_the_slide_in_the_soil():
    assert fs(with_sheet(simple(WEDGE, c=0), interface_angle=40)) == approx(wedge_fs(c=0), rel=1e-7)


def test_a_sheet_replaces_a_curved_envelope_and_an_undrained_strength():
    curve = {"c": None, "phi": None, "strength": "power", "power_coefficient": 2, "power_exponent": 0.9}
    assert fs(with_sheet(simple(WEDGE, **curve))) == approx(wedge_fs(c=0, phi=18), rel=1e-7)
    undrained = simple(WEDGE, ssa.Water(table=-1), c=10, phi=30, r_cohesion=1, r_friction_angle=5)
    falling = replace(with_sheet(undrained, interface_angle=25), drawdown=ssa.Drawdown(table=-2))
    assert fs(falling) == approx(wedge_fs(c=0, phi=25), rel=1e-7)


def wall(interface_angle):
    fill = layer([(-16.8, 0), (0, 0), (4.619, 8), (28.619, 8)], c=0, phi=35)
    sheets = [
        ssa.Reinforcement(
            line=[(y * 4.619 / 8, y), (y * 4.619 / 8 + 6, y)],
            capacity=60,
            interface_angle=interface_angle,
            action="passive",
        )
        for y in np.arange(0.25, 8)
    ]
    return ssa.Problem(layers=[fill, ssa.Layer(top=0, impenetrable=True)], reinforcement=sheets)


def test_a_search_finds_the_slide_along_the_lowest_sheet():
    """The same wall with that interface drawn as a zone 3 cm thick has a factor of 1.333."""
    result = ssa.analyze(wall(20))
    assert result.fs == approx(1.333, rel=0.02)
    assert result.reinforcement[0].sliding > 4


@pytest.mark.parametrize(("interface_angle", "warns"), [(20, True), (35, False)])
def test_a_search_of_circles_says_that_it_leaves_such_slides_out(interface_angle, warns):
    warnings = ssa.analyze(wall(interface_angle), method="bishop").warnings
    assert any("sliding along a sheet" in text for text in warnings) == warns


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("liner", "sign"),
    [([(0, 0), (30, 0), (67.5, 15)], 1), ([(0, 0), (6, -2), (30, -2), (72.5, 15)], -1)],
)
def test_a_search_follows_a_liner_from_one_sheet_to_the_next(liner, sign):
    waste = layer([(-15, 0), (0, 0), (45, 15), (90, 15)], c=10, phi=30, gamma=12)
    sheets = [replace(ON_THE_PLANE, line=line, capacity=0, interface_angle=16) for line in pairwise(liner)]
    along_it = moved(ssa.Problem(layers=[waste], reinforcement=sheets, surface=ssa.Surface(points=liner)), sign)
    assert fs(replace(along_it, surface=None)) == approx(fs(along_it), rel=0.01)
