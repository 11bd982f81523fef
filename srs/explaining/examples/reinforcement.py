"""Worked examples of RF1 and RF2, at the crossing that is nearest to the slice."""

import numpy as np

from srs.explaining.run import Run, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.beyond.additions import elements_of
from ssa.beyond.reinforcement.crossings import Crossings, crossings_of
from ssa.beyond.reinforcement.elements import STEPS, UNLIMITED
from ssa.extensions.rf1_element_force import counted_share, element_force, net_resistance, sheet_resistance
from ssa.extensions.rf2_passive_strength import passive_strength, pull_on_base
from ssa.problem.beyond.reinforcement import Reinforcement

LIMITS = {"rupture": "it breaks", "pull-out": "it pulls out", "head": "the mass slides off its head"}


def _need_reinforcement(run: Run) -> None:
    if not run.result.problem.reinforcement:
        raise NoNumbers("it has no reinforcement. A [[reinforcement]] table gives it some, as in reinforced.toml.")


def _friction(sheet: Sheet, run: Run, interface_angle: float, x: float) -> None:
    """Show a sheet's resistance where it crosses the surface, from the slice that stands there."""
    sheet.index = int(np.searchsorted(run.slices.x_edge[0, 1:-1], x))
    sheet.say(
        f"It is a sheet. Slice {sheet.index + 1} stands on the crossing, and gives the vertical effective stress "
        "there: that of the soil and of any pond, but of no load."
    )
    values = {**run.known, "W": run.full_weight}
    sigma_eff = sheet.aside("sigma_eff", "(W + U_t*cos(beta)) / b - U_b / base_length", values)
    sheet.work(sheet_resistance, {"sigma_eff": sigma_eff, "tan_delta": np.tan(np.radians(interface_angle))})
    sheet.say(f"That resistance changes along the sheet. Its sums over {STEPS} steps give the two holds below.")


def _bond(sheet: Sheet, element: Reinforcement, x: float) -> None:
    """Show the hold of a uniform bond on each side of the crossing, which is at the user's x."""
    (head_x, head_y), (tip_x, tip_y) = element.line
    length = float(np.hypot(tip_x - head_x, tip_y - head_y))
    if head_x == tip_x:
        sheet.say("Each hold below is its bond times its length on that side of the crossing.")
        return
    sheet.say("Its bond is the same all along it, so each hold is the bond times the length on that side.")
    to_head = length * (x - head_x) / (tip_x - head_x)
    values = {"bond": element.bond, "to_head": to_head, "to_tip": length - to_head}
    sheet.aside("tip_hold", "bond * to_tip", values)
    sheet.aside("head_hold", "bond * to_head", values)


def _counts(sheet: Sheet, run: Run, found: Crossings, k: int) -> bool:
    """Show whether the force at one crossing resists the slide."""
    sheet.index = int(np.searchsorted(run.slices.x_edge[0, 1:-1], found.x[0, k]))
    values, force = run.on_bases(sheet).values, found.force[0, k]
    alpha = run.slices.alpha
    follows_the_base = found.right[0, k] == 0 and found.up[0, k] == 0
    right, up = (alpha.cos[0], alpha.sin[0]) if follows_the_base else (found.right[0, k], found.up[0, k])
    sheet.say(f"It acts on the base of slice {sheet.index + 1}, and counts only if its net effect resists the slide.")
    along, across = sheet.work(pull_on_base, {**values, "pull_x": force * right, "pull_y": force * up})
    net = sheet.work(net_resistance, {**values, "pull_along": along, "pull_across": across})
    counted = sheet.work(counted_share, {"net_resistance": net})
    return bool(np.broadcast_to(counted, (run.count,))[sheet.index])


def rf1(sheet: Sheet, run: Run) -> None:
    """The force in one element, as the report gives it."""
    _need_reinforcement(run)
    section, surface = run.section, run.result.working.surface
    elements = elements_of(section)
    assert elements is not None
    found = crossings_of(section, elements, surface)
    if not found.x.size:
        raise NoNumbers("no element pulls on this mass.")
    k = int(abs(found.x[0] - run.slices.x[0, sheet.index]).argmin())
    number, x = int(found.element[0, k]), float(found.x[0, k])
    element, reported = run.result.problem.reinforcement[number], run.result.reinforcement[number]
    y = run.elevation(np.interp(x, run.slices.x_edge[0], run.slices.y_edge[0]))
    sheet.say(
        f"The nearest crossing is that of element {number + 1}, at ({run.user_x(found.x[0, k])}, {coordinate(y)}). "
        "A limit that it does not have is infinite (inf)."
    )
    if element.interface_angle is not None:
        _friction(sheet, run, element.interface_angle, x)
    elif element.bond is not None:
        _bond(sheet, element, float(section.frame.outward_x(found.x[0, k])))
    limits = {"tip_hold": found.tip_hold[0, k], "head_hold": found.head_hold[0, k]}
    limits["head_capacity"] = elements.head_capacity[number]
    values: Values = {name: np.inf if limit >= UNLIMITED else limit for name, limit in limits.items()}
    sheet.work(element_force, {**values, "capacity": element.capacity, "spacing": element.spacing})
    if not _counts(sheet, run, found, k):
        sheet.say("The slide would push this element, so it is slack, and gives no force here.")
        return
    if (found.element[0] == number).sum() > 1:
        sheet.say("This element crosses the surface more than once, and the report gives the sum of its forces.")
    elif reported.limit:
        sheet.say(f"That is the report's force, at which {LIMITS[reported.limit]}.")
    if element.action == "passive":
        sheet.say("The element is passive, so that force over FS acts on the mass (RF2).")


def rf2(sheet: Sheet, run: Run) -> None:
    """A passive force as strength, and the way back to the report's forces on that base."""
    _need_reinforcement(run)
    _, _, pull_x, pull_y = run.pulls
    holders = np.flatnonzero(np.hypot(pull_x, pull_y))
    if not len(holders):
        raise NoNumbers('no passive element pulls on this mass. The key action = "passive" makes an element so.')
    if sheet.index not in holders:
        nearest = 1 + holders[abs(holders - sheet.index).argmin()]
        raise NoNumbers(f"no passive element crosses this base. One crosses slice {nearest}: try --slice {nearest}.")
    values = {**run.on_bases(sheet).values, "pull_x": pull_x, "pull_y": pull_y}
    sheet.say("pull_x and pull_y are the parts of RF1's whole force, away from the toe and upward.")
    values["pull_along"], values["pull_across"] = sheet.work(pull_on_base, values)
    values["P_r"] = sheet.work(passive_strength, values)
    sheet.say("The method solves the slice with no passive element, and with that much more strength in GD3.")
    values["N_eff_bare"] = sheet.aside("N_eff_bare", "N_eff - pull_across / fs", values, unit="kN/m")
    values["P_solved"] = sheet.aside("P_solved", "N_eff_bare*tan_phi + c*base_length + P_r", values, unit="kN/m")
    sheet.say("The report puts the element back among the loads. The friction that it adds is the soil's, and stays.")
    sheet.aside("P", "P_solved - pull_along", values, column="P")


EXAMPLES = {"RF1": rf1, "RF2": rf2}
