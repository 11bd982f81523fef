"""DD12: displacement reaction force."""

from typing import Any

import numpy as np
import sympy
from sympy import cos, sin

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.deriving import free_body as body
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice
from srs.items.general.gd8_hookes_law_2d import GD8
from srs.items.general.gd9_displacement_vectors import GD9
from srs.language.item import Equation, Item, Values, as_named
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import add_symbols, s
from ssa.data.dd12_stiffness_matrices import base_stiffness, interslice_stiffness

add_symbols(r"""
K_xx | K_{s,xx} | kPa/m | 1e3 1e5 | DD12 | xx entry of an interface's stiffness
K_yy | K_{s,yy} | kPa/m | 1e3 1e5 | DD12 | yy entry of an interface's stiffness
p_x | p_x | kPa | -90 90 | | rightward part of the stresses on a joint
p_y | p_y | kPa | -90 90 | | upward part of the stresses on a joint
""")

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


def _diagonal(arguments: Values, matrix: Any) -> tuple[Values, list[Any]]:
    """Read an interface's matrix. One that is not diagonal is read as NaN, and so fails the check."""
    is_diagonal = (matrix[..., 0, 1] == 0) & (matrix[..., 1, 0] == 0)
    return as_named(arguments, (np.where(is_diagonal, matrix[..., 0, 0], np.nan), matrix[..., 1, 1]))


def _symmetric(arguments: Values, matrix: Any) -> tuple[Values, list[Any]]:
    """Read a base's matrix. One that is not symmetric is read as NaN, and so fails the check."""
    off_diagonal = np.where(matrix[..., 0, 1] == matrix[..., 1, 0], matrix[..., 0, 1], np.nan)
    return as_named(arguments, (matrix[..., 0, 0], off_diagonal, matrix[..., 1, 1]))


K_BA = s.K_t * cos(s.alpha) ** 2 + s.K_n * sin(s.alpha) ** 2
K_BB = (s.K_t - s.K_n) * sin(s.alpha) * cos(s.alpha)
K_BC = s.K_t * sin(s.alpha) ** 2 + s.K_n * cos(s.alpha) ** 2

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
        Equation(interslice_stiffness, {s.K_xx: s.K_n, s.K_yy: s.K_t}, read=_diagonal),
        Equation(base_stiffness, {s.K_bA: K_BA, s.K_bB: K_BB, s.K_bC: K_BC}, read=_symmetric),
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
        description="The shear and normal stiffness of an interface are swapped.",
        of="K_xx",
        printed=s.K_t,
        right=DD12.form(),
        effect=Effect(interslice_stiffness, lambda K_t, K_n: interslice_stiffness(K_n, K_t), "RFEM"),
    ),
    Erratum(
        id="dd12-base",
        item="DD12",
        place="DD12, eqs. 8 and 9, and IM4",
        description="The yy entry of a base's matrix repeats the xx entry.",
        of="K_bC",
        printed=K_BA,
        right=K_BC,
        effect=Effect(base_stiffness, _repeated_entry, "RFEM"),
    ),
)


def derivation(d: Derivation) -> None:
    """A joint's stiffness in the x and y axes."""
    d.order = "K_bA K_bB K_bC K_t K_n p_t p_n alpha delta_x delta_y"
    springs = [
        d.cite("A joint at the angle α has a spring along it,", GD8, s.p_t),
        d.cite("and one across it.", GD8, s.p_n),
        d.cite("A displacement makes it slip,", GD9, s.delta_u),
        d.cite("and open.", GD9, s.delta_v),
    ]
    x_part, y_part = s.p_t * body.ALONG + s.p_n * body.ACROSS
    along_x = d.given("Resolve the two stresses along x,", s.p_x, x_part)
    along_y = d.given("and along y.", s.p_y, y_part)
    p_x = d.follows(
        "Put (1) to (4) into (5), and collect the terms in each displacement.",
        s.p_x, K_BA * s.delta_x + K_BB * s.delta_y, along_x, *springs,
    )  # fmt: skip
    p_y = d.follows("Do the same with (6).", s.p_y, K_BB * s.delta_x + K_BC * s.delta_y, along_y, *springs)
    first = d.given(
        "For a base, the SRS names the coefficients in (7):", s.p_x, s.K_bA * s.delta_x + s.K_bB * s.delta_y
    )
    second = d.given("Those in (8) need one more name.", s.p_y, s.K_bB * s.delta_x + s.K_bC * s.delta_y)

    only_x, only_y = {s.delta_x: 1, s.delta_y: 0}, {s.delta_x: 0, s.delta_y: 1}
    K_bA = d.conclude("Compare the terms in δx of (7) and (9).", s.K_bA, first.solved_for(s.K_bA), p_x, case=only_x)
    K_bB = d.conclude("Compare their terms in δy.", s.K_bB, first.solved_for(s.K_bB), p_x, case=only_y)
    K_bC = d.conclude(
        "Compare the terms in δy of (8) and (10). The SRS prints K_bA here, which has the sine and cosine exchanged.",
        s.K_bC, second.solved_for(s.K_bC), p_y, case=only_y,
    )  # fmt: skip

    upright = {s.alpha: sympy.pi / 2}
    d.follows("An interface is such a joint with α = 90°, so its matrix is diagonal.", s.K_bB, 0, K_bB, case=upright)
    d.conclude("Its xx entry is the normal stiffness,", s.K_xx, K_bA.renamed({s.K_bA: s.K_xx}), case=upright)
    d.conclude("and its yy entry is the shear stiffness.", s.K_yy, K_bC.renamed({s.K_bC: s.K_yy}), case=upright)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The matrices of one of the element's sides and of its base."""
    model, values = element_of_slice(example, slope)
    is_last = example.index == len(model.x) - 2
    side, x = ("left", model.x[example.index]) if is_last else ("right", model.x[example.index + 1])
    example.say(
        f"The interface on its {side}, at x = {slope.user_x(x)}, has a diagonal matrix. Its K_t and K_n are from DD14."
    )
    example.work(interslice_stiffness, {"K_t": values[f"K_st_{side}"], "K_n": values[f"K_sn_{side}"]})
    example.say("The base, which has stiffnesses of its own:")
    example.work(base_stiffness, values)
