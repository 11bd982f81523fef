"""DD13: net force-displacement equilibrium."""

from typing import Any

import numpy as np

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice
from srs.language.item import SHAPE, Equation, Item, Values, draw
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.data.dd13_force_displacement import stiffness_blocks

PRINTED = Printed(
    lines=(
        r"& -\ell_{s,i-1} \bar K_{s,i-1} \, \bar\delta_{i-1}",
        r"& + (\ell_{s,i-1} \bar K_{s,i-1} + \ell_{b,i} \bar K_{b,i} + \ell_{s,i} \bar K_{s,i}) \, \bar\delta_i",
        r"& - \ell_{s,i} \bar K_{s,i} \, \bar\delta_{i+1} = \begin{bmatrix} F_{x,i} \\ F_{y,i} \end{bmatrix}",
    ),
    to_code="The code returns the matrix in front of each displacement: `before`, `own` and `after` are the "
    r"three lines. Here $\ell_s$ is an interface's height, `side_left` or `side_right`. IM4 multiplies "
    "them out.",
)


def _entry_first(arguments: Values, blocks: tuple[Any, ...]) -> tuple[Values, list[Any]]:
    def moved(matrix: Any) -> Any:
        return np.moveaxis(matrix, (-2, -1), (0, 1))

    return {name: moved(value) if name[0] == "K" else value for name, value in arguments.items()}, [*map(moved, blocks)]


_LEFT, _RIGHT = s.side_left * s.K_s_left, s.side_right * s.K_s_right
DD13 = Item(
    id="DD13",
    title="Net force-displacement equilibrium",
    source="Frankis 2017, DD13",
    assumptions="A7",
    rests_on="GD7 DD12",
    statement="A slice's load is carried by its base and by its two interfaces. So it equals three matrices times the "
    "displacements of its left neighbour, itself and its right neighbour.",
    basis="The joints' elastic energy is differentiated, entry by entry.",
    equations=(
        Equation(
            stiffness_blocks,
            {s.before: -_LEFT, s.own: _LEFT + s.base_length * s.K_b + _RIGHT, s.after: -_RIGHT},
            lambda rng: {name: draw(rng, name, (*SHAPE, 2, 2)) for name in ("K_s_left", "K_b", "K_s_right")},
            _entry_first,
        ),
    ),
)


def derivation(d: Derivation) -> None:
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


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The element's three matrices."""
    values = element_of_slice(example, slope).values
    example.say(
        "Each K is a matrix from DD12, written by rows as [[xx, xy], [yx, yy]]. An end of the mass has no neighbour, "
        "so its matrix is zero. IM4 multiplies the three results by the displacements."
    )
    example.work(stiffness_blocks, values)
