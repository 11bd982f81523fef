"""Runs of the rigid finite elements, held against the stated laws of their joints and against the free body."""

from typing import Any

import numpy as np

from srs.checking.comparing import MismatchError, same, stated
from srs.checking.effects import numerical_tangent
from srs.checking.slopes import EVERYTHING
from ssa.data.dd14_soil_stiffness import joint_strength, normal_stiffness, shear_stiffness
from ssa.general.gd7_net_force import net_force
from ssa.locating import locate
from ssa.methods.rigid_elements.mesh import Joints, make_elements
from ssa.methods.rigid_elements.model import rigid_elements
from ssa.methods.rigid_elements.solver import KAPPA, SLIP, Assembly
from ssa.methods.solve_one import solve

ELEMENTS = 8


def _stresses(joints: Joints, slip: Any, opening: Any) -> tuple[Any, Any, Any]:
    """Return the shear stress, the normal stress and the strength of some joints, by DD14 as it is stated."""
    elastic = {"youngs_modulus": joints.youngs_modulus, "nu": joints.nu, "b": joints.b}
    p_n = opening * stated(normal_stiffness, **elastic, delta_v=opening, kappa=KAPPA)
    tau_f = stated(joint_strength, p_n=p_n, tan_phi=joints.tan_phi, c=joints.c)
    return slip * stated(shear_stiffness, **elastic, share=joints.share, tau_f=tau_f, delta_u=slip, a=SLIP), p_n, tau_f


def elements_hold_the_free_body() -> None:
    """At the reported displacements, the stated joints hold every rigid element at rest."""
    section, surface, *_ = locate(EVERYTHING)[0].mass
    model = rigid_elements(section, surface, ELEMENTS)
    if isinstance(model, str):
        raise MismatchError(model)
    s, solution, joints = model.slices, model.solution, make_elements(section, model.slices, ELEMENTS)
    chord = np.diff(model.x + 1j * model.y)  # vectors are complex numbers here
    along, move = chord / abs(chord), solution.displacement @ [1, 1j]
    p_t, p_n, tau_f = _stresses(joints.bases, (move / along).real, (move / along).imag)
    side_t, side_n, _ = _stresses(joints.sides, np.diff(move).imag, np.diff(move).real)
    pull_from_right = (side_n + 1j * side_t) * (section.line_at(model.x) - model.y)[1:-1]

    names = ("W", "K_E", "U_b", "U_t", "Q", "delta_H", "alpha", "beta", "omega")
    F_x, F_y = stated(net_force, **{name: getattr(s, name) for name in names})
    load = np.add.reduceat((F_x + 1j * F_y)[0], model.edges[:-1])
    left_over = load - (p_t + 1j * p_n) * chord + np.diff(pull_from_right, prepend=0, append=0)
    same("an element's balance", abs(left_over), 0, 1e-6, scale=s.W.sum())
    same("the interface forces", [solution.E, solution.X], [-pull_from_right.real, -pull_from_right.imag])
    same("the local factors", solution.local_fs, tau_f / -p_t)
    same("the global factor", solution.fs, (tau_f * abs(chord)).sum() / (-p_t * abs(chord)).sum())

    assert s.ends.center is not None
    bishop, arm = solve(s, "bishop").forces, np.hypot(s.x - s.ends.center[0, 0], s.y - s.ends.center[0, 1])
    assert bishop is not None
    loads_moment = (bishop.S * arm).sum()  # Bishop's shears balance it
    strength = np.repeat(tau_f, np.diff(model.edges)) * s.base_length
    same("the factor by moments", model.moment_fs, (strength * arm).sum() / loads_moment)


def tangent_is_a_derivative() -> None:
    """The tangent stiffness that Newton's method uses is the derivative of IM4's residual."""
    run = locate(EVERYTHING)[0]
    soft = {"a": np.array(1e-3), "kappa": np.array(500.0)}  # so that differences can follow the joints' laws
    assembly = Assembly(make_elements(run.mass.section, run.slices, ELEMENTS), **soft)
    delta = np.random.default_rng(0).normal(0, 1e-4, assembly.elements.load.shape)
    exact, by_differences = np.array(assembly.tangent(delta)), numerical_tangent(assembly, delta)
    same("the tangent", (exact - by_differences) / (abs(exact) + 1e-3 * abs(exact).max()), 0, 1e-4, scale=1)


RUNS = {
    elements_hold_the_free_body: "T5 GD7 GD8 GD9 DD12 DD13 DD14 IM4 IM5",
    tangent_is_a_derivative: "DD12 DD13 DD14 IM4",
}
