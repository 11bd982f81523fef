"""RF2: passive reinforcement as strength."""

import numpy as np
from sympy import Matrix, cos, sin

from srs.deriving.pull import parts_of_the_pull, with_and_without
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.reinforcement import need_reinforcement
from srs.items.extensions import rf1_element_force
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.rf2_passive_strength import passive_strength, pull_on_base
from ssa.theory.quantities import Array

add_symbols(r"""
P_r | P_r | kN/m | 10 90 | RF2 | added strength that stands in for passive reinforcement
""")

RF2 = Item(
    id="RF2",
    title="Passive reinforcement as strength",
    source="This project, from GD1 to GD4",
    assumptions="A6 A8",
    rests_on="T2 GD3 GD4",
    statement="An active element's force is a load like any other. A passive element gives only the share 1 / FS of "
    "its force, as the soil does of its strength, so that load is not known until FS is. The slice behaves "
    "exactly as one with no element would, if its base had the added strength P_r. So every method can "
    "solve it with the equations that it already has.",
    basis="The free body with the element's force over FS among its loads is set beside one with no element and a "
    "stronger base. Both must be at rest under the same other forces.",
    equations=(
        Equation(
            pull_on_base,
            {
                s.pull_along: s.pull_x * cos(s.alpha) + s.pull_y * sin(s.alpha),
                s.pull_across: s.pull_x * sin(s.alpha) - s.pull_y * cos(s.alpha),
            },
        ),
        Equation(passive_strength, {s.P_r: s.pull_along + s.pull_across * s.tan_phi / s.fs}),
    ),
)

IN_REPORT = Summary(
    title="Passive reinforcement as strength",
    words="A passive element gives its force over FS. With the parts T_s up the base and T_n pressing on it, that "
    "acts just as an added strength P_r would. This is not in the SRS.",
    equations=(s.P_r,),
)


def derivation(d: Derivation) -> None:
    """The parts of a pull, and the strength that has the same effect."""
    parts = parts_of_the_pull(d)
    d.conclude("Take cos α times (1) plus sin α times (2).", s.pull_along, *parts)
    d.conclude("Take sin α times (1) less cos α times (2).", s.pull_across, *parts)

    balances = with_and_without(d, Matrix([s.pull_x, s.pull_y]) / s.fs, s.P_r, s.P_r)
    d.follows(
        "Subtract the one slice from the other, so that the loads and the interslice forces drop out. Resolve what is "
        "left across the base.",
        s.N_bare, s.N - s.pull_across / s.fs, *balances, *parts,
    )  # fmt: skip
    d.conclude(
        "Resolve it along the base. The friction is divided by FS twice: once as the element's force, and once as the "
        "soil's strength. All these forces act at the middle of the base, so the moments agree too.",
        s.P_r, *balances, *parts,
    )  # fmt: skip


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """A passive force as strength, and the way back to the report's forces on that base."""
    need_reinforcement(slope)
    _, _, pull_x, pull_y = slope.pulls
    holders = np.flatnonzero(np.hypot(pull_x, pull_y))
    if not len(holders):
        raise NoNumbers('no passive element pulls on this mass. The key action = "passive" makes an element so.')
    if example.index not in holders:
        nearest = 1 + holders[abs(holders - example.index).argmin()]
        raise NoNumbers(f"no passive element crosses this base. One crosses slice {nearest}: try --slice {nearest}.")
    values = {**slope.on_bases(example).values, "pull_x": pull_x, "pull_y": pull_y}
    example.say("pull_x and pull_y are the parts of RF1's whole force, away from the toe and upward.")
    values["pull_along"], values["pull_across"] = example.work(pull_on_base, values)
    values["P_r"] = example.work(passive_strength, values)
    example.say("The method solves the slice with no passive element, and with that much more strength in GD3.")
    values["N_eff_bare"] = example.aside("N_eff_bare", "N_eff - pull_across / fs", values, unit="kN/m")
    values["P_solved"] = example.aside("P_solved", "N_eff_bare*tan_phi + c*base_length + P_r", values, unit="kN/m")
    example.say("The report puts the element back among the loads. The friction that it adds is the soil's, and stays.")
    example.aside("P", "P_solved - pull_along", values, column="P")


example_problem = rf1_element_force.example_problem


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a slice that a passive element crosses."""
    return 2 * (np.hypot(*slope.pulls[2:]) > 0)
