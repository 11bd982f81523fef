"""The Morgenstern-Price method as the SRS has it: IM1, IM3 and IM2, in turn."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ssa.data.dd9_interslice_forces import net_interslice_forces
from ssa.general.gd1_normal_force import normal_force
from ssa.general.gd3_resistive_shear import resistive_shear
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.instance.im1_factor_of_safety import carry_factors, morgenstern_price_factor
from ssa.instance.im2_force_ratio import force_ratio, overturning_term, shear_term
from ssa.instance.im3_interslice_forces import interslice_normal_forces, phi_coefficient, psi_coefficient
from ssa.methods.statics import Forces, first_guess, free_shears
from ssa.slope.slices import Slices
from ssa.theory.quantities import Array
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t4_effective_stress import effective_stress

LEFT, RIGHT = np.s_[:, :-1], np.s_[:, 1:]
"""Each slice's interfaces i-1 and i, in an array over the interfaces."""


@dataclass(frozen=True)
class MorgensternPrice:
    """The equations of a batch of surfaces. ``scale`` is a typical moment, to make a residual relative."""

    slices: Slices
    R: Array
    T: Array
    scale: Array

    @classmethod
    def of(cls, slices: Slices) -> Self:
        """Return the equations for some slices."""
        R, T = free_shears(slices, slices.delta_H)
        return cls(slices, R, T, resultant(abs(T)) * resultant(slices.base_length))

    def guess(self) -> Array:
        """Return a factor to start from."""
        return first_guess(self.R, self.T, self.slices.alpha, self.slices.tan_phi)

    def step(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return the factor by IM1 and E by IM3, for trial values of the factor and λ."""
        s, fs, lam = self.slices, fs[:, None], lam[:, None]
        Phi = phi_coefficient(lam, s.f[RIGHT], s.alpha, s.tan_phi, fs)
        Psi = psi_coefficient(lam, s.f[:, 1:-1], s.alpha.part(RIGHT), s.tan_phi[RIGHT], fs)
        carry = carry_factors(Phi, Psi)
        sound = (Phi.max(axis=-1) < 0) & (Psi.max(axis=-1) < 0)
        E = interslice_normal_forces(fs, self.R, self.T, Phi, carry)
        return np.where(sound, morgenstern_price_factor(self.R, self.T, carry), np.nan), E

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return how far the factor is from IM1's, and how far λ is from IM2's, as a moment."""
        s = self.slices
        new_fs, E = self.step(fs, lam)
        C1 = overturning_term(
            s.b, s.h, s.h_g, E[LEFT], E[RIGHT], s.H[LEFT], s.H[RIGHT], s.K_E, s.U_t, s.Q, s.alpha, s.beta, s.omega
        )
        C2 = shear_term(s.b, s.f[LEFT], s.f[RIGHT], E[LEFT], E[RIGHT])
        C2[:, 0] += 1e-15 * self.scale  # on a plane in sand E is zero throughout, and IM2 would be 0/0
        new_lam = force_ratio(C1, C2, (s.ends.thrust * s.ends.thrust_height)[:, 0])
        return fs / new_fs - 1, (lam - new_lam) * resultant(C2) / self.scale

    def forces(self, fs: float, lam: float) -> Forces:
        """Return the forces on one surface, at its solution."""
        s, ratio = self.slices, np.array(lam)
        _, E = self.step(np.array([fs]), np.array([lam]))
        delta_E, delta_X = net_interslice_forces(ratio, s.f[LEFT], s.f[RIGHT], E[LEFT], E[RIGHT])
        N = normal_force(s.W, s.K_E, s.U_t, s.Q, delta_X, delta_E, s.delta_H, s.alpha, s.beta, s.omega)
        N_eff = effective_stress(N, s.U_b)
        P = resistive_shear(N_eff, s.tan_phi, s.c, s.b, s.alpha)
        S, X = mobile_shear(P, np.array(fs)), interslice_shear(ratio, s.f, E)
        return Forces(s.x[0], s.base_length[0], N_eff[0], P[0], S[0], s.x_edge[0], E[0], X[0])
