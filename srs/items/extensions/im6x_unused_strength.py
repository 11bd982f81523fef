"""IM6X: unused internal strength."""

import numpy as np
from sympy import Matrix, Max, Min, Rational, cos, sin, tan

from srs.deriving import free_body as body
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope, SliceSolution, coordinate
from srs.explaining.mechanism import Mechanism, Motion, mechanism
from srs.language.algebra import Total
from srs.language.item import Equation, Item, Values, draw, summed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.im6x_unused_strength import (
    allowed_share,
    base_weakness,
    drop_per_slip,
    lift,
    path_gradient,
    plane_forces,
    plane_strength,
    slip_motion,
    unused_share,
)
from ssa.theory.quantities import Array

add_symbols(r"""
path | t | 1 | -1 2 | IM6X | gradient of the path on which a block moves, tan(alpha - phi_m)
speed | v | 1 | 0.5 1.5 | | a block's speed toward the toe, at the level of the surface's lowest point
spin | \Omega | 1/m | 0 0.1 | | clockwise rate at which the whole mass turns | whole
lift | w | 1 | -2 1 | IM6X | a block's upward speed, less the part that the turn gives it
lean | \psi | rad | -0.9 0.9 | | angle of a plane of internal shear from the vertical
plane_length | \ell_p | m | 1 12 | | length of that plane
N_plane | N_p | kN/m | -50 400 | IM6X | effective normal force on it
S_plane | S_p | kN/m | -50 100 | IM6X | shear on it
P_plane | P_p | kN/m | 100 200 | IM6X | shear that it can carry at the factor FS
rightward | j_x | 1 | -0.7 1 | IM6X | speed to the right of the soil beyond it, for a unit slip
downward | j_y | 1 | 0.4 1.2 | IM6X | and its speed downward
drop | k_p | 1 | 0.5 2 | IM6X | fall in lift that a unit slip makes up
slip | s_p | 1 | 0 1 | | speed of the slip on the plane
base_work | D_b | kN/m | 500 2000 | | sum over the bases of the shear times the speed of slip | whole
unused | d_u | 1 | 0 0.3 | IM6X | share of the strength that the solution leaves unused | whole
tau_base | \tau_b | kPa | 5 60 | T3 | strength of the base
tau_above | \tau_a | kPa | 20 60 | T3 | strength of the soil above it, under the same stress
weakness | e | 1 | 0 1 | IM6X | how much weaker the base is than that soil
mean_weakness | \bar e | 1 | 0 0.25 | IM6X | its mean along the surface | whole
allowed | d_{max} | 1 | 0.04 0.05 | IM6X | greatest unused share that a search admits | whole
""")

MOBILISED = s.tan_phi / s.fs

LIFT = s.spin * s.x - (s.speed - s.spin * s.y) * s.path

