"""IM4: force-displacement equilibrium."""

from typing import Any

import numpy as np
from sympy import Matrix, diag

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice, show_displacements
from srs.items.data.dd12_stiffness_matrices import DD12
from srs.items.data.dd13_force_displacement import DD13
from srs.language.item import Equation, Item, Values, draw
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd12_stiffness_matrices import interslice_stiffness
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.instance.im4_displacements import (
    displacements,
    displacements_in_full,
    unbalanced_force,
    x_force_carried,
    y_force_carried,
)
from ssa.methods.rigid_elements.model import RfemModel

add_symbols(r"""
K_sn_left | K_{sn,i-1} | kPa/m | 1e3 1e5 | DD12 | normal stiffness of the left interface
K_sn_right | K_{sn,i} | kPa/m | 1e3 1e5 | DD12 | normal stiffness of the right interface
K_st_left | K_{st,i-1} | kPa/m | 1e3 1e5 | DD12 | shear stiffness of the left interface
K_st_right | K_{st,i} | kPa/m | 1e3 1e5 | DD12 | shear stiffness of the right interface
move as δ | \bar\delta_i | m | -0.01 0.01 | GD9 | the slice's displacement, as a vector
move_left as δ_left | \bar\delta_{i-1} | m | -0.01 0.01 | GD9 | the left neighbour's displacement, as a vector
move_right as δ_right | \bar\delta_{i+1} | m | -0.01 0.01 | GD9 | the right neighbour's displacement, as a vector
F | \bar F_i | kN/m | -90 90 | GD7 | the slice's load, as a vector
delta_y_left | \delta y_{i-1} | m | -0.01 0.01 | IM4 | upward displacement of the left neighbour
delta_y_right | \delta y_{i+1} | m | -0.01 0.01 | IM4 | upward displacement of the right neighbour
""")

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


LENGTHS = "side_left side_right base_length"
X_ORDER = f"delta_x_left delta_x delta_x_right delta_y {LENGTHS}"
Y_ORDER = f"delta_y_left delta_y delta_y_right delta_x {LENGTHS}"
"""The SRS's order of the terms in its two equations."""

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
        Equation(x_force_carried, {s.F_x: _CARRIED[s.F_x]}, order=X_ORDER),
        Equation(y_force_carried, {s.F_y: _CARRIED[s.F_y]}, order=Y_ORDER),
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

IN_REPORT = Summary(
    title="Displacements of the rigid elements",
    words="Springs on an element's two sides and its base carry its load F (GD7). Each K is a 2 × 2 stiffness "
    "matrix that depends on the displacements δ, and each ℓ is the length of a joint.",
    equations=("F_i = ℓ_{s,i−1} K_{s,i−1} (δ_i − δ_{i−1}) + ℓ_{s,i} K_{s,i} (δ_i − δ_{i+1}) + ℓ_{b,i} K_{b,i} δ_i",),
)


def _printed_signs(K_b: Any, **arguments: Any) -> Any:
    before, own, after = stiffness_blocks(K_b=K_b * [[1, -1], [-1, 1]], **arguments)
    return before, own + 2 * before, after


ERRATA = (
    Erratum(
        id="im4-signs",
        item="IM4",
        place="IM4, eqs. 22 and 23",
        description="The left interface in the slice's own coefficient, and both terms in K_bB, have a minus for a "
        "plus.",
        of="F_x",
        printed=IM4.form() - 2 * s.side_left * s.K_sn_left * s.delta_x - 2 * s.base_length * s.K_bB * s.delta_y,
        right=IM4.form(),
        effect=Effect(stiffness_blocks, _printed_signs, "RFEM"),
    ),
)


def derivation(d: Derivation) -> None:
    """DD13, row by row."""
    d.order = "side_left K_s_left side_right K_s_right move_left base_length K_b move move_right"
    before, own, after = DD13.equations[0].right_sides
    balance = d.given(
        "The three joints of a slice carry its load. Each K is a matrix, and F and each δ are vectors.",
        s.F, before * s.move_left + own * s.move + after * s.move_right, "DD13",
    )  # fmt: skip
    load = d.given("The load has the parts:", s.F, Matrix([s.F_x, s.F_y]), "GD7")
    move = d.given(
        "So has the slice's displacement, and likewise each neighbour's.", s.move, Matrix([s.delta_x, s.delta_y]), "GD9"
    )
    interface = diag(*DD12.equation(interslice_stiffness).right_sides)
    right = d.given(
        "The matrix of each interface is diagonal. That of the right one is:",
        s.K_s_right, interface.subs({s.K_n: s.K_sn_right, s.K_t: s.K_st_right}), "DD12",
    )  # fmt: skip
    base = d.given("That of the base is:", s.K_b, Matrix([[s.K_bA, s.K_bB], [s.K_bB, s.K_bC]]), "DD12")
    definitions = (
        load,
        move,
        move.renamed({s.move: s.move_left, s.delta_x: s.delta_x_left, s.delta_y: s.delta_y_left}),
        move.renamed({s.move: s.move_right, s.delta_x: s.delta_x_right, s.delta_y: s.delta_y_right}),
        right,
        right.renamed({s.K_s_right: s.K_s_left, s.K_sn_right: s.K_sn_left, s.K_st_right: s.K_st_left}),
        base,
    )
    d.order = X_ORDER
    d.conclude(
        "Multiply out the first row of (1). Only the base's matrix is not diagonal, so only it brings in δy. The "
        "neighbours' terms have a minus, as in (1), and no others do. This is the SRS's equation 22, with its "
        "signs mended.",
        s.F_x, balance.row(0, *definitions),
    )  # fmt: skip
    d.order = Y_ORDER
    d.conclude("The second row gives its equation 23 in the same way.", s.F_y, balance.row(1, *definitions))


def _loads(model: RfemModel, element: int) -> Values:
    """Return GD7's terms, each added over the slices that make up an element."""
    slices = model.slices
    terms = {"W": slices.W, "K_E": slices.K_E, "delta_H": slices.delta_H}
    for name, angle in (("U_b", slices.alpha), ("U_t", slices.beta), ("Q", slices.omega)):
        terms |= {f"{name}_x": getattr(slices, name) * angle.sin, f"{name}_y": getattr(slices, name) * angle.cos}
    first, end = model.edges[element : element + 2]
    return {name: np.broadcast_to(term, slices.b.shape)[0, first:end].sum() for name, term in terms.items()}


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The element's two equations, with the displacements that solve them."""
    model, values = element_of_slice(example, slope)
    show_displacements(example, slope, values)
    example.say(
        "With those displacements and its neighbours', the joints carry the forces below. The terms are large and "
        "nearly cancel, so the numbers may need many figures."
    )
    example.work(x_force_carried, values)
    example.work(y_force_carried, values)
    example.say(
        "In equilibrium they equal the load on the element, which GD7 gives without any displacement. U_b_x stands for "
        "U_b sin(α), U_b_y for U_b cos(α), and likewise for U_t with β and for Q with ω."
    )
    loads = _loads(model, example.index)
    example.aside("load_x", "-delta_H - K_E - U_b_x + U_t_x + Q_x", loads, unit="kN/m")
    example.aside("load_y", "-W + U_b_y - U_t_y - Q_y", loads, unit="kN/m")
