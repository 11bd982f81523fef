"""The free body of a slice, as vectors. The force and moment equations are all derived from this one picture.

The origin is the middle of the base, x points away from the toe and y points up.
"""

from collections.abc import Iterable

import sympy
from sympy import Matrix, cos, sin, tan

from srs.language.algebra import Expr
from srs.language.symbols import s

RIGHT, UP = Matrix([1, 0]), Matrix([0, 1])
ORIGIN = 0 * UP


def turned(vector: Expr, angle: Expr) -> Expr:
    """Return a vector turned anticlockwise."""
    return Matrix([[cos(angle), -sin(angle)], [sin(angle), cos(angle)]]) * vector


ALONG, ACROSS = turned(RIGHT, s.alpha), turned(UP, s.alpha)
"""Up the base, and out of it into the slice."""

CORNER = ALONG * s.b / 2 / ALONG.dot(RIGHT)
"""The right end of the base; the left end is its opposite."""

FORCES: dict[str, tuple[Expr, Expr]] = {
    "W": (-s.W * UP, s.h_g * UP),
    "K_E": (-s.K_E * RIGHT, s.h_g * UP),
    "U_t": (s.U_t * turned(-UP, s.beta), s.h * UP),
    "Q": (s.Q * turned(-UP, s.omega), s.h * UP),
    "H_left": (s.H_left * RIGHT, -CORNER + s.z_w_left * UP),
    "H_right": (-s.H_right * RIGHT, CORNER + s.z_w_right * UP),
    "E_left": (s.E_left * RIGHT, -CORNER + s.z_left * UP),
    "E_right": (-s.E_right * RIGHT, CORNER + s.z_right * UP),
    "X_left": (s.X_left * UP, -CORNER + s.z_left * UP),
    "X_right": (-s.X_right * UP, CORNER + s.z_right * UP),
    "N": (s.N * ACROSS, ORIGIN),
    "S": (s.S * ALONG, ORIGIN),
}
"""Each force, and a point on its line of action."""

DIFFERENCES = {s.delta_E: s.E_right - s.E_left, s.delta_X: s.X_right - s.X_left, s.delta_H: s.H_right - s.H_left}
NO_INTERSLICE = dict.fromkeys([s.E_left, s.E_right, s.X_left, s.X_right], 0)


def clockwise(force: Expr, place: Expr) -> Expr:
    """Return a force's clockwise moment about the origin."""
    return place[1] * force[0] - place[0] * force[1]


def net_force() -> Expr:
    """Return the sum of the forces."""
    return sum((force for force, _ in FORCES.values()), ORIGIN)


def net_moment(names: Iterable[str]) -> Expr:
    """Return the sum of the clockwise moments of some of them."""
    return sympy.expand(sum(clockwise(*FORCES[name]) for name in names)).subs(sin(s.alpha), tan(s.alpha) * cos(s.alpha))


def lumped_forces(delta_E: Expr, delta_X: Expr) -> Expr:
    """Return the sum of the forces, with the loads lumped as V and G and the shear at its mobilised value."""
    shear = (s.P_0 + s.N * s.tan_phi) / s.fs
    return (s.G - delta_E) * RIGHT - (s.V + delta_X) * UP + s.N * ACROSS + shear * ALONG
