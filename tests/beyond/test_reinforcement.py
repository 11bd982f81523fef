"""Reinforcement, against a wedge whose forces are resolved by hand.

The wedge's plane is y = x / 3. A level element at y = 5 has its head on the face at x = 10, and crosses at x = 15.
"""

from dataclasses import replace
from math import cos, hypot, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

import ssa
from tests.problems import ALPHA, AREA, CIRCLE, LENGTH, WEDGE, fs, layer, mistakes, moved, searching, simple, wedge_fs

ANY_SHAPE = ["morgenstern-price", "gauss", "spencer", "janbu", "corps", "lowe-karafiath"]
TAN_PHI, WEIGHT = tan(radians(25)), 20 * AREA
STRENGTH, DRIVE = 10 * LENGTH + WEIGHT * cos(ALPHA) * TAN_PHI, WEIGHT * sin(ALPHA)


def reinforced(problem=None, **element):
    element = {"line": [(10, 5), (25, 5)], "capacity": 100, "action": "active", **element}
    return replace(problem or simple(surface=WEDGE), reinforcement=[ssa.Reinforcement(**element)])


@pytest.mark.parametrize("method", ANY_SHAPE)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_wedge_with_an_active_element(method, sign):
    assert fs(moved(reinforced(), sign), method=method) == approx(wedge_fs(out=-100), rel=1e-7)


@pytest.mark.parametrize("method", ANY_SHAPE)
@pytest.mark.parametrize("force", [100, 5000])
def test_a_wedge_with_a_passive_element(method, force):
    """F (drive - T cos α / F) = strength + T sin α tan φ′ / F is a quadratic. The larger force outweighs the drive."""
    b = (STRENGTH + force * cos(ALPHA)) / DRIVE
    expected = b / 2 + sqrt(b * b / 4 + force * sin(ALPHA) * TAN_PHI / DRIVE)
    assert fs(reinforced(action="passive", capacity=force), method=method) == approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("element", "expected"),
    [
        ({"direction": "tangent"}, STRENGTH / (DRIVE - 100)),
        ({"direction": "tangent", "action": "passive"}, (STRENGTH + 100) / DRIVE),
        ({"direction": "normal", "line": [(15, 7.5), (15, -5)]}, wedge_fs(out=-100)),
        ({"direction": "normal", "line": [(15, -5), (15, 7.5)]}, wedge_fs(out=-100)),
        ({"direction": "normal", "line": [(13.8, 6.6), (18, 1)]}, wedge_fs(out=-80, down=-60)),
        ({"line": [(12, 6), (20, 0)]}, wedge_fs(out=-80, down=60)),
        ({"line": [(15, 7.5), (15, -5)]}, wedge_fs()),
        ({"line": [(15, 7.5), (15, -5)], "direction": "tangent"}, STRENGTH / (DRIVE - 100)),
        ({"line": [(15.1, 7.5), (14.9, 2.5)], "direction": "tangent"}, STRENGTH / (DRIVE - 100)),
        ({"line": [(19, 8), (11, 2)], "direction": "tangent"}, wedge_fs()),
        ({"line": [(25, 5), (10, 5)]}, wedge_fs(out=-100)),
        ({"line": [(10, 5), (14, 5)]}, wedge_fs()),
        ({"spacing": 4}, wedge_fs(out=-25)),
    ],
)
def test_the_direction_and_the_place_of_the_force(element, expected):
    assert fs(reinforced(**element)) == approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("element", "force", "limit"),
    [
        ({"bond": 20}, 100, "rupture"),
        ({"bond": 4}, 4 * 10, "pull-out"),
        ({"bond": 4, "head_capacity": 7}, 7 + 4 * 5, "head"),
        ({"head_capacity": 7}, 100, "rupture"),
        # Over the last 10 m the cover grows from 2.5 to 5 m and stays there, which makes 43.75 m².
        ({"interface_angle": 5, "capacity": 9999}, 2 * 20 * 43.75 * tan(radians(5)), "pull-out"),
    ],
)
def test_what_limits_the_force(element, force, limit):
    result = ssa.analyze(reinforced(**element))
    (found,) = result.to_dict()["reinforcement"]
    assert (found["force"], found["limit"], found["point"]) == (approx(force, rel=1e-5), limit, approx([15, 5]))
    assert result.fs == approx(wedge_fs(out=-force), rel=1e-5)


