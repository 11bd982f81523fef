"""The sums of forces on a slice, as the steps with which several derivations begin."""

from sympy import cos

from srs.deriving import free_body as body
from srs.items.papers.ou7_m_alpha import OU7
from srs.language.steps import Derivation, Step
from srs.language.symbols import s

BASE_FORCE = s.N * body.ACROSS + s.P / s.fs * body.ALONG
"""The normal force and the mobilised shear on a base."""

PARALLEL = s.Q_s * body.turned(body.RIGHT, s.theta)
"""Spencer's net interslice force on a slice."""

HORIZONTAL, VERTICAL = body.lumped_forces(s.delta_E, s.delta_X)


def vertical_balance(d: Derivation) -> tuple[Step, Step]:
    """Add the vertical balance with the loads lumped, and the divisor of N in it."""
    sentence = (
        "Lump the loads as V and G, and put the shear at its mobilised value. The vertical forces add up to zero."
    )
    return d.given(sentence, VERTICAL, 0, "T2 GD3 GD4 GD7"), d.cite("The coefficient of N in that sum is:", OU7, s.m)


def force_sums(d: Derivation) -> tuple[Step, Step]:
    """Add the horizontal and the vertical balance of the free body."""
    horizontal, vertical = body.net_force()
    return (
        d.given("The horizontal forces on the free body add up to zero.", horizontal, 0, "T2"),
        d.given("So do the vertical ones.", vertical, 0, "T2"),
    )


def name_differences(d: Derivation) -> list[Step]:
    """Add the definitions of ΔE, ΔX and ΔH."""
    kinds = {s.delta_E: "normal force", s.delta_X: "shear", s.delta_H: "water force"}
    return [
        d.given(
            f"Write the rise in interslice {kind} across the slice as one symbol.", symbol, body.DIFFERENCES[symbol]
        )
        for symbol, kind in kinds.items()
    ]


def thin_slice(d: Derivation) -> tuple[Step, Step]:
    """Add the horizontal and the vertical balance of a slice of no width, for each unit of x."""
    per_unit_of_x = {s.V: s.rho, s.G: s.g, s.N: s.N_bar, s.P_0: s.A / cos(s.alpha)}
    horizontal, vertical = body.lumped_forces(s.dE_dx, s.dX_dx).subs(per_unit_of_x)
    opening = "Take a thin slice in the SRS's frame, with a horizontal load g and the shear at its mobilised value."
    return (
        d.given(f"{opening} Its horizontal forces, for each unit of x, add up to zero.", horizontal, 0, "T2 GD4"),
        d.given("So do its vertical ones.", vertical, 0, "T2 GD4"),
    )
