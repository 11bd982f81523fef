"""The iteration itself. Each pass fixes the strengths and the loads at their last values, and calls the method.

A curved envelope is replaced by its tangent at the last stress (CE1, CE2), which is Newton's method. A passive element
is replaced by added strength at the last factor (RF2). An active one is simply a load. Either counts only if it
resists the slide at the last factor (RF1).
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssa.beyond.outer_iteration.pending import Pending, pending_of
from ssa.beyond.reinforcement.pull import Pull
from ssa.beyond.strength.envelopes import tangents
from ssa.data.dd8_surface_load import surface_load
from ssa.extensions.rf1_element_force import counted_share, net_resistance
from ssa.extensions.rf2_passive_strength import passive_strength, pull_on_base
from ssa.methods.bases import Bases
from ssa.methods.gauss import Gauss
from ssa.methods.moment_and_force import General
from ssa.methods.names import RIGOROUS
from ssa.methods.ordinary import normal_forces
from ssa.methods.set_angles import SET_ANGLES, with_set_angles
from ssa.methods.solution import Factors
from ssa.methods.spencer import as_solved_by
from ssa.methods.statics import first_guess, free_shears
from ssa.slope.batch import take
from ssa.theory.quantities import ONE, Array
from ssa.theory.t4_effective_stress import effective_stress

MOST_ITERATIONS = 25

ROUGH_ITERATIONS = 2
"""The first trial factor is found by repeating a method's own first guess so many times."""

ROUNDING = 1e-12
"""One part of a force is nothing if it is less than this share of the other."""

HEAD_START = 0.1
"""The first tangents are taken this share of the mean stress too high. From below, one at the toe can be too steep."""

Solver = Callable[[Bases, Factors | None], Factors]
"""Solves slices or points whose strengths and loads are known, given the last solution if there is one."""


class Converged(NamedTuple):
    """Some slices or points, and by row the factors and the strengths that go together."""

    bases: Bases
    factors: Factors
    c: Array
    tan_phi: Array

    def pull(self) -> Pull | None:
        """Return the reinforcement's forces that resist the slide. With no solution, the factor is taken as 1."""
        pull = pending_of(self.bases).pull
        return pull and pull.counted(self.bases.alpha, self.tan_phi, np.nan_to_num(self.factors.fs, nan=1.0))

    def loaded(self) -> Bases:
        """Return them as the SRS knows them: with known strengths, and with the reinforcement among the loads."""
        bases, pull = with_strength(self.bases, pending_of(self.bases), self.c, self.tan_phi), self.pull()
        return with_pull(bases, *pull.at(np.nan_to_num(self.factors.fs, nan=1.0))) if pull else bases

    def equivalent(self) -> Bases:
        """Return them as they are solved, with the passive reinforcement as strength."""
        return _equivalent(self.bases, pending_of(self.bases), self.c, self.tan_phi, self.factors.fs)


def with_strength(bases: Bases, pending: Pending, c: Array, tan_phi: Array) -> Bases:
    """Return slices or points with some strengths, which any method can solve."""
    if isinstance(bases, Gauss):
        return replace(bases, tan_phi=tan_phi, P_0=c * pending.length - bases.U_b * tan_phi, outer=None)
    return replace(bases, c=c, tan_phi=tan_phi * (bases.b > 0), outer=None)


def with_pull(bases: Bases, pull_x: Array, pull_y: Array) -> Bases:
    """Return slices or points with forces added at the middles of their bases.

    On a slice such a force joins the load Q (DD8), and h becomes the height at which the loads then act. The slice is
    so narrow that it has no other, unless it lies under a line load or a vertical face.
    """
    if isinstance(bases, Gauss):
        along, across = pull_on_base(pull_x=pull_x, pull_y=pull_y, alpha=bases.alpha)
        return replace(
            bases, V=bases.V - pull_y, G=bases.G + pull_x, M=bases.M - along * bases.r + across * bases.offset
        )
    load_x = bases.Q * bases.omega.sin
    Q, omega = surface_load(b=ONE, q_x=load_x + pull_x, q_y=bases.Q * bases.omega.cos - pull_y)
    on_top = load_x + bases.U_t * bases.beta.sin
    h = bases.h * np.where(pull_x == 0, 1.0, on_top / np.where(pull_x == 0, 1.0, on_top + pull_x))
    return replace(bases, Q=Q, omega=omega, h=h)


def _equivalent(bases: Bases, pending: Pending, c: Array, tan_phi: Array, fs: Array) -> Bases:
    if not pending.pull:
        return with_strength(bases, pending, c, tan_phi)
    pull = pending.pull.counted(bases.alpha, tan_phi, fs)
    along, across = pull_on_base(pull_x=pull.passive_x, pull_y=pull.passive_y, alpha=bases.alpha)
    added = passive_strength(pull_along=along, pull_across=across, tan_phi=tan_phi, fs=fs[:, None])
    bases = with_strength(bases, pending, c + added / np.where(pending.length > 0, pending.length, np.inf), tan_phi)
    return with_pull(bases, pull.active_x, pull.active_y) if pull.active_x.any() or pull.active_y.any() else bases


