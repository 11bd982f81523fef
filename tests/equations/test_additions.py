"""The equations of reinforcement, seepage, drawdown, curved strength, set angles and the sliding block.

Each expected value is worked by hand, or reached by another road than the function's. The docstring says which.
"""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from ssa import Angle
from ssa.extensions.ce1_power_envelope import power_envelope, tangent_cohesion
from ssa.extensions.ce2_hoek_brown import envelope_point, hoek_brown_circle, rock_mass_constants
from ssa.extensions.dd2p_phreatic_head import phreatic_head
from ssa.extensions.nm1_sliding_block import relative_acceleration, sliding_step
from ssa.extensions.rd1_undrained_strength import consolidation_ratio, failure_ratio, undrained_strength
from ssa.extensions.rd2_r_envelope import from_r_envelope
from ssa.extensions.rf1_element_force import counted_share, element_force, net_resistance, sheet_resistance
from ssa.extensions.rf2_passive_strength import passive_strength, pull_on_base
from ssa.extensions.se1_darcy_flow import darcy_flux
from ssa.extensions.se2_relative_conductivity import fringe_conductivity, van_genuchten_conductivity
from ssa.extensions.sf1_side_force_angle import corps_side_force, lowe_karafiath_side_force
from tests.equations import ALPHA, ANGLES


def on_plane_of_failure(sigma_1, sigma_3, phi):
    """Return the normal and the shear stress on the plane at 45° + φ/2, by resolving the principal stresses."""
    angle = np.pi / 4 + phi / 2
    normal = sigma_1 * np.cos(angle) ** 2 + sigma_3 * np.sin(angle) ** 2
    return normal, (sigma_1 - sigma_3) * np.sin(angle) * np.cos(angle)


@pytest.mark.parametrize(("tip_hold", "head_hold", "expected"), [(300, 90, 50), (60, 90, 30), (300, 20, 25)])
def test_an_element_gives_way_where_it_is_weakest(tip_hold, head_hold, expected):
    """By hand: it breaks at 100, pulls out at 60, or is stripped at 30 + 20; and there is one to every 2 m."""
    assert element_force(capacity=100, tip_hold=tip_hold, head_capacity=30, head_hold=head_hold, spacing=2) == expected


def test_a_force_counts_only_if_its_net_effect_resists():
    """By hand: -6 + 8 × 0.9 / FS is 1.2 at a factor of 1, and -1.2 at 1.5."""
    net = net_resistance(pull_along=-6, pull_across=8, tan_phi=0.9, fs=np.array([1, 1.5]))
    assert net == approx([1.2, -1.2])
    assert counted_share(net).tolist() == [1, 0]


def test_a_sheet_is_held_on_both_faces():
    """By hand: 3 m of fill at 20 kN/m³ gives 60 × 0.4 on each face. Soil that is lifted gives nothing."""
    assert sheet_resistance(sigma_eff=np.array([60.0, -5.0]), tan_delta=0.4) == approx([48, 0])


def test_passive_strength_gives_the_factor_of_a_tied_block():
    """A block of 100 on a 3-4-5 plane, with tan φ′ = 0.5, has a level passive tie of 50.

    Along the plane, 60 = (0.5 (80 + 30 / F) + 40) / F. So 60 F² − 80 F − 15 = 0, and F = 1.5.
    """
    along, across = pull_on_base(pull_x=50, pull_y=0, alpha=ALPHA)
    assert (along, across) == approx((40, 30))
    assert (0.5 * 80 + passive_strength(along, across, tan_phi=0.5, fs=1.5)) / 60 == approx(1.5)
    assert pull_on_base(pull_x=0, pull_y=50, alpha=ALPHA) == approx((30, -40))  # a lift takes friction away


def test_water_flows_toward_the_lower_head():
    """By hand, for a permeameter: the head falls 0.3 m over 0.6 m of sand with k = 2e-4 m/s."""
    assert darcy_flux(conductivity=2e-4, k_r=1, head_gradient=-0.3 / 0.6) == approx(1e-4)
    assert darcy_flux(conductivity=2e-4, k_r=0.1, head_gradient=0.3 / 0.6) == approx(-1e-5)


def test_the_fringe_is_straight_between_its_limits():
    """By hand: a quarter of the way up, a quarter of 0.999 is lost."""
    shares = fringe_conductivity(suction_head=np.array([-3, 0, 0.5, 2, 9]), fringe=2)
    assert shares == approx([1, 1, 0.75025, 0.001, 0.001])
    shares = fringe_conductivity(suction_head=np.array([0, 1, 9]), fringe=2, dry_share=1e-12)
    assert shares == approx([1, 0.5, 1e-12], rel=1e-9, abs=0)


@pytest.mark.parametrize(("vg_alpha", "vg_n", "suction_head"), [(0.64, 4.65, 1.2), (2.0, 2.0, 0.3), (0.5, 3.0, 5.0)])
def test_van_genuchtens_form_is_mualems_integral(vg_alpha, vg_n, suction_head):
    """The integral of dS / ψ is taken numerically, over the suction."""
    m = 1 - 1 / vg_n

    def radii(psi):
        return (1 + (vg_alpha * psi) ** vg_n) ** (-m - 1) * psi ** (vg_n - 2)  # −dS/dψ over ψ, but for a constant

    saturation = (1 + (vg_alpha * suction_head) ** vg_n) ** -m
    expected = np.sqrt(saturation) * (quad(radii, suction_head, np.inf)[0] / quad(radii, 0, np.inf)[0]) ** 2
    assert van_genuchten_conductivity(suction_head, vg_alpha, vg_n) == approx(expected, rel=1e-7)
    assert van_genuchten_conductivity(-suction_head, vg_alpha, vg_n) == 1


