import re
from dataclasses import replace
from math import radians, tan

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.methods.bases import cut_pieces
from ssa.search.population import Islands
from ssa.search.r2_generate import trial_wedges
from ssa.search.r3_admissible import place_refusals, shape_refusals
from ssa.search.r6_rank import rank_weights
from ssa.search.r7_breed import breed, survivors
from ssa.search.r8_repeat import repeat
from ssa.search.settings import FINE_CIRCLES
from ssa.search.space import Space
from ssa.search.trials import Tally, Trials
from ssa.slope.building import build_section
from ssa.slope.surfaces import Polylines
from tests.benchmarks.slopes import KINDS, slope
from tests.problems import EXAMPLES, GROUND, fs, layer, moved, searching, simple
from tests.published import case

FLOORED = replace(simple(None), layers=[layer(), ssa.Layer(top=[(-20, -5), (50, -5)], impenetrable=True)])
SPACE = Space(build_section(FLOORED, "left"))


def warned(result, text):
    return any(text in warning for warning in result.warnings)


def test_r2_most_first_trials_are_admissible():
    with np.errstate(all="ignore"):
        surfaces = SPACE.polylines(*trial_wedges(SPACE, np.random.default_rng(0), 400))[1]
    assert np.isfinite(Trials(SPACE, "janbu", Tally(), 12).marks(surfaces).fs).mean() > 0.5


@pytest.mark.parametrize(
    ("points", "reason"),
    [
        ([(0, 0), (10, -1), (22, 4), (28, 10)], None),
        ([(0, 0), (12, -1), (10, 4), (28, 10)], "x does not increase"),
        ([(0, 0), (10, 3), (22, 4), (28, 10)], "not concave"),
        ([(0, 0), (10, -4), (20, -4), (24, 10)], "corner too sharp"),
        ([(0, 0), (2, -3), (18, -1), (28, 10)], "exit too steep"),
        ([(0, 0), (12, 0), (23.5, 6), (24, 10)], "entry too steep"),
        ([(-10, 0), (5, 1), (18, 4), (28, 10)], "above the ground"),
        ([(-5, 0), (8, -7), (20, 0), (28, 10)], "in the floor"),
        ([(2, 1), (4, 1.999), (6, 2.999), (8, 4)], "too thin"),
    ],
)
def test_r3_names_each_refusal(points, reason):
    surface = Polylines(*SPACE.section.frame.inward(points).T[:, None])
    reasons = [name for name, rows in shape_refusals(SPACE, surface).items() if rows[0]]
    reasons = reasons or [
        name for name, rows in place_refusals(SPACE, cut_pieces(SPACE.section, surface)).items() if rows[0]
    ]
    assert reasons[:1] == ([reason] if reason else [])


def test_r6_weights_fall_as_factors_rise():
    factors = np.array([[1.4, np.inf, 1.1, 2.0]])
    assert np.argsort(-rank_weights(factors)).tolist() == [[2, 0, 3, 1]]


def test_r7_and_r8_find_the_bottom_of_a_bowl_and_stop():
    rng, generations = np.random.default_rng(0), []

    def scored(genes):
        return Islands(genes, 1 + ((genes - 3) ** 2).sum(axis=(2, 3)), np.zeros(1, int))

    def generation(islands, _):
        generations.append(islands.best_score)
        return survivors(islands, scored(breed(islands, rng)))

    stage = replace(FINE_CIRCLES, generations=500, patience=10, gain=1e-8)
    best = repeat(scored(rng.uniform(0, 9, (1, 30, 3, 1))), generation, stage).champions()
    assert best.genes.ravel() == approx([3, 3, 3], abs=1e-3)
    assert generations == sorted(generations, reverse=True)
    assert len(generations) < 200


def test_a_vertical_cut_has_taylors_stability_number():
    """Taylor (1937): γH / c = 3.83 at failure, for a toe circle in clay."""
    cut = simple(None, top=[(-30, 0), (0, 0), (0, 10), (40, 10)], c=50, phi=0)
    assert fs(cut, method="bishop") == approx(3.83 * 50 / 200, rel=2e-3)


def test_a_strip_on_clay_fails_at_5_52_c():
    """Fellenius's circle under a strip load. The model is two thousand times as wide as the strip."""
    footing = simple(None, top=[(-2000, 0), (2000, 0)], c=20, phi=0, loads=[ssa.Load(x=(0, 2), pressure=100)])
    assert fs(footing, method="bishop") == approx(5.52 * 20 / 100, rel=3e-3)


def test_sand_fails_as_a_skin_and_says_so():
    sand = simple(None, c=0, phi=35)
    result = ssa.analyze(sand)
    assert result.fs == approx(tan(radians(35)) / 0.5, rel=1e-3)
    assert warned(result, "min_depth")
    deeper = ssa.analyze(searching(sand, min_depth=2, shape="circle"))
    assert deeper.fs > 1.02 * result.fs
    assert warned(deeper, "search limit min_depth")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.thorough
def test_the_reported_surface_is_admissible_steady_and_no_worse_than_a_circle(kind):
    problem = slope(kind, 50)
    result = ssa.analyze(problem)
    assert result.fs <= fs(problem, search="circle")
    points, found = result.surface.points, result.surface
    assert np.diff(np.arctan2(*np.diff(points, axis=0).T[::-1])).min() > -1e-4
    given = ssa.Surface(center=found.center, radius=found.radius) if found.center else ssa.Surface(points=points)
    assert fs(replace(problem, surface=given), slices=500) == approx(result.fs, rel=3e-3)


