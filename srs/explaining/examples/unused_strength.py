"""The worked example of IM6X: one joint of the mechanism that governs, and then the share of the whole mass."""

import numpy as np

from srs.explaining.mechanism import Mechanism, Motion, mechanism
from srs.explaining.run import Run, Solved, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.extensions import im6x_unused_strength as equations
from ssa.theory.quantities import Array


def _solved(run: Run) -> Solved:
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


def slice_with_most_unused(run: Run) -> int:
    """Return the index of the slice that holds the joint which leaves most strength unused."""
    found = mechanism(run, _solved(run))
    if found.motion is None:
        return run.count // 2
    return int(_holders(run, found)[_spare_work(found.motion).argmax()])


def _base(sheet: Sheet, run: Run, solved: Solved, found: Mechanism, motion: Motion) -> None:
    """Show how this slice's base moves."""
    s, i = run.slices, sheet.index
    block = int(np.searchsorted([joint.x for joint in found.joints], s.x[0, i]))
    sheet.say(
        f"The middle of this base is in block {block + 1}. Here x is its distance from the toe, and y its height above "
        "the lowest point of the surface. A block's path and lift are the means of those of its bases."
    )
    path = sheet.work(equations.path_gradient, solved.values)
    place = {"x": s.x[0] - s.x_edge[0, 0], "y": s.y[0] - s.y_edge.min()}
    sheet.work(equations.lift, {"path": path, **place, "speed": motion.speeds[block], "spin": motion.spin})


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
    sheet.work(equations.plane_forces, plane)
    sheet.work(equations.plane_strength, plane)
    if vertical:
        sheet.say("A vertical plane is taken to slip without opening, as the SRS's interface does.")
    else:
        sheet.work(equations.slip_motion, plane)
    sheet.work(equations.drop_per_slip, plane)
    sheet.aside("slip", "abs(change) / drop", plane)


def _allowance(sheet: Sheet, found: Mechanism) -> None:
    sheet.say("A search allows more to go unused where the base is weaker than the soil above it. At this joint:")
    tau_base = np.array([joint.tau_base for joint in found.joints])
    tau_above = np.array([joint.tau_above if joint.tau_above > 0 else np.nan for joint in found.joints])
    if np.isnan(tau_above[sheet.index]):
        sheet.say("The soil above has no strength, so the weakness is zero.")
    else:
        sheet.work(equations.base_weakness, {"tau_base": tau_base, "tau_above": tau_above})
    weakness = equations.base_weakness(tau_base=tau_base, tau_above=tau_above)
    total = sheet.total("Σ(weakness)", weakness, unit="1")
    mean = sheet.aside("mean_weakness", "total / joints", {"total": total, "joints": len(weakness)})
    sheet.work(equations.allowed_share, {"mean_weakness": mean})


def im6x(sheet: Sheet, run: Run) -> None:
    """One base, one joint, the allowance, and the unused share that the report gives."""
    solved = _solved(run)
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
    sheet.work(
        equations.unused_share, {"P_plane": P_plane, "S_plane": shear, "slip": slip, "base_work": motion.base_work}
    )


EXAMPLES = {"IM6X": im6x}
