"""Rigid finite elements (R10): displacements by IM4, then local and global factors by IM5.

The stiffness of DD14 depends on the displacements. Repeated substitution takes hundreds of iterations and can
fail where c' = 0, so this uses Newton's method, with DD14's ``a`` stepped down to its true value.
"""

from dataclasses import dataclass
from importlib.util import find_spec
from typing import NamedTuple

import numpy as np

from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.data.dd14_soil_stiffness import OPEN_SHARE, joint_strength, normal_stiffness, shear_stiffness
from ssa.general.gd8_hookes_law_2d import joint_stress
from ssa.general.gd9_displacement_vectors import base_displacement
from ssa.instance.im4_displacements import (
    displacements,
    displacements_in_full,
    unbalanced_force,
    x_force_carried,
    y_force_carried,
)
from ssa.instance.im5_rfem_factor_of_safety import base_stresses, global_factor, local_factor
from ssa.methods.moment_and_force import General
from ssa.methods.rigid_elements.mesh import Joints, RigidElements
from ssa.papers.al6_moment_factor import moment_factor
from ssa.slope.slices import Slices
from ssa.theory.quantities import ZERO, Array

SLIP = 1e-5
"""DD14's a [m]."""

KAPPA = 1.0
"""DD14's κ [kPa]."""

TOLERANCE = 1e-8
"""The largest unbalanced force of a solution, over the largest load."""

ROUNDING = 100
"""The written-out equations add large terms in another order, so they may be out by this many tolerances."""

MANY_ELEMENTS = 100
"""Above this, IM4's band saves more time than it takes to load."""


class JointState(NamedTuple):
    """Some joints at a displacement: slip, opening, DD14's stiffnesses and strength."""

    delta_u: Array
    delta_v: Array
    K_t: Array
    K_n: Array
    tau_f: Array

    def stresses(self) -> tuple[Array, Array]:
        """Return the shear and normal stress (GD8)."""
        return joint_stress(self.K_t, self.K_n, self.delta_u, self.delta_v)


@dataclass(frozen=True)
class RfemSolution:
    """By element, toe first: displacement, the base's strength, shear and normal stress, and its state.

    ``local_fs`` is NaN on a base that has opened or slips backward, where the ratio means nothing. ``E`` and
    ``X`` are the effective forces on the interfaces between elements, signed as in GD1.
    """

    fs: float
    displacement: Array
    local_fs: Array
    tau_f: Array
    tau: Array
    sigma: Array
    state: Array
    E: Array
    X: Array


