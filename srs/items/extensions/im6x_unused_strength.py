"""IM6X: unused internal strength."""

import numpy as np
from sympy import Matrix, Max, Min, Rational, cos, sin, tan

from srs.deriving import free_body as body
from srs.explaining.mechanism import Mechanism, Motion, mechanism
from srs.explaining.run import Run, Solved, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.algebra import Total
from srs.language.item import Equation, Item, Values, draw, summed
from srs.language.steps import Derivation
from srs.language.symbols import s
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


def _reported_solution(run: Run) -> Solved:
    """Return the solution whose unused share the report gives."""
    if run.result.unused_strength is None:
        raise NoNumbers("the report has an unused share only for a method with a λ, such as morgenstern-price.")
    if run.result.method == "gauss":
        return run.at_gauss_solution()
    return run.solved(run.result.method)


def _spare_work(motion: Motion) -> Array:
    """Return what each joint adds to the unused strength."""
    return np.array([(plane["P_plane"] - plane["shear"]) * plane["slip"] for plane in motion.planes])


def _holders(run: Run, found: Mechanism) -> Array:
    """Return the index of the slice in which each joint stands."""
    return np.searchsorted(run.slices.x_edge[0, 1:-1], [joint.x for joint in found.joints])


def _base(sheet: Sheet, run: Run, solved: Solved, found: Mechanism, motion: Motion) -> None:
    """Show how this slice's base moves."""
    slices, i = run.slices, sheet.index
    block = int(np.searchsorted([joint.x for joint in found.joints], slices.x[0, i]))
    sheet.say(
        f"The middle of this base is in block {block + 1}. Here x is its distance from the toe, and y its height above "
        "the lowest point of the surface. A block's path and lift are the means of those of its bases."
    )
    path = sheet.work(path_gradient, solved.values)
    place = {"x": slices.x[0] - slices.x_edge[0, 0], "y": slices.y[0] - slices.y_edge.min()}
    sheet.work(lift, {"path": path, **place, "speed": motion.speeds[block], "spin": motion.spin})


def _nearest_joint(sheet: Sheet, run: Run, found: Mechanism, motion: Motion) -> int:
    """Return the joint in this slice that leaves most unused, or the nearest if the slice holds none."""
    inside = _holders(run, found) == sheet.index
    if inside.any():
        return int(np.where(inside, _spare_work(motion), -np.inf).argmax())
    return int(np.argmin([abs(joint.x - run.slices.x[0, sheet.index]) for joint in found.joints]))


def _change_in_lift(sheet: Sheet, run: Run, found: Mechanism, motion: Motion) -> None:
    k = sheet.index
    joint, before, after = found.joints[k], found.blocks[k], found.blocks[k + 1]
    sheet.say(
        f"Joint {k + 1}, between blocks {k + 1} and {k + 2}, has its foot at ({run.user_x(joint.x)}, "
        f"{coordinate(run.elevation(joint.y))}). At the speed of the first, the two blocks would differ in lift. "
        "Here k is a block's lift for a unit spin."
    )
    values = {"spin": motion.spin, "speed": motion.speeds[k], "path_before": before.path, "path_after": after.path}
    values |= {"k_before": before.lift_per_spin, "k_after": after.lift_per_spin}
    sheet.aside("change", "spin*(k_after - k_before) - speed*(path_after - path_before)", values)


def _plane(sheet: Sheet, plane: Values) -> None:
    """Show the forces on the plane that slips at a joint, and its slip."""
    rises, vertical = plane["change"] >= 0, plane["lean"].tan == 0
    if rises:
        sheet.say("The lift does not fall, so any slip is upward on the vertical plane, and S_plane counts reversed.")
    else:
        lean = sheet.quantity(plane["lean"], "rad")
        sheet.say(f"The lift falls. Of the planes tried, that at {lean} to the vertical has least strength to spare.")
    sheet.work(plane_forces, plane)
    sheet.work(plane_strength, plane)
    if vertical:
        sheet.say("A vertical plane is taken to slip without opening, as the SRS's interface does.")
    else:
        sheet.work(slip_motion, plane)
    sheet.work(drop_per_slip, plane)
    sheet.aside("slip", "abs(change) / drop", plane)


def _allowance(sheet: Sheet, found: Mechanism) -> None:
    sheet.say("A search allows more to go unused where the base is weaker than the soil above it. At this joint:")
    tau_base = np.array([joint.tau_base for joint in found.joints])
    tau_above = np.array([joint.tau_above if joint.tau_above > 0 else np.nan for joint in found.joints])
    if np.isnan(tau_above[sheet.index]):
        sheet.say("The soil above has no strength, so the weakness is zero.")
    else:
        sheet.work(base_weakness, {"tau_base": tau_base, "tau_above": tau_above})
    weakness = base_weakness(tau_base=tau_base, tau_above=tau_above)
    total = sheet.total("Σ(weakness)", weakness, unit="1")
    mean = sheet.aside("mean_weakness", "total / joints", {"total": total, "joints": len(weakness)})
    sheet.work(allowed_share, {"mean_weakness": mean})


def worked_example(sheet: Sheet, run: Run) -> None:
    """One base, one joint, the allowance, and the unused share that the report gives."""
    solved = _reported_solution(run)
    found = mechanism(run, solved)
    motion = found.motion
    if motion is None:
        raise NoNumbers("no motion that was tried carries every block forward, so the report's unused share is 1.")
    sheet.say(
        f"The mass is divided into {len(found.blocks)} blocks, and the one at the toe moves at a speed of 1. Of the "
        f"rates of turn that were tried, a spin of {sheet.quantity(motion.spin, '1/m')} leaves least strength unused."
    )
    _base(sheet, run, solved, found, motion)
    sheet.index, sheet.each = _nearest_joint(sheet, run, found, motion), "joint"
    _change_in_lift(sheet, run, found, motion)
    _plane(sheet, motion.planes[sheet.index])
    _allowance(sheet, found)

    sheet.say("The joints are added, with no shear counted beyond a plane's strength. This is the report's share.")
    P_plane, shear, slip = (np.array([plane[name] for plane in motion.planes]) for name in ("P_plane", "shear", "slip"))
    sheet.work(unused_share, {"P_plane": P_plane, "S_plane": shear, "slip": slip, "base_work": motion.base_work})


def _slice_with_most_unused(run: Run) -> int:
    """Return the index of the slice that holds the joint which leaves most strength unused."""
    found = mechanism(run, _reported_solution(run))
    if found.motion is None:
        return run.count // 2
    return int(_holders(run, found)[_spare_work(found.motion).argmax()])


def slice_scores(run: Run) -> Array:
    """Prefer the slice whose joint leaves most strength unused."""
    try:
        return 2 * (np.arange(run.count) == _slice_with_most_unused(run))
    except NoNumbers:
        return np.zeros(run.count)
