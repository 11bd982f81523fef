import numpy as np
from pytest import approx

from ssa.instance.im1_factor_of_safety import carry_factors, morgenstern_price_factor
from ssa.instance.im2_force_ratio import force_ratio, overturning_term, shear_term
from ssa.instance.im3_interslice_forces import interslice_normal_forces, phi_coefficient, psi_coefficient
from ssa.instance.im4_displacements import displacements, unbalanced_force
from ssa.instance.im5_rfem_factor_of_safety import base_stresses, global_factor, local_factor
from ssa.instance.im6_critical_slip import critical_slip
from tests.equations import ALPHA, ANGLES, LOADS

# At FS = 2, eq. 21 marches by hand: E_1 = (20 - 50) / -2 = 15, E_2 = (-15 + 80 - 85) / -4 = 5, E_3 = 0.
PHI, PSI = np.array([-2.0, -4.0, -5.0]), np.array([-1.0, -3.0])
R, T = np.array([50, 85, 45]), np.array([10, 40, 30])


def test_im1():
    assert morgenstern_price_factor(R, T, carry_factors(PHI, PSI)) == approx(2)


def test_im2():
    C1 = overturning_term(b=2, h=5, h_g=2.2, E_left=40, E_right=51, H_left=6, H_right=9, **LOADS)
    assert approx(2 * 106 * 0.75 + 2 * 21 * 2.2 - 2 * 5 * (10 + 16)) == C1
    assert shear_term(b=3, f_left=0.25, f_right=0.75, E_left=40, E_right=60) == 3 * (10 + 45)
    assert force_ratio(np.array([70, -10, 30]), np.array([100, 250, 50]), crack_moment=5) == 100 / 400


def test_im3():
    assert phi_coefficient(0.5, 0.5, ALPHA, tan_phi=0.25, fs=2) == approx((0.2 - 0.6) / 4 - (0.15 + 0.8) * 2)
    assert psi_coefficient(0.5, 0.5, ANGLES["beta"], 0.5, fs=2) == approx((3 - 5) / 13 / 2 - (1.25 + 12) / 13 * 2)
    assert interslice_normal_forces(2, R, T, PHI, carry_factors(PHI, PSI)) == approx([0, 15, 5, 0])


def test_im4():
    """Two elements, joined by springs of 10 and 1, move by (1, 2) and (3, -1)."""
    joint, none = np.diag([10.0, 1.0]), np.zeros((2, 2))
    own = np.array([[[4, 1], [1, 6]], [[5, -2], [-2, 7]]]) + joint
    blocks, moves = (np.array([none, -joint]), own, np.array([-joint, none])), np.array([[1, 2], [3, -1]])
    load = np.array([[6 - 20, 13 + 3], [17 + 20, -13 - 3]])
    assert displacements(*blocks, load) == approx(moves)
    assert unbalanced_force(*blocks, moves, load + 1).tolist() == [[1, 1], [1, 1]]


def test_im5():
    tau_f, tau = base_stresses(2000, 40000, np.array([-0.01, -0.03]), np.array([-0.001, -0.003]), tan_phi=0.5, c=8)
    assert local_factor(tau_f, tau) == approx([28 / 20, 68 / 60])
    assert global_factor(np.array([3, 1]), tau_f, tau) == approx((84 + 68) / (60 + 60))


def test_im6():
    assert critical_slip(lambda depths: ((1 + (d - 4) ** 2, d) for d in depths), range(9)) == (1, 4)
