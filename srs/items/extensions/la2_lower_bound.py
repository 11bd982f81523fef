"""LA2: the lower-bound theorem."""

import numpy as np
from sympy import cos, sin

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.triangles import corner_place, lower_bound_proof, most_stressed_corner
from srs.items.extensions.la1_yield_cone import HALF_DIFFERENCE, LA1
from srs.language.algebra import Expr, Total
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.continuum.model import Edges
from ssa.extensions.la2_lower_bound import traction, unbalanced_force
from ssa.theory.quantities import Array

add_symbols(r"""
unbalanced_x | r_x | kN/m^3 | -1 1 | LA2 | rightward force left over on a unit volume
unbalanced_y | r_y | kN/m^3 | -1 1 | LA2 | upward force left over on a unit volume
n_x | n_x | 1 | -1 1 | | rightward part of an edge's outward unit normal
n_y | n_y | 1 | -1 1 | | upward part of that normal
t_x | t_x | kPa | -90 90 | LA2 | rightward traction: the load that must act on a unit area of an edge
t_y | t_y | kPa | -90 90 | LA2 | upward traction
way | \zeta | 1 | 0 1 | | share of the way from a point 1 to a point 2
p_1 as p'_1 | p'_1 | kPa | 10 150 | LA1 | centre of Mohr's circle at point 1
p_2 as p'_2 | p'_2 | kPa | 10 150 | LA1 | centre of Mohr's circle at point 2
q_1 | q_1 | kPa | 5 80 | LA1 | radius of Mohr's circle at point 1
q_2 | q_2 | kPa | 5 80 | LA1 | radius of Mohr's circle at point 2
c_1 as c'_1 | c'_1 | kPa | 1 40 | | cohesion at point 1
c_2 as c'_2 | c'_2 | kPa | 1 40 | | cohesion at point 2
""")

LA2 = Item(
    id="LA2",
    title="The lower-bound theorem",
    source="This project, from T2",
    assumptions="A8",
    rests_on="T2 LA1",
    statement="Suppose that some stresses leave no force unbalanced in any triangle of a mesh, agree on the traction "
    "across every edge, carry the loads on the ground, and pass LA1 everywhere at a factor FS. Then the "
    "slope's true factor is at least FS. They need not be the real stresses. The soil is taken to be "
    "perfectly plastic, and to flow by the rule of LA3.",
    basis="The equations are T2, for a small square and for a small wedge under an edge. The later steps show why "
    "a stress that is linear in a triangle needs checking only at the corners, and why such a field rules "
    "out collapse. An inequality is written as an equation whose terms have known signs.",
    equations=(
        Equation(
            unbalanced_force,
            {
                s.unbalanced_x: s.body_x - s.dsigma_x_dx - s.dtau_dy,
                s.unbalanced_y: s.body_y - s.dtau_dx - s.dsigma_y_dy,
            },
        ),
        Equation(
            traction,
            {s.t_x: -s.sigma_x * s.n_x - s.tau_xy * s.n_y, s.t_y: -s.tau_xy * s.n_x - s.sigma_y * s.n_y},
        ),
    ),
)

IN_REPORT = Summary(
    title="Lower-bound theorem",
    words="If any stresses balance the loads everywhere (T2) and pass LA1 everywhere at some factor, the true "
    "factor is at least that one. This is not in the SRS.",
)


def _net_push(stress: Expr, gradient: Expr) -> Expr:
    """Return the force of a stress on a square's left or lower side, less that on the opposite side."""
    return s.side * (stress - gradient * s.side / 2) - s.side * (stress + gradient * s.side / 2)


def _small_square(d: Derivation) -> None:
    rightward = d.given(
        "Take a small square. The stress on each side is that at the centre, changed by its gradient over half of the "
        "square. Add the rightward forces on the four sides to the load inside,",
        s.unbalanced_x * s.side**2,
        s.body_x * s.side**2 + _net_push(s.sigma_x, s.dsigma_x_dx) + _net_push(s.tau_xy, s.dtau_dy),
        "T2",
    )
    upward = d.given(
        "and likewise the upward ones.",
        s.unbalanced_y * s.side**2,
        s.body_y * s.side**2 + _net_push(s.tau_xy, s.dtau_dx) + _net_push(s.sigma_y, s.dsigma_y_dy),
        "T2",
    )
    d.conclude("Divide the first by the area,", s.unbalanced_x, rightward.solved_for(s.unbalanced_x))
    d.conclude(
        "and the second. A linear stress has the same gradients all over a triangle, so one check is enough.",
        s.unbalanced_y,
        upward.solved_for(s.unbalanced_y),
    )


def _small_wedge(d: Derivation) -> None:
    height, width = s.side * s.n_x, s.side * s.n_y
    rightward = d.given(
        "Under a short piece of an edge, cut a wedge with one vertical side and one level side. Its weight shrinks "
        "faster than its sides do, and drops out. Horizontally:",
        s.t_x * s.side + s.sigma_x * height + s.tau_xy * width,
        0,
        "T2",
    )
    upward = d.given("And vertically:", s.t_y * s.side + s.tau_xy * height + s.sigma_y * width, 0, "T2")
    d.conclude("Divide the first by the length,", s.t_x, rightward.solved_for(s.t_x))
    d.conclude(
        "and the second. Both are linear along the edge, so two tractions that agree at its ends agree all along it.",
        s.t_y,
        upward.solved_for(s.t_y),
    )


