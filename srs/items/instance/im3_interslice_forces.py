"""IM3: interslice forces."""

from typing import Any

import numpy as np
from sympy import cos, sin

from srs.checking.effects import Effect, from_form
from srs.checking.erratum import Erratum
from srs.deriving.recurrence import solve_recurrence
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.items.data.dd9_interslice_forces import DD9
from srs.items.data.dd10_resistive_shear import DD10
from srs.items.data.dd11_mobile_shear import DD11
from srs.items.general.gd1_normal_force import GD1
from srs.items.general.gd2_base_shear_force import GD2
from srs.items.general.gd3_resistive_shear import GD3
from srs.items.general.gd4_mobile_shear import GD4
from srs.items.theory.t4_effective_stress import AS_FORCES, T4
from srs.language.algebra import Expr, Upto
from srs.language.item import Equation, Item, Values, as_named
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.data.dd10_resistive_shear import free_resistive_shear
from ssa.instance.im3_interslice_forces import (
    interslice_normal_forces,
    next_interslice_force,
    phi_coefficient,
    psi_coefficient,
)

add_symbols(r"""
alpha_next | \alpha_{i+1} | rad | -0.6 1 | DD5 | angle of the next slice's base
tan_phi_next as tanφ'_next | \tan\varphi'_{i+1} | 1 | 0.1 0.9 | | coefficient of friction of the next slice's base
""")

PRINTED = Printed(
    lines=(
        r"E_i &= \begin{cases} \frac{FS \, T_i - R_i}{\Phi_i} & i = 1 \\ \frac{\Psi_{i-1} E_{i-1} + FS \, T_i - "
        r"R_i}{\Phi_i} & <<im3-start: 1>> \le i \le n-1 \\ 0 & i = 0 \text{ and } i = n \end{cases}",
        r"\Phi_i &= [\lambda f_i \cos\alpha_i - \sin\alpha_i] \tan\varphi'_i \\ &\quad - [\lambda f_i \sin\alpha_i "
        r"+ \cos\alpha_i] \, FS",
        r"\Psi_i &= [\lambda f_i \cos\alpha_{i+1} - \sin\alpha_{i+1}] <<eq20-friction: \tan\varphi'>> \\ &\quad - "
        r"[\lambda f_i \sin\alpha_{i+1} + \cos\alpha_{i+1}] \, FS",
    ),
    to_code="Φ and Ψ are equations 19 and 20; Ψ is Φ with the next slice's α and φ′. `next_interslice_force` is "
    "the middle case, and with $E_0 = 0$ it is the first as well. $E_n$ comes out as 0 once FS "
    "satisfies IM1. `interslice_normal_forces` gives the same values without a loop, as the last steps "
    "of the derivation show.",
)


def _from_interface_one(arguments: Values, E: Any) -> tuple[Values, list[Any]]:
    return as_named(arguments, E[..., 1:] + E[..., :1])  # so an E_0 that is not zero shows up


def _coefficient(alpha: Expr, tan_phi: Expr) -> Expr:
    return (s.lam * s.f * cos(alpha) - sin(alpha)) * tan_phi - (s.lam * s.f * sin(alpha) + cos(alpha)) * s.fs


IM3 = Item(
    id="IM3",
    title="Interslice forces",
    source="Frankis 2017, IM3",
    assumptions="A5 A6",
    rests_on="T4 GD1 GD2 GD4 GD5 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9 DD10 DD11 IM1 IM2",
    statement="A slice's two force equations and its strength leave one relation between the forces on its sides: Phi "
    "times E on the right equals Psi times E on the left, plus FS T, less R. From zero at the toe, that "
    "gives every E.",
    basis="The free body's N and S are put into GD3 and GD4, and the terms in each E are collected.",
    equations=(
        Equation(phi_coefficient, {s.Phi: _coefficient(s.alpha, s.tan_phi)}),
        Equation(psi_coefficient, {s.Psi: _coefficient(s.alpha_next, s.tan_phi_next)}),
        Equation(next_interslice_force, {s.E: (s.Psi_before * s.E_before + s.fs * s.T - s.R) / s.Phi}),
        Equation(
            interslice_normal_forces,
            {s.E: Upto(s.carry * (s.fs * s.T - s.R)) / (s.Phi * s.carry)},
            read=_from_interface_one,
        ),
    ),
)

IN_REPORT = Summary(
    title="Interslice normal forces",
    words="Each follows from the one before, starting at the toe with E_0 = 0.",
    equations=(s.E, s.Phi, s.Psi),
    indexed=True,
)


def _own_friction(tan_phi_next: Any, **arguments: Any) -> Any:
    own = np.concatenate([tan_phi_next[..., :1], tan_phi_next[..., :-1]], axis=-1)
    return psi_coefficient(tan_phi_next=own, **arguments)


