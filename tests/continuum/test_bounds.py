"""The bounds hold the closed forms of plasticity between them, and honour every input."""

from dataclasses import replace
from math import exp, pi, radians, sin, tan

import numpy as np
import pytest
from scipy.optimize import brentq

import ssa
from ssa import limits
from ssa.cautions.kinds import Kind
from ssa.problem.units import UNITS
from tests.problems import GROUND, kinds, layer, moved, simple
from tests.published import bounded, rows

LEVEL = [(-10, 0), (10, 0)]
FOOTING = ssa.Load(x=(-1, 1), pressure=100)
WEIGHTLESS = 1e-6


def floor(level, ground=GROUND):
    return ssa.Layer(top=[(ground[0][0], level), (ground[-1][0], level)], impenetrable=True)


def assert_brackets(problem, exact, gap=0.03):
    found = ssa.bounds(problem, gap=gap)
    assert found.lower <= exact <= found.upper
    assert found.gap <= gap
    assert found.stresses.check.passed and found.mechanism.check.passed
    return found


def assert_agree(one, other):
    """Two statements of one slope have one true factor, so their brackets overlap."""
    first, second = ssa.bounds(one), ssa.bounds(other)
    assert max(first.lower, second.lower) <= min(first.upper, second.upper)
    assert max(first.gap, second.gap) <= 0.03


def test_prandtls_footing():
    """A strip on clay carries (2 + π) c (Prandtl 1921)."""
    assert_brackets(ssa.Problem(layers=[layer(LEVEL, c=25, phi=0)], loads=[FOOTING]), (2 + pi) * 25 / 100)


@pytest.mark.thorough
def test_prandtls_footing_with_friction():
    """Weightless soil carries c cot φ (exp(π tan φ) tan²(45° + φ/2) - 1), here with its strength divided by 1.5."""
    phi = np.arctan(tan(radians(30)) / 1.5)
    capacity = 10 / 1.5 / tan(phi) * (exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2 - 1)
    soil = layer(LEVEL, c=10, phi=30, gamma=WEIGHTLESS)
    assert_brackets(ssa.Problem(layers=[soil], loads=[replace(FOOTING, pressure=capacity)]), 1.5)


@pytest.mark.parametrize("angle", [15, -15])
def test_an_inclined_load(angle):
    """With a shear of c sin θ on it, clay carries a pressure of c (1 + π - θ + cos θ) (Green 1954)."""
    theta = brentq(lambda theta: sin(theta) / (1 + pi - theta + np.cos(theta)) - tan(radians(15)), 0, pi / 2)
    needed = 100 * sin(radians(15)) / sin(theta)
    problem = ssa.Problem(layers=[layer(LEVEL, c=25, phi=0)], loads=[replace(FOOTING, angle=angle)])
    assert assert_brackets(problem, 25 / needed).mechanism.direction == ("right" if angle > 0 else "left")


CUT = [(-20, 0), (0, 0), (0, 10), (30, 10)]


@pytest.mark.parametrize("kv", [0, 0.2])
def test_the_vertical_cut(kv):
    """It stands up to γH / c = 3.776 (Martin 2011). An upward kv lightens it in proportion."""
    problem = ssa.Problem(layers=[layer(CUT, c=60, phi=0), floor(-5, CUT)], seismic=ssa.Seismic(kv=kv))
    assert_brackets(problem, 3.776 * 60 / (20 * (1 - kv) * 10))


@pytest.mark.thorough
def test_a_drowned_vertical_cut_has_its_buoyant_weight():
    water = ssa.Water(table=[(-20, 14), (30, 14)], unit_weight=10)
    problem = ssa.Problem(layers=[layer(CUT, c=30, phi=0, gamma=15, saturated_unit_weight=20)], water=water)
    assert_brackets(problem, 3.776 * 30 / ((20 - 10) * 10))


def test_dry_sand():
    found = assert_brackets(simple(surface=None, c=0, phi=35), tan(radians(35)) / 0.5, gap=0.01)
    assert Kind.SMALL_MASS in kinds(found)


def test_sand_with_ru():
    """On an infinite slope the factor is (1 - ru / cos² β) tan φ′ / tan β."""
    assert_brackets(simple(surface=None, c=0, phi=35, ru=0.2), (1 - 0.2 * 1.25) * tan(radians(35)) / 0.5)