@pytest.mark.parametrize("gradient", [0.75, -0.75])
def test_the_head_is_that_of_an_infinite_slope(gradient):
    """By hand: a point 5 below a 3-4-5 table is 4 from it, and the foot of that normal is 3.2 above the point."""
    assert phreatic_head(y_water=7, y_slip=2, table_gradient=gradient) == approx(2 + 3.2)


def test_the_ratios_are_those_of_mohrs_circle():
    """Principal stresses are chosen first. Those at failure are Rankine's: σ1 = σ3 N + 2 c √N."""
    phi, c = np.radians(28), 12
    sigma, tau = on_plane_of_failure(sigma_1=170, sigma_3=100, phi=phi)
    assert consolidation_ratio(sigma_eff=sigma, tau_c=tau, phi=Angle.from_radians(phi)) == approx(1.7)
    root_N = np.tan(np.pi / 4 + phi / 2)
    sigma_1 = 100 * root_N**2 + 2 * c * root_N
    sigma, _ = on_plane_of_failure(sigma_1, sigma_3=100, phi=phi)
    assert failure_ratio(sigma_eff=sigma, c=c, phi=Angle.from_radians(phi)) == approx(sigma_1 / 100)


def test_undrained_strength_lies_between_its_two_envelopes():
    """By hand: at each end of the range of K, and a quarter of the way along it."""
    assert undrained_strength(K_1=np.array([1, 1.5, 3]), K_f=3, tau_1=40, tau_f=60) == approx([40, 45, 60])


@pytest.mark.parametrize("consolidation", [0, 80, 300])
def test_the_r_envelope_gives_the_shear_on_the_plane_of_failure(consolidation):
    """Rankine's formula, with the R envelope's constants, gives the deviator stress of each test."""
    c_R, phi_R, phi = 20, np.radians(16), np.radians(30)
    root_N = np.tan(np.pi / 4 + phi_R / 2)
    _, tau = on_plane_of_failure(consolidation * root_N**2 + 2 * c_R * root_N, consolidation, phi)
    intercept, tan_psi = from_r_envelope(c_R, Angle.from_radians(phi_R), Angle.from_radians(phi))
    assert intercept + consolidation * tan_psi == approx(tau)


def test_a_power_curves_tangent_touches_it():
    """By hand: 3 × 64^(2/3) = 48, and the derivative is 2 × 64^(−1/3) = 0.5."""
    tau_f, tan_phi = power_envelope(sigma_eff=60, power_coefficient=3, power_offset=4, power_exponent=2 / 3)
    assert (tau_f, tan_phi) == approx((48, 0.5))
    assert tangent_cohesion(tau_f, sigma_eff=60, tan_phi=tan_phi) == approx(18)


def test_the_constants_of_a_rock_mass():
    """By hand: at a GSI of 58, the exponents are −42/28 and −42/9 undisturbed, and −42/14 and −42/6 disturbed."""
    hb_a = 0.5 + (0.02092801 - 0.00127263) / 6
    assert rock_mass_constants(gsi=58, m_i=10, disturbance=0) == approx((2.231302, 0.00940356, hb_a), rel=1e-5)
    assert rock_mass_constants(gsi=58, m_i=10, disturbance=1) == approx((0.497871, 0.000911882, hb_a), rel=1e-5)


def test_the_envelope_is_the_highest_of_the_circles():
    """Many circles are drawn from the criterion itself, and the highest is taken at each of three stresses."""
    sigma_3 = np.linspace(0, 200, 200_001)
    sigma_1 = sigma_3 + 5000 * (0.4 * sigma_3 / 5000 + 0.001) ** 0.55

    def highest(sigma):
        return np.sqrt(((sigma - sigma_3) * (sigma_1 - sigma)).max())

    deviator, K_rate = hoek_brown_circle(sigma_3=50, sigma_ci=5000, m_b=0.4, hb_s=0.001, hb_a=0.55)
    sigma, tau_f, tan_phi = envelope_point(sigma_3=50, deviator=deviator, K_rate=K_rate)
    assert tau_f == approx(highest(sigma), rel=1e-9)
    assert tan_phi == approx((highest(sigma + 0.1) - highest(sigma - 0.1)) / 0.2, rel=1e-5)


def test_a_straight_criterion_gives_coulombs_line():
    """Sand with φ′ = 30° fails at σ1 = 3 σ3."""
    expected = (*on_plane_of_failure(300, 100, np.radians(30)), np.tan(np.radians(30)))
    assert envelope_point(sigma_3=100, deviator=200, K_rate=3) == approx(expected)


def test_the_set_angles():
    """By hand: over a width of 12, the top rises by 5 and the base by 9."""
    assert corps_side_force(ANGLES["beta"]) == approx(5 / 12)
    assert lowe_karafiath_side_force(ALPHA, ANGLES["beta"]) == approx(7 / 12)


def test_two_steps_give_newmarks_formula_for_a_pulse():
    """A pulse of k = 0.3 for 0.5 s gives the ground a velocity V, and the block slides V² (1 − ky/k) / (2 g ky)."""
    velocity, first = sliding_step(0, relative_acceleration(0.3, k_yield=0.1, gravity=9.81), jerk=0, duration=0.5)
    stopped, second = sliding_step(velocity, relative_acceleration(0, k_yield=0.1, gravity=9.81), jerk=0, duration=1)
    assert stopped == approx(0, abs=1e-12)
    assert first + second == approx((0.3 * 9.81 * 0.5) ** 2 * (1 - 0.1 / 0.3) / (2 * 9.81 * 0.1))


def test_a_step_is_exact_under_a_ramp():
    """The motion u = t³ is followed from t = 1 to 3."""
    assert sliding_step(velocity=3, acceleration=6, jerk=6, duration=2) == approx((27, 27 - 1))
