"""Steady seepage against closed forms, and the other ways of giving water."""

import json
from dataclasses import replace
from math import radians, tan

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.beyond.seepage import flow as seepage
from ssa.beyond.seepage import solver as flow_solver
from ssa.beyond.seepage.flow_lines import stream_function
from tests.problems import CIRCLE, LENGTH, WEDGE, fs, kinds, layer, moved, simple, wedge_fs

FLOOR = ssa.Layer(top=0, impenetrable=True)
BLOCK = [(0, 10), (20, 10)]
ACROSS = [ssa.Boundary(line=[(0, 0), (0, 10)], head=18), ssa.Boundary(line=[(20, 0), (20, 10)], head=12)]


def flow(layers, zones=(), **keys):
    return ssa.seepage(ssa.Problem(layers=[*layers, FLOOR], zones=zones, seepage=ssa.Seepage(**keys))).seepage


def test_layers_in_parallel_add_their_flows():
    found = flow([layer(BLOCK, conductivity=1e-5), layer(3, conductivity=4e-7)], boundaries=ACROSS, probes=[(5, 1)])
    assert (found.flow, *found.heads, found.exit_y) == (approx((7e-5 + 3 * 4e-7) * 6 / 20), approx(16.5), None)
    assert np.ptp(stream_function(found.solution)) == approx(found.flow)


def test_soils_in_series_add_their_resistances():
    core = ssa.Zone(polygon=[(8, 0), (12, 0), (12, 10), (8, 10)], **soil_keys(conductivity=1e-7))
    assert flow([layer(BLOCK, conductivity=1e-5)], [core], boundaries=ACROSS).flow == approx(
        60 / (16 / 1e-5 + 4 / 1e-7)
    )


def soil_keys(**more):
    return {"cohesion": 10, "friction_angle": 25, "unit_weight": 20, **more}


def test_flow_down_through_layers_takes_their_vertical_conductivities():
    down = [ssa.Boundary(line=BLOCK, head=15), ssa.Boundary(line=[(0, 0), (20, 0)], head=11)]
    layers = [layer(BLOCK, conductivity=1e-5, conductivity_ratio=0.1), layer(3, conductivity=4e-7)]
    assert flow(layers, boundaries=down).flow == approx(20 * 4 / (7 / 1e-6 + 3 / 4e-7))


@pytest.mark.parametrize("ratio", [1, 0.2])
@pytest.mark.parametrize("tailwater", [2, None])
def test_dupuits_discharge_through_a_rectangular_dam(ratio, tailwater):
    """k (h1² - h2²) / 2L is exact (Charny 1951). A fringe adds about half its height to each depth of flow."""
    ground = [(-1, 0), (0, 0), (0, 10), (20, 10), (20, 0), (21, 0)]
    soil = layer(ground, conductivity=1e-5, conductivity_ratio=ratio)
    found = flow([soil], left_level=9, right_level=tailwater, fringe=0.02)
    assert found.flow == approx(1e-5 * (81 - (tailwater or 0) ** 2) / 40, rel=0.006)
    assert (tailwater or 0) < found.exit_y < 6


def test_a_dam_with_a_tight_core_converges_though_water_trickles_through_its_shell():
    """Nearly all the head is lost in the core, so the flow is Dupuit's through that, with up to the fringe added."""
    core = ssa.Zone(polygon=[(48, 0), (58, 0), (58, 20), (48, 20)], **soil_keys(conductivity=1e-8))
    shell = layer([(0, 0), (50, 20), (56, 20), (100, 0)], conductivity=1e-5)
    found = flow([shell], [core], left_level=17)
    assert 1e-8 * 17**2 / 20 < found.flow < 1e-8 * (17 + 1) ** 2 / 20


def seeping(sign=1, **soil):
    levels = {"left_level": 2, "right_level": 8} if sign > 0 else {"left_level": 8, "right_level": 2}
    plain = moved(simple(conductivity=1e-6, **soil), sign)
    layers = [*plain.layers, ssa.Layer(top=-6, impenetrable=True)]
    return replace(plain, layers=layers, seepage=ssa.Seepage(**levels))


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "bishop", "corps"])
def test_still_water_by_seepage_is_a_level_table(method):
    problem = seeping(suction_angle=15, saturated_unit_weight=22)
    still = replace(problem, seepage=ssa.Seepage(left_level=4, right_level=4))
    as_table = replace(problem, seepage=None, water=ssa.Water(table=4))
    one, other = (ssa.analyze(each, method=method, slices=200) for each in (still, as_table))
    assert (one.fs, one.seepage.flow) == (approx(other.fs, rel=1e-4), 0)
    assert one.rfem.fs == approx(other.rfem.fs, rel=0.01)


def test_a_slope_and_its_mirror_image_have_one_factor():
    assert fs(seeping(-1)) == approx(fs(seeping()), rel=1e-3)


