"""The facing that a search assumes on a reinforced face, and the least depth under a line load."""

import re
from dataclasses import replace
from math import radians, tan

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.beyond.additions import assumed_facings
from ssa.search.space import Space
from ssa.sections import section_of
from ssa.slope.building import build_section
from tests.problems import fs, kinds, layer, simple

CUT = [(-20, 0), (0, 0), (0.7, 4), (10, 4)]
HILL = [(190, 64), (230, 64)]


def rows(levels, run=2, length=15, capacity=50):
    return [
        ssa.Reinforcement(line=[(run * y, y), (run * y + length, y)], capacity=capacity, action="passive")
        for y in levels
    ]


def facings_of(problem, direction="left"):
    return assumed_facings(section_of(problem, direction))


@pytest.mark.parametrize(("c", "step", "depth"), [(0, 0.5, 1.0), (0, 1.5, 1.5), (0, 4, 2.0), (5, 1.5, 1.0)])
def test_a_facing_holds_sand_as_deep_as_the_rows_are_apart(c, step, depth):
    (facing,) = facings_of(replace(simple(None, c=c), reinforcement=rows(np.arange(1, 10, step))))
    assert facing.depth == approx(depth)
    assert (facing.start, facing.stop) == approx((20, 20 + np.hypot(20, 10)))


def test_a_facing_reaches_no_further_beyond_its_rows_than_their_span():
    (facing,) = facings_of(replace(simple(None), reinforcement=rows([1, 2, 3])))
    assert facing.stop == approx(20 + np.hypot(10, 5))


@pytest.mark.parametrize(
    "elements",
    [
        rows([5]),
        rows([2, 5, 8], capacity=0),
        [
            ssa.Reinforcement(line=[(x, x / 2), (x, -9)], capacity=50, action="active", direction="normal")
            for x in (6, 9)
        ],
        [replace(row, line=np.add(row.line, (4, 0))) for row in rows([2, 5, 8])],
    ],
    ids=["one row", "no strength", "piles", "buried"],
)
def test_what_has_no_facing(elements):
    assert facings_of(replace(simple(None), reinforcement=elements)) == []


def test_the_other_face_of_a_fill_has_none():
    fill = ssa.Problem(layers=[layer([(-20, 0), (0, 0), (20, 10), (40, 10), (60, 0)])], reinforcement=rows([2, 5, 8]))
    assert [len(facings_of(fill, way)) for way in ("left", "right")] == [1, 0]


@pytest.mark.parametrize("capacity", [0, 1e-3])
def test_rows_of_no_strength_leave_sand_its_infinite_slope(capacity):
    problem = replace(simple(None, c=0, phi=24), reinforcement=rows([2, 5, 8], capacity=capacity))
    assert fs(problem, method="bishop") == approx(tan(radians(24)) / 0.5, rel=2e-3)


def test_a_hill_behind_a_nailed_cut_does_not_hide_it():
    nails = [
        ssa.Reinforcement(
            line=[(0.175 * y, y), (0.175 * y + 2.9, y - 0.78)], capacity=100, bond=6, spacing=1.5, action="passive"
        )
        for y in (1, 2, 3)
    ]
    alone, under_a_hill = (
        fs(ssa.Problem(layers=[layer(top, c=5, phi=33, gamma=19)], reinforcement=nails), method="bishop")
        for top in (CUT, CUT + HILL)
    )
    assert under_a_hill == approx(alone, rel=5e-3)


@pytest.mark.parametrize(("kh", "ru"), [(0, None), (0.2, None), (0, 0.2)])
def test_the_warning_gives_the_factor_that_the_facing_hides(kh, ru):
    """That is the infinite slope's. At 45°, the base carries (1 - kh - 2 ru) / (1 + kh) for each unit of shear."""
    sand = layer([(-10, 0), (0, 0), (4, 4), (20, 4)], c=0, phi=35, ru=ru)
    sheets = rows(np.arange(0.1, 4, 0.3), run=1, length=5, capacity=500)
    result = ssa.analyze(ssa.Problem(layers=[sand], reinforcement=sheets, seismic=ssa.Seismic(kh=kh)), method="bishop")
    assert result.surface.points[-1, 0] > 8.5
    (hidden,) = re.findall(r"factor of about (\d\.\d+)", " ".join(result.warnings))
    assert float(hidden) == approx(tan(radians(35)) * (1 - kh - 2 * (ru or 0)) / (1 + kh), abs=0.015)


def test_there_is_no_warning_where_the_face_would_stand_alone():
    assert "thin-skin" not in kinds(ssa.analyze(replace(simple(None), reinforcement=rows([2, 5, 8])), method="bishop"))


def test_a_line_load_takes_its_least_depth_from_the_nearest_slope():
    for top in (CUT, CUT + HILL):
        problem = ssa.Problem(layers=[layer(top)], loads=[ssa.Load(x=2, force=20)])
        assert Space(build_section(problem, "left")).local_failures.depth == approx([0.4])


def test_a_line_load_hides_no_shallow_slide_that_does_not_carry_it():
    problem = simple(None, loads=[ssa.Load(x=40, force=1)], c=0, phi=24)
    assert fs(problem, method="bishop") == approx(tan(radians(24)) / 0.5, rel=2e-3)


@pytest.mark.parametrize("seed", range(2))
def test_a_rut_at_the_edge_of_a_load_on_sand_is_no_slide(seed):
    """Far behind the crest the load cannot touch the face, whose factor is the infinite slope's."""
    problem = simple(None, loads=[ssa.Load(x=(35, 40), pressure=20)], c=0, phi=35)
    assert Space(build_section(problem, "left")).local_failures.depth == approx([1.0])
    assert fs(problem, seed=seed) == approx(tan(radians(35)) / 0.5, rel=2e-3)


def wall(setback=0.0, **more):
    """A vertical wall of sand, 6 m high, with ten sheets."""
    sheets = [
        ssa.Reinforcement(line=[(setback, y), (4.5, y)], capacity=40, interface_angle=26, action="passive")
        for y in np.arange(0.3, 6, 0.6)
    ]
    fill = layer([(-15, 0), (0, 0), (0, 6), (25, 6)], c=0, phi=34)
    return ssa.Problem(layers=[fill, layer(0, phi=30)], reinforcement=sheets, **more)


def test_a_facing_holds_the_sliver_in_front_of_heads_that_lie_just_behind_it():
    assert fs(wall(setback=0.02), method="bishop") == approx(fs(wall(), method="bishop"), rel=0.01)


def test_a_load_at_the_crest_does_not_hide_what_the_facing_hides():
    assert "thin-skin" in kinds(ssa.analyze(wall(loads=[ssa.Load(x=(0, 10), pressure=10)]), method="bishop"))