def test_under_a_pond_a_sheet_grips_by_the_buoyant_weight():
    result = ssa.analyze(reinforced(simple(WEDGE, water=ssa.Water(table=30)), interface_angle=5, capacity=9999))
    assert result.reinforcement[0].force == approx(2 * (20 - 9.81) * 43.75 * tan(radians(5)), rel=1e-5)


@pytest.mark.parametrize("line", [[(-15, -1), (40, -1)], [(40, -1), (-15, -1)]])
@pytest.mark.parametrize("method", ["bishop", "ordinary", "spencer", "gauss"])
def test_a_sheet_that_a_circle_crosses_twice_pulls_once_and_has_its_true_arm(line, method):
    """In clay, FS = M_r / (M_d - T d), and the sheet lies 19 m under the centre."""
    clay = simple(c=30, phi=0)
    bare = ssa.analyze(clay, method=method, slices=400)
    resisting = 30 * 21 * 2 * 21 * np.arcsin(hypot(*np.ptp(bare.surface.points[[0, -1]], axis=0)) / 42)
    expected = resisting / (resisting / bare.fs - 100 * 19)
    assert fs(reinforced(clay, line=line), method=method, slices=400) == approx(expected, rel=1e-4)


def test_a_nail_into_the_floor_holds_a_circle_that_follows_it():
    layers = [layer(), ssa.Layer(top=-1, impenetrable=True)]
    problem = reinforced(ssa.Problem(layers=layers, surface=CIRCLE), line=[(4, 2), (12, -4)])
    assert ssa.analyze(problem, method="janbu").reinforcement[0].point == approx((8, -1))


def test_rfem_takes_an_active_element_as_a_load_and_refuses_a_passive_one_by_name():
    active, passive = (
        ssa.analyze(reinforced(simple(), line=[(8, 4), (35, 0)], action=a)) for a in ("active", "passive")
    )
    assert active.rfem.fs > 1.02 * ssa.analyze(simple()).rfem.fs
    assert (passive.rfem.fs, passive.rfem.reason) == (None, "it does not support passive reinforcement")


@pytest.mark.parametrize("seed", range(3))
def test_a_search_finds_the_slide_above_the_top_row(seed):
    """The ground above the top head is a bare cut of 3 m in clay, whose best circle has γH/c = 3.83 (Taylor 1937)."""
    nails = [ssa.Reinforcement(line=[(0, y), (40, y)], capacity=900, action="active") for y in (1, 3, 5, 7, 9)]
    clay = [
        layer([(-20, 0), (0, 0), (0, 12), (40, 12)], c=12, phi=0),
        layer(0, c=500),
        ssa.Layer(top=-1, impenetrable=True),
    ]
    found = fs(ssa.Problem(layers=clay, reinforcement=nails), method="bishop", seed=seed)
    assert found == approx(3.83 * 12 / (20 * 3), rel=5e-3)


@pytest.mark.parametrize("method", ANY_SHAPE)
@pytest.mark.parametrize("action", ["active", "passive"])
@pytest.mark.parametrize("dip", [60, 80, 84, 90, 120, 150])
def test_a_force_counts_only_if_it_raises_the_factor(dip, action, method):
    """The wedge's factor is the greater of its own and that with the force."""
    step = 3 * np.array([cos(radians(dip)), -sin(radians(dip))])
    line = np.array([15, 5]) + np.outer([-0.5, 1], step)
    along, across = 100 * cos(radians(dip) + ALPHA), 100 * sin(radians(dip) + ALPHA)
    if action == "active":
        with_force = (STRENGTH + across * TAN_PHI) / (DRIVE - along)
    else:
        b = (STRENGTH + along) / DRIVE
        with_force = b / 2 + sqrt(b * b / 4 + across * TAN_PHI / DRIVE)
    for sign, ends in ((1, line), (-1, line[::-1])):
        problem = moved(reinforced(line=ends, action=action), sign)
        assert fs(problem, method=method) == approx(max(with_force, wedge_fs()), rel=1e-7)
    (found,) = ssa.analyze(problem, method=method).reinforcement
    assert found.force == (100 if with_force > wedge_fs() else 0)


