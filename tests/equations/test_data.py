import numpy as np
import pytest
from pytest import approx

from ssa.data.dd1_slice_weight import slice_weight, weight_moment
from ssa.data.dd2_base_water_force import base_water_force
from ssa.data.dd3_surface_water_force import surface_water_force
from ssa.data.dd4_interslice_water_force import interslice_water_force
from ssa.data.dd5_angles import inclination
from ssa.data.dd6_lengths import height, inclined_length, width
from ssa.data.dd7_seismic_force import seismic_force
from ssa.data.dd8_surface_load import surface_load
from ssa.data.dd9_interslice_forces import net_interslice_forces
from ssa.data.dd10_resistive_shear import free_resistive_shear
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.data.dd14_soil_stiffness import joint_strength, normal_stiffness, shear_stiffness
from tests.equations import ALPHA, ANGLES, LOADS


@pytest.mark.parametrize(
    ("y_water", "blocks"),  # each block of the column: its weight, and its middle's height above the base at 1
    [(0, [(4 * 16, 6), (4 * 19, 2)]), (7, [(2 * 16, 7), (2 * 18, 5), (4 * 22, 2)]), (12, [(4 * 18, 6), (4 * 22, 2)])],
)
def test_dd1(y_water, blocks):
    column = {
        "y_top": np.array([9, 5]),
        "y_bottom": np.array([5, 1]),
        "gamma": np.array([16, 19]),
        "gamma_sat": np.array([18, 22]),
    }
    assert slice_weight(b=3, y_water=y_water, **column) == 3 * sum(weight for weight, _ in blocks)
    assert weight_moment(b=3, y_water=y_water, y_slip=1, **column) == 3 * sum(weight * arm for weight, arm in blocks)


def test_dd2():
    assert base_water_force(5, y_water=np.array([9, 1]), y_slip=2, gamma_w=10).tolist() == [5 * 70, 0]


def test_dd3():
    assert surface_water_force(2.6, y_water=np.array([11, 7]), y_ground=8, gamma_w=10) == approx([2.6 * 30, 0])


def test_dd4():
    """No water; a triangle up to 30 over 3; a trapezium from 20 to 70 over 5."""
    found = interslice_water_force(y_water=np.array([0, 4, 8]), y_ground=6, y_slip=1, gamma_w=10)
    assert found.tolist() == [0, 30 * 3 / 2, (20 + 70) * 5 / 2]


def test_dd5():
    assert tuple(inclination(y_left=9, y_right=4, b=12)) == approx((-5 / 13, 12 / 13, -5 / 12))


def test_dd6():
    assert (width(3, 15), inclined_length(12, ANGLES["beta"]), height(9, 2)) == approx((12, 13, 7))


def test_dd7():
    assert seismic_force(kh=0.12, W=350) == approx(42)


def test_dd8():
    Q, omega = surface_load(b=3, q_x=-8, q_y=15)
    assert (Q, omega.sin, omega.cos) == approx((3 * 17, -8 / 17, 15 / 17))


def test_dd9():
    assert net_interslice_forces(0.4, f_left=0.9, f_right=0.5, E_left=100, E_right=70) == approx((-30, 14 - 36))


def test_dd10():
    """254 acts down and 2 to the right, so N is 203.2 + 1.2."""
    found = free_resistive_shear(W=200, U_b=45, delta_H=3, tan_phi=0.5, c=12, b=2, **LOADS)
    assert found == approx((204.4 - 45) / 2 + 12 * 2.5)


def test_dd11():
    assert free_mobile_shear(W=200, delta_H=3, **LOADS) == approx(254 * 0.6 - 2 * 0.8)


def test_dd12():
    """A movement along a joint, or across it, meets only that spring."""
    along, across, matrix = np.array([0.8, 0.6]), np.array([-0.6, 0.8]), base_stiffness(K_t=7, K_n=90, alpha=ALPHA)
    assert matrix @ along == approx(7 * along)
    assert matrix @ across == approx(90 * across)
    assert (interslice_stiffness(K_t=7, K_n=90) @ [1, 2]).tolist() == [90, 14]


def test_dd13():
    left, base, right = np.diag([9, 1]), np.array([[5, -2], [-2, 8]]), np.diag([6, 4])
    before, own, after = (block.tolist() for block in stiffness_blocks(2, left, 3, base, 5, right))
    assert (before, own, after) == ([[-18, 0], [0, -2]], [[63, -6], [-6, 46]], [[-30, 0], [0, -20]])


def test_dd14():
    """E = 9000 and ν = 0.2 give M = 10000 and G = 3750; at an opening of A the soft part is halved."""
    closed, A = 1000 * 10000 / 4, 2 / (0.99 * 2.5e6)
    found = normal_stiffness(9000, 0.2, b=4, delta_v=np.array([-1e-3, 0, A]), kappa=2)
    assert found == approx([closed, closed, (0.01 + 0.99 / 2) * closed])
    assert joint_strength(p_n=np.array([-50, 10, 90]), tan_phi=0.4, c=6) == approx([26, 2, 0])
    assert shear_stiffness(9000, 0.2, b=3, share=0.1, tau_f=26, delta_u=-0.003, a=0.001) == approx(125 + 6500)