def test_the_flow_is_solved_once_for_a_search_and_a_sweep_of_strength(monkeypatch):
    solved, solve = [], seepage._solve
    monkeypatch.setattr(seepage, "_solved", {})
    monkeypatch.setattr(seepage, "_solve", lambda problem: solved.append(problem) or solve(problem))
    ssa.sweep(seeping(), "layer.1.cohesion", [5, 10], search="circle", method="bishop")
    assert len(solved) == 1
    wetter, drier = ssa.sweep(seeping(), "seepage.right_level", [9, 5]).runs
    assert (len(solved), wetter.fs < drier.fs) == (3, True)


def test_a_flow_that_does_not_converge_is_an_error(command, tmp_path, monkeypatch):
    ssa.save(seeping(), tmp_path / "in.toml")
    monkeypatch.setattr(seepage, "_solved", {})
    monkeypatch.setattr(flow_solver, "STEADY_ITERATIONS", 0)
    status, output, messages = command("in.toml")
    assert (status, output, "did not converge" in messages) == (3, "", True)


def test_seepage_only(command, tmp_path):
    problem = ssa.Problem(layers=[layer(BLOCK, conductivity=1e-5), FLOOR], seepage=ssa.Seepage(boundaries=ACROSS))
    ssa.save(problem, tmp_path / "in.toml")
    assert ssa.load(tmp_path / "in.toml") == problem
    status, output, _ = command("in.toml", "--seepage-only", "--json", "--out", "here")
    assert (status, json.loads(output)["seepage"]["flow"]) == (0, approx(1e-5 * 10 * 6 / 20))
    assert (tmp_path / "here" / "seepage.png").exists()
    assert "does not go with" in command("in.toml", "--seepage-only", "--bounds")[2]


def test_a_confined_flow_with_a_free_surface_is_doubted():
    low = [replace(ACROSS[0], head=8), replace(ACROSS[1], head=2)]
    problem = ssa.Problem(layers=[layer(BLOCK, conductivity=1e-5), FLOOR], seepage=ssa.Seepage(boundaries=low))
    assert "give the face" in ssa.seepage(problem).warnings[0]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"boundaries": [ssa.Boundary(line=[(5, 5), (9, 5)], head=1)]}, "boundary.1.line: .* from the soil's outline"),
        ({"boundaries": [ssa.Boundary(line=[(0, 5), (9, 10)], head=1)]}, "each corner"),
        ({"boundaries": ACROSS, "probes": [(5, 11)]}, "not in the soil"),
        ({"left_level": -1}, "not above the floor"),
        ({"left_level": 11, "right_level": 2}, "flow over it"),
        ({"left_level": 5, "boundaries": ACROSS}, "not both"),
        ({}, "no head is given"),
    ],
)
def test_boundaries_that_make_no_flow(keys, cause):
    with pytest.raises(ssa.InputError, match=cause):
        flow([layer(BLOCK, conductivity=1e-5)], **keys)


UPLIFT = 9.81 * 4 * (12 / 30 * LENGTH) / 2
"""Under a head of 4 m, the pressure on the wedge's plane falls from 4 γw at the toe to nothing at x = 12."""


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "janbu"])
def test_a_soils_own_line_presses_on_the_base_and_makes_no_pond(method):
    problem = simple(WEDGE, piezometric_line=4, saturated_unit_weight=25)
    assert fs(problem, method=method) == approx(wedge_fs(uplift=UPLIFT))


def test_a_soils_own_line_holds_in_that_soil_alone():
    """The lower soil has the base from the toe to x = 6, where three quarters of the uplift acts."""
    problem = ssa.Problem(layers=[layer(), layer(2, piezometric_line=4)], surface=WEDGE)
    assert fs(problem) == approx(wedge_fs(uplift=0.75 * UPLIFT))


def grid(right):
    return ssa.Water(grid=[(x, y, 9.81 * (4 - y)) for x in (-20, 7, right) for y in (-8, 3, 10)])


def test_a_grid_is_linear_between_its_points():
    assert fs(simple(WEDGE, water=grid(50)), slices=500) == approx(wedge_fs(uplift=UPLIFT), rel=1e-6)


def test_a_base_outside_the_grid_is_an_error_and_a_search_says_so():
    with pytest.raises(ssa.InputError, match=r"water\.grid: the surface passes outside"):
        fs(simple(CIRCLE, water=grid(22)))
    result = ssa.analyze(simple(None, water=grid(22)), method="bishop")
    assert result.surface.points[-1, 0] < 22.5
    assert "search-limit" in kinds(result)


def test_the_cos_squared_correction_gives_the_infinite_slope_with_parallel_flow():
    """With the table at the ground, FS = (1 - γw / γ) tan φ′ / tan β. The plane is long, so its ends hardly count."""
    ground = [(0, 0), (30_000, 10_000)]
    plane = ssa.Surface(points=[(0, 0), (30, 9), (29_970, 9_989), (30_000, 10_000)])
    problem = simple(plane, top=ground, c=0, water=ssa.Water(table=ground, phreatic=True))
    assert fs(problem, method="janbu") == approx((1 - 9.81 / 20) * tan(radians(25)) * 3, rel=1e-3)
