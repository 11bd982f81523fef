"""Solving slices or points whose strengths or loads depend on the solution, by solving plain ones in turn.

A curved envelope is replaced by its tangent at the last stress (CE1, CE2), which is Newton's method. A passive element
is replaced by added strength at the last factor (RF2). An active one is simply a load. Either counts only if it
resists the slide at the last factor (RF1).
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssa.data.dd8_surface_load import surface_load
from ssa.extensions.rf1_element_force import counted_share, net_resistance
from ssa.extensions.rf2_passive_strength import passive_strength, pull_on_base
from ssa.methods.gauss import Gauss
from ssa.methods.general import General
from ssa.methods.ordinary import normal_forces
from ssa.methods.set_angles import SET_ANGLES, with_set_angles
from ssa.methods.solve import RIGOROUS, Factors, Mesh
from ssa.methods.spencer import as_solved_by
from ssa.methods.statics import first_guess, free_shears
from ssa.slope.batch import take
from ssa.slope.envelopes import tangents
from ssa.slope.pending import Pending, Pull
from ssa.theory.quantities import ONE, Array
from ssa.theory.t4_effective_stress import effective_stress

MOST_ROUNDS = 25

ROUGH_ITERATIONS = 2
"""The first trial factor is found by repeating a method's own first guess so many times."""

ROUNDING = 1e-12
"""One part of a force is nothing if it is less than this share of the other."""

HEAD_START = 0.1
"""The first tangents are taken this share of the mean stress too high. From below, one at the toe can be too steep."""

Solver = Callable[[Mesh, Factors | None], Factors]
"""Solves plain slices or points, given the last solution if there is one."""


class Settled(NamedTuple):
    """Some slices or points, and by row the factors and the strengths that go together."""

    mesh: Mesh
    factors: Factors
    c: Array | None = None
    tan_phi: Array | None = None

    def pull(self) -> Pull | None:
        """Return the reinforcement's forces that resist the slide."""
        if self.mesh.pending is None or self.mesh.pending.pull is None or self.tan_phi is None:
            return None
        return self.mesh.pending.pull.counted(self.mesh.alpha, self.tan_phi, self.factors.fs)

    def loaded(self) -> Mesh:
        """Return them as the SRS knows them: with plain strengths, and with the reinforcement among the loads."""
        pending = self.mesh.pending
        if pending is None or self.c is None or self.tan_phi is None:
            return self.mesh
        mesh, pull = with_strength(self.mesh, pending, self.c, self.tan_phi), self.pull()
        return with_pull(mesh, *pull.at(self.factors.fs)) if pull else mesh

    def equivalent(self) -> Mesh:
        """Return them as they are solved, with the passive reinforcement as strength."""
        assert self.mesh.pending is not None and self.c is not None and self.tan_phi is not None
        return _equivalent(self.mesh, self.mesh.pending, self.c, self.tan_phi, self.factors.fs)


def with_strength(mesh: Mesh, pending: Pending, c: Array, tan_phi: Array) -> Mesh:
    """Return slices or points with some strengths, and with nothing pending."""
    if isinstance(mesh, Gauss):
        return replace(mesh, tan_phi=tan_phi, P_0=c * pending.length - mesh.U_b * tan_phi, pending=None)
    return replace(mesh, c=c, tan_phi=tan_phi * (mesh.b > 0), pending=None)


def with_pull(mesh: Mesh, pull_x: Array, pull_y: Array) -> Mesh:
    """Return slices or points with forces added at the middles of their bases.

    On a slice such a force joins the load Q (DD8), and h becomes the height at which the loads then act. The slice is
    so narrow that it has no other, unless it lies under a line load or a vertical face.
    """
    if isinstance(mesh, Gauss):
        along, across = pull_on_base(pull_x=pull_x, pull_y=pull_y, alpha=mesh.alpha)
        return replace(mesh, V=mesh.V - pull_y, G=mesh.G + pull_x, M=mesh.M - along * mesh.r + across * mesh.offset)
    load_x = mesh.Q * mesh.omega.sin
    Q, omega = surface_load(b=ONE, q_x=load_x + pull_x, q_y=mesh.Q * mesh.omega.cos - pull_y)
    on_top = load_x + mesh.U_t * mesh.beta.sin
    h = mesh.h * np.where(pull_x == 0, 1.0, on_top / np.where(pull_x == 0, 1.0, on_top + pull_x))
    return replace(mesh, Q=Q, omega=omega, h=h)


def _equivalent(mesh: Mesh, pending: Pending, c: Array, tan_phi: Array, fs: Array) -> Mesh:
    if not pending.pull:
        return with_strength(mesh, pending, c, tan_phi)
    pull = pending.pull.counted(mesh.alpha, tan_phi, fs)
    along, across = pull_on_base(pull_x=pull.passive_x, pull_y=pull.passive_y, alpha=mesh.alpha)
    added = passive_strength(pull_along=along, pull_across=across, tan_phi=tan_phi, fs=fs[:, None])
    mesh = with_strength(mesh, pending, c + added / np.where(pending.length > 0, pending.length, np.inf), tan_phi)
    return with_pull(mesh, pull.active_x, pull.active_y) if pull.active_x.any() or pull.active_y.any() else mesh


