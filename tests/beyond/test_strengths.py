"""Curved envelopes and rapid drawdown."""

from dataclasses import replace
from math import asin, atan, cos, degrees, radians, sin, tan

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import ssa
from ssa.beyond.strength.envelopes import envelope_of
from ssa.problem.tables import METHODS
from tests.problems import CIRCLE, GROUND, fs, simple

TAN_PHI = tan(radians(25))
WET = ssa.Water(table=[(-20, 2), (4, 2), (50, 8)])


def curved(surface=CIRCLE, water=None, top=GROUND, **keys):
    return ssa.Problem(layers=[ssa.Layer(top=top, unit_weight=20, **keys)], surface=surface, water=water)


def power(a, b, d=None, **more):
    return curved(strength="power", power_coefficient=a, power_exponent=b, power_offset=d, **more)


@pytest.mark.parametrize("method", METHODS)
def test_a_power_curve_of_exponent_one_is_mohr_coulomb(method):
    assert fs(power(TAN_PHI, 1, 10 / TAN_PHI, water=WET), method=method) == approx(fs(simple(water=WET), method=method))


@pytest.mark.parametrize("method", ["morgenstern-price", "bishop", "janbu", "ordinary", "lowe-karafiath"])
def test_each_base_has_the_curves_strength_at_its_own_stress(method):
    forces = ssa.analyze(power(2, 0.7), method=method).working.solutions[method].forces
    stress = forces.N_eff / forces.base_length
    assert stress.min() > 0.1
    assert forces.P / forces.base_length == approx(2 * stress**0.7, rel=1e-6)


def test_the_ordinary_method_on_a_curve_is_an_integral():
    """With σ = γ h cos² α, FS = ∫ a σ^b dx / cos α over ∫ γ h sin α dx."""

    def over_the_arc(term):
        def at(x):
            alpha = asin((x - 6) / 21)
            return term(20 * (np.interp(x, *np.transpose(GROUND)) - 18 + 21 * cos(alpha)), alpha)

        return quad(at, 6 - 117**0.5, 6 + 377**0.5, points=[0, 20])[0]

    strength = over_the_arc(lambda w, alpha: 2 * (w * cos(alpha) ** 2) ** 0.7 / cos(alpha))
    assert fs(power(2, 0.7), method="ordinary", slices=2000) == approx(
        strength / over_the_arc(lambda w, a: w * sin(a)), rel=1e-4
    )


@pytest.mark.parametrize(("gsi", "disturbance"), [(5, 0), (45, 0.7), (100, 0)])
def test_hoek_browns_tangent_touches_the_envelope_of_its_circles(gsi, disturbance):
    """The envelope at σ′ is the highest of all the circles of failure there."""
    rock = curved(strength="hoek-brown", intact_strength=3e4, gsi=gsi, mi=8, disturbance=disturbance).layers[0]
    envelope, stress = envelope_of(rock, 0), np.array([0.5, 30, 2000])
    confinement = np.geomspace(1e-12, 10, 400_000)[:, None]
    sigma_3, radius = (confinement - envelope.s) * 3e4 / envelope.m_b, 1.5e4 * confinement**envelope.a
    highest = np.sqrt(np.maximum(radius**2 - (stress - sigma_3 - radius) ** 2, 0)).max(axis=0)
    c, tan_phi = envelope.tangent(stress)
    assert c + stress * tan_phi == approx(highest, rel=1e-5)


def test_a_polyline_search_on_a_curve_is_a_little_below_its_best_circle():
    result = ssa.analyze(power(2, 0.7, surface=None))
    assert 0.95 * result.best_circle.fs < result.fs <= result.best_circle.fs
    assert result.rfem.reason == "it does not support a curved strength envelope"


@pytest.mark.parametrize(("run", "is_doubted"), [(1e3, False), (1e5, True)])
def test_a_mass_under_the_least_stress_of_a_curve_is_doubted(run, is_doubted):
    slab = ssa.Surface(points=[(0, 0), (10, 3), (run - 10, run / 2 - 7), (run, run / 2)])
    problem = power(2, 0.75, surface=slab, top=[(-10, 0), (0, 0), (run, run / 2), (run + 10, run / 2)])
    assert ("under the least stress" in " ".join(ssa.analyze(problem, method="janbu").warnings)) == is_doubted


def drawn_down(before, after, surface=CIRCLE, **soil):
    return replace(simple(surface, water=ssa.Water(table=before), **soil), drawdown=ssa.Drawdown(table=after))


@pytest.mark.parametrize("method", METHODS)
def test_no_drawdown_equals_the_first_stage(method):
    """With the drained envelope for the undrained one too, s_u is each base's own drained strength."""
    result = ssa.analyze(drawn_down(6, 6, c=0, phi=35, undrained_intercept=0, undrained_angle=35), method=method)
    plain = fs(simple(water=ssa.Water(table=6), c=0, phi=35), method=method)
    assert result.drawdown_stages[0] == approx(plain)
    if method != "janbu-corrected":  # whose correction is for another kind of strength once φ = 0
        assert result.fs == approx(plain)


@pytest.mark.parametrize("method", ["morgenstern-price", "gauss", "bishop"])
def test_a_soil_that_drains_has_the_second_water_and_keeps_its_first_weight(method):
    found = fs(drawn_down(12, 2, saturated_unit_weight=23), method=method)
    assert found == approx(fs(simple(water=ssa.Water(table=2), gamma=23), method=method), rel=2e-4)


def test_the_drawdown_of_a_long_slope_by_hand():
    """Under still water σ′ = γ′ z cos² β, and F1 = tan φ′ / tan β. Then F2 = s_u / (γ z sin β cos β)."""
    plane = ssa.Surface(points=[(0, 0), (30, 5), (299_970, 99_985), (300_000, 100_000)])
    problem = drawn_down(
        1e5, -9, plane, top=[(0, 0), (3e5, 1e5)], c=0, phi=30, undrained_intercept=5, undrained_angle=15
    )
    beta, phi = atan(1 / 3), radians(30)
    sigma, tau = 10.19 * 5 * cos(beta) ** 2, 10.19 * 5 * sin(beta) * cos(beta)
    K_1 = (sigma + tau * (sin(phi) + 1) / cos(phi)) / (sigma + tau * (sin(phi) - 1) / cos(phi))
    s_u = ((3 - K_1) * (5 + sigma * tan(radians(15))) + (K_1 - 1) * sigma * tan(phi)) / 2
    second = s_u / (100 * sin(beta) * cos(beta))
    assert ssa.analyze(problem, method="janbu").drawdown_stages == approx([3 * tan(phi), second, second], rel=1e-3)


def test_the_r_envelope_is_converted():
    scale = cos(radians(25)) / (1 - sin(radians(14)))
    converted = {
        "undrained_intercept": 12 * cos(radians(14)) * scale,
        "undrained_angle": degrees(atan(sin(radians(14)) * scale)),
    }
    assert fs(drawn_down(9, 1, r_cohesion=12, r_friction_angle=14)) == approx(fs(drawn_down(9, 1, **converted)))


@pytest.mark.parametrize("surface", [CIRCLE, None])
def test_a_slope_that_fails_before_its_drawdown_is_refused(surface):
    problem = drawn_down(9, 1, surface, c=1, phi=15, undrained_intercept=99, undrained_angle=10)
    with pytest.raises(ssa.NoSolutionError, match="fails before the drawdown"):
        fs(problem, method="bishop")