IM6X = Item(
    id="IM6X",
    title="Unused internal strength",
    source="This project, from IM6",
    assumptions="A1 A6 A9",
    rests_on="IM1 IM3",
    statement="A mass on a bent surface can move only by shearing inside itself, but Morgenstern-Price sets the "
    "interslice shear from lambda and may leave that strength unused. d is the share of all the strength "
    "that it leaves so. The same surface, taken as a mechanism, has the factor FS / (1 - d), and no slope's "
    "true factor is above that of a mechanism. A search admits a polyline only if d is small, so what it "
    "reports cannot be far below the truth.",
    basis="By virtual work. Each block moves so that the friction on its base does no work, and slips past the "
    "next block on a plane. The solution's forces are in equilibrium, so the loads' work equals that of its "
    "shears. Setting it equal to the work of the full strengths, at another factor, gives d. The allowance "
    "is not derived: it was chosen against limit analysis and published minima.",
    equations=(
        Equation(
            path_gradient,
            {s.path: (tan(s.alpha) - MOBILISED) / (1 + tan(s.alpha) * MOBILISED)},
        ),
        Equation(lift, {s.lift: LIFT}),
        Equation(
            plane_forces,
            {
                s.N_plane: (s.E + s.G) * cos(s.lean) + (s.V - s.X) * sin(s.lean),
                s.S_plane: (s.E + s.G) * sin(s.lean) - (s.V - s.X) * cos(s.lean),
            },
        ),
        Equation(plane_strength, {s.P_plane: (Max(s.N_plane, 0) * s.tan_phi + s.c * s.plane_length) / s.fs}),
        Equation(
            slip_motion,
            {s.rightward: cos(s.lean) * MOBILISED - sin(s.lean), s.downward: cos(s.lean) + sin(s.lean) * MOBILISED},
        ),
        Equation(drop_per_slip, {s.drop: s.downward + s.rightward * s.path}),
        Equation(
            unused_share,
            {s.unused: Total((s.P_plane - s.S_plane) * s.slip) / (s.base_work + Total(s.P_plane * s.slip))},
            lambda rng: {"base_work": draw(rng, "base_work")[..., 0]},
            lambda call, share: summed({**call, "base_work": np.expand_dims(call["base_work"], -1)}, share),
        ),
        Equation(base_weakness, {s.weakness: Max(1 - s.tau_base / s.tau_above, 0) ** 2}),
        Equation(allowed_share, {s.allowed: Rational(4, 100) + Min(8 * s.mean_weakness, 1) / 100}),
    ),
)

IN_REPORT = Summary(
    title="Unused internal strength",
    words="A mass on a bent surface can move only by shearing inside itself. A solution that leaves much of that "
    "strength unused gives too low a factor, so the search passes over such surfaces. This is not in the "
    "SRS.",
)


UP_PLANE, BEYOND_PLANE = body.turned(body.UP, -s.lean), body.turned(body.RIGHT, -s.lean)
"""Up a leaning plane, and at right angles to it, away from the toe."""


def derivation(d: Derivation) -> None:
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


def _reported_solution(slope: ExampleSlope) -> SliceSolution:
    """Return the solution whose unused share the report gives."""
    if slope.result.unused_strength is None:
        raise NoNumbers("the report has an unused share only for a method with a λ, such as morgenstern-price.")
    if slope.result.method == "gauss":
        return slope.at_gauss_solution()
    return slope.solved(slope.result.method)


def _spare_work(motion: Motion) -> Array:
    """Return what each joint adds to the unused strength."""
    return np.array([(plane["P_plane"] - plane["shear"]) * plane["slip"] for plane in motion.planes])


def _holders(slope: ExampleSlope, found: Mechanism) -> Array:
    """Return the index of the slice in which each joint stands."""
    return np.searchsorted(slope.slices.x_edge[0, 1:-1], [joint.x for joint in found.joints])


def _base(example: Example, slope: ExampleSlope, solved: SliceSolution, found: Mechanism, motion: Motion) -> None:
    """Show how this slice's base moves."""
    slices, i = slope.slices, example.index
    block = int(np.searchsorted([joint.x for joint in found.joints], slices.x[0, i]))
    example.say(
        f"The middle of this base is in block {block + 1}. Here x is its distance from the toe, and y its height above "
        "the lowest point of the surface. A block's path and lift are the means of those of its bases."
    )
    path = example.work(path_gradient, solved.values)
    place = {"x": slices.x[0] - slices.x_edge[0, 0], "y": slices.y[0] - slices.y_edge.min()}
    example.work(lift, {"path": path, **place, "speed": motion.speeds[block], "spin": motion.spin})


def _nearest_joint(example: Example, slope: ExampleSlope, found: Mechanism, motion: Motion) -> int:
    """Return the joint in this slice that leaves most unused, or the nearest if the slice holds none."""
    inside = _holders(slope, found) == example.index
    if inside.any():
        return int(np.where(inside, _spare_work(motion), -np.inf).argmax())
    return int(np.argmin([abs(joint.x - slope.slices.x[0, example.index]) for joint in found.joints]))


