import numpy as np

from ssa.theory.t1_factor_of_safety import factor_of_safety
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t3_shear_strength import shear_strength
from ssa.theory.t4_effective_stress import effective_stress
from ssa.theory.t5_hookes_law import hookes_law


def test_t1():
    assert factor_of_safety(P=91, S=52) == 7 / 4


def test_t2():
    assert resultant(np.array([[3, -8, 11], [1, 2, -3]])).tolist() == [6, 0]


def test_t3():
    assert shear_strength(sigma_eff=120, tan_phi=0.25, c=7) == 30 + 7


def test_t4():
    assert effective_stress(sigma=130, u=47) == 83


def test_t5():
    assert hookes_law(K=1600, delta=-0.125) == -200
