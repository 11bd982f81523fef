"""R10: the displacements of the rigid finite elements (IM4), and their factors of safety (IM5).

``delta`` has two rows, δx and δy, with a column for each element. The stiffness of DD14 depends on it, so IM4 is not
linear, and is solved by Newton's method.
"""

from typing import NamedTuple

import numpy as np

from ssa.data.dd12_stiffness_matrices import base_stiffness
from ssa.data.dd14_soil_stiffness import joint_strength, normal_stiffness, shear_stiffness
from ssa.general.gd9_displacement_vectors import base_displacement
from ssa.instance.im4_displacements import x_force_carried, y_force_carried
from ssa.instance.im5_rfem_factor_of_safety import base_stresses, global_factor, local_factor
from ssa.problem.units import Units
from ssa.reference.elements import Elements, Joints
from ssa.reference.lines import Line
from ssa.theory.quantities import Array
from ssa.theory.t5_hookes_law import hookes_law

KAPPA = 1.0  # [kPa] DD14's κ, the tension at which a joint opens.
SLIPS = np.geomspace(1e-1, 1e-5, 9)  # [m] DD14's a is the last. The others are softer laws, which lead up to it.
NUDGE = 1e-12  # [m] The step of a finite difference. It is far less than the 1e-8 m or so in which a joint opens.
MOST_ITERATIONS = 60  # For each value of a. Newton's method usually takes under 10.
MOST_HALVINGS = 2  # Then a step is taken anyway: when a joint opens, things may get worse before they get better.
TOLERANCE = 1e-7  # The largest unbalanced force of a solution, over the largest load.


class Displaced(NamedTuple):
    """The global factor, and each element's displacement and local factor.

    A base that has opened or slips backward has no local factor, and is given NaN.
    """

    base: Line
    fs: float
    delta: Array
    local_fs: Array


def displace(elements: Elements, units: Units) -> Displaced | None:
    """R10: return the displacements and the factors, or None if the elements find no equilibrium."""
    kappa, delta = KAPPA * units.kilopascal, np.zeros_like(elements.load)
    for a in SLIPS * units.metre:
        delta, has_converged = newton(elements, start=delta, a=a, kappa=kappa, nudge=NUDGE * units.metre)
    if not has_converged:
        return None

    bases = elements.bases
    delta_u, delta_v = base_displacement(delta_x=delta[0], delta_y=delta[1], alpha=elements.alpha)
    K_t, K_n = stiffness(bases, delta_u=delta_u, delta_v=delta_v, a=a, kappa=kappa)
    tau_f, tau = base_stresses(K_t=K_t, K_n=K_n, delta_u=delta_u, delta_v=delta_v, tan_phi=bases.tan_phi, c=bases.c)
    fs = float(global_factor(base_length=bases.length, tau_f=tau_f, tau=tau))
    local_fs = np.where((delta_v <= 0) & (tau > 0), local_factor(tau_f=tau_f, tau=tau), np.nan)
    return Displaced(base=elements.base, fs=fs, delta=delta, local_fs=local_fs) if 0 < fs < np.inf else None


def newton(elements: Elements, start: Array, a: float, kappa: float, nudge: float) -> tuple[Array, bool]:
    """Return the displacements that Newton's method reaches, and whether they balance the loads."""
    delta, unknowns = start, start.size
    nudges = nudge * np.eye(unknowns).reshape(unknowns, *delta.shape)  # Each moves one element in one direction.
    for _ in range(MOST_ITERATIONS):
        force = unbalanced(elements, delta, a=a, kappa=kappa)
        if abs(force).max() < TOLERANCE * abs(elements.load).max():
            return delta, True
        change = force - unbalanced(elements, delta + nudges, a=a, kappa=kappa)
        tangent = change.reshape(unknowns, unknowns).T / nudge
        try:
            step = np.linalg.solve(tangent, force.ravel()).reshape(delta.shape)
        except np.linalg.LinAlgError:
            break
        for _ in range(MOST_HALVINGS):
            if np.linalg.norm(unbalanced(elements, delta + step, a=a, kappa=kappa)) < np.linalg.norm(force):
                break
            step = step / 2
        delta = delta + step
    return delta, False


def unbalanced(elements: Elements, delta: Array, a: float, kappa: float) -> Array:
    """IM4: return the part of each load that the joints do not carry. ``delta`` may be a stack of several trials."""
    delta_x, delta_y = delta[..., 0, :], delta[..., 1, :]
    delta_u, delta_v = base_displacement(delta_x=delta_x, delta_y=delta_y, alpha=elements.alpha)
    K_bt, K_bn = stiffness(elements.bases, delta_u=delta_u, delta_v=delta_v, a=a, kappa=kappa)
    K_b = base_stiffness(K_t=K_bt, K_n=K_bn, alpha=elements.alpha)
    K_st, K_sn = stiffness(elements.sides, delta_u=np.diff(delta_y), delta_v=np.diff(delta_x), a=a, kappa=kappa)

    side, K_st, K_sn, dx, dy = map(with_free_ends, (elements.sides.length, K_st, K_sn, delta_x, delta_y))
    lengths = {"side_left": side[:-1], "side_right": side[1:], "base_length": elements.bases.length}
    carried_x = x_force_carried(
        **lengths, K_sn_left=K_sn[..., :-1], K_sn_right=K_sn[..., 1:], K_bA=K_b[..., 0, 0], K_bB=K_b[..., 0, 1],
        delta_x_left=dx[..., :-2], delta_x=delta_x, delta_x_right=dx[..., 2:], delta_y=delta_y,
    )  # fmt: skip
    carried_y = y_force_carried(
        **lengths, K_st_left=K_st[..., :-1], K_st_right=K_st[..., 1:], K_bC=K_b[..., 1, 1], K_bB=K_b[..., 0, 1],
        delta_y_left=dy[..., :-2], delta_y=delta_y, delta_y_right=dy[..., 2:], delta_x=delta_x,
    )  # fmt: skip
    return elements.load - np.stack([carried_x, carried_y], axis=-2)


def stiffness(joints: Joints, delta_u: Array, delta_v: Array, a: float, kappa: float) -> tuple[Array, Array]:
    """DD14: return K_t and K_n of some joints that have slipped by δu and opened by δv."""
    soil = {"youngs_modulus": joints.youngs_modulus, "nu": joints.nu, "b": joints.b}
    K_n = normal_stiffness(**soil, delta_v=delta_v, kappa=kappa)
    tau_f = joint_strength(p_n=hookes_law(K=K_n, delta=delta_v), tan_phi=joints.tan_phi, c=joints.c)
    return shear_stiffness(**soil, share=joints.share, tau_f=tau_f, delta_u=delta_u, a=a), K_n


def with_free_ends(values: Array) -> Array:
    """Put a zero at each end of a row, since the first and the last element have no outer neighbour."""
    zero = np.zeros((*values.shape[:-1], 1))
    return np.concatenate([zero, values, zero], axis=-1)
