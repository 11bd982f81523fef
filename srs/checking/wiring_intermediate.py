"""Checks of first guesses, iterations and other intermediate values, in which a fault may not change the factor."""

from dataclasses import replace
from typing import Any

import numpy as np

from srs.checking.comparing import same, stated
from srs.checking.slopes import BENT, EVERYTHING, FILL
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.mechanism import mechanism
from ssa.analysis import analyze, configure
from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.extensions.im6x_unused_strength import allowed_share, base_weakness
from ssa.locating import locate
from ssa.methods.moment_and_force import General
from ssa.methods.root_finding.lambda_solvers import secant
from ssa.methods.solve_batch import factors
from ssa.methods.working.hand_iterations import secant_steps, substitutions
from ssa.problem.tables import Seismic, Surface, Water
from ssa.slope.given import SLICES, push_toward_toe
from ssa.slope.slices import Slices


def _free_shear(s: Slices, **changed: Any) -> Any:
    names = ("W", "K_E", "U_t", "Q", "delta_H", "alpha", "beta", "omega")
    return stated(free_mobile_shear, **{name: getattr(s, name) for name in names} | changed)


def starts_and_limits() -> None:
    """The push that chooses a direction, the first guess and the least m_alpha are those of the slices' own values."""
    run = locate(configure(replace(EVERYTHING, crack=None), slices=SLICES))[0]
    s = run.slices
    same("the push toward the toe", push_toward_toe(s)[0], (_free_shear(s, K_E=0.0) / s.alpha.cos).sum())

    downward = s.W + s.U_t * s.beta.cos + s.Q * s.omega.cos
    strength = (downward * s.alpha.cos - s.U_b) * s.tan_phi + s.c * s.base_length
    same("the first guess", General.of(s).guess(), strength.sum() / _free_shear(s).sum())

    least = (s.alpha.cos + s.alpha.sin * s.tan_phi / run.fs).min()
    same("the least m_alpha of a trial", factors(s, "morgenstern-price").m_alpha, least)
    one_soil = replace(EVERYTHING, layers=(FILL,), surface=Surface(points=((10, 0), (40, 10.5))), crack=None)
    plane = locate(replace(one_soil, water=Water(), loads=(), seismic=Seismic()))[0]
    s = plane.slices
    same("the least m_alpha", plane.solution.m_alpha, (s.alpha.cos + s.alpha.sin * s.tan_phi / plane.fs).min())


def iterations_end_at_the_factor() -> None:
    """The iterations that the report shows end at the solvers' factors, and a secant step is exact on a line."""
    for method in ("bishop", "janbu"):
        run = locate(configure(EVERYTHING, method=method))[0]
        iterations = substitutions(General.of(run.slices), moment=method == "bishop")
        same(f"the last iteration by {method}", iterations[-1].fs, run.fs, 1e-6)

    run = locate(EVERYTHING)[0]
    first, second, third, *_, last = secant_steps(General.of(run.slices), guess=run.fs)
    gaps = [step.by_moments - step.by_forces for step in (first, second)]
    same("the first secant step", third.lam, np.roots(np.polyfit([first.lam, second.lam], gaps, 1)))
    same("the last secant step", last.by_moments, run.fs, 1e-6)

    tried: list[float] = []

    def straight_gap(lam: Any) -> Any:
        tried.extend(lam)
        return lam - 0.3

    secant(straight_gap, near=0.0, far=1.0)
    same("the secant solver's first trial", tried[2], 0.3)


def guard_agrees_joint_by_joint() -> None:
    """The guard's unused and allowed shares are those found by taking the mass a joint at a time."""
    slope = ExampleSlope(analyze(BENT))
    by_joint, found = mechanism(slope, slope.solved("morgenstern-price")), slope.result.unused_strength
    assert by_joint.motion is not None and found is not None
    same("the unused share", found.share, by_joint.motion.share)
    weakness = [base_weakness(tau_base=np.array(j.tau_base), tau_above=np.array(j.tau_above)) for j in by_joint.joints]
    same("the allowed share", found.allowed, allowed_share(mean_weakness=np.mean(weakness, axis=0)))


RUNS = {
    starts_and_limits: "DD11 OU7",
    iterations_end_at_the_factor: "AL6 AL8 OUS",
    guard_agrees_joint_by_joint: "IM6X",
}
