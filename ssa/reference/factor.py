"""R5 and R10: the Morgenstern-Price factor of one surface, by iterating on IM1, IM3 and IM2."""

from typing import NamedTuple

import numpy as np

from ssa.instance.im1_factor_of_safety import factor_by_products
from ssa.instance.im2_force_ratio import force_ratio, overturning_term, shear_term
from ssa.instance.im3_interslice_forces import next_interslice_force, phi_coefficient, psi_coefficient
from ssa.reference.slices import Slices
from ssa.theory.quantities import ZERO, Array

MOST_ITERATIONS = 200
"""A smooth surface takes 10 to 40. A loop that has not converged after this many is given up."""

TOLERANCE = 1e-10
"""The loop has converged when IM1 and IM2 give back the factor and the λ that they were given, to within this."""

NO_FORCE = 1e-9
"""A force below this share of the mass's weight is rounding error."""

FIRST_MARGIN = 1.5
"""The first factor is at least this many times the one at which some Φ would be zero."""

LARGEST_STEP = 0.3
"""λ moves by no more than this in an iteration, so that it does not leap over the root that is nearest to zero."""

LARGEST_LAMBDA = np.tan(np.radians(80))
"""Beyond this the interslice force would be nearly vertical, and the root has no physical meaning."""


class Solution(NamedTuple):
    """The factor, λ, and the normal force on each of the n + 1 interfaces."""

    fs: Array
    lam: Array
    E: Array


def solve(s: Slices, tolerance: float = TOLERANCE, most_iterations: int = MOST_ITERATIONS) -> Solution | None:
    """R5 and R10: return the solution, or None if the loop does not converge on one that is admissible."""
    if (s.T / s.alpha.cos).sum() <= NO_FORCE * s.W.sum():
        return None  # Nothing drives the mass toward the toe.
    # The first guess is ΣR / Σ|T|, raised if need be so that no Φ is zero.
    fs = max(abs(s.R.sum()) / abs(s.T).sum(), -FIRST_MARGIN * (s.alpha.tan * s.tan_phi).min())
    lam, step, part_taken = ZERO, ZERO, 1.0

    for _ in range(most_iterations):
        fs_before, step_before = fs, step

        # IM1: the factor that balances the forces.
        Phi, Psi = coefficients(s, fs=fs, lam=lam)
        fs = factor_by_products(R=s.R, T=s.T, Phi=Phi, Psi=Psi)

        # IM3: the interslice forces with that factor, from the toe up. Both ends of the mass are free.
        Phi, Psi = coefficients(s, fs=fs, lam=lam)
        if not (0 < fs < np.inf and (Phi < 0).all()):
            return None  # IM3 divides by Φ. Once that has passed through zero, any root is a false one.
        E = np.zeros(len(s.b) + 1)
        for i in range(len(s.b) - 1):
            Psi_before = Psi[i - 1] if i > 0 else ZERO
            E[i + 1] = next_interslice_force(Psi_before, E_before=E[i], fs=fs, T=s.T[i], R=s.R[i], Phi=Phi[i])

        # IM2: the λ that balances the moments. On a plane in sand every E is zero, and any λ will do.
        C1 = overturning_term(
            b=s.b, h=s.h, h_g=s.h_g, E_left=E[:-1], E_right=E[1:], H_left=s.H[:-1], H_right=s.H[1:],
            K_E=s.K_E, U_t=s.U_t, Q=s.Q, alpha=s.alpha, beta=s.beta, omega=s.omega,
        )  # fmt: skip
        C2 = shear_term(b=s.b, f_left=s.f[:-1], f_right=s.f[1:], E_left=E[:-1], E_right=E[1:])
        has_moment = abs(C1).sum() > NO_FORCE * s.W.sum() * s.b.sum()
        step = force_ratio(C1=C1, C2=C2, crack_moment=ZERO) - lam if has_moment else ZERO

        if abs(fs / fs_before - 1) < tolerance and abs(step) < tolerance:
            return Solution(fs=fs, lam=lam, E=E) if is_true_root(lam=lam, C2=C2) else None

        # On a steep slope λ can swing from side to side without closing in. It then takes only a part of each step.
        if step * step_before < 0 and abs(step) > abs(step_before) / 2:
            part_taken /= 2
        lam = lam + np.clip(part_taken * step, -LARGEST_STEP, LARGEST_STEP)
    return None


def coefficients(s: Slices, fs: Array, lam: Array) -> tuple[Array, Array]:
    """Return Φ for each of the n slices, and Ψ for each of the n - 1 interfaces between them."""
    Phi = phi_coefficient(lam=lam, f=s.f[1:], alpha=s.alpha, tan_phi=s.tan_phi, fs=fs)
    Psi = psi_coefficient(lam=lam, f=s.f[1:-1], alpha_next=s.alpha.part(np.s_[1:]), tan_phi_next=s.tan_phi[1:], fs=fs)
    return Phi, Psi


def is_true_root(lam: Array, C2: Array) -> bool:
    """Say whether a root of the equations is one that the soil could have. There are often others.

    Where λ is negative only because the slices pull on each other (ΣC2 < 0), the loop has been led away from the root
    that lies at a positive λ.
    """
    rests_on_tension = lam < 0 and C2.sum() < 0
    return bool(abs(lam) < LARGEST_LAMBDA and not rests_on_tension)