@pytest.mark.parametrize("sign", [1, -1])
def test_an_earthquake_acts_out_of_each_face_of_a_dam(sign):
    """It tilts gravity by arctan kh, so the steeper face of a bank of sand has tan φ′ / tan(β + arctan kh)."""
    bank = [(-15, 0), (0, 0), (30, 10), (36, 10), (56, 0), (70, 0)]
    problem = ssa.Problem(layers=[layer(bank, c=0, phi=40), floor(-3, bank)], seismic=ssa.Seismic(kh=0.1))
    exact = tan(radians(40)) / tan(np.arctan(0.5) + np.arctan(0.1))
    assert assert_brackets(moved(problem, sign), exact).mechanism.direction == ("right" if sign > 0 else "left")


def test_cohesion_that_grows_with_depth():
    """With c = ρz below the crest and none at it, a vertical cut fails on a plane at 45 degrees: FS = 2ρ / γ.

    That is exact (Gibson and Morgenstern 1962): no horizontal stress, and a vertical one of γz, just reach yield.
    """
    clay = layer(CUT, c=0, phi=0, cohesion_gradient=12, cohesion_datum=10)
    assert_brackets(ssa.Problem(layers=[clay, floor(-5, CUT)]), 2 * 12 / 20)


@pytest.mark.thorough
def test_suction_is_a_cohesion_that_grows_with_height():
    """Above its limit, suction adds max_suction × tan φb. With the table far down, that is all the soil that fails."""
    water = ssa.Water(table=[(-20, -12), (50, -12)], max_suction=40)
    assert_agree(simple(None, water, suction_angle=15), simple(None, c=10 + 40 * tan(radians(15))))


@pytest.mark.thorough
def test_us_units_and_survey_coordinates():
    us = UNITS["US"]
    ground = [(x * us.metre, y * us.metre) for x, y in GROUND]
    soil = layer(ground, c=10 * us.kilopascal, gamma=20 * us.kilopascal / us.metre)
    assert_agree(simple(None), moved(ssa.Problem(layers=[soil], units="US"), -1, 4.6e5, 5.3e6))


@pytest.mark.thorough
def test_a_line_load_is_spread_and_the_report_says_so():
    """On level ground 20 wide the height is taken as 2, and the footing is a tenth of that."""
    problem = ssa.Problem(layers=[layer(LEVEL, c=25, phi=0)], loads=[ssa.Load(x=3, force=20)])
    found = assert_brackets(problem, (2 + pi) * 25 * 0.2 / 20)
    assert any("Load 1 is spread from x = 2.90 to 3.10 m" in text for text in found.assumptions)
    assert any("taken to end at y = -10.00 m" in text for text in found.assumptions)


@pytest.mark.parametrize("name", ["seam-1", "wet-layers-1", "shaken-3", "saturated-1", "duncan-wright-2005-fig14-3"])
def test_a_second_solver_agrees(name):
    (row,) = (row for row in rows("bounds.csv") if row["file"] == f"{name}.toml")
    found = ssa.bounds(bounded(name))
    assert found.lower <= float(row["upper"]) and found.upper >= float(row["lower"]) and found.gap <= 0.03


def test_a_spent_budget_still_gives_a_sound_bracket(monkeypatch):
    monkeypatch.setattr(limits, "TRIANGLES", 150)
    found = ssa.bounds(ssa.Problem(layers=[layer(CUT, c=60, phi=0), floor(-5, CUT)]), gap=0.005)
    assert found.lower <= 3.776 * 60 / 200 <= found.upper and found.gap > 0.005
    assert Kind.WIDE_BOUNDS in kinds(found)


@pytest.mark.thorough
def test_a_cliff_of_sand_has_no_lower_bound():
    found = ssa.bounds(ssa.Problem(layers=[layer(CUT, c=0, phi=30), floor(-5, CUT)]))
    assert (found.lower, found.stresses) == (0, None) and found.upper < 0.1
    assert Kind.WIDE_BOUNDS in kinds(found) and "between 0.000 and" in str(found)


@pytest.mark.parametrize(
    ("problem", "gap", "key"),
    [
        (simple(crack=ssa.Crack(depth=1)), 0.03, "crack"),
        (simple(c=0, loads=[ssa.Load(x=(22, 26), pressure=10)]), 0.03, "load.1"),
        (simple(), 3, "gap"),
        (simple(), float("nan"), "gap"),
    ],
)
def test_what_cannot_be_honoured_is_refused_by_name(problem, gap, key):
    with pytest.raises(ssa.InputError) as error:
        ssa.bounds(problem, gap=gap)
    assert [fault.key for fault in error.value.faults] == [key]


def test_progress_rises_to_the_end():
    shares = []
    ssa.bounds(simple(), gap=0.1, progress=shares.append)
    assert len(shares) > 1 and shares == sorted(shares) and shares[-1] == 1
