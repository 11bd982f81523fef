"""DD6: lengths."""

from typing import Any

import numpy as np
from sympy import cos

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd6_lengths import height, inclined_length, top_length, width
from ssa.data.dd13_force_displacement import stiffness_blocks
from ssa.methods.working.named_values import sides

add_symbols(r"""
x_left | x_{i-1} | m | 0 4 | | x of the left interface
x_right | x_i | m | 5 9 | | x of the right interface
""")

PRINTED = Printed(
    lines=(
        "b_i &= x_{slip,i} - x_{slip,i-1}",
        r"\ell_{b,i} &= b_i \sec\alpha_i",
        r"<<dd6-length: \ell_{s,i}>> &= b_i \sec\beta_i",
    ),
    to_code=r"Each line is one function. The SRS uses $\ell_s$ again in DD13, for the height of an interface, so "
    "the code has `top_length` for this one and `height` for that.",
)

DD6 = Item(
    id="DD6",
    title="Lengths",
    source="Frankis 2017, DD6",
    assumptions="A10",
    rests_on="DD5",
    statement="A slice has a width, a sloping length along its base and another along its top, and a height.",
    basis="The sloping length is the distance between the base's corners. The others are definitions.",
    equations=(
        Equation(width, {s.b: s.x_right - s.x_left}),
        Equation(
            inclined_length,
            {s.base_length: s.b / cos(s.alpha)},
        ),
        Equation(top_length, {s.top_length: s.b / cos(s.beta)}),
        Equation(height, {s.h: s.y_ground - s.y_slip}),
    ),
)

IN_REPORT = Summary(
    title="Lengths",
    words="A slice is b wide, and h high at its middle. Its base and its top are straight.",
    equations=(s.base_length, s.top_length),
)


def _top_as_height(side_left: Any, side_right: Any, base_length: Any, **arguments: Any) -> Any:
    sides = np.append(0, base_length[:-1]), np.append(base_length[:-1], 0)  # a slice's length stands in for its top's
    return stiffness_blocks(side_left=sides[0], side_right=sides[1], base_length=base_length, **arguments)


ERRATA = (
    Erratum(
        id="dd6-length",
        item="DD6",
        place="DD6, DD13 and IM4",
        description="One symbol is both the length of a slice's top (DD3) and the height of an interface (DD13).",
        of="side_right",
        printed=s.b / cos(s.beta),
        right=s.y_ground - s.y_slip,
        effect=Effect(stiffness_blocks, _top_as_height, "RFEM"),
    ),
)


def derivation(d: Derivation) -> None:
    """The two sloping lengths."""
    for length, angle, side in ((s.base_length, s.alpha, "base"), (s.top_length, s.beta, "top")):
        across = d.given(f"The {side} is straight (A10), and spans the slice's width.", s.b, length * cos(angle))
        d.conclude("Solve for its length.", length, across)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The slice's width, its two sloping lengths and its height."""
    frame = slope.section.frame
    x = frame.sign * frame.outward_x(slope.slices.x_edge[0])
    mirror = " Each x is yours with its sign changed, so that it grows away from the toe." if slope.mirrored else ""
    example.say(f"The width is the distance between the two interfaces.{mirror}")
    example.work(width, sides("x", x), {"b": "b"})
    example.say("The lengths along the base and along the top:")
    example.work(inclined_length, slope.known, {"base_length": "base_length"})
    example.work(top_length, slope.known)
    example.say("The height at the middle:")
    pull_x, _ = slope.pull()
    h = example.work(height, slope.known, None if pull_x[example.index] else {"h": "h"})
    if pull_x[example.index]:
        slices = slope.unsolved
        example.say(
            "GD6 uses h as the height of the loads on the top. On this slice they include the reinforcement's force, "
            "which acts at the base. So slices.csv has the height at which their level parts act together."
        )
        values = {"h": h, "on_top": (slices.Q * slices.omega.sin + slices.U_t * slices.beta.sin)[0], "pull_x": pull_x}
        example.aside("h_loads", "h * on_top / (on_top + pull_x)", values, unit="m", column="h")
