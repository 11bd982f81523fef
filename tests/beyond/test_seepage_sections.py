"""Steady seepage on awkward sections: thin soils, great contrasts, far banks and vertical faces."""

from dataclasses import replace
from math import atan, cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx
from scipy.special import ellipk

import ssa
from ssa.beyond.pore_pressures.head_field import head_field
from ssa.beyond.seepage import flow as seepage
from ssa.beyond.seepage import solver as flow_solver
from ssa.beyond.seepage.flow_lines import stream_function
from ssa.beyond.seepage.fringes import fringes_assumed
from ssa.problem.lines import heights
from tests.benchmarks.dams import random_dam
from tests.problems import fs, layer

FOOT = 0.3048


def rock(top):
    return ssa.Layer(top=top, impenetrable=True)


def zone(polygon, conductivity, c=10, phi=25, gamma=20):
    return ssa.Zone(polygon=polygon, cohesion=c, friction_angle=phi, unit_weight=gamma, conductivity=conductivity)


def section(*layers, zones=(), surface=None, **keys):
    return ssa.Problem(layers=layers, zones=zones, surface=surface, seepage=ssa.Seepage(**keys))


def solved(problem):
    return seepage.solved_flow(problem)


def table_at(problem, x):
    """Return the water table just left and just right of an x."""
    return heights(solved(problem).table, np.array([x])).ravel().tolist()


SLOPE = atan(1 / 3)
COVER, LINER = [(0, 65), (195, 0)], [(0, 64.4), (195, -0.6)]


def test_a_full_thin_cover_is_an_infinite_slope_with_parallel_flow():
    """FS = (c + (γ - γw) t cos²β tan φ) / (γ t sin β cos β), to which the ends add under 1%."""
    plane = ssa.Surface(points=[(19.5, 58.5), (20.7, 57.5), (173.7, 6.5), (175.5, 6.5)])
    cover = layer(COVER, c=2, phi=32, gamma=19, conductivity=1e-5)
    problem = section(cover, rock(LINER), surface=plane, left_level=64.999, right_level=0)
    strength = 2 + (19 - 9.81) * 0.6 * cos(SLOPE) ** 2 * tan(radians(32))
    assert 1 < fs(problem) / (strength / (19 * 0.6 * sin(SLOPE) * cos(SLOPE))) < 1.01
    assert solved(problem).field.at(np.array(97.5), np.array(31.9)) == approx(31.9 + 0.6 * cos(SLOPE) ** 2, abs=0.005)


def test_a_stated_face_stays_on_top_of_a_thin_cover():
    """The flow parallel to a slope is k t sin β cos β."""
    ends = [ssa.Boundary(line=[(0, 64.4), (0, 65)], head=65), ssa.Boundary(line=[(195, -0.6), (195, 0)], head=0)]
    found = solved(section(layer(COVER, conductivity=1e-5), rock(LINER), boundaries=ends, face=COVER))
    middle = found.flux[abs(found.points[found.triangles, 0].mean(axis=1) - 100) < 50]
    assert 0.6 * np.median(middle[:, 0]) == approx(1e-5 * 0.6 * sin(SLOPE) * cos(SLOPE), rel=0.005)


def test_a_thin_cover_may_be_partly_full():
    """Water that is d deep and flows along a slope carries k d sin β cos β, and presses with d cos²β on the floor."""
    problem = section(layer(COVER, conductivity=1e-4), rock(LINER), left_level=64.6, right_level=-0.4, fringe=0.001)
    found, x = solved(problem), np.linspace(20, 170, 31)
    depth, floor = found.total / (1e-4 * sin(SLOPE) * cos(SLOPE)), 64.4 - x / 3
    assert found.field.at(x, floor) - floor == approx(depth * cos(SLOPE) ** 2, abs=0.03)
    assert heights(found.table, x)[0] - floor == approx(depth, abs=0.03)