ERRATA = (
    Erratum(
        id="im3-water",
        item="IM3",
        place="the derivation of IM3",
        description="It says N = N' - U_b, and eq. 17 has N where friction needs N'. Eqs. 16 and 18 are right.",
        of="sigma_eff",
        printed=s.sigma + s.u,
        right=T4.form(),
        effect=Effect(free_resistive_shear, from_form(DD10.form().subs(s.U_b, -s.U_b))),
    ),
    Erratum(
        id="im3-start",
        item="IM3",
        place="IM3",
        description="The middle case starts at slice 1, where it needs a Psi that does not exist; it should start at "
        "2. E on the left is zero there, so no number changes.",
        of="first slice",
        printed=1,
        right=2,
    ),
    Erratum(
        id="eq20-friction",
        item="IM3",
        place="eq. 20",
        description="The friction angle has no index. It is the next slice's.",
        of="Psi",
        printed=IM3.form(1).subs(s.tan_phi_next, s.tan_phi),
        right=IM3.form(1),
        effect=Effect(psi_coefficient, _own_friction),
    ),
)


def _bracket(f: Expr) -> Expr:
    return (s.lam * f * cos(s.alpha) - sin(s.alpha)) * s.tan_phi - (s.lam * f * sin(s.alpha) + cos(s.alpha)) * s.fs


def derivation(d: Derivation) -> None:
    """The interslice forces."""
    normal = d.cite("The normal force on a base is:", GD1, s.N)
    effective = d.cite("The grains carry what the water does not.", T4, s.sigma_eff, AS_FORCES)
    strength = d.cite("That gives the resistive shear.", GD3, s.P)
    R = d.cite("Without E and X it would be R.", DD10, s.R)
    P = d.follows(
        "So the interslice forces add to R the friction of their part across the base.",
        s.P, s.R + (s.delta_X * cos(s.alpha) - s.delta_E * sin(s.alpha)) * s.tan_phi, strength, effective, normal, R,
    )  # fmt: skip
    shear = d.cite("The shear that the base must supply is:", GD2, s.S)
    T = d.cite("Without E and X it would be T.", DD11, s.T)
    S = d.follows(
        "So they add to T their part along the base.",
        s.S, s.T + s.delta_X * sin(s.alpha) + s.delta_E * cos(s.alpha), shear, T,
    )  # fmt: skip
    mobilised = d.cite("That shear is the mobilised strength.", GD4, s.S)
    rises = d.cite("The rise in E is:", DD9, s.delta_E), d.cite("With X = λ f E, the rise in X is:", DD9, s.delta_X)
    balance = d.follows(
        "Put (5) and (8) into (9), and collect the terms in each E. This is the SRS's equation 18.",
        s.E_right * _bracket(s.f_right), s.E_left * _bracket(s.f_left) + s.fs * s.T - s.R,
        mobilised.solved_for(s.P), P.solved_for(s.R), S, *rises,
    )  # fmt: skip
    as_slice_before = {s.Psi: s.Psi_before, s.f: s.f_left, s.alpha_next: s.alpha, s.tan_phi_next: s.tan_phi}
    d.indexed = True
    names = (
        d.name("Call the bracket on the left Φ (equation 19).", s.Phi, {s.f: s.f_right}),
        d.name(
            "The other is Ψ of the slice before (equation 20): it has this slice's α and φ′.", s.Psi, as_slice_before
        ),
    )
    d.order = "Psi_before Phi fs R T carry E E_before"
    same_force = {s.E: s.E_right, s.E_before: s.E_left}
    recurrence = d.conclude(
        "Solve for the force on the right. This is equation 21, which is IM3.",
        s.E, balance.solved_for(s.R), *names, of=next_interslice_force, case=same_force,
    )  # fmt: skip
    every_slice = d.result_of(
        "The SRS stops there. A search needs the same E without a loop. Steps (2) to (5) of IM1 give each slice a "
        "multiplier Π, and add the equations up to:",
        solve_recurrence,
        recurrence,
    )
    d.conclude("Solve for E.", s.E, every_slice.solved_for(s.E), of=interslice_normal_forces)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The force on the slice's uphill interface, from that on its downhill one."""
    solved, i = slope.with_interslice_forces(example), example.index
    values = dict(solved.values)
    example.say(f"Φ belongs to the uphill side of this slice, so it takes f on {slope.interface(i + 1)}.")
    values["Phi"] = example.work(phi_coefficient, values)
    if i == 0:
        example.say(f"Nothing pushes on {slope.interface(0)}, at the toe. E_before is zero, so no Ψ is needed there.")
        values["Psi_before"] = 0.0
    else:
        example.say(
            f"Ψ belongs to the downhill side, {slope.interface(i)}. It takes f there, and the base of the slice next "
            "after that interface, which is this one."
        )
        example.labels["Psi"] = "Ψ_before"
        downhill = {"f": values["f_left"], "alpha_next": values["alpha"], "tan_phi_next": values["tan_phi"]}
        values["Psi_before"] = example.work(psi_coefficient, {**values, **downhill})
    example.say(f"E on interface {i + 1} follows from E_before, on interface {i}.")
    example.work(next_interslice_force, {**values, "E_before": values["E_left"]}, solved.columns("E"))
    if i + 1 == slope.count:
        example.say("E comes back to zero at the end of the mass, which is what IM1 chooses the factor for.")
