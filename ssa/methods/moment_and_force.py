"""The general formulation: one factor from moments, F_m, and one from horizontal forces, F_f.

After Alok et al. 2024, eqs. 4 to 11, which are Ouyang et al. 2024, eqs. 2 to 8, with more loads. Bishop's
method is F_m at λ = 0, Janbu's is F_f at λ = 0, and Morgenstern-Price is where the two meet.
"""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.general.gd3_resistive_shear import resistive_shear
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.general.gd7_net_force import net_force
from ssa.methods.root_finding.one_unknown import TOLERANCE, solve_for_factor
from ssa.methods.statics import Forces, first_guess, load_couple
from ssa.papers.al4_base_normal_force import base_normal_force
from ssa.papers.al6_moment_factor import moment_factor
from ssa.papers.al8_force_factor import horizontal_factor
from ssa.papers.al11_interslice_recurrence import interslice_gain
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.slope.slices import Columns, Ends, Slices
from ssa.theory.quantities import LEVEL, ZERO, Angle, Array
from ssa.theory.t3_shear_strength import shear_strength
from ssa.theory.t4_effective_stress import effective_stress


def pivot(ends: Ends) -> Array:
    """Return the point about which moments are taken: a circle's centre, else a point above the chord.

    It shapes the curve F_m(λ), but not the point at which that meets F_f(λ).
    """
    if ends.center is not None:
        return ends.center
    return np.stack([ends.x.mean(1) - np.diff(ends.y)[:, 0], ends.y.mean(1) + np.diff(ends.x)[:, 0]], axis=1)


@dataclass(frozen=True)
class General:
    """The loads, strengths and lever arms of a batch, under the symbols of AL4, AL6 and AL8."""

    alpha: Angle
    tan_phi: Array
    P_0: Array
    V: Array
    G: Array
    M: Array
    r: Array
    offset: Array
    f: Array

    @staticmethod
    def terms(s: Columns, ends: Ends, counts: Array | float = 1.0) -> dict[str, Any]:
        """Return every field but ``f``, leaving the water between slices out of G."""
        G, F_y = net_force(
            W=s.W, K_E=s.K_E, U_b=ZERO, U_t=s.U_t, Q=s.Q, delta_H=ZERO, alpha=s.alpha, beta=s.beta, omega=s.omega
        )
        centre = pivot(ends)
        dx, dy = s.x - centre[:, :1], s.y - centre[:, 1:]
        N_eff_unloaded = effective_stress(sigma=ZERO, u=s.U_b)
        P_0 = resistive_shear(N_eff=N_eff_unloaded, tan_phi=s.tan_phi, c=s.c, b=s.b, alpha=s.alpha)
        M = (load_couple(s) + dy * G - dx * F_y) * counts + np.zeros_like(ends.thrust)
        M[:, -1:] += ends.thrust * (centre[:, 1:] - ends.y[:, 1:]) - ends.thrust_moment
        return {
            "alpha": s.alpha, "tan_phi": s.tan_phi, "P_0": P_0 * counts, "V": -F_y * counts, "G": G * counts,
            "M": M, "r": dx * s.alpha.sin - dy * s.alpha.cos, "offset": dx * s.alpha.cos + dy * s.alpha.sin,
        }  # fmt: skip

    @classmethod
    def of(cls, slices: Slices) -> Self:
        """Return the formulation for some slices. The free end carries no shear, whatever E is there."""
        terms, f = cls.terms(slices, slices.ends), slices.f.copy()
        f[:, -1] = 0.0
        return cls(**{**terms, "G": terms["G"] - slices.delta_H}, f=f)

    def guess(self) -> Array:
        """Return a factor to start from."""
        strength = shear_strength(sigma_eff=self.V * self.alpha.cos, tan_phi=self.tan_phi, c=self.P_0)
        driving = free_mobile_shear(  # V and G stand for all the loads, as a weight and a force out of the slope
            W=self.V, K_E=-self.G, U_t=ZERO, Q=ZERO, delta_H=ZERO, alpha=self.alpha, beta=LEVEL, omega=LEVEL
        )
        return first_guess(strength, driving, self.alpha, self.tan_phi)

    def interslice(self, fs: Array, lam: Array) -> Array:
        """Return E at every interface. With X = λ f E, eq. 11 is linear in E_R and is solved directly."""
        m = m_alpha(alpha=self.alpha, tan_phi=self.tan_phi, fs=fs)
        e_0, e_1 = interslice_gain(V=self.V, G=self.G, P_0=self.P_0, alpha=self.alpha, tan_phi=self.tan_phi, fs=fs, m=m)
        left, right = 1 - e_1 * lam * self.f[:, :-1], 1 - e_1 * lam * self.f[:, 1:]
        growth = np.cumprod(np.where((left * m > 0) & (right * m > 0), left / right, np.nan), axis=-1)
        E = growth * np.cumsum(e_0 / (right * growth), axis=-1)
        return np.concatenate([np.zeros_like(E[:, :1]), E], axis=-1)

    def normal(self, fs: Array, lam: Array | None) -> Array:
        """Return N, or NaN where it is inadmissible. A λ of None leaves interslice shear out."""
        m = m_alpha(alpha=self.alpha, tan_phi=self.tan_phi, fs=fs)
        if lam is None:
            delta_X, m = ZERO, np.where(m > 0, m, np.nan)
        else:
            delta_X = np.diff(interslice_shear(lam=lam, f=self.f, E=self.interslice(fs, lam)))
        return base_normal_force(V=self.V, delta_X=delta_X, P_0=self.P_0, alpha=self.alpha, fs=fs, m=m)

    def factor(self, N: Array, moment: bool) -> Array:
        """Return F_m or F_f for given normal forces."""
        P = shear_strength(sigma_eff=N, tan_phi=self.tan_phi, c=self.P_0)
        if moment:
            return moment_factor(P=P, N=N, r=self.r, offset=self.offset, M=self.M)
        return horizontal_factor(P=P, N=N, G=self.G, alpha=self.alpha)

    def solve(
        self, moment: bool, lam: Array | None = None, tolerance: float = TOLERANCE, start: Array | float | None = None
    ) -> Array:
        """Return F_m(λ) or F_f(λ): the normal forces give a factor, which gives new normal forces."""

        def residual(data: tuple[General, Array | None], fs: Array) -> Array:
            general, lam = data
            return fs / general.factor(N=general.normal(fs[:, None], lam), moment=moment) - 1

        fs = (self.guess() if start is None else start) * np.ones(1 if lam is None else len(lam))
        return solve_for_factor(residual, (self, None if lam is None else lam[:, None]), fs, tolerance)


def simplified_forces(s: Slices, fs: float, closed: bool) -> Forces:
    """Return the forces of Bishop's or Janbu's method. Only Janbu's E is ``closed``, ending at zero."""
    general, factor = General.of(s), np.array([[fs]])
    N_eff = effective_stress(sigma=general.normal(factor, lam=None), u=s.U_b)
    P = resistive_shear(N_eff=N_eff, tan_phi=s.tan_phi, c=s.c, b=s.b, alpha=s.alpha)
    bases = s.x[0], s.base_length[0], N_eff[0], P[0], mobile_shear(P=P, fs=factor)[0]
    if not closed:
        return Forces(*bases)
    E = general.interslice(factor, lam=ZERO)[0]
    return Forces(*bases, s.x_edge[0], E, np.zeros_like(E))
