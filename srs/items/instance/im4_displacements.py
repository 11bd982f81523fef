"""IM4: force-displacement equilibrium."""

from typing import Any

import numpy as np
from sympy import Matrix

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.deriving import free_body as body
from srs.explaining.rigid_element import element_of_slice, show_displacements
from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.items.data.dd12_stiffness_matrices import DD12
from srs.items.data.dd13_force_displacement import DD13
from srs.language.item import Equation, Item, Values, draw
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.data.dd12_stiffness_matrices import interslice_stiffness
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.instance.im4_displacements import (
    displacements,
    displacements_in_full,
    unbalanced_force,
    x_force_carried,
    y_force_carried,
)

PRINTED = Printed(
    lines=(
        r"& -\Delta H_i - K_c W_i - U_{b,i} \sin\alpha_i + U_{t,i} \sin\beta_i + Q_i \sin\omega_i",
        r"&\quad = \delta x_{i-1} (-\ell_{s,i-1} K_{sn,i-1})",
        r"&\qquad + \delta x_i (<<im4-signs: ->> \ell_{s,i-1} K_{sn,i-1} + \ell_{s,i} K_{sn,i} + \ell_{b,i} "
        "K_{bA,i})",
        r"&\qquad + \delta x_{i+1} (-\ell_{s,i} K_{sn,i}) + \delta y_i (<<im4-signs: ->> \ell_{b,i} K_{bB,i})",
        r"& -W_i + U_{b,i} \cos\alpha_i - U_{t,i} \cos\beta_i - Q_i \cos\omega_i",
        r"&\quad = \delta y_{i-1} (-\ell_{s,i-1} K_{st,i-1})",
        r"&\qquad + \delta y_i (<<im4-signs: ->> \ell_{s,i-1} K_{st,i-1} + \ell_{s,i} K_{st,i} + \ell_{b,i} "
        "<<dd12-base: K_{bA,i}>>)",
        r"&\qquad + \delta y_{i+1} (-\ell_{s,i} K_{st,i}) + \delta x_i (<<im4-signs: ->> \ell_{b,i} K_{bB,i})",
    ),
    to_code="The left sides are GD7's $F_x$ and $F_y$. The right sides are the first two functions, and every "
    "reported solution is checked with them. The other three hold the same equations as DD13's "
    "matrices, so that all 2n can be solved together.",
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

IM4 = Item(
    id="IM4",
    title="Force-displacement equilibrium",
    source="Frankis 2017, IM4",
    assumptions="A7",
    rests_on="T5 GD7 GD8 GD9 DD12 DD13 DD14",
    statement="Each slice gives two equations, which together fix the 2n displacements. The stiffnesses depend on "
    "those displacements, so the solution is iterated.",
    basis="DD13 is multiplied out with DD12's matrices.",
    equations=(
        Equation(x_force_carried, {s.F_x: _CARRIED[s.F_x]}),
        Equation(y_force_carried, {s.F_y: _CARRIED[s.F_y]}),
        Equation(
            unbalanced_force,
            _CARRIED,
            _chain,
            lambda call, left_over: _read_chain(call, call["displacement"], call["load"] - left_over),
        ),
        *(
            Equation(solve, _CARRIED, _chain, lambda call, found: _read_chain(call, found, call["load"]))
            for solve in (displacements_in_full, displacements)
        ),
    ),
)


def _printed_signs(K_b: Any, **arguments: Any) -> Any:
    before, own, after = stiffness_blocks(K_b=K_b * [[1, -1], [-1, 1]], **arguments)
    return before, own + 2 * before, after


ERRATA = (
    Erratum(
        id="im4-signs",
        item="IM4",
        place="IM4, eqs. 22 and 23",
        fault="The left interface in the slice's own coefficient, and both terms in K_bB, have a minus for a plus.",
        of="F_x",
        printed=IM4.form() - 2 * s.side_left * s.K_sn_left * s.delta_x - 2 * s.base_length * s.K_bB * s.delta_y,
        right=IM4.form(),
        effect=Effect(stiffness_blocks, _printed_signs, "RFEM"),
    ),
)


def derivation(d: Derivation) -> None:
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


def worked_example(sheet: Sheet, run: Run) -> None:
    """The element's two equations, with the displacements that solve them."""
    values = element_of_slice(sheet, run).values
    show_displacements(sheet, run, values)
    sheet.say(
        "With those displacements and its neighbours', the joints carry the forces below. The terms are large and "
        "nearly cancel, so the numbers may need many figures."
    )
    sheet.work(x_force_carried, values)
    sheet.work(y_force_carried, values)
    sheet.say("In equilibrium they equal the load on the element, which GD7 gives without any displacement.")
    sheet.aside("load_x", "F_x", values, unit="kN/m")
    sheet.aside("load_y", "F_y", values, unit="kN/m")
