"""DD12: displacement reaction force."""

from typing import Any

import numpy as np
import sympy
from sympy import cos, sin

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.deriving import free_body as body
from srs.explaining.rigid_element import element_of_slice
from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.items.general.gd8_hookes_law_2d import GD8
from srs.items.general.gd9_displacement_vectors import GD9
from srs.language.item import Equation, Item, Values, as_named
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness

PRINTED = Printed(
    lines=(
        r"\bar K_{s,i} &= \begin{bmatrix} <<dd12-interface: K_{st,i}>> & 0 \\ 0 & <<dd12-interface: K_{sn,i}>> "
        r"\end{bmatrix}",
        r"\bar K_{b,i} &= \begin{bmatrix} K_{bA,i} & K_{bB,i} \\ K_{bB,i} & <<dd12-base: K_{bA,i}>> \end{bmatrix}",
        r"K_{bA,i} &= K_{bt,i} \cos^2\alpha_i + K_{bn,i} \sin^2\alpha_i",
        r"K_{bB,i} &= (K_{bt,i} - K_{bn,i}) \sin\alpha_i \cos\alpha_i",
    ),
    to_code=r"Each matrix times $\bar\delta_i$ gives the stresses $p_x$ and $p_y$; the last two lines are "
    "equations 10 and 11. The code names the mended corner `K_bC`. `np.moveaxis` only puts each slice's "
    "matrix in the last two axes.",
)


def _entries(arguments: Values, matrix: Any) -> tuple[Values, list[Any]]:
    return as_named(arguments, tuple(matrix[..., row, column] for row, column in np.ndindex(2, 2)))


K_BA = s.K_t * cos(s.alpha) ** 2 + s.K_n * sin(s.alpha) ** 2

_K_BB = (s.K_t - s.K_n) * sin(s.alpha) * cos(s.alpha)
DD12 = Item(
    id="DD12",
    title="Displacement reaction force",
    source="Frankis 2017, DD12",
    assumptions="A7",
    rests_on="GD8 GD9 DD5 DD14",
    statement="Seen in the x and y axes, a joint's two springs become a matrix. An interface is vertical; a base lies "
    "at alpha.",
    basis="GD8 is rotated through 90 degrees for an interface, and through alpha for a base.",
    equations=(
        Equation(
            interslice_stiffness,
            {s.K_xx: s.K_n, s.K_xy: sympy.S.Zero, s.K_yx: sympy.S.Zero, s.K_yy: s.K_t},
            read=_entries,
        ),
        Equation(
            base_stiffness,
            {s.K_xx: K_BA, s.K_xy: _K_BB, s.K_yx: _K_BB, s.K_yy: s.K_t * sin(s.alpha) ** 2 + s.K_n * cos(s.alpha) ** 2},
            read=_entries,
        ),
    ),
)


def _repeated_entry(**arguments: Any) -> Any:
    matrix = base_stiffness(**arguments)
    matrix[..., 1, 1] = matrix[..., 0, 0]
    return matrix


ERRATA = (
    Erratum(
        id="dd12-interface",
        item="DD12",
        place="DD12",
        fault="The shear and normal stiffness of an interface are swapped.",
        of="K_xx",
        printed=s.K_t,
        right=DD12.form(),
        effect=Effect(interslice_stiffness, lambda K_t, K_n: interslice_stiffness(K_n, K_t), "RFEM"),
    ),
    Erratum(
        id="dd12-base",
        item="DD12",
        place="DD12, eqs. 8 and 9, and IM4",
        fault="The yy entry of a base's matrix repeats the xx entry.",
        of="K_yy",
        printed=K_BA,
        right=DD12.form(1, 3),
        effect=Effect(base_stiffness, _repeated_entry, "RFEM"),
    ),
)


def derivation(d: Derivation) -> None:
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


def worked_example(sheet: Sheet, run: Run) -> None:
    """The matrices of one of the element's sides and of its base."""
    model, values = element_of_slice(sheet, run)
    is_last = sheet.index == len(model.x) - 2
    side, x = ("left", model.x[sheet.index]) if is_last else ("right", model.x[sheet.index + 1])
    sheet.say(f"The interface on its {side}, at x = {run.user_x(x)}, with K_t and K_n from DD14:")
    sheet.work(interslice_stiffness, {"K_t": values[f"K_st_{side}"], "K_n": values[f"K_sn_{side}"]})
    sheet.say("The base, which has stiffnesses of its own:")
    sheet.work(base_stiffness, values)