def test_a_seed_repeats_and_a_mirror_agrees():
    first, again, mirrored = (ssa.analyze(problem, seed=3) for problem in (FLOORED, FLOORED, moved(FLOORED, -1)))
    assert first.surface.points.tolist() == again.surface.points.tolist()
    assert mirrored.fs == approx(first.fs, rel=1e-9)
    assert 0 < sum(first.search.refused.values()) < first.search.evaluations


def test_ranges_hold_and_are_warned_of():
    result = ssa.analyze(searching(FLOORED, exit=(-15, -8), entry=(30, 45), y=(-2, 20)))
    (exit_x, _), (entry_x, _) = result.surface.points[[0, -1]]
    assert -15 <= exit_x <= -8 + 1e-4
    assert 30 - 1e-4 <= entry_x <= 45
    assert result.surface.points[:, 1].min() >= -2 - 1e-6
    assert warned(result, "search limit exit")


def test_deep_clay_reaches_the_edge_of_the_model():
    assert warned(ssa.analyze(simple(None, c=40, phi=0), method="bishop"), "edge of the model")


def test_surfaces_without_a_root_are_counted_and_warned_of():
    result = ssa.analyze(case("zhang-2014-phib15"))
    assert result.search.refused["no root"] > 0
    assert warned(result, "may hide a lower minimum: Bishop gives 1.42")
    assert result.hidden_minimum.bishop_fs == approx(1.420, rel=5e-3)  # Ouyang et al. 2024, Table 2
    assert re.search(r"may be hidden +1\.42", str(result).split("\n\n")[1])


def test_a_line_load_does_not_shrink_the_mass_to_a_point():
    result = ssa.analyze(simple(None, loads=[ssa.Load(x=25, force=200)]), method="bishop")
    assert warned(result, "under a line load")


@pytest.mark.parametrize("method", ["bishop", "gauss"])
def test_a_grid_finds_the_least_of_its_circles(method):
    grid = {"center_x": (0, 8, 3), "center_y": (16, 24, 3), "radius": (18, 26, 3)}
    each = []
    for x, y, radius in np.stack(np.meshgrid(*(np.linspace(*steps) for steps in grid.values())), -1).reshape(-1, 3):
        if y - radius > -5 and np.hypot(x, y) - radius < 6:
            each.append(fs(replace(FLOORED, surface=ssa.Surface(center=(x, y), radius=radius)), method=method))
    result = ssa.analyze(searching(FLOORED, shape="grid", **grid), method=method)
    assert result.fs == approx(min(each), rel=1e-9)
    assert not warned(result, "grid's search limit")
    narrow = searching(FLOORED, **grid | {"center_x": (8, 12, 3)})
    assert warned(ssa.analyze(narrow, method=method), "grid's search limit in center_x")


@pytest.mark.parametrize("shape", ["circle", "polyline"])
@pytest.mark.thorough
def test_gauss_drives_a_search_to_the_same_minimum(shape):
    problem = case("zolfaghari-2005-flat-water")
    assert fs(problem, method="gauss", search=shape) == approx(fs(problem, search=shape), rel=3e-3)


def test_composite_circles_follow_a_seams_base():
    """Fredlund and Krahn's given composite surface, at 1.380, is one of the candidates."""
    seam = case("fredlund-krahn-1977-case2")
    composite, plain = (fs(searching(seam, composite=flag), method="bishop") for flag in (True, False))
    assert composite < 1.380 < plain


def test_both_faces_of_a_dam_are_reported():
    dam = ssa.load(EXAMPLES / "dam.toml")
    result = ssa.analyze(dam)
    alone = {way: fs(searching(dam, shape="circle", direction=way)) for way in ("left", "right")}
    assert {face.direction: face.fs for face in (result, *result.other_faces)} == alone
    assert result.fs == min(alone.values())


def test_a_survey_of_2000_points_gives_the_plain_slopes_factor():
    x = np.linspace(-20, 50, 2000)
    rough = np.column_stack([x, np.interp(x, *np.transpose(GROUND)) + np.random.default_rng(0).normal(0, 0.01, 2000)])
    assert fs(searching(simple(top=rough), direction="left")) == approx(fs(simple(None)), rel=3e-3)


def test_a_search_with_nothing_admissible_names_the_refusals():
    with pytest.raises(ssa.NoSolutionError, match="too thin"):
        ssa.analyze(searching(FLOORED, min_depth=40))


def test_a_hill_far_away_does_not_crowd_out_a_small_slope():
    """The cut alone is Taylor's vertical one, with γH/c = 3.83. The hill is thirty times as high, and safer."""
    ground = [(-12, 0), (0, 0), (0, 4), (60, 4), (660, 124), (700, 124)]
    layers = [layer(ground, c=22, phi=0), layer(0, c=900), ssa.Layer(top=-1, impenetrable=True)]
    sand = ssa.Zone(polygon=[(50, 0), (50, 130), (700, 130), (700, 0)], cohesion=0, friction_angle=17, unit_weight=20)
    assert fs(ssa.Problem(layers=layers, zones=[sand]), method="bishop") == approx(3.83 * 22 / (20 * 4), rel=5e-3)
