"""IM1: factor of safety."""

from typing import Any

import numpy as np
from sympy import Eq

from srs.checking.effects import Effect
from srs.checking.erratum import Erratum
from srs.deriving.recurrence import solve_recurrence
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.items.instance.im3_interslice_forces import IM3
from srs.language.algebra import Onward, Total
from srs.language.item import Equation, Item, Values, as_named, draw, summed
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.instance.im1_factor_of_safety import carry_factors, factor_by_products, morgenstern_price_factor
from ssa.instance.im3_interslice_forces import phi_coefficient, psi_coefficient

PRINTED = Printed(
    lines=(
        r"FS &= \frac{\sum_{v=1}^{n-1} \left[ R_v \prod_{c=v}^{n-1} \frac{\Psi_c}{\Phi_c} \right] + "
        r"R_n}{\sum_{v=1}^{n-1} \left[ T_v \prod_{c=v}^{n-1} \frac{\Psi_c}{\Phi_c} \right] + T_n}",
    ),
    to_code="`factor_by_products` is this equation: it starts from $R_n$ and $T_n$, and its loop is the sum "
    "over v. A search needs it for thousands of surfaces, so `carry_factors` works out all the products "
    "Π at once, and `morgenstern_price_factor` uses them. The derivation shows that the two agree.",
)

CARRY = Onward(s.Psi / s.Phi)


def _one_psi_fewer(rng: np.random.Generator) -> Values:
    return {"Psi": draw(rng, "Psi")[..., 1:]}


def _pad_psi(arguments: Values, carry: Any) -> tuple[Values, list[Any]]:
    Psi = arguments["Psi"]
    return as_named({**arguments, "Psi": np.concatenate([Psi, np.full_like(Psi[..., :1], np.nan)], axis=-1)}, carry)


IM1 = Item(
    id="IM1",
    title="Factor of safety",
    source="Frankis 2017, IM1",
    assumptions="A5 A6",
    rests_on="T1 GD5 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9 DD10 DD11 IM2 IM3",
    also_calls="T2",
    statement="Nothing pushes on the two ends of the mass. The factor of safety is the one for which the interslice "
    "force, marched from zero at the toe, comes back to zero at the crest.",
    basis="Each slice's balance (IM3) is solved in turn, and the last force is set to zero.",
    equations=(
        Equation(
            factor_by_products,
            {s.fs: Total(s.R * CARRY) / Total(s.T * CARRY)},
            _one_psi_fewer,
            lambda call, fs: _pad_psi(call, np.expand_dims(fs, -1)),
        ),
        Equation(
            carry_factors,
            {s.carry: CARRY},
            _one_psi_fewer,
            _pad_psi,
        ),
        Equation(
            morgenstern_price_factor,
            {s.fs: Total(s.R * s.carry) / Total(s.T * s.carry)},
            order="R T carry",
            read=summed,
        ),
    ),
)

IN_REPORT = Summary(
    title="Morgenstern-Price factor of safety",
    words="It makes E zero at the uphill end. The last slice has Π_n = 1. Φ and Ψ (IM3) depend on FS, so it is "
    "iterated.",
    equations=(Eq(s.fs, IM1.form(2)), "Π_i = Π_{i+1} Ψ_i / Φ_i"),
    indexed=True,
)


def _whole_product(**arguments: Any) -> Any:
    carry = carry_factors(**arguments).copy()
    carry[..., :-1] = carry[..., :1]
    return carry


ERRATA = (
    Erratum(
        id="naderi-product",
        item="IM1",
        paper="Naderi Pour and Asakereh",
        place="eq. 9",
        description="Every slice's product starts at the first slice, where it should start at its own.",
        of="first slice of the product for slice 2",
        printed=1,
        right=2,
        effect=Effect(carry_factors, _whole_product),
    ),
)


def derivation(d: Derivation) -> None:
    """The factor of safety."""
    d.indexed, d.order = True, "Psi Psi_before Phi Phi_before fs R T carry carry_before E E_before"
    recurrence = d.cite("Each interslice force follows from the one before.", IM3, s.E)
    multiplier = d.name(
        "Give each slice's equation a multiplier Π, chosen so that E cancels when the equations are added. For the "
        "last slice the product is empty, so its Π is 1.",
        s.carry,
    )
    every_slice = solve_recurrence(d, recurrence)
    at_crest = d.at_crest("Take i = n. Nothing pushes on the crest, so E is zero there.", every_slice, {s.E: 0})
    factor = d.conclude(
        "FS is the same on every slice, so take it out of the sum and solve for it.",
        s.fs, at_crest.solved_for(s.fs), of=morgenstern_price_factor,
    )  # fmt: skip
    d.conclude(
        "Write Π out. This is the SRS's equation 12, which prints the terms for i = n apart from the sums.",
        s.fs, factor, multiplier, of=factor_by_products,
    )  # fmt: skip


def _coefficients(values: Values) -> Values:
    """Return Φ for each slice, and Ψ for each interface between two slices."""
    lam, f, alpha, tan_phi, fs = (values[name] for name in ("lam", "f", "alpha", "tan_phi", "fs"))
    Phi = phi_coefficient(lam=lam, f=f, alpha=alpha, tan_phi=tan_phi, fs=fs)
    Psi = psi_coefficient(lam=lam, f=f[:-1], alpha_next=alpha.part(np.s_[1:]), tan_phi_next=tan_phi[1:], fs=fs)
    return {"Phi": Phi, "Psi": Psi}


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The multiplier of one slice in IM1's two sums, and the factor that the sums give."""
    values = slope.with_interslice_forces(example).values
    values = {**values, **_coefficients(values)}
    first, last = example.index + 1, slope.count - 1
    example.say(
        "Each slice's R (DD10) and T (DD11) count with a multiplier, Π. It is the product of Ψ/Φ (IM3) from this slice "
        f"to slice {last}, the last but one. The last slice's own product is empty, so its Π is 1."
    )
    example.labels["Onward"] = f"product_{first}_to_{last}" if first <= last else "product"
    carry = example.work(carry_factors, values)
    example.say("The factor is the ratio of the two sums.")
    example.work(morgenstern_price_factor, {**values, "carry": carry})
    example.say("Φ and Ψ were worked out with this same factor. That it comes back unchanged makes it the solution.")