def base_stress(known: Bases, pending: Pending, method: str, found: Factors) -> Array:
    """Return σ′ on each base at a solution. A base under a force at a point takes that of its neighbour."""
    fs, lam = found.fs[:, None], np.nan_to_num(found.lam)[:, None]
    if isinstance(known, Gauss):
        N = known.normal(fs, lam)
    elif method.startswith("ordinary"):
        N, _ = normal_forces(known, modified=method != "ordinary")
    elif method in SET_ANGLES:
        N = General.of(with_set_angles(method, known)).normal(fs, np.ones_like(fs))
    else:
        N = General.of(as_solved_by(method, known)).normal(fs, lam if method in RIGOROUS else None)
    return _from_stand_ins(effective_stress(sigma=N, u=known.U_b) / pending.length, pending)


def _from_stand_ins(values: Array, pending: Pending) -> Array:
    values, stand_in = np.broadcast_arrays(values, pending.stand_in)
    return np.take_along_axis(values, stand_in, axis=1)


def _tangents(pending: Pending, stress: Array, c: Array, tan_phi: Array) -> tuple[Array, Array]:
    return tangents(pending.envelopes, pending.soil, np.fmax(stress, pending.least_stress), c, tan_phi)


@np.errstate(all="ignore")
def iterate(bases: Bases, c: Array, tan_phi: Array, method: str, solver: Solver, tolerance: float) -> Converged:
    """Solve again and again until no factor changes by more than ``tolerance``. One that goes on changing is NaN."""
    pending = pending_of(bases)
    if pending.envelopes:
        stress = _from_stand_ins(pending.overburden, pending) * bases.alpha.cos**2
        c, tan_phi = _tangents(pending, stress + HEAD_START * stress.mean(axis=1, keepdims=True), c, tan_phi)
    adds_friction = _passive_force_adds_friction(bases, pending, tan_phi)
    trial = _rough_factor(bases, pending, c, tan_phi) if method in RIGOROUS and adds_friction.any() else np.ones(1)
    known = _equivalent(bases, pending, c, tan_phi, trial)
    found = solver(known, None)
    c, tan_phi = (
        np.array(np.broadcast_to(values, (len(found.fs), pending.length.shape[1]))) for values in (c, tan_phi)
    )
    converged = Converged(bases, Factors(*np.array(np.broadcast_arrays(*found))), c, tan_phi)

    is_changing = (
        bool(pending.envelopes) | adds_friction | _active_forces_change(bases, pending, tan_phi, trial, found.fs)
    )
    is_changing &= np.isfinite(found.fs)
    rows, last_trial, last_fs = np.arange(len(found.fs)), np.full(1, np.nan), np.full(1, np.nan)
    for _ in range(MOST_ITERATIONS):
        if not is_changing.any():
            return converged
        if not is_changing.all():
            state = take((bases, known, found, rows, trial, last_trial, last_fs), is_changing)
            bases, known, found, rows, trial, last_trial, last_fs = state
            pending = pending_of(bases)
        if pending.envelopes:
            c[rows], tan_phi[rows] = _tangents(
                pending, base_stress(known, pending, method, found), c[rows], tan_phi[rows]
            )
        next_trial = found.fs if pending.envelopes else _next_trial(trial, found.fs, last_trial, last_fs)
        trial, last_trial, last_fs = next_trial, trial, found.fs
        known = _equivalent(bases, pending, c[rows], tan_phi[rows], trial)
        found = solver(known, found._replace(fs=trial))
        for whole, part in zip(converged.factors, found, strict=True):
            whole[rows] = part
        is_changing = abs(found.fs / trial - 1) > tolerance
    converged.factors.fs[rows[is_changing]] = np.nan
    return converged


def _passive_force_adds_friction(bases: Bases, pending: Pending, tan_phi: Array) -> Array:
    """Say on which surfaces the strength that stands in for a passive force depends on the factor."""
    if not pending.pull or not (pending.pull.passive_x.any() or pending.pull.passive_y.any()):
        return np.zeros(1, dtype=bool)
    along, across = pull_on_base(pull_x=pending.pull.passive_x, pull_y=pending.pull.passive_y, alpha=bases.alpha)
    return np.asarray((abs(across * tan_phi) > ROUNDING * abs(along)).any(axis=1))


def _active_forces_change(bases: Bases, pending: Pending, tan_phi: Array, trial: Array, fs: Array) -> Array:
    """Say on which surfaces an active force resists at one of two factors, and not at the other."""
    if not pending.pull or not (pending.pull.active_x.any() or pending.pull.active_y.any()):
        return np.zeros(len(fs), dtype=bool)
    along, across = pull_on_base(pull_x=pending.pull.active_x, pull_y=pending.pull.active_y, alpha=bases.alpha)
    before, after = (counted_share(net_resistance(along, across, tan_phi, one[:, None])) for one in (trial, fs))
    return (before != after).any(axis=1)


def _rough_factor(bases: Bases, pending: Pending, c: Array, tan_phi: Array) -> Array:
    """Return a factor at which to take the passive forces first. At a factor of 1 they can leave the mass no λ."""
    trial = np.ones(1)
    for _ in range(ROUGH_ITERATIONS):
        known = _equivalent(bases, pending, c, tan_phi, trial)
        if isinstance(known, Gauss):
            trial = known.guess()
        else:
            trial = first_guess(*free_shears(known, known.delta_H), known.alpha, known.tan_phi)
    return trial


def _next_trial(trial: Array, fs: Array, last_trial: Array, last_fs: Array) -> Array:
    """Return the factor that would come back unchanged if it were A + B / trial, as by RF2 it very nearly is."""
    B = (fs - last_fs) / (1 / trial - 1 / last_trial)
    A = fs - B / trial
    root = A / 2 + np.sqrt(A * A / 4 + B)
    return np.where(root > 0, root, fs)
