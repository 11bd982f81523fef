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
from ssa.methods.statics import LEFT, RIGHT, Forces, first_guess, free_shears
from ssa.slope.slices import Slices
from ssa.theory.quantities import LEVEL, ZERO, Angle, Array
from ssa.theory.t2_equilibrium import resultant
from ssa.theory.t4_effective_stress import effective_stress


@dataclass(frozen=True)
class MorgensternPrice:
    """The equations of a batch of surfaces, with all that stays the same from one iteration to the next.

    ``known`` is the sum of C1 without its terms in E. ``scale`` is a typical moment, to make a residual relative.
    """

    b: Array
    alpha: Angle
    tan_phi: Array
    f: Array
    R: Array
    T: Array
    known: Array
    crack_moment: Array
    scale: Array

    @classmethod
    def of(cls, s: Slices) -> Self:
        """Return the equations for some slices."""
        R, T = free_shears(s, s.delta_H)
        C1 = overturning_term(
            s.b, s.h, s.h_g, ZERO, ZERO, s.H[LEFT], s.H[RIGHT], s.K_E, s.U_t, s.Q, s.alpha, s.beta, s.omega
        )
        crack_moment, scale = s.ends.thrust_moment[:, 0], resultant(abs(T)) * resultant(s.base_length)
        # With the surfaces side by side in memory, the shift from one interface to the next costs nothing.
        b, tan_phi, f, R, T, *alpha = map(np.asfortranarray, (s.b, s.tan_phi, s.f, R, T, *s.alpha))
        return cls(b, Angle(*alpha), tan_phi, f, R, T, resultant(C1), crack_moment, scale)

    def guess(self) -> Array:
        """Return a factor to start from."""
        return first_guess(self.R, self.T, self.alpha, self.tan_phi)

    def step(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return the factor by IM1 and E by IM3, for trial values of the factor and λ."""
        fs, lam = fs[:, None], lam[:, None]
        Phi = phi_coefficient(lam, self.f[RIGHT], self.alpha, self.tan_phi, fs)
        Psi = psi_coefficient(lam, self.f[:, 1:-1], self.alpha.part(RIGHT), self.tan_phi[RIGHT], fs)
        carry = carry_factors(Phi, Psi)
        sound = (Phi < 0).all(axis=-1) & (Psi < 0).all(axis=-1)
        E = interslice_normal_forces(fs, self.R, self.T, Phi, carry)
        return np.where(sound, morgenstern_price_factor(self.R, self.T, carry), np.nan), E

    def residuals(self, fs: Array, lam: Array) -> tuple[Array, Array]:
        """Return how far the factor is from IM1's, and how far λ is from IM2's, as a moment."""
        new_fs, E = self.step(fs, lam)
        C1 = overturning_term(
            self.b, ZERO, ZERO, E[LEFT], E[RIGHT], ZERO, ZERO, ZERO, ZERO, ZERO, self.alpha, LEVEL, LEVEL
        )
        C2 = shear_term(self.b, self.f[LEFT], self.f[RIGHT], E[LEFT], E[RIGHT])
        C1[:, 0] += self.known
        C2[:, 0] += 1e-15 * self.scale  # on a plane in sand E is zero throughout, and IM2 would be 0/0
        new_lam = force_ratio(C1, C2, self.crack_moment)
        return fs / new_fs - 1, (lam - new_lam) * resultant(C2) / self.scale


def slice_forces(s: Slices, fs: float, lam: float) -> Forces:
    """Return the forces on one surface, at its solution."""
    ratio, (_, E) = np.array(lam), MorgensternPrice.of(s).step(np.array([fs]), np.array([lam]))
    delta_E, delta_X = net_interslice_forces(ratio, s.f[LEFT], s.f[RIGHT], E[LEFT], E[RIGHT])
    N = normal_force(s.W, s.K_E, s.U_t, s.Q, delta_X, delta_E, s.delta_H, s.alpha, s.beta, s.omega)
    N_eff = effective_stress(N, s.U_b)
    P = resistive_shear(N_eff, s.tan_phi, s.c, s.b, s.alpha)
    S, X = mobile_shear(P, np.array(fs)), interslice_shear(ratio, s.f, E)
    return Forces(s.x[0], s.base_length[0], N_eff[0], P[0], S[0], s.x_edge[0], E[0], X[0])