@pytest.mark.parametrize(
    ("length", "left", "right"), [(100, 6, 5.999), pytest.param(100, 3, 2, marks=pytest.mark.thorough)]
)
def test_shallow_water_under_high_ground_has_dupuits_flow(length, left, right):
    """k (h1² - h2²) / 2L, to which the 30 m of dry soil add up to 1%."""
    soil = layer([(0, 30), (length, 30)], conductivity=1e-6)
    found = solved(section(soil, rock(0), left_level=left, right_level=right, fringe=0.01))
    assert found.total == approx(1e-6 * (left**2 - right**2) / (2 * length), rel=0.02)


def sheet_pile(half=0.01, reach=40, more_ground=()):
    ground = [(-reach, 0), (-half, 0), (-half, 5), (half, 5), (half, 0), (reach, 0), *more_ground]
    pile = zone([(-half, 5), (half, 5), (half, -6), (-half, -6)], conductivity=1e-15)
    return section(layer(ground, conductivity=1.5e-5), rock(-8.6), zones=[pile], left_level=4.5, right_level=0.5)


@pytest.mark.parametrize(
    "problem",
    [sheet_pile(), sheet_pile(reach=3000), sheet_pile(more_ground=[(900, 400)])],
    ids=["plain", "wide", "under a mountain"],
)
def test_a_sheet_pile_passes_the_flow_of_the_conformal_map(problem):
    """q = k H K(1 - m) / 2 K(m), with m = sin²(π s / 2 T). The heads on its two faces have a mean of 2.5."""
    found, m = solved(problem), sin(pi * 6 / 17.2) ** 2
    assert found.total == approx(1.5e-5 * 4 * ellipk(1 - m) / (2 * ellipk(m)), rel=0.01)
    upstream, downstream = found.field.at(np.array([-0.011, 0.011]), np.array(-1.0))
    assert (upstream + downstream, upstream > 4) == (approx(5, abs=0.02), True)
    assert (table_at(problem, -0.01)[0], table_at(problem, 0.01)[1]) == (4.5, 0.5)
    assert max(y for x, y in found.table if abs(x) < 1) < 4.51


def test_a_wall_too_thin_for_its_section_is_warned_of():
    assert any("zone.1 is only" in text for text in ssa.seepage(sheet_pile(half=0.0005, reach=3000)).warnings)


def test_a_field_finds_the_triangle_in_a_thin_sloping_strip():
    """The head is 0 under a strip 1 mm thick and 1 above it, so it is a half in the strip's middle."""
    points = np.array([(x, x / 3 + y) for y in (-50, 0, 0.001, 50) for x in (0, 3000)])
    triangles = np.array([corners for k in (0, 2, 4) for corners in ((k, k + 1, k + 2), (k + 1, k + 3, k + 2))])
    field, x = head_field(points, triangles, np.repeat([0.0, 0, 1, 1], 2)), np.linspace(1, 2999, 37)
    for above, head in ((-0.0005, 0), (0.0005, 0.5), (0.0015, 1)):
        assert field.at(x, x / 3 + above) == approx(head, abs=1e-6)


def cored_dam(top=23, **keys):
    shell = layer([(-15, 0), (0, 0), (60, 24), (68, 24), (118, 0), (135, 0)], conductivity=1e-3)
    core = zone([(60, 0), (68, 0), (68, top), (60, top)], conductivity=1e-9)
    return section(shell, rock(0), zones=[core], left_level=20, **keys)


@pytest.mark.parametrize("problem", [cored_dam(), cored_dam(top=20.3), cored_dam(fringe=0.2)])
def test_dry_soil_does_not_siphon_over_a_core(problem):
    """Charny's k H² / 2L is exact for the core, and its fringe of up to 1 m adds no more than that to H."""
    found = ssa.seepage(problem)
    assert (1e-9 * 20**2 / 16 < found.seepage.flow < 1e-9 * 21**2 / 16, found.warnings) == (True, ())
    assert np.ptp(stream_function(found.seepage.solution)) == approx(found.seepage.flow, rel=0.02)


def test_a_stated_fringe_that_overtops_a_core_is_warned_of():
    assert "siphon" in ssa.seepage(cored_dam(top=20.3, fringe=1)).warnings[0]


