"""IM1 to IM3, for any number of slices, by the step from interface i-1 to interface i."""

from sympy import cos, sin

from srs.derivations.data import AS_FORCES
from srs.items.data import DD9, DD10, DD11
from srs.items.general import GD1, GD2, GD3, GD4, GD5, GD6
from srs.items.instance import IM3
from srs.items.theory import T4
from srs.language.algebra import Expr
from srs.language.steps import Derivation, Step
from srs.language.symbols import s
from ssa.instance.im1_factor_of_safety import factor_by_products, morgenstern_price_factor
from ssa.instance.im3_interslice_forces import interslice_normal_forces, next_interslice_force


def _unrolled(d: Derivation, recurrence: Step) -> Step:
    """Add the steps that solve equation 21 for every slice."""
    product = d.given(
        "Π is the product of Ψ/Φ from a slice up to the last but one, so one slice earlier it has one factor more.",
        s.carry_before,
        s.carry * s.Psi_before / s.Phi_before,
    )
    _, every_slice = d.for_every_slice(
        "Multiply the recurrence by ΦΠ.",
        s.Phi * s.carry * s.E,
        s.carry * (s.fs * s.T - s.R),
        recurrence,
        product,
        before={s.Phi: s.Phi_before, s.carry: s.carry_before, s.E: s.E_before},
        at_toe={s.E_before: 0},
    )
    return every_slice


def im1(d: Derivation) -> None:
    """The factor of safety."""
    recurrence = d.cite("Each interslice force follows from the one before.", IM3, s.E)
    at_crest = d.at_crest("Nothing pushes on the crest, so E is zero at i = n.", _unrolled(d, recurrence), {s.E: 0})
    fast = d.conclude("Solve for FS.", s.fs, at_crest.solved_for(s.fs), of=morgenstern_price_factor)
    product = d.name("Write Π out. For the last slice the product is empty, and equals 1.", s.carry)
    d.conclude("That is the SRS's equation 12.", s.fs, fast, product, of=factor_by_products)


def im2(d: Derivation) -> None:
    """The ratio of interslice shear to normal force."""
    moments = d.cite("The moments on a slice add up to zero.", GD6, s.moment, {s.moment: 0})
    shears = [
        d.cite(f"The shear on the {side} is tied to the normal force.", GD5, s.X, {s.X: X, s.f: f, s.E: E})
        for side, X, f, E in (("left", s.X_left, s.f_left, s.E_left), ("right", s.X_right, s.f_right, s.E_right))
    ]
    names = (
        d.name("Name twice the terms that have neither a height z nor λ,", s.C1),
        d.name("and twice those that λ multiplies.", s.C2),
    )
    _, every_slice = d.for_every_slice(
        "Put the right interface's terms in z on one side.",
        s.E_right * s.z_right + s.H_right * s.z_w_right,
        (s.lam * s.C2 - s.C1) / 2,
        moments.solved_for(s.z_right),
        *shears,
        *names,
        before={s.E_right: s.E_left, s.z_right: s.z_left, s.H_right: s.H_left, s.z_w_right: s.z_w_left},
        at_toe={s.E_left: 0, s.H_left: 0},
    )
    at_crest = d.at_crest(
        "At i = n, E is zero, and only the water in a crack has a moment. The unknown heights have gone.",
        every_slice,
        {s.E_right: 0, s.H_right: s.crack_moment / s.z_w_right},
    )
    d.conclude("Solve for λ. Without a crack this is the SRS's equation 15.", s.lam, at_crest.solved_for(s.lam))


def _bracket(f: Expr) -> Expr:
    return (s.lam * f * cos(s.alpha) - sin(s.alpha)) * s.tan_phi - (s.lam * f * sin(s.alpha) + cos(s.alpha)) * s.fs


def im3(d: Derivation) -> None:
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
    names = (
        d.name("Call the bracket on the left Φ (equation 19).", s.Phi, {s.f: s.f_right}),
        d.name(
            "The other is Ψ of the slice before (equation 20): it has this slice's α and φ′.", s.Psi, as_slice_before
        ),
    )
    same_force = {s.E: s.E_right, s.E_before: s.E_left}
    recurrence = d.conclude(
        "Solve for the force on the right. This is equation 21.",
        s.E, balance.solved_for(s.R), *names, of=next_interslice_force, case=same_force,
    )  # fmt: skip
    every_slice = _unrolled(d, recurrence)
    d.conclude("Divide by ΦΠ. This form needs no loop.", s.E, every_slice.solved_for(s.E), of=interslice_normal_forces)


DERIVATIONS = {"IM1": im1, "IM2": im2, "IM3": im3}
