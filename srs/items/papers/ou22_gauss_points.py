"""OU22: Gauss points."""

from dataclasses import replace
from typing import Any

import numpy as np
import sympy

from srs.checking.effects import CASE_1, Effect, swapped
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item, Values
from srs.language.printed import Printed
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.methods.gauss import place_points
from ssa.papers.ou22_gauss_points import quadrature
from ssa.slope.slices import load_columns

add_symbols(r"""
power | k | 1 | 0 9 | | degree of a polynomial
node | \xi | 1 | 0 1 | OU22 | place of a Gauss point in its interval, 0 to 1
integral | I | 1 | 0 1 | OU22 | integral of the k-th power of xi
""")

PRINTED = Printed(
    lines=(
        r"x_{kj} &= \alpha_j (<<ouyang-intervals: x^k - x^{k-1}>>) + x^{k-1}",
        "y_{kj} &= S(x_{kj})",
    ),
    to_code=r"The paper's $\alpha_j$ are the `nodes`. The code also returns their weights, and a matrix that "
    "integrates from the start of an interval to each point, which the equation for E needs.",
)


def _integrals(arguments: Values, rule: tuple[Any, Any, Any]) -> tuple[Values, list[Any]]:
    """Integrate powers: up to each point by the matrix, and to twice the degree over the whole interval."""
    (nodes, weights, matrix), count = rule, arguments["count"]
    power = np.arange(count)[:, None]
    partial, whole = (weights * nodes**power) @ matrix, (weights * nodes ** (2 * power + 1)).sum(axis=1, keepdims=True)
    values = {"power": np.hstack([power + 0 * nodes, 2 * power + 1]), "node": np.append(nodes, 1.0)}
    return values, [np.hstack([partial, whole])]


OU22 = Item(
    id="OU22",
    title="Gauss points",
    source="Ouyang et al. 2024, eqs. 22 and 23",
    statement="n Gauss points integrate a polynomial of degree 2n - 1 exactly over an interval, and one of degree n - "
    "1 from its start to each of the points.",
    basis="The powers of xi are integrated exactly.",
    equations=(
        Equation(
            quadrature,
            {s.integral: s.node ** (s.power + 1) / (s.power + 1)},
            lambda rng: {"count": int(rng.integers(1, 9))},
            _integrals,
        ),
    ),
)

IN_REPORT = Summary(
    title="Gauss points",
    words="With k well-placed points, a weighted sum integrates any polynomial of degree 2k − 1.",
)


def _unsplit(section: Any, pieces: Any, count: int) -> Any:
    """Place the points on an arc in one soil as on a single interval."""

    def in_their_cells(x: Any, cell: Any, **rest: Any) -> Any:
        return load_columns(x=x, cell=section.cell(x), **rest)

    ends = {"x": pieces.x[:, [0, -1]], "y": pieces.y[:, [0, -1]], "turn": pieces.turn.sum(axis=1, keepdims=True)}
    with swapped(load_columns, in_their_cells):
        return place_points(section, replace(pieces, **ends, cell=pieces.cell[:, :1], soil=pieces.soil[:, :1]), count)


ERRATA = (
    Erratum(
        id="ouyang-intervals",
        kind="departure",
        item="OU22",
        paper="Ouyang et al.",
        place="eqs. 20 and 21",
        description="Intervals end only at kinks of the surface and at layers. They must also end at corners of the "
        "ground, the water table and the loads, since Gauss points cannot integrate a kink. Here are two "
        "points on |x| from -1 to 1.",
        of="integral",
        printed=2 / sympy.sqrt(3),
        right=1,
        effect=Effect(place_points, _unsplit, "gauss", CASE_1, (("interslice", "constant"),)),
    ),
)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The rule's points and weights, on the highest power that it integrates exactly."""
    count = slope.result.problem.analysis.gauss_points
    nodes, weights, _ = quadrature(count)
    power = 2 * count - 1
    example.say(
        f"Whichever slice is chosen, the problem has {count} points on each interval, from ξ = 0 to 1. They are tried "
        f"here on ξ^{power}. Each point adds its weight times that."
    )
    terms = [
        example.aside(
            f"point_{k + 1}", "weight * node**power", {"weight": weights[k], "node": nodes[k], "power": power}
        )
        for k in range(count)
    ]
    by_points = example.total("Σ(points)", terms, unit="1")
    example.say("The exact integral from 0 to 1 is the same.")
    example.show(quadrature, {"node": 1.0, "power": power}, results=[by_points])