@dataclass(frozen=True)
class Assembly:
    """The elements, with DD14's two constants in the problem's units."""

    elements: RigidElements
    a: Array
    kappa: Array

    def joints(self, joints: Joints, delta_u: Array, delta_v: Array) -> JointState:
        """Return the state of some joints."""
        elastic = joints.youngs_modulus, joints.nu, joints.b
        K_n = normal_stiffness(*elastic, delta_v, self.kappa)
        tau_f = joint_strength(joint_stress(ZERO, K_n, delta_u, delta_v)[1], joints.tan_phi, joints.c)
        return JointState(delta_u, delta_v, shear_stiffness(*elastic, joints.share, tau_f, delta_u, self.a), K_n, tau_f)

    def state(self, delta: Array) -> tuple[JointState, JointState]:
        """Return the state of the bases and of the interfaces."""
        e, relative = self.elements, delta[1:] - delta[:-1]
        side = self.joints(e.sides, relative[:, 1], relative[:, 0])
        return self.joints(e.bases, *base_displacement(delta[:, 0], delta[:, 1], e.alpha)), side

    def blocks(self, K_b: Array, K_s: Array) -> tuple[Array, Array, Array]:
        """Return DD13's matrices. The two ends of the mass have no neighbour."""
        side, K = np.zeros(len(K_b) + 1), np.zeros((len(K_b) + 1, 2, 2))
        side[1:-1], K[1:-1] = self.elements.sides.length, K_s
        return stiffness_blocks(side[:-1], K[:-1], self.elements.bases.length, K_b, side[1:], K[1:])

    def unbalanced(self, delta: Array) -> Array:
        """Return IM4's residual."""
        base, side = self.state(delta)
        K_s = interslice_stiffness(side.K_t, side.K_n)
        K_b = base_stiffness(base.K_t, base.K_n, self.elements.alpha)
        return unbalanced_force(*self.blocks(K_b, K_s), delta, self.elements.load)

    def balances(self, delta: Array) -> bool:
        """Say whether some displacements satisfy IM4's x and y equations as the SRS writes them out."""
        e, (base, side) = self.elements, self.state(delta)
        length, K_sn, K_st = (np.pad(values, 1) for values in (e.sides.length, side.K_n, side.K_t))
        dx, dy = np.pad(delta.T, ((0, 0), (1, 1)))
        (K_bA, K_bB), (_, K_bC) = base_stiffness(base.K_t, base.K_n, e.alpha).transpose(1, 2, 0)
        F_x = x_force_carried(
            side_left=length[:-1], side_right=length[1:], base_length=e.bases.length,
            K_sn_left=K_sn[:-1], K_sn_right=K_sn[1:], K_bA=K_bA, K_bB=K_bB,
            delta_x_left=dx[:-2], delta_x=dx[1:-1], delta_x_right=dx[2:], delta_y=dy[1:-1],
        )  # fmt: skip
        F_y = y_force_carried(
            side_left=length[:-1], side_right=length[1:], base_length=e.bases.length,
            K_st_left=K_st[:-1], K_st_right=K_st[1:], K_bC=K_bC, K_bB=K_bB,
            delta_y_left=dy[:-2], delta_y=dy[1:-1], delta_y_right=dy[2:], delta_x=dx[1:-1],
        )  # fmt: skip
        return bool(abs(np.column_stack([F_x, F_y]) - e.load).max() < ROUNDING * TOLERANCE * abs(e.load).max())

    def slopes(self, joints: Joints, s: JointState) -> tuple[Array, Array, Array]:
        """Return the derivatives of a joint's stresses: shear by slip, normal by opening, shear by opening."""
        K_0 = normal_stiffness(joints.youngs_modulus, joints.nu, joints.b, ZERO, self.kappa)
        by_opening = s.K_n - (s.K_n - OPEN_SHARE * K_0) ** 2 * np.maximum(s.delta_v, 0.0) / self.kappa
        reach = abs(s.delta_u) + self.a
        friction = -joints.tan_phi * by_opening * (s.tau_f > 0) * s.delta_u / reach
        return s.K_t - s.tau_f * abs(s.delta_u) / reach**2, by_opening, friction

    def tangent(self, delta: Array) -> tuple[Array, Array, Array]:
        """Return the derivative of the forces that the joints carry, in DD13's form."""
        e, (base, side) = self.elements, self.state(delta)
        K_t, K_n, friction = self.slopes(e.bases, base)
        along, across = np.stack([e.alpha.cos, e.alpha.sin], -1), np.stack([-e.alpha.sin, e.alpha.cos], -1)
        K_b = base_stiffness(K_t, K_n, e.alpha) + friction[:, None, None] * along[:, :, None] * across[:, None]
        K_t, K_n, friction = self.slopes(e.sides, side)
        K_s = interslice_stiffness(K_t, K_n)
        K_s[:, 1, 0] = friction
        return self.blocks(K_b, K_s)

    def newton(self, delta: Array, tolerance: float) -> Array | None:
        """Return displacements in equilibrium, from a start; None if they are not reached."""
        residual, scale = self.unbalanced(delta), abs(self.elements.load).max()
        solve = displacements if len(delta) > MANY_ELEMENTS and find_spec("scipy") else displacements_in_full
        for _ in range(50):
            if abs(residual).max() < tolerance * scale:
                return delta
            try:
                step = solve(*self.tangent(delta), residual)
            except (np.linalg.LinAlgError, ValueError):
                return None
            for share in 0.5 ** np.arange(8):
                trial = self.unbalanced(delta + share * step)
                if np.linalg.norm(trial) < np.linalg.norm(residual):
                    break
            delta, residual = delta + share * step, trial
        return None


@np.errstate(all="ignore")
def solve_rfem(elements: RigidElements, metre: float, kilopascal: float) -> RfemSolution | str:
    """Return the solution, or the reason why there is none. The two numbers give the problem's units."""
    delta, decades, stride = np.zeros_like(elements.load), 5.0, 1.0
    for _ in range(60):
        assembly = Assembly(
            elements, np.array(SLIP * metre * 10 ** max(decades - stride, 0)), np.array(KAPPA * kilopascal)
        )
        reached = assembly.newton(delta, TOLERANCE if decades <= stride else 1e-4)
        if reached is not None and decades <= stride:
            return _factors(assembly, reached)
        if reached is not None:
            delta, decades, stride = reached, decades - stride, min(2 * stride, 0.5)
        elif (stride := stride / 3) < 0.01:
            break
    return "the displacements did not converge"


def _factors(assembly: Assembly, delta: Array) -> RfemSolution | str:
    if not assembly.balances(delta):
        return "the displacements do not satisfy IM4"
    bases, (s, side) = assembly.elements.bases, assembly.state(delta)
    tau_f, tau = base_stresses(s.K_t, s.K_n, s.delta_u, s.delta_v, bases.tan_phi, bases.c)
    fs = float(global_factor(bases.length, tau_f, tau))
    if not 0 < fs < np.inf:
        return "the bases carry no net shear in the direction of sliding, or have no strength"
    state = np.where(s.delta_v > 0, "open", np.where(tau > 0, "sliding", "backward"))
    local = np.where(state == "sliding", local_factor(tau_f, tau), np.nan)
    X, E = -assembly.elements.sides.length * np.array(side.stresses())
    return RfemSolution(fs, delta, local, tau_f, tau, -s.stresses()[1], state, E, X)


def moment_ratio(solution: RfemSolution, element: Array, s: Slices) -> float | None:
    """Return Stolle and Guo's factor on a circle: the moment of the bases' strength over that of the loads."""
    if s.ends.center is None:
        return None
    g, N = General.of(s), solution.sigma[element] * s.base_length + s.U_b
    fs = float(moment_factor(solution.tau_f[element] * s.base_length, N, g.r, g.offset, g.M)[0])
    return fs if 0 < fs < np.inf else None
