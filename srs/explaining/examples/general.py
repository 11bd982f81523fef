"""Worked examples of GD1 to GD7. GD8 and GD9 are with the rigid elements."""

import numpy as np

from srs.explaining.examples.water import water_on_interfaces
from srs.explaining.run import Run, Solved
from srs.explaining.sheet import Sheet
from srs.language.item import Values
from ssa.extensions.dd4c_crack_water import crack_water_moment
from ssa.general.gd1_normal_force import normal_force
from ssa.general.gd2_base_shear_force import base_shear_force
from ssa.general.gd3_resistive_shear import resistive_shear
from ssa.general.gd4_mobile_shear import mobile_shear
from ssa.general.gd5_interslice_shear import interslice_shear
from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.general.gd7_net_force import net_force
from ssa.methods.working.named_values import sides
from ssa.theory.quantities import ZERO, Array


def _differences(sheet: Sheet, run: Run, values: Values, *names: str) -> None:
    """Show ΔE, ΔX or ΔH from the forces on the slice's two sides."""
    sheet.say(f"A difference is the force on {run.interface(sheet.index + 1)} less that on the one before it.")
    for name in names:
        sheet.aside(f"delta_{name}", f"{name}_right - {name}_left", values)


def _free_body(sheet: Sheet, run: Run) -> Solved:
    solved = run.with_interslice_forces(sheet)
    run.loads(sheet)
    _differences(sheet, run, solved.values, "E", "X", "H")
    return solved


def gd1(sheet: Sheet, run: Run) -> None:
    """The total normal force, and the effective one that the report gives."""
    solved = _free_body(sheet, run)
    sheet.say("The forces are resolved at right angles to the base.")
    N = sheet.work(normal_force, solved.values)
    sheet.say("The water carries U_b of that (T4).")
    sheet.aside("N_eff", "N - U_b", {**solved.values, "N": N}, column=solved.column("N_eff"))


def gd2(sheet: Sheet, run: Run) -> None:
    """The shear that equilibrium needs, beside the strength that is mobilised."""
    solved = _free_body(sheet, run)
    sheet.say("The forces are resolved along the base.")
    sheet.work(base_shear_force, solved.values, solved.columns("S"))
    sheet.say("GD4 reaches the same shear by another road, from the strength of the base.")
    sheet.aside("S", "P / fs", solved.values)


def gd3(sheet: Sheet, run: Run) -> None:
    """The strength of one base."""
    values = run.on_bases(sheet).values
    run.strength(sheet, values)
    sheet.work(resistive_shear, values, {"P": "P"})


def gd4(sheet: Sheet, run: Run) -> None:
    """The share of that strength which is in use."""
    sheet.work(mobile_shear, run.on_bases(sheet).values, {"S": "S"})


def gd5(sheet: Sheet, run: Run) -> None:
    """The shear on the slice's uphill interface."""
    solved = run.with_interslice_forces(sheet)
    sheet.say(f"E, f and X are those on {run.interface(sheet.index + 1)}, the uphill side of this slice.")
    sheet.work(interslice_shear, solved.values, solved.columns("X"))


def _ratio(moment: Array, force: Array) -> Array:
    """Return the height of a force from its moment, or zero where there is no force."""
    return np.divide(moment, force, out=np.zeros_like(moment), where=force != 0)


def _water_heights(sheet: Sheet, run: Run, solved: Solved) -> Array:
    """Show the height of H on each side of the slice, and return it for every interface."""
    H, water = solved.slices.H[0], water_on_interfaces(run)
    moment = crack_water_moment(**water)  # a crack's face is wetted as an interface is
    sheet.say(
        "The water is hydrostatic, so z_w is the height of the centroid of its pressure: a triangle over the wetted "
        "height, and a rectangle if there is a pond. Where H is zero, its height does not matter."
    )
    wetted = np.maximum(np.minimum(water["y_water"], water["y_ground"]) - water["y_slip"], 0.0)
    pond = np.maximum(water["y_water"] - water["y_ground"], 0.0)
    for side, k in (("left", sheet.index), ("right", sheet.index + 1)):
        if H[k]:
            centroid = "wetted * (wetted + 3*pond) / (3*wetted + 6*pond)"
            sheet.aside(f"z_w_{side}", centroid, {"wetted": wetted[k], "pond": pond[k]})
    return _ratio(moment, H)


def gd6(sheet: Sheet, run: Run) -> None:
    """The height of E, which GD6 is solved for, and the moment on the whole mass, which nothing is solved for."""
    solved = run.with_interslice_forces(sheet, needs_lambda=True)
    values = {**solved.values, **sides("z_w", _water_heights(sheet, run, solved))}
    names = ("b", "h", "h_g", "K_E", "U_t", "Q", "alpha", "beta", "omega", "E_left", "E_right", "X_left", "X_right")
    without_z = net_moment(**{name: values[name] for name in (*names, "H_left", "H_right", "z_w_left", "z_w_right")})
    z_left = _ratio(np.cumsum(without_z) - without_z, run.noticeable(values["E_left"]))

    uphill = run.interface(sheet.index + 1)
    sheet.say(
        "The height z of E is the one unknown, so GD6 is solved for it, a slice at a time from the toe, where E is "
        "zero. That has given z_left. M_0 is the moment on this slice with z_right put to zero."
    )
    sheet.labels["moment"] = "M_0"
    moment = sheet.work(net_moment, {**values, "z_left": z_left, "z_right": ZERO})
    if run.noticeable(values["E_right"])[sheet.index]:
        sheet.say(f"The net moment is M_0 - E_right * z_right, and it must be zero. So on {uphill}:")
        z_right = sheet.aside("z_right", "moment / E_right", {**values, "moment": moment})
        sheet.say("The report's line of thrust is the height of E and H together.")
        together = "(E_right*z_right + H_right*z_w_right) / (E_right + H_right)"
        sheet.aside("z_thrust", together, {**values, "z_right": z_right}, unit="m")
    else:
        sheet.say(f"E is zero on {uphill}, so no height is left to solve for, and M_0 has to be zero by itself.")

    sheet.say(
        "A slice's moment is zero because z was chosen so, which checks nothing. The check is on the whole mass. Each "
        "E * z acts on two slices in opposite senses and cancels, so the slices' moments without any z must add up "
        "to zero. They do so only if λ is right (IM2)."
    )
    sheet.total("Σ(moment without z)", without_z, "kN m/m")


def gd7(sheet: Sheet, run: Run) -> None:
    """The load on one slice."""
    run.loads(sheet)
    _differences(sheet, run, run.known, "H")
    sheet.say("The loads are added along each axis. A rigid element carries the sum of those on its own slices.")
    sheet.work(net_force, run.known)


EXAMPLES = {"GD1": gd1, "GD2": gd2, "GD3": gd3, "GD4": gd4, "GD5": gd5, "GD6": gd6, "GD7": gd7}
