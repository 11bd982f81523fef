"""This project's own equations."""

from sympy import Derivative, Integral, Matrix, tan

from srs.derivations import free_body as body
from srs.derivations.data import LEVEL
from srs.items.data import DD4
from srs.language.algebra import Total
from srs.language.steps import Derivation
from srs.language.symbols import s

MOBILISED = s.tan_phi / s.fs
UP_PLANE, BEYOND_PLANE = body.turned(body.UP, -s.lean), body.turned(body.RIGHT, -s.lean)
"""Up a leaning plane, and at right angles to it, away from the toe."""


def dd4x(d: Derivation) -> None:
    """The gradient of DD4."""
    rates = {s.y_water: s.table_gradient, s.y_ground: tan(s.beta), s.y_slip: tan(s.alpha)}
    (under_pond, _), (partly_wet, _), _ = DD4.form().args
    on_base = d.given("The water's pressure on the base is:", s.u_base, s.gamma_w * (s.y_water - s.y_slip), "DD2")
    for place, H, on_top in (
        ("Under a pond", under_pond, s.gamma_w * (s.y_water - s.y_ground)),
        ("Without one", partly_wet, 0),
    ):
        top = d.given(f"{place}, its pressure on the ground is:", s.u_top, on_top, "DD3")
        chain = sum(Derivative(H, level) * rate for level, rate in rates.items() if H.has(level))
        gradient = d.given(
            "Each height in H changes along x at its line's gradient. Use the chain rule.", s.dH_dx, chain, "DD4"
        )
        d.conclude("Differentiate, and collect the two pressures.", s.dH_dx, gradient, on_base, top)


def dd4c(d: Derivation) -> None:
    """The moment of the water in a crack."""
    moment = d.given(
        "At a height ζ above the foot, the head is that of the pond and of the water over ζ. Its moment is:",
        s.crack_moment,
        Integral(s.gamma_w * (s.pond + s.wetted - LEVEL) * LEVEL, (LEVEL, 0, s.wetted)),
    )
    d.conclude("The pond's rectangle acts at half the height, and the triangle at a third.", s.crack_moment, moment)


def im6x(d: Derivation) -> None:
    """The unused strength, by virtual work."""
    no_work = d.given(
        "A block moves at right angles to its base's normal force and friction together, so that they do no work.",
        (body.ACROSS + MOBILISED * body.ALONG).dot(Matrix([1, s.path])),
        0,
    )
    d.conclude("Solve for the gradient of that path.", s.path, no_work.solved_for(s.path))
    motion = Matrix([-s.speed, s.lift]) + s.spin * Matrix([s.y, -s.x])
    on_path = d.given(
        "Its own motion and the turn of the whole mass must add up to a motion on it.", motion[1], s.path * motion[0]
    )
    lift = d.conclude("Solve for its lift.", s.lift, on_path.solved_for(s.lift))

    on_wedge = (s.E + s.G) * body.RIGHT + (s.X - s.V) * body.UP - s.N_plane * BEYOND_PLANE - s.S_plane * UP_PLANE
    wedge = (
        d.given(
            "The wedge between an interface and a leaning plane is at rest. Horizontally:", on_wedge[0], 0, "T2"
        ).solved_for(s.N_plane),
        d.given("And vertically:", on_wedge[1], 0, "T2").solved_for(s.S_plane),
    )
    d.conclude("Resolve across the plane,", s.N_plane, *wedge)
    d.conclude("and along it.", s.S_plane, *wedge)

    slip = s.rightward * body.RIGHT - s.downward * body.UP
    slips = (
        d.given("The soil beyond the plane slips down it at unit speed,", -slip.dot(UP_PLANE), 1).solved_for(
            s.downward
        ),
        d.given("and moves away as a base does.", slip.dot(BEYOND_PLANE), MOBILISED).solved_for(s.rightward),
    )
    d.conclude("Solve for its speed to the right,", s.rightward, *slips)
    d.conclude("and downward.", s.downward, *slips)
    after_slip = lift.right.subs(s.speed, s.speed - s.slip * s.rightward) + s.slip * s.downward
    fall = d.given(
        "A slip lowers the next block, and slows it, which changes the lift that it needs. Together they make up:",
        s.slip * s.drop,
        after_slip - lift.right,
    )
    d.conclude("Divide by the slip.", s.drop, fall.solved_for(s.drop))

    work = d.given(
        "The solution's forces are in equilibrium, so the loads' work equals that of its shears (left). At the factor "
        "FS / (1 − d), the full strengths must absorb the same work (right).",
        s.base_work + Total(s.S_plane * s.slip),
        (1 - s.unused) * (s.base_work + Total(s.P_plane * s.slip)),
    )
    d.conclude("Solve for the unused share.", s.unused, work.solved_for(s.unused))


DERIVATIONS = {"DD4X": dd4x, "DD4C": dd4c, "IM6X": im6x}
