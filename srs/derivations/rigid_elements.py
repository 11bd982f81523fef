"""DD12 to DD14, IM4 and IM5: the rigid finite elements."""

import sympy
from sympy import Limit, Matrix

from srs.derivations import free_body as body
from srs.derivations.data import SOME
from srs.items.general import GD8, GD9
from srs.items.rigid_elements import DD12, DD13, DD14
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness


def dd12(d: Derivation) -> None:
    """A joint's stiffness in the x and y axes."""
    springs = [
        d.cite("A joint at the angle α has a spring along it,", GD8, s.p_t),
        d.cite("and one across it.", GD8, s.p_n),
        d.cite("A displacement makes it slip,", GD9, s.delta_u),
        d.cite("and open.", GD9, s.delta_v),
    ]
    p_x, p_y = s.p_t * body.ALONG + s.p_n * body.ACROSS
    rows = (
        d.given(
            "The matrix's first row gives the x part of the two stresses,", s.K_xx * s.delta_x + s.K_xy * s.delta_y, p_x
        ),
        d.given("and its second row the y part.", s.K_yx * s.delta_x + s.K_yy * s.delta_y, p_y),
    )
    unit_moves = {"x": {s.delta_x: 1, s.delta_y: 0}, "y": {s.delta_x: 0, s.delta_y: 1}}
    entries = [(s.K_xx, 0, "x"), (s.K_xy, 0, "y"), (s.K_yx, 1, "x"), (s.K_yy, 1, "y")]
    for function, joint, angle in (
        (base_stiffness, "a base", {}),
        (interslice_stiffness, "an interface, where α is 90°,", {s.alpha: sympy.pi / 2}),
    ):
        for entry, row, axis in entries:
            sentence = f"Give {joint} a unit displacement in {axis}."
            d.conclude(
                sentence, entry, rows[row].solved_for(entry), *springs, of=function, case=unit_moves[axis] | angle
            )


def dd13(d: Derivation) -> None:
    """The forces that a slice's three joints carry. The same steps hold for each entry of the matrices."""
    carried = d.given(
        "The load is carried by three joints. The base feels the slice's displacement, and each interface the "
        "difference from its neighbour's.",
        s.F_x,
        s.side_left * s.K_s_left * (s.delta_x - s.delta_x_left)
        + s.base_length * s.K_b * s.delta_x
        + s.side_right * s.K_s_right * (s.delta_x - s.delta_x_right),
        "T2 GD7 DD12",
    )
    moves = {s.before: s.delta_x_left, s.own: s.delta_x, s.after: s.delta_x_right}
    collected = d.given(
        "Name the matrix that multiplies each displacement.", s.F_x, sum(A * move for A, move in moves.items())
    )
    for block, mover in zip(moves, ("the left neighbour", "the slice", "the right neighbour"), strict=True):
        alone = {move: int(other == block) for other, move in moves.items()}
        d.conclude(f"Let only {mover} move.", block, collected.solved_for(block), carried, case=alone)


def dd14(d: Derivation) -> None:
    """The laws are a model, so nothing proves them. Their moduli and their limits are checked."""
    sideways = d.given(
        "Squeeze a strip of elastic soil that cannot spread. Its strain sideways is zero:",
        (s.sigma_side - s.nu * (s.sigma + s.sigma_side)) / s.youngs_modulus,
        0,
    )
    strain = d.given(
        "Its strain along the stress is:", s.strain, (s.sigma - 2 * s.nu * s.sigma_side) / s.youngs_modulus
    )
    closed = d.name("The model's closed joint has the stiffness:", s.K_0)
    d.follows(
        "So it is 1000 times as stiff as such a strip, of width b.",
        s.K_0, 1000 * s.sigma / (s.strain * s.b), closed, strain, sideways.solved_for(s.sigma_side),
    )  # fmt: skip
    offset = d.name("The constant of an open joint is:", s.opening)
    opened = DD14.equations[0].stated[s.K_n].args[-1][0]
    d.follows("With it, the two cases meet as the joint closes.", opened.subs(s.delta_v, 0), s.K_0, offset)
    d.follows("A wide-open joint keeps a hundredth.", Limit(opened, s.delta_v, sympy.oo), s.K_0 / 100)

    shear = d.name("Along the joint, the model is:", s.K_t)
    pure_shear = d.given(
        "In pure shear the principal stresses are ±τ, and the shear strain is the difference of their strains.",
        s.strain,
        2 * (s.tau + s.nu * s.tau) / s.youngs_modulus,
    )
    elastic = s.share * s.tau / (s.strain * s.b)
    d.follows(
        "With no strength, the joint is a share of a sheared strip.",
        s.K_t,
        elastic,
        shear,
        pure_shear,
        case={s.tau_f: 0},
    )
    d.follows(
        "At a slip of a, the rest carries half of the strength.",
        (s.K_t - elastic) * s.a, s.tau_f / 2, shear, pure_shear, case={s.delta_u: SOME, s.a: SOME},
    )  # fmt: skip


def im4(d: Derivation) -> None:
    """DD13, row by row."""
    interface = Matrix(2, 2, DD12.equation(interslice_stiffness).right_sides)
    matrices = {
        s.K_s_left: interface.subs({s.K_n: s.K_sn_left, s.K_t: s.K_st_left}),
        s.K_s_right: interface.subs({s.K_n: s.K_sn_right, s.K_t: s.K_st_right}),
        s.K_b: Matrix([[s.K_bA, s.K_bB], [s.K_bB, s.K_bC]]),
    }
    moves = [s.delta_x_left, s.delta_y_left], [s.delta_x, s.delta_y], [s.delta_x_right, s.delta_y_right]
    carried = body.ORIGIN
    for block, move in zip(DD13.equations[0].right_sides, moves, strict=True):
        for symbol, matrix in matrices.items():
            carried += block.coeff(symbol) * matrix * Matrix(move)
    for load, row, place in zip((s.F_x, s.F_y), carried, ("first", "second"), strict=True):
        sentence = f"Put DD12's matrices into DD13, and multiply out its {place} row. The load is GD7's."
        d.conclude("Collect the terms in each displacement.", load, d.given(sentence, load, row, "DD13 DD12 GD7"))


def im5(d: Derivation) -> None:
    """The stresses on a base. The two ratios are T1's definition."""
    normal = d.cite("The base's opening gives its normal stress, with tension positive.", GD8, s.p_n)
    strength = d.cite("That gives its strength.", DD14, s.tau_f)
    d.conclude("Put the one into the other.", s.tau_f, strength, normal)
    along = d.cite("Its slip gives the stress along it, positive uphill.", GD8, s.p_t)
    against = d.given("The mass slides downhill, and τ is the shear that opposes it.", s.tau, -s.p_t)
    d.conclude("So τ is positive on a base that slides.", s.tau, against, along)


DERIVATIONS = {"DD12": dd12, "DD13": dd13, "DD14": dd14, "IM4": im4, "IM5": im5}