def test_the_default_fringes_are_reported_and_are_the_same_in_feet():
    assert "seepage.fringe = 0.01 m in layer 1, 1 m in zone 1." in fringes_assumed(cored_dam())
    in_feet = replace(cored_dam(), units="US")
    assert "seepage.fringe = 0.0328 ft in layer 1, 3.28 ft in zone 1." in fringes_assumed(in_feet)


def test_a_gravel_cover_does_not_suck_a_clay_dry():
    """A free drain is a seepage face, so the clay has the heads that it would have bare. Those give 1.26."""
    ground = [(-15, 0), (0, 0), (60, 20), (66, 20), (116, 0), (140, 0)]
    clay = layer(ground, c=8, phi=28, conductivity=1e-8, conductivity_ratio=0.1)
    gravel = zone([(65, 20), (66, 20), (116, 0), (115, 0)], conductivity=1e-3, c=8, phi=28)
    covered = section(clay, rock(0), zones=[gravel], left_level=18)
    bare = section(replace(clay, top=[*ground[:3], (65, 20), (115, 0), (140, 0)]), rock(0), left_level=18)
    x, y = np.array([70, 85, 100, 108]), np.array([10, 8, 4, 2])
    assert solved(covered).field.at(x, y) == approx(solved(bare).field.at(x, y), abs=0.03)
    circles = replace(covered, search=ssa.Search(shape="circle", direction="right"))
    assert fs(circles) == approx(1.26, rel=0.01)


def test_a_high_dam_with_a_chimney_converges():
    """The reference is from elements with a mean k_r and a fringe of 2 m, which adds a few percent to the flow."""
    ground = [(-80, 0), (0, 0), (129.56, 40), (137.56, 40), (215.17, 0), (295.17, 0)]
    drain = [(136.06, 0), (215.17, 0), (215.17, 1), (137.56, 1), (137.56, 37.2), (136.06, 37.2)]
    layers = layer(ground, conductivity=1.356e-8, conductivity_ratio=0.25), layer(0, conductivity=1.431e-10)
    problem = section(*layers, rock(-13.13), zones=[zone(drain, 7.539e-6)], left_level=36.34, right_level=0)
    assert solved(problem).total == approx(1.88e-7, rel=0.1)


@pytest.mark.parametrize("seed", [2, 8, *(pytest.param(seed, marks=pytest.mark.thorough) for seed in range(9, 29))])
def test_a_random_dam_converges_with_no_head_above_its_reservoir(seed):
    problem = random_dam(seed)
    assert solved(problem).head.max() == approx(problem.seepage.left_level, abs=0.01)


DAM = [(-15, 0), (0, 0), (36, 12), (42, 12), (66, 0), (85, 0)]
CIRCLE = ssa.Surface(center=(62, 22), radius=24)


def dam(ground=DAM, left_level=10, right_level=0, **keys):
    soil = layer(ground, c=5, phi=28, conductivity=1e-7)
    return section(soil, rock(-3), surface=CIRCLE, left_level=left_level, right_level=right_level, **keys)


def test_marching_in_pseudo_time_ends_at_newtons_flow(monkeypatch):
    by_newton = solved(dam())
    monkeypatch.setattr(seepage, "solve_pressure_heads", flow_solver._march)
    assert seepage._solve(dam()).total == approx(by_newton.total, rel=1e-3)


