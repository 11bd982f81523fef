"""One surface's root, chosen with care: of several pairs of FS and λ, the one that is reached from λ = 0.

Force equilibrium is followed outward from λ = 0, in small steps, for as long as every Φ keeps its sign. The root
is the first λ at which the moment balances too.
"""

from typing import NamedTuple

import numpy as np

from ssa.methods.root_finding.broyden import solve_for_factor_and_lambda
from ssa.methods.root_finding.one_unknown import LARGEST_ANGLE, TOLERANCE, System, force_factor
from ssa.theory.quantities import Array

STEP = 2.0
"""Degrees between the values of arctan λ that are tried."""

LAMBDAS = np.tan(np.radians(np.arange(0, LARGEST_ANGLE + 1, STEP)))

AT_A_TIME = 14
"""Values of λ that are solved as one batch, each starting from the last factor found."""

JUST_INSIDE = 1e-3
"""Where the moment does not change sign within a step, the solver starts this share of the way into it."""

ROUNDING = 1e-9
"""A root may lie this far outside the step in which it was sought."""


class Root(NamedTuple):
    """One surface's factor and λ, and a value of λ on either side."""

    fs: float
    lam: float
    bracket: tuple[float, float]


@np.errstate(all="ignore")
def first_root_from_zero(system: System, guess: float) -> Root | None:
    """Return one surface's root, if it has one. ``guess`` is a factor to start from."""
    (fs,), (moment,) = _with_forces_balanced(system, guess, np.zeros(1))
    if np.isnan(fs):
        return None
    if abs(moment) < TOLERANCE:
        return Root(float(fs), 0.0, (-LAMBDAS[1], LAMBDAS[1]))
    for sign in _signs_to_try(system, fs, moment):
        if root := _first_root_along(system, fs, sign * LAMBDAS):
            return root
    return None


def _with_forces_balanced(system: System, guess: float, lam: Array) -> tuple[Array, Array]:
    """Return, for each λ, the factor that balances the forces and the moment that is then left over."""
    fs = force_factor(system, np.full(len(lam), guess), lam)
    _, moment = system.residuals(fs, lam)
    return fs, moment


def _signs_to_try(system: System, fs: float, moment: float) -> list[int]:
    """Return the signs that λ may take, the likelier first. Only a clockwise moment can call for a negative λ."""
    if moment < 0:
        return [1]
    _, (moment_just_below_zero,) = _with_forces_balanced(system, fs, -LAMBDAS[1:2] / 10)
    return [-1, 1] if moment_just_below_zero < moment else [1, -1]


def _follow(system: System, guess: float, lam: Array) -> tuple[Array, Array]:
    """Return the factors and moments along ``lam``, until the moment has changed sign or Φ does; then NaN."""
    fs, moment = np.full((2, len(lam)), np.nan)
    reached = 0
    while reached < len(lam) and not (moment[0] * moment <= 0).any():
        ahead = slice(reached, reached + AT_A_TIME)
        fs[ahead], moment[ahead] = _with_forces_balanced(system, guess, lam[ahead])
        unbroken = int(np.isfinite(moment).cumprod().sum())
        moment[unbroken:] = np.nan
        if unbroken == reached:
            break
        reached, guess = unbroken, fs[unbroken - 1]
    return fs, moment


def _first_root_along(system: System, guess: float, lam: Array) -> Root | None:
    """Return the first root along one side.

    A root lies in a step where the moment changes sign. One may also lie where the moment dips toward zero and
    comes back, or in the last step, where Φ changes sign.
    """
    fs, moment = _follow(system, guess, lam)
    size = np.append(moment * np.sign(moment[0]), np.nan)
    for k in range(min(int(np.isfinite(moment).sum()), len(lam) - 1)):
        changes_sign = size[k + 1] <= 0
        dips = size[k] > size[k + 1] > 0 and size[k + 1] < size[k + 2]
        is_last = np.isnan(size[k + 1])
        if not (changes_sign or dips or is_last):
            continue
        share = size[k] / (size[k] - size[k + 1]) if changes_sign else JUST_INSIDE
        start_fs = fs[k] + share * np.nan_to_num(fs[k + 1] - fs[k])
        start_lam = lam[k] + share * (lam[k + 1] - lam[k])
        (root_fs,), (root_lam,) = solve_for_factor_and_lambda(system, np.array([start_fs]), np.array([start_lam]))
        low, high = sorted([lam[k], lam[k + 2] if dips else lam[k + 1]])
        if np.isfinite(root_fs) and low - ROUNDING <= root_lam <= high + ROUNDING:
            return Root(float(root_fs), float(root_lam), (low, high))
        if changes_sign:
            break
    return None
