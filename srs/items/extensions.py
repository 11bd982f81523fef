"""This project's own equations: the unused strength of a mass, and the water in a crack."""

from collections.abc import Iterator

import numpy as np
import sympy
from sympy import Matrix, Max, Min, Rational, cos, sin, tan

from srs.items import free_body as body
from srs.language.algebra import Expr, Total, at
from srs.language.item import Equation, draw, item, summed
from srs.language.symbols import s
from ssa.extensions import dd4c_crack_water as crack
from ssa.extensions import im6x_unused_strength as unused

MOBILISED = s.tan_phi / s.fs
UP_PLANE, BEYOND_PLANE = body.turned(body.UP, -s.lean), body.turned(body.RIGHT, -s.lean)
"""Up a leaning plane, and at right angles to it, away from the toe."""

LIFT = s.spin * s.x - (s.speed - s.spin * s.y) * s.path


def friction_does_no_work(path: Expr) -> Iterator[Expr]:
    """The path is at right angles to the base's normal force and its friction, taken together."""
    yield (body.ACROSS + MOBILISED * body.ALONG).dot(Matrix([1, path]))


def stays_on_its_path(lift: Expr) -> Iterator[Expr]:
    """The block's own motion and the clockwise turn add up to a motion along the path."""
    motion = Matrix([-s.speed, lift]) + s.spin * Matrix([s.y, -s.x])
    yield motion[1] - s.path * motion[0]


def wedge_is_at_rest(N_plane: Expr, S_plane: Expr) -> Iterator[Expr]:
    """The interface's forces, the wedge's loads and the plane's forces add up to nothing."""
    yield from (s.E + s.G) * body.RIGHT + (s.X - s.V) * body.UP - N_plane * BEYOND_PLANE - S_plane * UP_PLANE


def slips_and_opens(rightward: Expr, downward: Expr) -> Iterator[Expr]:
    """The soil beyond the plane slips down it at unit speed, and the plane's friction does no work."""
    motion = rightward * body.RIGHT - downward * body.UP
    yield motion.dot(UP_PLANE) + 1
    yield motion.dot(BEYOND_PLANE + MOBILISED * UP_PLANE)


def makes_up_the_fall(drop: Expr) -> Iterator[Expr]:
    """After the slip, the next block has a lower speed and lift, and must still keep to its own path."""
    lift_before_the_slip = LIFT.subs(s.speed, s.speed - s.slip * s.rightward) + s.slip * s.downward
    yield lift_before_the_slip - LIFT - s.slip * drop


def work_balances(share: Expr) -> Iterator[Expr]:
    """The loads do the work that the solution's shears absorb. At FS / (1 - d), the full strengths absorb the same."""
    by_solution = s.base_work + Total(s.S_plane * s.slip)
    at_full_strength = (1 - share) * (s.base_work + Total(s.P_plane * s.slip))
    yield at(by_solution - at_full_strength, 1)


IM6X = item(
    "IM6X",
    "Unused internal strength",
    "A1 A6 A9",
    "A mass on a bent surface can move only by shearing inside itself, but Morgenstern-Price sets the interslice "
    "shear from lambda and may leave that strength unused. d is the share of all the strength that it leaves so. The "
    "same surface, taken as a mechanism, has the factor FS / (1 - d), and no slope's true factor is above that of a "
    "mechanism. A search admits a polyline only if d is small, so what it reports cannot be far below the truth.",
    "By virtual work. Each block moves so that the friction on its base does no work, and slips past the next block "
    "on a plane. The solution's forces are in equilibrium, so the loads' work equals that of its shears. Setting it "
    "equal to the work of the full strengths, at another factor, gives d. The allowance is not derived: it was "
    "chosen against limit analysis and published minima.",
    Equation(
        unused.path_gradient,
        {s.path: (tan(s.alpha) - MOBILISED) / (1 + tan(s.alpha) * MOBILISED)},
        friction_does_no_work,
    ),
    Equation(unused.lift, {s.lift: LIFT}, stays_on_its_path),
    Equation(
        unused.plane_forces,
        {
            s.N_plane: (s.E + s.G) * cos(s.lean) + (s.V - s.X) * sin(s.lean),
            s.S_plane: (s.E + s.G) * sin(s.lean) - (s.V - s.X) * cos(s.lean),
        },
        wedge_is_at_rest,
    ),
    Equation(unused.plane_strength, {s.P_plane: (Max(s.N_plane, 0) * s.tan_phi + s.c * s.plane_length) / s.fs}),
    Equation(
        unused.slip_motion,
        {s.rightward: cos(s.lean) * MOBILISED - sin(s.lean), s.downward: cos(s.lean) + sin(s.lean) * MOBILISED},
        slips_and_opens,
    ),
    Equation(unused.drop_per_slip, {s.drop: s.downward + s.rightward * s.path}, makes_up_the_fall),
    Equation(
        unused.unused_share,
        {s.unused: Total((s.P_plane - s.S_plane) * s.slip) / (s.base_work + Total(s.P_plane * s.slip))},
        work_balances,
        lambda rng: {"base_work": draw(rng, "base_work")[..., 0]},
        lambda call, share: summed({**call, "base_work": np.expand_dims(call["base_work"], -1)}, share),
    ),
    Equation(unused.base_weakness, {s.weakness: Max(1 - s.tau_base / s.tau_above, 0) ** 2}),
    Equation(unused.allowed_share, {s.allowed: Rational(4, 100) + Min(4 * s.mean_weakness, 1) / 50}),
    source="This project, from IM6",
)

WETTED = {s.wetted: Max(Min(s.y_water, s.y_ground) - s.y_slip, 0), s.pond: Max(s.y_water - s.y_ground, 0)}


def moment_of_the_pressure(moment: Expr) -> Iterator[Expr]:
    """The pressure at a height z above the foot is that of the pond and of the water over z."""
    z = sympy.Dummy()
    pressure_moment = sympy.integrate(s.gamma_w * (s.pond + s.wetted - z) * z, (z, 0, s.wetted))
    yield moment - pressure_moment.subs(WETTED)


DD4C = item(
    "DD4C",
    "Water in a tension crack",
    "",
    "A crack holds the water that the user gives, and at least what a pond keeps in it. That water presses on the "
    "crack's face as DD4's does on an interface, the head of any pond above it included.",
    "The level is a rule: it is what makes a slope under still water equal a dry one of buoyant weight. The moment "
    "is the integral of the pressure times its height.",
    Equation(crack.crack_water_level, {s.y_crack: Max(s.y_slip + s.water_depth, Min(s.y_water, s.y_pond))}),
    Equation(
        crack.crack_water_moment,
        {s.crack_moment: s.gamma_w * (s.wetted**3 / 6 + s.pond * s.wetted**2 / 2)},
        moment_of_the_pressure,
        where=WETTED,
    ),
    source="This project, from DD4",
)

ITEMS = (IM6X, DD4C)
