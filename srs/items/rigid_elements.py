"""DD12 to DD14, IM4 and IM5: the rigid finite elements."""

from typing import Any

import numpy as np
import sympy
from sympy import Max, cos, sin

from srs.language.algebra import Total
from srs.language.item import SHAPE, Equation, Values, as_named, draw, item, summed
from srs.language.symbols import s
from ssa.data import dd12_stiffness_matrices, dd13_force_displacement, dd14_soil_stiffness
from ssa.instance import im4_displacements, im5_rfem_factor_of_safety


def _entries(arguments: Values, matrix: Any) -> tuple[Values, list[Any]]:
    return as_named(arguments, tuple(matrix[..., row, column] for row, column in np.ndindex(2, 2)))


K_BA = s.K_t * cos(s.alpha) ** 2 + s.K_n * sin(s.alpha) ** 2
_K_BB = (s.K_t - s.K_n) * sin(s.alpha) * cos(s.alpha)

DD12 = item(
    "DD12",
    "Displacement reaction force",
    "A7",
    "Seen in the x and y axes, a joint's two springs become a matrix. An interface is vertical; a base lies at alpha.",
    "GD8 is rotated through 90 degrees for an interface, and through alpha for a base.",
    Equation(
        dd12_stiffness_matrices.interslice_stiffness,
        {s.K_xx: s.K_n, s.K_xy: sympy.S.Zero, s.K_yx: sympy.S.Zero, s.K_yy: s.K_t},
        read=_entries,
    ),
    Equation(
        dd12_stiffness_matrices.base_stiffness,
        {s.K_xx: K_BA, s.K_xy: _K_BB, s.K_yx: _K_BB, s.K_yy: s.K_t * sin(s.alpha) ** 2 + s.K_n * cos(s.alpha) ** 2},
        read=_entries,
    ),
)


def _entry_first(arguments: Values, blocks: tuple[Any, ...]) -> tuple[Values, list[Any]]:
    def moved(matrix: Any) -> Any:
        return np.moveaxis(matrix, (-2, -1), (0, 1))

    return {name: moved(value) if name[0] == "K" else value for name, value in arguments.items()}, [*map(moved, blocks)]


_LEFT, _RIGHT = s.side_left * s.K_s_left, s.side_right * s.K_s_right

DD13 = item(
    "DD13",
    "Net force-displacement equilibrium",
    "A7",
    "A slice's load is carried by its base and by its two interfaces. So it equals three matrices times the "
    "displacements of its left neighbour, itself and its right neighbour.",
    "The joints' elastic energy is differentiated, entry by entry.",
    Equation(
        dd13_force_displacement.stiffness_blocks,
        {s.before: -_LEFT, s.own: _LEFT + s.base_length * s.K_b + _RIGHT, s.after: -_RIGHT},
        lambda rng: {name: draw(rng, name, (*SHAPE, 2, 2)) for name in ("K_s_left", "K_b", "K_s_right")},
        _entry_first,
    ),
)


K_0 = 1000 * s.youngs_modulus * (1 - s.nu) / (s.b * (1 + s.nu) * (1 - 2 * s.nu))

DD14 = item(
    "DD14",
    "Soil stiffness",
    "A3 A4 A7",
    "A closed joint is very stiff across itself, and an open one keeps a hundredth of that. Along itself a joint "
    "is elastic, with a hyperbolic part that tends to its strength, so its stiffness falls as it slips.",
    "The moduli come from isotropic elasticity, and the limits of each law are checked. The laws' shapes and "
    "their constants are a model, and are not derived.",
    Equation(
        dd14_soil_stiffness.normal_stiffness,
        {s.K_n: sympy.Piecewise((s.K_0, s.delta_v <= 0), (s.K_0 / 100 + s.kappa / (s.delta_v + s.opening), True))},
        where={s.K_0: K_0, s.opening: 100 * s.kappa / (99 * s.K_0)},
    ),
    Equation(
        dd14_soil_stiffness.joint_strength,
        {s.tau_f: Max(s.c - s.p_n * s.tan_phi, 0)},
    ),
    Equation(
        dd14_soil_stiffness.shear_stiffness,
        {s.K_t: s.share * s.youngs_modulus / (2 * s.b * (1 + s.nu)) + s.tau_f / (abs(s.delta_u) + s.a)},
    ),
)


