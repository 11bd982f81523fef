"""Water against a vertical face, and water that would lift the soil."""

from math import radians, tan

import pytest
from pytest import approx

import ssa
from ssa.cautions.about_input import likely_mistakes
from ssa.cautions.about_uplift import uplift_cautions
from ssa.sections import section_of
from tests.problems import GROUND, fs, layer, moved, simple

WALL = [(-20, 0), (0, 0), (0, 8), (2, 8), (7, 0), (30, 0)]
FLOOR = ssa.Layer(top=[(-20, -0.5), (30, -0.5)], impenetrable=True)


def wall(table, **more):
    """A block of 36 m² that slides on a plane 1 mm under its base."""
    surface = ssa.Surface(points=[(-0.002, 0), (0, -0.001), (7, -0.001), (7.002, 0)])
    return ssa.Problem(
        layers=[layer(WALL, c=0, gamma=24), FLOOR], water=ssa.Water(table=table), surface=surface, **more
    )


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("behind", [0, 0.02])
def test_a_pond_presses_in_full_where_the_table_steps_at_a_wall(sign, behind):
    """The factor is the base's friction over the pond's thrust. Water behind the face lifts that much of the base."""
    problem = moved(wall([(-20, 7), (behind, 7), (behind, 0), (30, 0)]), sign)
    expected = (24 * 36 - 9.81 * 7 * behind) * tan(radians(25)) / (9.81 * 7**2 / 2)
    assert fs(problem, method="janbu") == approx(expected, rel=2e-3)
    assert list(likely_mistakes(problem)) == []


def test_a_step_in_the_air_is_a_likely_mistake():
    (warning,) = likely_mistakes(wall([(-20, 7), (-0.01, 7), (-0.01, 0), (30, 0)]))
    assert "steps above the ground at x = -0.01" in warning


def test_a_weir_under_seepage_is_as_safe_with_a_vertical_face_as_with_a_slight_batter():
    def weir(batter):
        ground = [(x + batter * (y == 8 and x == 0), y) for x, y in WALL]
        concrete = ssa.Zone(polygon=ground[1:-1], cohesion=500, friction_angle=45, unit_weight=24, conductivity=1e-11)
        return ssa.Problem(
            layers=[layer(ground, c=0, conductivity=1e-6), FLOOR],
            zones=[concrete],
            seepage=ssa.Seepage(left_level=7, right_level=0),
            surface=ssa.Surface(points=[(-0.1, 0), (0, -0.1), (7, -0.1), (7.2, 0)]),
        )

    assert fs(weir(0), method="janbu") == approx(fs(weir(0.01), method="janbu"), rel=0.01)


def uplifts(problem):
    return uplift_cautions(section_of(problem, "left"))


def blanket(**aquifer):
    """2 m of clay that weighs 34 kPa, on sand."""
    ground = [(-20, 0), (49, 0), (50, 0.1)]
    return [layer(ground, gamma=17, conductivity=aquifer.get("conductivity")), layer(-2, **aquifer)]


def artesian(head):
    """The blanket over water of some head, from each source in turn."""
    yield ssa.Problem(layers=blanket(piezometric_line=head))
    grid = [(x, y, u) for x in (-20, 50) for y, u in ((0, 0), (-2, 9.81 * (head + 2)))]
    yield ssa.Problem(layers=blanket(), water=ssa.Water(grid=grid))
    boundaries = [ssa.Boundary(line=blanket()[0].top, head=0), ssa.Boundary(line=[(-20, -2), (50, -2)], head=head)]
    yield ssa.Problem(
        layers=[blanket(conductivity=1e-8)[0], ssa.Layer(top=-2, impenetrable=True)],
        seepage=ssa.Seepage(boundaries=boundaries),
    )


def test_uplift_is_found_from_every_source():
    """Under a head of 3.5 m the blanket weighs 34 / (5.5 × 9.81) = 0.63 of the pressure. It lifts at 1.47 m."""
    for problem in artesian(3.5):
        (caution,) = uplifts(problem)
        assert "lift" in caution.text
        assert "0.63 of it" in caution.text
    assert [list(uplifts(problem)) for problem in artesian(1.4)] == [[], [], []]
    assert [len(list(uplifts(problem))) for problem in artesian(1.6)] == [1, 1, 1]


def test_a_fill_that_is_lighter_than_water_floats_and_a_soil_under_a_deep_pond_does_not():
    assert [caution.kind for caution in uplifts(simple(water=ssa.Water(table=12), gamma=5))] == ["uplift"]
    assert list(uplifts(simple(water=ssa.Water(table=100), piezometric_line=100))) == []


@pytest.mark.parametrize("offset", [0, 80, 5e6])
def test_a_grid_on_one_line_is_refused(offset):
    with pytest.raises(ssa.InputError, match="one line"):
        simple(water=ssa.Water(grid=[(offset + 12.8 + 2.7 * k, offset + 1.8 + 0.3 * k, 10) for k in range(3)]))


@pytest.mark.parametrize("table", [None, 8])
def test_a_drawdown_with_seepage_gets_one_message(table):
    with pytest.raises(ssa.InputError, match=r"does not go with \[seepage\]") as caught:
        ssa.Problem(
            layers=[layer(GROUND, conductivity=1e-6), ssa.Layer(top=-5, impenetrable=True)],
            water=ssa.Water(table=table),
            seepage=ssa.Seepage(left_level=8, right_level=8),
            drawdown=ssa.Drawdown(table=0),
        )
    assert len(caught.value.faults) == 1
