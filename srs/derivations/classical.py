"""The equations of Alok et al. (2024), and of Naderi Pour and Asakereh (2015)."""

from sympy import cos

from srs.derivations import free_body as body
from srs.items.general import GD4
from srs.items.ouyang import OU7
from srs.language.algebra import Total
from srs.language.steps import Derivation, Step
from srs.language.symbols import s

BASE_FORCE = s.N * body.ACROSS + s.P / s.fs * body.ALONG
"""The normal force and the mobilised shear on a base."""

PARALLEL = s.Q_s * body.turned(body.RIGHT, s.theta)
"""Spencer's net interslice force on a slice."""

HORIZONTAL, VERTICAL = body.lumped_forces(s.delta_E, s.delta_X)


def _vertical_balance(d: Derivation) -> tuple[Step, Step]:
    sentence = (
        "Lump the loads as V and G, and put the shear at its mobilised value. The vertical forces add up to zero."
    )
    return d.given(sentence, VERTICAL, 0, "T2 GD3 GD4 GD7"), d.cite("The coefficient of N in that sum is:", OU7, s.m)


def al4(d: Derivation) -> None:
    """The normal force from vertical equilibrium."""
    vertical, m = _vertical_balance(d)
    d.conclude("Solve for N.", s.N, vertical.solved_for(s.N), m)


def al6(d: Derivation) -> None:
    """The factor from moments."""
    place = s.offset * body.ALONG - s.r * body.ACROSS
    moment = d.given(
        "From the pivot, a base lies r away at right angles to itself and d along itself. Cross that with its "
        "forces, and add the loads' moment.",
        s.moment,
        s.M + body.clockwise(BASE_FORCE, place),
        "GD4",
    )
    simpler = d.follows(
        "sin²α + cos²α = 1 removes the angle.", s.moment, s.M - s.N * s.offset - s.P * s.r / s.fs, moment
    )
    total = d.summed("Add over the slices.", simpler)
    balance = d.given("The interslice forces cancel in pairs, so that sum must vanish.", Total(s.moment), 0, "T2")
    d.conclude("Solve for the factor.", s.fs, total.solved_for(s.fs), balance)


def al8(d: Derivation) -> None:
    """The factor from horizontal forces."""
    force = d.given(
        "Add the horizontal parts of a slice's loads and of its base's forces.", s.F_x, s.G + BASE_FORCE[0], "GD4"
    )
    total = d.summed("Add over the slices.", force)
    balance = d.given("The interslice forces cancel in pairs, so that sum must vanish.", Total(s.F_x), 0, "T2")
    d.conclude("Solve for the factor.", s.fs, total.solved_for(s.fs), balance)


def al11(d: Derivation) -> None:
    """The rise in E across a slice."""
    vertical, m = _vertical_balance(d)
    horizontal = d.given("So do the horizontal forces.", HORIZONTAL, 0, "T2")
    linear = d.given("Both are linear, so the rise in E has the form:", s.delta_E, s.e_0 + s.e_1 * s.delta_X)
    balances = horizontal.solved_for(s.delta_E), vertical.solved_for(s.N), m
    e_0 = d.conclude(
        "Take N from (1), put it into (3), and let ΔX be 0.",
        s.e_0,
        linear.solved_for(s.e_0),
        *balances,
        case={s.delta_X: 0},
    )
    d.conclude("The rest is the term in ΔX.", s.e_1, linear.solved_for(s.e_1), e_0, *balances)


def al13(d: Derivation) -> None:
    """Newton's step."""
    tangent = d.given("The next λ is where the tangent to the gap is zero.", s.gap + s.slope * (s.lam_next - s.lam), 0)
    d.conclude("Solve for it.", s.lam_next, tangent.solved_for(s.lam_next))


def na1(d: Derivation) -> None:
    """The water in the modified ordinary method."""
    lift = d.given(
        "The water on the base takes its upward part off the slice's weight.", s.F_y, s.U_b * body.ACROSS.dot(body.UP)
    )
    resolved = d.given(
        "That part is resolved at right angles to the base, as the weight is.", s.U_mod, s.F_y * cos(s.alpha)
    )
    d.conclude("Put the one into the other.", s.U_mod, resolved, lift)


def na6(d: Derivation) -> None:
    """Spencer's moment equation."""
    parts = (
        d.given(
            "A slice's other forces balance its net interslice force. Their sum has the parts:",
            s.F_x,
            -PARALLEL[0],
            "T2",
        ),
        d.given("and", s.F_y, -PARALLEL[1], "T2"),
    )
    moment = d.given(
        "They act at the middle of the base, with the loads' couple. Add their moments about the origin.",
        s.moment,
        Total(body.clockwise([s.F_x, s.F_y], [s.x, s.y]) + s.couple),
    )
    d.conclude("Put the parts in.", s.moment, moment, *parts)


def na7(d: Derivation) -> None:
    """Spencer's net interslice force."""
    shear = d.given(
        "The net interslice force takes its part along the base off T.", s.S, s.T - PARALLEL.dot(body.ALONG), "DD11"
    )
    strength = d.given(
        "Its part across the base changes the friction in R.", s.P, s.R - PARALLEL.dot(body.ACROSS) * s.tan_phi, "DD10"
    )
    mobilised = d.cite("The shear is the mobilised strength.", GD4, s.S)
    divisor = d.name("Collect the terms in the interslice force. Their coefficient is:", s.m_theta)
    d.conclude("Solve for it.", s.Q_s, mobilised.solved_for(s.P), strength.solved_for(s.R), shear, divisor)


DERIVATIONS = {"AL4": al4, "AL6": al6, "AL8": al8, "AL11": al11, "AL13": al13, "NA1": na1, "NA6": na6, "NA7": na7}
