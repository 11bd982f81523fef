from pytest import approx

from ssa.general.gd1_normal_force import normal_force
from ssa.general.gd2_base_shear_force import base_shear_force
from ssa.general.gd3_resistive_shear import resistive_shear
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.general.gd7_net_force import net_force
from ssa.general.gd8_hookes_law_2d import joint_stress
from ssa.general.gd9_displacement_vectors import base_displacement
from tests.equations import ALPHA, LOADS

SLICE = {"W": 200, "delta_X": 7, "delta_E": 11, "delta_H": 3, **LOADS}
DOWN, RIGHT = 200 + 7 + 24 + 30, -21 - 11 - 3 + 10 + 16


def test_gd1():
    assert normal_force(**SLICE) == approx(DOWN * 0.8 + RIGHT * 0.6)


def test_gd2():
    assert base_shear_force(**SLICE) == approx(DOWN * 0.6 - RIGHT * 0.8)


def test_gd3():
    assert resistive_shear(N_eff=150, tan_phi=0.4, c=13, b=4, alpha=ALPHA) == approx(60 + 13 * 5)


def test_gd4():
    assert mobile_shear(P=126, fs=1.4) == approx(90)


def test_gd5():
    assert interslice_shear(lam=0.3, f=0.8, E=150) == approx(36)


def test_gd6():
    """The base's corners lie 0.75 above and below its middle."""
    sides = {"E_left": 40, "E_right": 51, "z_left": 1.5, "z_right": 2, "X_left": 10, "X_right": 17}
    water = {"H_left": 6, "H_right": 9, "z_w_left": 0.5, "z_w_right": 0.7}
    by_hand = -51 * 2.75 + 40 * 0.75 - 9 * 1.45 - 6 * 0.25 + 27 - 21 * 2.2 + (10 + 16) * 5
    assert net_moment(b=2, h=5, h_g=2.2, **sides, **water, **LOADS) == approx(by_hand)


def test_gd7():
    assert net_force(W=200, U_b=45, delta_H=3, **LOADS) == approx((-3 - 21 - 27 + 10 + 16, -200 + 36 - 24 - 30))


def test_gd8():
    assert joint_stress(K_t=300, K_n=7000, delta_u=-0.02, delta_v=0.003) == approx((-6, 21))


def test_gd9():
    assert base_displacement(delta_x=-10, delta_y=5, alpha=ALPHA) == approx((-8 + 3, 6 + 4))