def _between(first: Expr, second: Expr) -> Expr:
    """Return a linear quantity at a point on the way from a first point to a second."""
    return (1 - s.way) * first + s.way * second


def _corners_are_enough(d: Derivation) -> None:
    allowed = d.cite("The stress must also pass LA1 at every point. It allows the radius:", LA1, s.q_f)
    center = d.given(
        "Go part of the way from a point 1 to a point 2. The circle's centre is linear,",
        s.p_eff,
        _between(s.p_1, s.p_2),
    )
    cohesion = d.given("and so is the cohesion.", s.c, _between(s.c_1, s.c_2))
    at_ends = (allowed.right.subs({s.p_eff: p, s.c: c}) for p, c in ((s.p_1, s.c_1), (s.p_2, s.c_2)))
    d.follows("So the allowed radius is linear too.", s.q_f, _between(*at_ends), allowed, center, cohesion)

    radius = d.cite("The radius itself is not linear.", LA1, s.q)
    difference = d.given(
        "It is the length of a vector with linear parts. Choose axes in which point 1 has no shear. At point 2 the "
        "vector is turned by some angle, so between them its first part is",
        HALF_DIFFERENCE,
        _between(s.q_1, s.q_2 * cos(s.apart)),
    )
    shear = d.given("and its second is", s.tau_xy, _between(0, s.q_2 * sin(s.apart)))
    d.follows(
        "The term that is taken off here is never negative, so the radius is at most the linear one. If both points "
        "pass, then all between them do. So three corners vouch for the edges, and the edges for the whole triangle.",
        s.q**2,
        _between(s.q_1, s.q_2) ** 2 - 2 * s.way * s.q_1 * s.q_2 * (1 - s.way) * (1 - cos(s.apart)),
        radius,
        difference.solved_for(s.sigma_eff_x),
        shear,
    )


def _no_collapse(d: Derivation) -> None:
    collapse = d.given(
        "Now suppose that the slope collapses at a factor below FS. The real stresses then absorb the work of the "
        "loads, and by the flow rule they absorb the most that any stress in the cone can. Over small pieces of soil:",
        s.all_work,
        Total(s.dissipation * s.area),
    )
    virtual = d.given(
        "Our stresses balance the same loads. By virtual work, which LA3 derives, they absorb the same work in "
        "that motion.",
        s.all_work,
        Total(s.stress_work * s.area),
    )
    d.follows(
        "Subtract. But our stresses pass at FS, so they have strength to spare at a lower factor, and wherever the "
        "soil flows they absorb less than the most (or as much, at the cone's very tip). Such terms cannot add up to "
        "zero, so there is no such collapse.",
        Total((s.dissipation - s.stress_work) * s.area),
        0,
        collapse.solved_for(Total(s.dissipation * s.area)),
        virtual,
    )


def derivation(d: Derivation) -> None:
    """Equilibrium inside a triangle and on an edge, why the corners are enough, and the theorem."""
    _small_square(d)
    _small_wedge(d)
    _corners_are_enough(d)
    _no_collapse(d)


STRESSES = ("sigma_x", "sigma_y", "tau_xy")


def _traction(example: Example, edges: Edges, edge: int, total: Array) -> None:
    """Show the traction at the first end of an edge, as one of its two triangles sees it."""
    stress = dict(zip(STRESSES, edges.at_ends(total)[edge, 0], strict=True))
    example.work(traction, {**stress, "n_x": edges.normal[edge, 0], "n_y": edges.normal[edge, 1]})


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The balance of one triangle, and of one of its edges."""
    proof = lower_bound_proof(example, slope)
    model, (triangle, _) = proof.model, most_stressed_corner(example, slope, proof)
    total = proof.field + model.u[..., None] * [1.0, 1.0, 0.0]
    example.say("With the pore pressure added (T4), the total stresses at those corners are:")
    for name, at_corners in zip(("σ_x", "σ_y", "τ_xy"), total[triangle].T, strict=True):
        example.say(f"{name}: {', '.join(example.quantity(value, 'kPa') for value in at_corners)}")

    example.say("Each is linear between the corners. Their gradients balance the weight and any earthquake:")
    d_dx, d_dy = model.gradients[triangle].T @ total[triangle]
    gradients = {"dsigma_x_dx": d_dx[0], "dsigma_y_dy": d_dy[1], "dtau_dx": d_dx[2], "dtau_dy": d_dy[2]}
    body_x, body_y = model.body[triangle]
    example.work(unbalanced_force, {**gradients, "body_x": body_x, "body_y": body_y})

    own, other = model.inner_edges
    if triangle not in own.triangle:
        own, other = other, own
    edge = int(np.argmax(own.triangle == triangle))
    start, stop = (corner_place(model, triangle, corner) for corner in own.corners[edge])
    example.say(f"On the edge from {start} to {stop}, the triangle needs this traction at the first end:")
    _traction(example, own, edge, total)
    example.say("Its neighbour has stresses of its own and the opposite normal. It needs just the opposite traction:")
    _traction(example, other, edge, total)
    example.say(
        "Every triangle and every edge balances in this way, and every corner passes LA1. So the true factor is at "
        f"least {example.quantity(proof.fs)}."
    )