def _change_in_lift(example: Example, slope: ExampleSlope, found: Mechanism, motion: Motion) -> None:
    k = example.index
    joint, before, after = found.joints[k], found.blocks[k], found.blocks[k + 1]
    example.say(
        f"Joint {k + 1}, between blocks {k + 1} and {k + 2}, has its foot at ({slope.user_x(joint.x)}, "
        f"{coordinate(slope.elevation(joint.y))}). At the speed of the first, the two blocks would differ in lift. "
        "Here k is a block's lift for a unit spin."
    )
    values = {"spin": motion.spin, "speed": motion.speeds[k], "path_before": before.path, "path_after": after.path}
    values |= {"k_before": before.lift_per_spin, "k_after": after.lift_per_spin}
    example.aside("change", "spin*(k_after - k_before) - speed*(path_after - path_before)", values)


def _plane(example: Example, plane: Values) -> None:
    """Show the forces on the plane that slips at a joint, and its slip."""
    rises, vertical = plane["change"] >= 0, plane["lean"].tan == 0
    if rises:
        example.say("The lift does not fall, so any slip is upward on the vertical plane, and S_plane counts reversed.")
    else:
        lean = example.quantity(plane["lean"], "rad")
        example.say(f"The lift falls. Of the planes tried, that at {lean} to the vertical has least strength to spare.")
    example.work(plane_forces, plane)
    example.work(plane_strength, plane)
    if vertical:
        example.say("A vertical plane is taken to slip without opening, as the SRS's interface does.")
    else:
        example.work(slip_motion, plane)
    example.work(drop_per_slip, plane)
    example.aside("slip", "abs(change) / drop", plane)


def _allowance(example: Example, found: Mechanism) -> None:
    example.say("A search allows more to go unused where the base is weaker than the soil above it. At this joint:")
    tau_base = np.array([joint.tau_base for joint in found.joints])
    tau_above = np.array([joint.tau_above if joint.tau_above > 0 else np.nan for joint in found.joints])
    if np.isnan(tau_above[example.index]):
        example.say("The soil above has no strength, so the weakness is zero.")
    else:
        example.work(base_weakness, {"tau_base": tau_base, "tau_above": tau_above})
    weakness = base_weakness(tau_base=tau_base, tau_above=tau_above)
    total = example.total("Σ(weakness)", weakness, unit="1")
    mean = example.aside("mean_weakness", "total / joints", {"total": total, "joints": len(weakness)})
    example.work(allowed_share, {"mean_weakness": mean})


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """One base, one joint, the allowance, and the unused share that the report gives."""
    solved = _reported_solution(slope)
    found = mechanism(slope, solved)
    motion = found.motion
    if motion is None:
        raise NoNumbers("no motion that was tried carries every block forward, so the report's unused share is 1.")
    example.say(
        f"The mass is divided into {len(found.blocks)} blocks, and the one at the toe moves at a speed of 1. Of the "
        f"rates of turn that were tried, a spin of {example.quantity(motion.spin, '1/m')} leaves least strength unused."
    )
    _base(example, slope, solved, found, motion)
    example.index, example.each = _nearest_joint(example, slope, found, motion), "joint"
    _change_in_lift(example, slope, found, motion)
    _plane(example, motion.planes[example.index])
    _allowance(example, found)

    example.say("The joints are added, with no shear counted beyond a plane's strength. This is the report's share.")
    P_plane, shear, slip = (np.array([plane[name] for plane in motion.planes]) for name in ("P_plane", "shear", "slip"))
    example.work(unused_share, {"P_plane": P_plane, "S_plane": shear, "slip": slip, "base_work": motion.base_work})


def _slice_with_most_unused(slope: ExampleSlope) -> int:
    """Return the index of the slice that holds the joint which leaves most strength unused."""
    found = mechanism(slope, _reported_solution(slope))
    if found.motion is None:
        return slope.count // 2
    return int(_holders(slope, found)[_spare_work(found.motion).argmax()])


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer the slice whose joint leaves most strength unused."""
    try:
        return 2 * (np.arange(slope.count) == _slice_with_most_unused(slope))
    except NoNumbers:
        return np.zeros(slope.count)
