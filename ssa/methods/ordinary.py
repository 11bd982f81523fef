"""The ordinary method of slices, which leaves out every force between slices."""

import numpy as np

from ssa.general.gd1_normal_force import normal_force
from ssa.general.gd3_resistive_shear import resistive_shear
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.methods.moment_and_force import General
from ssa.methods.root_finding.one_unknown import LARGEST_FACTOR
from ssa.methods.statics import Forces
from ssa.papers.na1_modified_water_force import modified_water_force
from ssa.slope.slices import Slices
from ssa.theory.quantities import ZERO, Array
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t4_effective_stress import effective_stress


def normal_forces(s: Slices, modified: bool) -> tuple[Array, Array]:
    """Return N and N'."""
    N = normal_force(
        W=s.W, K_E=s.K_E, U_t=s.U_t, Q=s.Q, alpha=s.alpha, beta=s.beta, omega=s.omega,
        delta_X=ZERO, delta_E=ZERO, delta_H=ZERO,  # the method's one assumption: nothing acts between the slices
    )  # fmt: skip
    water = modified_water_force(U_b=s.U_b, alpha=s.alpha) if modified else s.U_b
    N_eff = effective_stress(sigma=N, u=water)
    return N_eff + s.U_b, N_eff


@np.errstate(all="ignore")
def ordinary_factor(s: Slices, modified: bool) -> Array:
    """Return the factor from moments about the circle's centre; it needs no iteration."""
    N, N_eff = normal_forces(s, modified)
    fs = General.of(s).factor(N, moment=True)
    strong = resultant(resistive_shear(N_eff=N_eff, tan_phi=s.tan_phi, c=s.c, b=s.b, alpha=s.alpha)) > 0
    return np.where(strong & (fs > 0) & (fs < LARGEST_FACTOR), fs, np.nan)


def ordinary_forces(s: Slices, fs: float, modified: bool) -> Forces:
    """Return the forces on one surface."""
    N_eff = normal_forces(s, modified)[1]
    P = resistive_shear(N_eff=N_eff, tan_phi=s.tan_phi, c=s.c, b=s.b, alpha=s.alpha)
    return Forces(s.x[0], s.base_length[0], N_eff[0], P[0], mobile_shear(P=P, fs=np.array(fs))[0])