def test_a_stronger_sheet_under_a_fill_helps_both_faces_alike():
    fill = layer([(-30, 0), (0, 0), (10, 5), (26, 5), (36, 0), (66, 0)], c=5, phi=34)
    bare = ssa.Problem(layers=[fill, layer(0, c=15, phi=0, gamma=16), ssa.Layer(top=-4, impenetrable=True)])
    last = fs(bare, method="bishop")
    for capacity in (100, 200):
        problem = reinforced(bare, line=[(0.4, 0.2), (35.6, 0.2)], capacity=capacity, interface_angle=30)
        left, right = (fs(searching(problem, direction=way), method="bishop") for way in ("left", "right"))
        assert left == approx(right, rel=5e-3)
        assert left > 1.05 * last
        last = left


def test_a_sheet_that_hangs_from_the_crest_leaves_a_deeper_slide_alone():
    fill = layer([(-60, 0), (-20, 0), (0, 10), (40, 10)], c=0, phi=32, gamma=120)
    layers = [fill, layer(0, c=250, phi=0, gamma=100), ssa.Layer(top=-8, impenetrable=True)]
    bare = ssa.Problem(units="US", layers=layers)
    problem = reinforced(bare, line=[(0, 10), (-15, 0)], capacity=2000, interface_angle=25, action="passive")
    assert fs(problem, method="bishop") == approx(fs(bare, method="bishop"), rel=1e-3)


def test_piles_with_no_direction_do_no_harm_and_earn_a_hint():
    """xslope's tutorial LEM-12 gives 1.149 with no piles, and 1.702 with these two rows acting in shear."""
    soil = layer([(-30, 0), (0, 0), (20, 20), (80, 20)], c=200, phi=20, gamma=120)
    bare = ssa.Problem(units="US", layers=[soil, ssa.Layer(top=-10, impenetrable=True)])
    piles = [
        ssa.Reinforcement(line=[(x, x), (x, -10)], capacity=force, action="active")
        for x, force in ((5, 2540), (10, 1827))
    ]
    result = ssa.analyze(replace(bare, reinforcement=piles), method="spencer", search="circle")
    assert result.fs > 0.995 * 1.149
    assert 'direction = "normal"' in result.warnings[0]
    in_shear = replace(bare, reinforcement=[replace(pile, direction="normal") for pile in piles])
    assert fs(in_shear, method="spencer", search="circle") == approx(1.702, rel=5e-3)


def test_slices_find_the_root_that_gauss_points_find_through_passive_sheets():
    """At a trial factor of 1 these sheets leave the circle no λ, though it has one at its true factor."""
    sheets = [
        ssa.Reinforcement(line=[(2 * y, y), (2 * y + 13.5, y)], capacity=200, interface_angle=28, action="passive")
        for y in (1.25, 3.75, 6.25, 8.75)
    ]
    water = ssa.Water(table=[(-20, 0), (0, 0), (50, 6)])
    problem = replace(simple(ssa.Surface(center=(5, 20), radius=21.5), water, c=5, gamma=19), reinforcement=sheets)
    assert fs(problem) == approx(fs(problem, method="gauss"), rel=1e-3)
    assert fs(problem) == approx(fs(problem, method="bishop"), rel=5e-3)


def test_only_the_buried_part_of_an_element_grips():
    (found,) = ssa.analyze(reinforced(line=[(4, 5), (25, 5)], bond=4, head_capacity=0)).reinforcement
    assert (found.force, found.limit) == (approx(4 * 5, rel=5e-3), "head")


def test_a_sweep_that_leaves_an_element_in_the_air_says_so():
    nail = ssa.Reinforcement(line=[(5, 5), (15, 3)], capacity=50, action="active")
    problem = ssa.Problem(slope=ssa.Slope(height=10, angle=45), layers=[layer(None)], reinforcement=[nail])
    study = ssa.sweep(problem, "slope.angle", [45, 30], method="bishop")
    (warning,) = (text for text in study.warnings if "in the air" in text)
    assert "30" in warning


@pytest.mark.parametrize(
    ("element", "hint"),
    [
        ({"line": [(0, 5), (5, 5)]}, "outside the soil"),
        ({"line": [(25, 5), (10, 5)], "bond": 4}, "swapped"),
        ({"head_capacity": 7}, "no effect"),
        ({"line": [(11, 5), (25, 5)], "bond": 4}, "its head buried"),
        ({"line": [(8, 5), (25, 5)]}, "its head in the air"),
        ({"line": [(15, 7.5), (16, -5)]}, 'direction = "normal"'),
    ],
)
def test_a_likely_slip(element, hint):
    (warning,) = mistakes(reinforced(**element))
    assert hint in warning