def base_stress(plain: Mesh, pending: Pending, method: str, found: Factors) -> Array:
    """Return σ′ on each base at a solution. A base under a force at a point takes that of its neighbour."""
    fs, lam = found.fs[:, None], np.nan_to_num(found.lam)[:, None]
    if isinstance(plain, Gauss):
        N = plain.normal(fs, lam)
    elif method.startswith("ordinary"):
        N, _ = normal_forces(plain, modified=method != "ordinary")
    elif method in SET_ANGLES:
        N = General.of(with_set_angles(method, plain)).normal(fs, np.ones_like(fs))
    else:
        N = General.of(as_solved_by(method, plain)).normal(fs, lam if method in RIGOROUS else None)
    return _from_stand_ins(effective_stress(sigma=N, u=plain.U_b) / pending.length, pending)


def _from_stand_ins(values: Array, pending: Pending) -> Array:
    values, stand_in = np.broadcast_arrays(values, pending.stand_in)
    return np.take_along_axis(values, stand_in, axis=1)


def _tangents(pending: Pending, stress: Array, c: Array, tan_phi: Array) -> tuple[Array, Array]:
    return tangents(pending.envelopes, pending.soil, np.fmax(stress, pending.least_stress), c, tan_phi)


@np.errstate(all="ignore")
def settle(mesh: Mesh, c: Array, tan_phi: Array, method: str, solver: Solver, tolerance: float) -> Settled:
    """Solve in rounds until no factor changes by more than ``tolerance``. One that goes on changing is NaN."""
    pending = mesh.pending
    assert pending is not None
    if pending.envelopes:
        stress = _from_stand_ins(pending.overburden, pending) * mesh.alpha.cos**2
        c, tan_phi = _tangents(pending, stress + HEAD_START * stress.mean(axis=1, keepdims=True), c, tan_phi)
    adds_friction = _passive_force_adds_friction(mesh, pending, tan_phi)
    trial = _rough_factor(mesh, pending, c, tan_phi) if method in RIGOROUS and adds_friction.any() else np.ones(1)
    plain = _equivalent(mesh, pending, c, tan_phi, trial)
    found = solver(plain, None)
    c, tan_phi = (
        np.array(np.broadcast_to(values, (len(found.fs), pending.length.shape[1]))) for values in (c, tan_phi)
    )
    settled = Settled(mesh, Factors(*np.array(np.broadcast_arrays(*found))), c, tan_phi)

    unsettled = bool(pending.envelopes) | adds_friction | _active_forces_change(mesh, pending, tan_phi, trial, found.fs)
    unsettled &= np.isfinite(found.fs)
    rows, last_trial, last_fs = np.arange(len(found.fs)), np.full(1, np.nan), np.full(1, np.nan)
    for _ in range(MOST_ROUNDS):
        if not unsettled.any():
            return settled
        if not unsettled.all():
            state = take((mesh, plain, found, rows, trial, last_trial, last_fs), unsettled)
            mesh, plain, found, rows, trial, last_trial, last_fs = state
            pending = mesh.pending
            assert pending is not None
        if pending.envelopes:
            c[rows], tan_phi[rows] = _tangents(
                pending, base_stress(plain, pending, method, found), c[rows], tan_phi[rows]
            )
        next_trial = found.fs if pending.envelopes else _next_trial(trial, found.fs, last_trial, last_fs)
        trial, last_trial, last_fs = next_trial, trial, found.fs
        plain = _equivalent(mesh, pending, c[rows], tan_phi[rows], trial)
        found = solver(plain, found._replace(fs=trial))
        for whole, part in zip(settled.factors, found, strict=True):
            whole[rows] = part
        unsettled = abs(found.fs / trial - 1) > tolerance
    settled.factors.fs[rows[unsettled]] = np.nan
    return settled


def _passive_force_adds_friction(mesh: Mesh, pending: Pending, tan_phi: Array) -> Array:
    """Say on which surfaces the strength that stands in for a passive force depends on the factor."""
    if not pending.pull or not (pending.pull.passive_x.any() or pending.pull.passive_y.any()):
        return np.zeros(1, dtype=bool)
    along, across = pull_on_base(pull_x=pending.pull.passive_x, pull_y=pending.pull.passive_y, alpha=mesh.alpha)
    return (abs(across * tan_phi) > ROUNDING * abs(along)).any(axis=1)


def _active_forces_change(mesh: Mesh, pending: Pending, tan_phi: Array, trial: Array, fs: Array) -> Array:
    """Say on which surfaces an active force resists at one of two factors, and not at the other."""
    if not pending.pull or not (pending.pull.active_x.any() or pending.pull.active_y.any()):
        return np.zeros(len(fs), dtype=bool)
    along, across = pull_on_base(pull_x=pending.pull.active_x, pull_y=pending.pull.active_y, alpha=mesh.alpha)
    before, after = (counted_share(net_resistance(along, across, tan_phi, one[:, None])) for one in (trial, fs))
    return (before != after).any(axis=1)


def _rough_factor(mesh: Mesh, pending: Pending, c: Array, tan_phi: Array) -> Array:
    """Return a factor at which to take the passive forces first. At a factor of 1 they can leave the mass no λ."""
    trial = np.ones(1)
    for _ in range(ROUGH_ITERATIONS):
        plain = _equivalent(mesh, pending, c, tan_phi, trial)
        if isinstance(plain, Gauss):
            trial = plain.guess()
        else:
            trial = first_guess(*free_shears(plain, plain.delta_H), plain.alpha, plain.tan_phi)
    return trial


def _next_trial(trial: Array, fs: Array, last_trial: Array, last_fs: Array) -> Array:
    """Return the factor that would come back unchanged if it were A + B / trial, as by RF2 it very nearly is."""
    B = (fs - last_fs) / (1 / trial - 1 / last_trial)
    A = fs - B / trial
    root = A / 2 + np.sqrt(A * A / 4 + B)
    return np.where(root > 0, root, fs)
