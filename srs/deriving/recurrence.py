"""The steps that solve IM3's recurrence for every slice. IM1 shows them, and IM3 uses their result."""

from srs.language.steps import Derivation, Step
from srs.language.symbols import s


def solve_recurrence(d: Derivation, recurrence: Step) -> Step:
    """Add the steps from the SRS's equation 21 to a sum that gives E at any interface, and return the last."""
    product = d.given(
        "The product for the slice before has one factor more.", s.carry_before, s.carry * s.Psi_before / s.Phi_before
    )
    _, every_slice = d.for_every_slice(
        f"Multiply ({recurrence.number}) by this slice's Φ and Π, move the term in the earlier E to the left, and use "
        f"({product.number}) on it.",
        s.Phi * s.carry * s.E,
        s.carry * (s.fs * s.T - s.R),
        recurrence,
        product,
        before={s.Phi: s.Phi_before, s.carry: s.carry_before, s.E: s.E_before},
        at_toe={s.E_before: 0},
    )
    return every_slice
