"""Rapid drawdown in three stages (Duncan, Wright and Wong 1990), on one surface and the same slices."""

from collections.abc import Callable

import numpy as np

from ssa.beyond.outer_iteration.iteration import Converged, base_stress
from ssa.beyond.outer_iteration.pending import pending_of
from ssa.extensions.rd1_undrained_strength import consolidation_ratio, failure_ratio, undrained_strength
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.methods.bases import Bases
from ssa.theory.quantities import Angle, Array
from ssa.theory.t3_shear_strength import shear_strength

TIE = 1e-4
"""Two strengths within this share are the same, so that rounding does not choose between them."""

SolveStage = Callable[[Bases, Array, Array], Converged]
"""Solves slices or points with some values of c′ and tan φ′."""


@np.errstate(all="ignore")
def three_stages(after: Bases, method: str, solve_stage: SolveStage) -> list[Converged]:
    """Return the solutions before the drawdown, then undrained after it, then with the lesser strength on each base."""
    pending = pending_of(after)
    assert pending.undrained is not None
    before = pending.before
    first = solve_stage(before, pending_of(before).c, before.tan_phi)

    stress = np.maximum(base_stress(first.equivalent(), pending_of(before), method, first.factors), 0.0)
    s_u = strength_after(stress, pending_of(before).c, before.tan_phi, first.factors.fs, *pending.undrained)
    undrained = np.isfinite(pending.undrained[0]) & np.ones_like(s_u, dtype=bool)
    second = solve_stage(after, np.where(undrained, s_u, pending.c), np.where(undrained, 0.0, after.tan_phi))

    stress = base_stress(second.equivalent(), pending, method, second.factors)
    drained = shear_strength(sigma_eff=stress, tan_phi=after.tan_phi, c=pending.c)
    drained_is_less = undrained & (drained < (1 - TIE) * s_u)
    if not drained_is_less.any():
        return [first, second, second]
    undrained &= ~drained_is_less
    return [
        first,
        second,
        solve_stage(after, np.where(undrained, s_u, pending.c), np.where(undrained, 0.0, after.tan_phi)),
    ]


@np.errstate(all="ignore")
def strength_after(stress: Array, c: Array, tan_phi: Array, fs: Array, intercept: Array, tan_psi: Array) -> Array:
    """Return s_u from the first stage. Where RD1's ratios have no meaning, it is the lesser of its two strengths."""
    phi = Angle.arctan(tan_phi)
    tau_1 = shear_strength(sigma_eff=stress, tan_phi=tan_psi, c=intercept)
    tau_f = shear_strength(sigma_eff=stress, tan_phi=tan_phi, c=c)
    K_1 = consolidation_ratio(sigma_eff=stress, tau_c=mobile_shear(P=tau_f, fs=fs[:, None]), phi=phi)
    K_f = failure_ratio(sigma_eff=stress, c=c, phi=phi)
    s_u = undrained_strength(K_1=K_1, K_f=K_f, tau_1=tau_1, tau_f=tau_f)
    has_meaning = (K_1 > 0) & (K_f > 1) & np.isfinite(s_u)
    return np.maximum(np.where(has_meaning, s_u, np.minimum(tau_1, tau_f)), 0.0)
