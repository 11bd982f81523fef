"""Steps for a slice that a reinforcing element pulls on."""

from sympy import Matrix

from srs.deriving import free_body as body
from srs.language.algebra import Expr
from srs.language.steps import Derivation, Step
from srs.language.symbols import s


def parts_of_the_pull(d: Derivation) -> tuple[Step, Step]:
    """Add the parts of an element's force along the base and across it."""
    right, up = s.pull_along * body.ALONG - s.pull_across * body.ACROSS
    return (
        d.given(
            "Split the force into a part up the base and a part that presses on it. Away from the toe, they add up to:",
            s.pull_x,
            right,
        ),
        d.given("And upward:", s.pull_y, up),
    )


def with_and_without(d: Derivation, pull: Matrix, strength: Expr, unknown: Expr) -> tuple[Step, ...]:
    """Balance a slice that has a ``pull`` among its loads, and then one that has more ``strength`` instead."""
    plain = body.lumped_forces(s.delta_E, s.delta_X)
    real, stand_in = plain + pull, plain.subs({s.N: s.N_bare, s.P_0: s.P_0 + strength})
    return (
        d.given(
            "Gather a slice's loads as V, downward, and G, away from the toe. Its base has the strength "
            "P_0 + N tan φ′, which is divided by FS. With the element's force as it acts, horizontally:",
            real[0], 0, "T2 GD3 GD4",
        ).solved_for(s.G),
        d.given("And vertically:", real[1], 0, "T2 GD3 GD4").solved_for(s.V),
        d.given(
            "Now take the element away, and add some strength to the base. The normal force may change, but no other "
            "force may. Horizontally:",
            stand_in[0], 0, "T2 GD3 GD4",
        ).solved_for(s.N_bare),
        d.given("And vertically:", stand_in[1], 0, "T2 GD3 GD4").solved_for(unknown),
    )  # fmt: skip