def _chain(rng: np.random.Generator, count: int = 6) -> Values:
    """Return a random chain of elements."""
    sides = draw(rng, "own", (count + 1, 2, 1)) * np.eye(2)
    sides[[0, -1]] = 0
    base = draw(rng, "own", (count, 2, 2))
    return {
        "before": -sides[:-1],
        "own": sides[:-1] + base @ base.transpose(0, 2, 1) / 1e5 + sides[1:],
        "after": -sides[1:],
        "displacement": draw(rng, "delta_x", (count, 2)),
        "load": draw(rng, "F_x", (count, 2)),
    }


def _read_chain(arguments: Values, displacement: Any, carried: Any) -> tuple[Values, list[Any]]:
    left, right = -arguments["before"], -arguments["after"]
    base, moves = arguments["own"] - left - right, np.pad(displacement, ((1, 1), (0, 0))).T
    values: Values = {"side_left": 1.0, "side_right": 1.0, "base_length": 1.0}  # the matrices already hold the lengths
    values |= {"K_bA": base[:, 0, 0], "K_bB": base[:, 0, 1], "K_bC": base[:, 1, 1]}
    values |= {"delta_x": moves[0, 1:-1], "delta_y": moves[1, 1:-1]}
    for side, matrix, part in (("left", left, np.s_[:-2]), ("right", right, np.s_[2:])):
        values |= {f"K_sn_{side}": matrix[:, 0, 0], f"K_st_{side}": matrix[:, 1, 1]}
        values |= {f"delta_x_{side}": moves[0, part], f"delta_y_{side}": moves[1, part]}
    return values, list(carried.T)


_CARRIED = {
    s.F_x: -s.delta_x_left * s.side_left * s.K_sn_left
    + s.delta_x * (s.side_left * s.K_sn_left + s.side_right * s.K_sn_right + s.base_length * s.K_bA)
    - s.delta_x_right * s.side_right * s.K_sn_right
    + s.delta_y * s.base_length * s.K_bB,
    s.F_y: -s.delta_y_left * s.side_left * s.K_st_left
    + s.delta_y * (s.side_left * s.K_st_left + s.side_right * s.K_st_right + s.base_length * s.K_bC)
    - s.delta_y_right * s.side_right * s.K_st_right
    + s.delta_x * s.base_length * s.K_bB,
}

IM4 = item(
    "IM4",
    "Force-displacement equilibrium",
    "A7",
    "Each slice gives two equations, which together fix the 2n displacements. The stiffnesses depend on those "
    "displacements, so the solution is iterated.",
    "DD13 is multiplied out with DD12's matrices.",
    Equation(im4_displacements.x_force_carried, {s.F_x: _CARRIED[s.F_x]}),
    Equation(im4_displacements.y_force_carried, {s.F_y: _CARRIED[s.F_y]}),
    Equation(
        im4_displacements.unbalanced_force,
        _CARRIED,
        _chain,
        lambda call, left_over: _read_chain(call, call["displacement"], call["load"] - left_over),
    ),
    *(
        Equation(solve, _CARRIED, _chain, lambda call, found: _read_chain(call, found, call["load"]))
        for solve in (im4_displacements.displacements_in_full, im4_displacements.displacements)
    ),
)


IM5 = item(
    "IM5",
    "RFEM factor of safety",
    "A9",
    "The displacements give each base's stresses. Strength over shear is its local factor, and the same ratio "
    "over the whole surface is the global one.",
    "One element must reproduce a block on a slope. The two ratios are T1.",
    Equation(
        im5_rfem_factor_of_safety.base_stresses,
        {s.tau_f: Max(s.c - s.K_n * s.delta_v * s.tan_phi, 0), s.tau: -s.K_t * s.delta_u},
    ),
    Equation(
        im5_rfem_factor_of_safety.local_factor,
        {s.fs_local: s.tau_f / s.tau},
    ),
    Equation(
        im5_rfem_factor_of_safety.global_factor,
        {s.fs: Total(s.base_length * s.tau_f) / Total(s.base_length * s.tau)},
        read=summed,
    ),
)

ITEMS = (DD12, DD13, DD14, IM4, IM5)
