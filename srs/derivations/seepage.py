"""Laplace's equation, the conductivity of a soil under suction, and the head under a sloping table."""

from sympy import Derivative, Dummy, Rational, cos, sqrt, tan

from srs.derivations import free_body as body
from srs.derivations.data import SOME
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.extensions.se2_relative_conductivity import van_genuchten_conductivity


def se1(d: Derivation) -> None:
    """From Darcy's law to the equation of a flow net."""
    d.name("Darcy found that the flow is in proportion to the fall in head along its path.", s.flux)
    along_x = d.name(
        "In one saturated soil, k is constant and k_r is 1. Write the law along x, and differentiate it along x.",
        s.flux,
        {s.flux: s.dqx_dx, s.conductivity: s.k_x, s.k_r: 1, s.head_gradient: s.d2h_dx2},
    )
    along_y = d.name(
        "Do the same along y.", s.flux, {s.flux: s.dqy_dy, s.conductivity: s.k_y, s.k_r: 1, s.head_gradient: s.d2h_dy2}
    )
    balance = d.given(
        "Take a small square. The flow out of each side exceeds that into the opposite one by its gradient times the "
        "distance between them. In steady flow the square stores no water.",
        s.side * (s.dqx_dx * s.side) + s.side * (s.dqy_dy * s.side),
        0,
    )
    steady = d.follows(
        "Put in Darcy's law, and divide by the square's area.",
        s.k_x * s.d2h_dx2 + s.k_y * s.d2h_dy2, 0, balance.solved_for(s.dqx_dx), along_x.solved_for(s.d2h_dx2), along_y,
    )  # fmt: skip
    alike = d.given("Suppose that the soil conducts equally in both directions.", s.k_y, s.k_x)
    d.follows(
        "Then k drops out, and leaves Laplace's equation. So the heads in one soil do not depend on its conductivity.",
        s.d2h_dx2 + s.d2h_dy2, 0, steady.solved_for(s.d2h_dx2), alike,
    )  # fmt: skip
    head = d.given(
        "The total head is a point's height plus the head of its pressure. The water's speed is too low to count.",
        s.y_head,
        s.y_slip + s.u / s.gamma_w,
    )
    d.follows(
        "So the pressure on a base is DD2's, with the head in the water table's place.",
        s.u, s.gamma_w * (s.y_head - s.y_slip), head.solved_for(s.u),
    )  # fmt: skip


def se2(d: Derivation) -> None:
    """The ends of the fringe, and van Genuchten's closed form."""
    fringe = d.given("The fringe is a straight line, held between two limits.", s.k_r, d.item.form(0))
    d.follows("At the water table it leaves the whole conductivity,", s.k_r, 1, fringe, case={s.suction_head: 0})
    d.follows("and at its top the dry share.", s.k_r, s.dry_share, fringe, case={s.suction_head: s.fringe})
    dry_share = d.given(
        "A thousandth of a gravel's conductivity would be more than all of a clay's. So each soil's dry share is "
        "divided by its contrast with the tightest soil.",
        s.dry_share,
        Rational(1, 1000) * s.least_conductivity / s.conductivity,
    )
    d.follows(
        "Then every dry soil conducts a thousandth as well as the tightest does when saturated.",
        s.conductivity * s.k_r, s.least_conductivity / 1000, fringe, dry_share, case={s.suction_head: s.fringe},
    )  # fmt: skip

    saturation = d.name("Van Genuchten fits this curve to the water that a soil keeps under suction.", s.saturation)
    exponent = d.name("He ties its two exponents together, for the sake of the integral below.", s.vg_m)
    mualem = d.given(
        "A pore empties at a suction in inverse proportion to its radius. Mualem's model adds up the radii of the "
        "pores that are still full: it integrates 1 / suction over the saturation, from 0. With that integral as a "
        "share of its value when all are full:",
        s.k_r,
        sqrt(s.saturation) * s.filled**2,
    )
    integral = 1 - (1 - s.saturation ** (1 / s.vg_m)) ** s.vg_m
    filled = d.given(
        "Try the following for that share. The next three steps show that it is right.", s.filled, integral
    )
    d.follows("It is 0 in dry soil,", s.filled, 0, filled, case={s.saturation: 0, s.vg_m: SOME})
    d.follows("and 1 in saturated soil.", s.filled, 1, filled, case={s.saturation: 1, s.vg_m: SOME})
    d.follows(
        "And under any suction, its derivative is in proportion to 1 / suction.",
        Derivative(integral, s.saturation), 1 / (s.vg_alpha * s.suction_head), saturation, exponent,
        case={s.suction_head: SOME, s.vg_alpha: Dummy(positive=True)},
    )  # fmt: skip
    d.conclude("So put it into Mualem's model.", s.k_r, mualem, filled, of=van_genuchten_conductivity)


def dd2p(d: Derivation) -> None:
    """The head on a line at right angles to the table."""
    run, rise = s.distance * body.turned(body.UP, s.angle)
    meets = d.given(
        "The water flows along the table, so a line of equal head is at right angles to it. Follow that line up from "
        "the base. After some distance its height (left) is that of the table (right).",
        s.y_slip + rise,
        s.y_water + run * tan(s.angle),
    )
    head = d.given(
        "The pressure is zero on the table, so the head there is the height. The base has the same head.",
        s.y_head,
        s.y_slip + rise,
    )
    head = d.follows(
        "Solve (1) for the distance, and put it into (2).",
        s.y_head, s.y_slip + (s.y_water - s.y_slip) * cos(s.angle) ** 2, head, meets.solved_for(s.distance),
    )  # fmt: skip
    gradient = d.given("The program knows the table by its gradient.", s.table_gradient, tan(s.angle))
    head = d.conclude("Use 1 + tan² = 1 / cos².", s.y_head, head, gradient)
    d.follows("Under a level table this is DD2's head again.", s.y_head, s.y_water, head, case={s.table_gradient: 0})


DERIVATIONS = {"SE1": se1, "SE2": se2, "DD2P": dd2p}
