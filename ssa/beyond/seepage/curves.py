"""SE2 for each soil of a problem: how its k_r falls as the suction grows."""

from typing import NamedTuple

import numpy as np

from ssa.beyond.seepage.fringes import contrast, fringe_of
from ssa.extensions.se2_relative_conductivity import DRY_SHARE, fringe_conductivity, van_genuchten_conductivity
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

CURVE_DRY_SHARE = 1e-6
"""What the tightest soil keeps at the end of van Genuchten's curve, so that the head in a dry part stays defined."""

AIR_ENTRY = 1e-3
"""With n below 2, van Genuchten's curve leaves 1 at an infinite slope. So it is a chord until αψ is this much."""

NUDGE = 1e-5
"""The slope of that curve is measured over this share of the suction."""


class Curves(NamedTuple):
    """The constants, by soil. A soil with a fringe has NaN for α and n, and any other has an infinite fringe."""

    fringe: Array
    dry_share: Array
    vg_alpha: Array
    vg_n: Array

    def k_r(self, soil: Array, pressure_head: Array) -> Array:
        """Return the k_r of some soils, each at its own pressure head."""
        dry_share, fringe = self.dry_share[soil], self.fringe[soil]
        k_r = fringe_conductivity(suction_head=-pressure_head, fringe=fringe, dry_share=dry_share)
        if len(curved := np.flatnonzero(np.isinf(fringe) & (pressure_head < 0))):
            suction, vg_alpha, vg_n = -pressure_head[curved], self.vg_alpha[soil[curved]], self.vg_n[soil[curved]]
            entry = AIR_ENTRY / vg_alpha
            share = van_genuchten_conductivity(suction_head=np.maximum(suction, entry), vg_alpha=vg_alpha, vg_n=vg_n)
            share = np.where(suction < entry, 1 - (1 - share) * suction / entry, share)
            k_r[curved] = dry_share[curved] + (1 - dry_share[curved]) * share
        return k_r

    def slope(self, soil: Array, pressure_head: Array) -> Array:
        """Return how fast that k_r grows with the pressure head."""
        fringe, is_unsaturated = self.fringe[soil], pressure_head <= 0
        slope = (1 - self.dry_share[soil]) / fringe * (is_unsaturated & (pressure_head >= -fringe))
        if len(curved := np.flatnonzero(np.isinf(fringe) & is_unsaturated)):
            soil, here = soil[curved], pressure_head[curved]
            nudge = NUDGE * np.maximum(-here, AIR_ENTRY / self.vg_alpha[soil])
            slope[curved] = (self.k_r(soil, here) - self.k_r(soil, here - nudge)) / nudge
        return slope


def soil_curves(problem: Problem, is_confined: bool) -> Curves:
    """Return the curves of a problem's soils. When dry, each conducts as little as the tightest soil then does."""
    rows = []
    for soil in problem.named_soils.values():
        if is_confined:
            rows.append([fringe_of(problem, soil), 1.0, np.nan, np.nan])
        elif soil.van_genuchten:
            rows.append([np.inf, CURVE_DRY_SHARE / contrast(problem, soil), *soil.van_genuchten])
        else:
            rows.append([fringe_of(problem, soil), DRY_SHARE / contrast(problem, soil), np.nan, np.nan])
    return Curves(*np.transpose(rows))


def with_a_thousandth(curves: Curves) -> Curves:
    """Return curves in which every soil keeps a thousandth above its fringe, whatever the other soils are."""
    return curves._replace(dry_share=np.where(np.isinf(curves.fringe), curves.dry_share, DRY_SHARE))
