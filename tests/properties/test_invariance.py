"""Changes that must leave a factor alone, closed forms, and the order of convergence."""

from dataclasses import replace
from math import atan2, hypot

import numpy as np
import pytest
from hypothesis import strategies as st
from pytest import approx

import ssa
from ssa.problem.tables import METHODS
from tests.problems import fs, layer, moved, under, wedge_fs
from tests.properties import between, further_slopes, holds, slopes

ANY_SHAPE = st.sampled_from(["morgenstern-price", "gauss", "spencer", "janbu", "janbu-corrected"])


def same(one, other, tolerance, **settings):
    try:
        expected = fs(one, **settings)
    except ssa.NoSolutionError:
        return False
    assert fs(other, **settings) == approx(expected, rel=tolerance)


@holds(slopes(circular=True), st.sampled_from(METHODS))
def test_mirroring(problem, method):
    return same(problem, moved(problem, -1), 1e-9, method=method)


@pytest.mark.thorough
@holds(further_slopes(circular=True), st.sampled_from(METHODS), examples=25, reached=0.7)
def test_mirroring_and_moving_a_reinforced_slope(problem, method):
    return same(problem, moved(problem, -1, dx=4e5, dy=900), 1e-6, method=method)


@holds(slopes(), ANY_SHAPE, between(-1e6, 6e6), between(-500, 4000))
def test_translation(problem, method, dx, dy):
    return same(problem, moved(problem, 1, dx, dy), 1e-7, method=method)


@holds(slopes(), ANY_SHAPE, between(0.01, 50))
def test_scaling_lengths_and_stresses_together(problem, method, k):
    def scaled(points):
        return points and (k * np.array(points)).tolist()

    surface = ssa.Surface(**{name: scaled(value) for name, value in vars(problem.surface).items()})
    larger = replace(
        problem,
        layers=[replace(old, top=scaled(old.top), cohesion=k * old.cohesion) for old in problem.layers],
        water=ssa.Water(table=scaled(problem.water.table)),
        loads=[replace(old, x=scaled(old.x), pressure=k * old.pressure) for old in problem.loads],
        surface=surface,
    )
    return same(problem, larger, 1e-8, method=method)


@pytest.mark.thorough
@holds(slopes(), between(0.85, 0.95))
def test_splitting_a_layer_in_two(problem, share):
    first = problem.layers[0]
    lower = replace(first, top=under(first.top, share * first.top[-1][1]))
    return same(
        problem, replace(problem, layers=[first, lower, *problem.layers[1:]]), 1e-8, method="gauss", gauss_points=12
    )


@holds(
    slopes(wet=False, shaken=False),
    between(1, 3),
    st.sampled_from([("gauss", 1e-7), ("janbu", 1e-9), ("morgenstern-price", 5e-4)]),
)
def test_buoyancy(problem, depth, accuracy):
    """Slices place each force at a middle, so their moments are exact only in the limit."""
    (left, _), *_, (right, height) = problem.layers[0].top
    flooded = replace(problem, water=ssa.Water(table=[(left, depth * height), (right, depth * height)]))
    buoyant = [ssa.Layer(**vars(old) | {"unit_weight": old.saturated_unit_weight - 9.81}) for old in problem.layers]
    return same(replace(problem, layers=buoyant), flooded, accuracy[1], method=accuracy[0], gauss_points=10)


@pytest.mark.thorough
@holds(
    slopes(wet=False, shaken=False),
    between(0.3, 1.6),
    between(0.1, 0.35),
    st.sampled_from([("gauss", 1e-7), ("janbu", 1e-9), ("morgenstern-price", 5e-4)]),
)
def test_buoyancy_with_a_crack_at_any_level_of_water(problem, level, crack, accuracy):
    """The water may stand below the crack, part of the way up it, or over it."""
    ground, soil = problem.layers[0].top, problem.layers[0]
    (left, _), *_, (right, height) = ground
    problem = replace(problem, layers=[soil], crack=ssa.Crack(depth=crack * height))
    flooded = replace(problem, water=ssa.Water(table=[(left, level * height), (right, level * height)]))
    buoyant = replace(soil, top=under(ground, level * height), unit_weight=soil.saturated_unit_weight - 9.81)
    dry = replace(problem, layers=[soil, buoyant])
    return same(dry, flooded, accuracy[1], method=accuracy[0], gauss_points=10)


@holds(between(0, 20), between(2, 30), between(0, 40), between(5, 40), between(0, 0.3), ANY_SHAPE)
def test_the_planar_wedge(run, top, c, phi, kh, method):
    problem = ssa.Problem(
        layers=[layer([(-10, 0), (0, 0), (run, 10), (60, 10)], c, phi)],
        surface=ssa.Surface(points=[(0, 0), (run + top, 10)]),
        seismic=ssa.Seismic(kh=kh),
    )
    expected = wedge_fs(c, phi, 100 * top, out=100 * top * kh, alpha=atan2(10, run + top), length=hypot(10, run + top))
    if expected < 0.01:
        return False
    assert fs(problem, method=method) == approx(expected, rel=1e-4)


@holds(
    between(0.3, 0.7),
    between(0.2, 0.7),
    between(5, 60),
    st.sampled_from(["bishop", "ordinary", "morgenstern-price", "gauss"]),
)
def test_a_circle_in_clay(beta, theta, c, method):
    """A segment of half-angle θ in a straight slope: its centroid gives FS = 3 c θ / (γ R sin³θ sin β)."""
    center = 10 * np.cos(theta) * np.array([-np.sin(beta), np.cos(beta)])
    problem = ssa.Problem(
        layers=[layer([(-20, -20 * np.tan(beta)), (20, 20 * np.tan(beta))], c, phi=0)],
        surface=ssa.Surface(center=center, radius=10),
    )
    try:
        found = fs(problem, method=method, slices=1000, gauss_points=10)
    except ssa.NoSolutionError:
        return False
    assert found == approx(3 * c * theta / (20 * 10 * np.sin(theta) ** 3 * np.sin(beta)), rel=1e-5)


@pytest.mark.thorough
@holds(slopes(circular=True), examples=25)
def test_slices_converge_on_gauss_at_second_order(problem):
    try:
        exact = fs(problem, method="gauss", gauss_points=16)
    except ssa.NoSolutionError:
        return False
    coarse, fine = (abs(fs(problem, slices=count) / exact - 1) for count in (200, 1600))
    assert fine < 5e-6
    assert abs(fs(problem, method="gauss", gauss_points=8) / exact - 1) < 1e-6
    if coarse < 1e-6:  # errors of opposite sign have cancelled
        return False
    assert np.log(coarse / fine) / np.log(8) == approx(2, abs=0.2)
