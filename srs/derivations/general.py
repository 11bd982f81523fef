"""GD1 to GD9, from the free body of a slice."""

from srs.derivations import free_body as body
from srs.items.data import DD6
from srs.items.theory import T1, T3
from srs.language.steps import Derivation, Step
from srs.language.symbols import s


def _force_sums(d: Derivation) -> tuple[Step, Step]:
    horizontal, vertical = body.net_force()
    return (
        d.given("The horizontal forces on the free body add up to zero.", horizontal, 0, "T2"),
        d.given("So do the vertical ones.", vertical, 0, "T2"),
    )


def _differences(d: Derivation) -> list[Step]:
    kinds = {s.delta_E: "normal force", s.delta_X: "shear", s.delta_H: "water force"}
    return [
        d.given(
            f"Write the rise in interslice {kind} across the slice as one symbol.", symbol, body.DIFFERENCES[symbol]
        )
        for symbol, kind in kinds.items()
    ]


def gd1(d: Derivation) -> None:
    """The normal force."""
    horizontal, vertical = _force_sums(d)
    d.conclude(
        "Take cos α times (2) less sin α times (1). S drops out, and sin²α + cos²α = 1 leaves N.",
        s.N, vertical.solved_for(s.N), horizontal.solved_for(s.S), *_differences(d),
    )  # fmt: skip


def gd2(d: Derivation) -> None:
    """The shear force."""
    horizontal, vertical = _force_sums(d)
    d.conclude(
        "Take cos α times (1) plus sin α times (2). N drops out, and sin²α + cos²α = 1 leaves S.",
        s.S, vertical.solved_for(s.N), horizontal.solved_for(s.S), *_differences(d),
    )  # fmt: skip


def gd3(d: Derivation) -> None:
    """The resistive shear."""
    law = d.cite("Strength is linear in stress, so the mean stress on a base gives its mean strength.", T3, s.tau_f)
    normal = d.given(
        "The effective normal force is the mean stress times the length.", s.N_eff, s.sigma_eff * s.base_length
    )
    shear = d.given("The resistive shear is the mean strength times the length.", s.P, s.tau_f * s.base_length)
    length = d.cite("The length is that of the sloping base.", DD6, s.base_length)
    d.conclude("Multiply (1) by the length.", s.P, shear, law, normal, length)


def gd4(d: Derivation) -> None:
    """The mobile shear."""
    definition = d.cite("Every base has the same factor of safety (A6).", T1, s.fs)
    d.conclude("Solve for S.", s.S, definition.solved_for(s.S))


def gd6(d: Derivation) -> None:
    """The moments."""
    sums = []
    for symbol, names, sentence in (
        (
            s.moment_loads,
            ("W", "K_E", "U_t", "Q", "N", "S"),
            "W, N and S pass through the middle of the base. The loads give:",
        ),
        (
            s.moment_left,
            ("E_left", "H_left", "X_left"),
            "The left interface's foot is b/2 to the left, and (b/2) tan α lower.",
        ),
        (
            s.moment_right,
            ("E_right", "H_right", "X_right"),
            "The right one's is as far to the right, and as much higher.",
        ),
    ):
        sums.append(d.given(sentence, symbol, body.net_moment(names)))
    total = d.given(
        "The net clockwise moment, which must vanish, is their sum.", s.moment, sum(one.left for one in sums), "T2"
    )
    d.conclude("Add them.", s.moment, total, *sums)


def gd7(d: Derivation) -> None:
    """The load on a rigid element."""
    F_x, F_y = body.net_force().subs({**body.NO_INTERSLICE, s.N: s.U_b, s.S: 0})
    horizontal = d.given(
        "Add the free body's horizontal forces, less those that the joints carry. Of N only the water's part stays.",
        s.F_x,
        F_x,
    )
    water = d.given(
        "Write the rise in water force across the slice as one symbol.", s.delta_H, body.DIFFERENCES[s.delta_H]
    )
    d.conclude("The two water forces on the sides become one term.", s.F_x, horizontal, water)
    d.conclude("That is the stated form.", s.F_y, d.given("Add the vertical forces likewise.", s.F_y, F_y))


def gd9(d: Derivation) -> None:
    """The displacement in the base's axes."""
    x, y = s.delta_u * body.ALONG + s.delta_v * body.ACROSS
    parts = (
        d.given("A slip along the base and an opening across it move the slice to the right by:", s.delta_x, x),
        d.given("They move it upward by:", s.delta_y, y),
    )
    d.conclude("Take cos α times (1) plus sin α times (2).", s.delta_u, *parts)
    d.conclude("Take cos α times (2) less sin α times (1).", s.delta_v, *parts)


DERIVATIONS = {"GD1": gd1, "GD2": gd2, "GD3": gd3, "GD4": gd4, "GD6": gd6, "GD7": gd7, "GD9": gd9}