def carried(problem, sign=1, dx=0.0, dy=0.0, metre=1.0):
    """Return a dam of one soil and any zones mirrored, shifted, or in other units of length."""

    def line(points):
        return [(sign * x * metre + dx, y * metre + dy) for x, y in points]

    def scaled(soil):
        return replace(soil, cohesion=soil.cohesion * metre, conductivity=soil.conductivity * metre)

    (soil, floor), (center,) = problem.layers, line([problem.surface.center])
    left, right = [level * metre + dy for level in (problem.seepage.left_level, problem.seepage.right_level)][::sign]
    return ssa.Problem(
        units="SI" if metre == 1 else "US",
        layers=[replace(scaled(soil), top=line(soil.top)[::sign]), rock(floor.top * metre + dy)],
        zones=[replace(scaled(one), polygon=line(one.polygon)) for one in problem.zones],
        water=ssa.Water(unit_weight=9.81),
        surface=ssa.Surface(center=center, radius=problem.surface.radius * metre),
        seepage=ssa.Seepage(left_level=left, right_level=right),
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_a_reservoir_with_a_far_bank_is_filled_and_warned_of(sign):
    """The bank lies under still water, so the dam is as it would be without it."""
    problem = carried(dam([(-60, 13), *DAM]), sign)
    assert (fs(problem), solved(problem).total) == approx((fs(dam()), solved(dam()).total), rel=0.003)
    assert f"seepage.{'left' if sign > 0 else 'right'}_level is taken to fill" in ssa.seepage(problem).warnings[0]


@pytest.mark.parametrize("beyond", [[(90, 0)], [(120, 30)]], ids=["open ground", "a hill"])
def test_a_ditch_downstream_is_neither_filled_nor_doubted(beyond):
    problem = dam([*DAM[:-1], (70, 0), (72, -2), (74, 0), (76, 1), *beyond], right_level=None)
    assert (table_at(problem, 72)[0] <= -2, ssa.seepage(problem).warnings) == (True, ())


@pytest.mark.parametrize(
    ("ground", "right_level", "x"),
    [
        ([(-40, 12), (-10, 12), (0, 2), (10, 2), (20, 12), (50, 12)], 10, 5),
        ([(-60, 0), (-45, 11), (-30, 0), *DAM], 0, -10),
        ([(-40, 12), (0, 12), (2, 9), (4, 12), *DAM[3:]], 0, 2),
    ],
    ids=["a cutting", "a pool past an island", "a ditch in a hill"],
)
def test_a_basin_that_may_be_meant_is_left_drained_and_warned_of(ground, right_level, x):
    problem = dam(ground, right_level=right_level)
    assert table_at(problem, x)[0] <= heights(ground, np.array([x]))[0, 0]
    assert "is below seepage.left_level" in ssa.seepage(problem).warnings[0]


def test_soil_that_no_head_reaches_is_warned_of():
    ridge = rock([(-15, -3), (36, -3), (38, 12), (40, 12), (42, -3), (85, -3)])
    found = ssa.seepage(section(layer(DAM, conductivity=1e-6), ridge, left_level=10))
    assert (found.seepage.flow, "is taken to stand at y = 0.00" in found.warnings[-1].replace("-0", "0")) == (0, True)


def weir(batter):
    corners = [(0, 0), (batter, 8), (2, 8), (7, 0)]
    soil = layer([(-20, 0), *corners, (30, 0)], c=0, conductivity=1e-6)
    plane = ssa.Surface(points=[(-0.1, 0), (0, -0.1), (7, -0.1), (7.2, 0)])
    concrete = zone(corners, conductivity=1e-11, c=500, phi=45, gamma=24)
    problem = section(soil, rock(-0.5), zones=[concrete], surface=plane, left_level=7, right_level=0)
    return replace(problem, search=ssa.Search(direction="right"))


def test_a_pond_presses_on_a_vertical_face_as_on_one_with_a_slight_batter():
    assert table_at(weir(0), 0)[0] == 7
    assert fs(weir(0), method="janbu") == approx(fs(weir(0.01), method="janbu"), rel=0.01)


def drained_dam(seed):
    """Return the dam with a core and a blanket drain, whose sizes and conductivities follow from a seed."""
    half, start, k_core, k_drain = np.random.default_rng(seed).uniform([1, 48, -10, -5], [2.5, 58, -8, -3])
    core = zone([(37 - half, 0), (41 + half, 0), (39 + half, 11), (39 - half, 11)], conductivity=10**k_core)
    return replace(dam(), zones=[core, zone([(start, 0), (66, 0), (66, 0.5), (start, 0.5)], conductivity=10**k_drain)])


def nudged(problem):
    shifts = np.random.default_rng(0).choice([-0.01, 0.01], size=len(DAM))
    return replace(
        problem, layers=[replace(problem.layers[0], top=(DAM + shifts[:, None] * [1, 0]).tolist()), rock(-3)]
    )


def with_far_ground(problem):
    ground = [(-2000, 0), *DAM, (1500, 0), (1700, 150), (2000, 150)]
    return replace(problem, layers=[replace(problem.layers[0], top=ground), rock(-3)])


CHANGES = {
    "mirror": lambda problem: carried(problem, sign=-1),
    "survey coordinates": lambda problem: carried(problem, dx=512_345.67, dy=1234.5),
    "feet": lambda problem: carried(problem, metre=1 / FOOT),
    "nudge": nudged,
    "far ground": with_far_ground,
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("seed", [None, *(pytest.param(seed, marks=pytest.mark.thorough) for seed in range(1, 5))])
def test_the_flow_and_the_factor_are_invariant(seed, change):
    problem = dam() if seed is None else drained_dam(seed)
    other = CHANGES[change](problem)
    assert solved(other).total * (FOOT**2 if change == "feet" else 1) == approx(solved(problem).total, rel=0.005)
    assert fs(other) == approx(fs(problem), rel=0.003)


@pytest.mark.parametrize("seed", range(4))
def test_still_water_in_a_random_dam_is_a_level_table(seed):
    problem = random_dam(seed)
    level = problem.seepage.left_level
    found = solved(replace(problem, seepage=ssa.Seepage(left_level=level, right_level=level)))
    assert (found.total, found.head, [y for _, y in found.table]) == (
        0,
        approx(level),
        approx([level] * len(found.table)),
    )


def test_an_end_seeps_above_its_level():
    """Charny's discharge through a rectangular dam, k (H² - h²) / 2L, is exact whatever the seepage face's height."""
    soil = ssa.Layer(top=[(0, 10), (10, 10)], cohesion=5, friction_angle=30, unit_weight=20, conductivity=1e-5)
    layers = [soil, ssa.Layer(top=0, impenetrable=True)]
    problem = ssa.Problem(layers=layers, seepage=ssa.Seepage(left_level=8, right_level=0.2, fringe=0.02))
    assert ssa.seepage(problem).seepage.flow == approx(1e-5 * (8**2 - 0.2**2) / 20, rel=0.01)


def dam_on_soil(ground, **seepage):
    soil = ssa.Layer(top=ground, cohesion=5, friction_angle=30, unit_weight=20, conductivity=1e-6)
    return ssa.Problem(layers=[soil, ssa.Layer(top=-6, impenetrable=True)], seepage=ssa.Seepage(**seepage))


def test_tailwater_that_is_drawn_up_the_whole_face_stops_at_its_shore():
    def head_in_the_shell(tailwater):
        ground = [(0, 0), (15, 0), (45, 12), (51, 12), (81, 0), (96, 0)]
        boundaries = [ssa.Boundary(line=[(0, 0), (15, 0), (40, 10)], head=10), ssa.Boundary(line=tailwater, head=2)]
        problem = dam_on_soil(ground, boundaries=boundaries, face=[(51, 12), (81, 0)], probes=[(70, 3)])
        return ssa.seepage(problem).seepage.heads[0]

    as_meant = head_in_the_shell([(76, 2), (81, 0), (96, 0)])
    assert head_in_the_shell([(51, 12), (81, 0), (96, 0)]) == approx(as_meant, abs=0.01)


def test_a_ditch_that_a_level_fills_to_the_brim_is_warned_of():
    ground = [(0, 0), (15, 0), (30, 5), (35, 5), (50, 0), (60, 0), (62, -1.5), (64, -1.5), (66, 0), (90, 0)]
    (warning,) = ssa.seepage(dam_on_soil(ground, left_level=4, right_level=0)).warnings
    assert "seepage.right_level is taken to fill the hollow from x = 60.00 to 66.00" in warning
