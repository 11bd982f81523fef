"""Worked examples of the general formulation, at the Morgenstern-Price solution, and of the steps toward λ."""

import numpy as np

from srs.explaining.run import Run, Solved, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.methods.moment_and_force import General, pivot
from ssa.papers.al3_vertical_seismic_force import net_weight
from ssa.papers.al4_base_normal_force import base_normal_force
from ssa.papers.al6_moment_factor import moment_factor
from ssa.papers.al8_force_factor import horizontal_factor
from ssa.papers.al11_interslice_recurrence import interslice_gain
from ssa.papers.al13_newton_step import newton_step
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ous_secant_step import secant_step
from ssa.theory.quantities import Array

LAMBDA_STEP = 0.01
"""The gap's derivative is taken between this far on either side of a trial λ."""

BEYOND = 1.25
"""The secant's range ends at this many times the solution's λ, so that it holds the solution."""

GATHERED = {
    "V": "W + U_t*cos(beta) + Q*cos(omega)",
    "G": "-K_E - delta_H + U_t*sin(beta) + Q*sin(omega)",
    "P_0": "c*base_length - U_b*tan_phi",
    "m": "cos(alpha) + sin(alpha)*tan_phi/fs",
}
"""The terms into which the general formulation gathers a slice's loads and strength."""


def _gathered(sheet: Sheet, run: Run, solved: Solved, *names: str) -> Values:
    """Show some of those terms, and return the solution's values with them."""
    if "V" in names:
        run.loads(sheet)
    sheet.say("First the slice's known values are gathered.")
    return {**solved.values, **{name: sheet.aside(name, GATHERED[name], solved.values) for name in names}}


def al3(sheet: Sheet, run: Run) -> None:
    """The weight less the earthquake's lift."""
    sheet.say("W is DD1's weight, which is the one in slices.csv. The equations of equilibrium use W_v.")
    sheet.work(net_weight, {**run.known, "W": run.full_weight})


def al4(sheet: Sheet, run: Run) -> None:
    """The normal force on one base, from vertical equilibrium."""
    solved = run.with_interslice_forces(sheet)
    values = _gathered(sheet, run, solved, "V", "P_0", "m")
    N = sheet.work(base_normal_force, values)
    sheet.say("That is GD1's N, by another road.")
    sheet.aside("N_eff", "N - U_b", {**values, "N": N}, column=solved.column("N_eff"))


def al6(sheet: Sheet, run: Run) -> None:
    """The factor from moments."""
    solved = run.with_interslice_forces(sheet, needs_lambda=True)
    general = General.of(solved.slices)
    x, y = pivot(solved.slices.ends)[0]
    sheet.say(
        f"The pivot is at ({run.user_x(x)}, {coordinate(run.elevation(y))}). At the solution, the factor from moments "
        "equals the one from forces (AL8)."
    )
    sheet.work(moment_factor, {**solved.values, "r": general.r[0], "offset": general.offset[0], "M": general.M[0]})


def al8(sheet: Sheet, run: Run) -> None:
    """The factor from horizontal forces."""
    values = _gathered(sheet, run, run.with_interslice_forces(sheet), "G")
    sheet.say("At the solution, the factor from forces equals the one from moments (AL6).")
    sheet.work(horizontal_factor, values)


def al11(sheet: Sheet, run: Run) -> None:
    """The rise in E across one slice."""
    solved = run.with_interslice_forces(sheet)
    values = _gathered(sheet, run, solved, *GATHERED)
    values["e_0"], values["e_1"] = sheet.work(interslice_gain, values)
    sheet.say(f"They give IM3's force on {run.interface(sheet.index + 1)}.")
    sheet.aside("E_right", "E_left + e_0 + e_1*delta_X", values, column=solved.column("E"))


def ou7(sheet: Sheet, run: Run) -> None:
    """The divisor of one base's normal force."""
    sheet.work(m_alpha, run.on_bases(sheet).values)


def _gap(sheet: Sheet, solved: Solved, name: str, lam: float) -> Array:
    """Show F_m less F_f at a trial λ, and return it."""
    general, trial, start = General.of(solved.slices), np.array([lam]), float(solved.values["fs"])
    factors = {"F_m": general.solve(True, trial, start=start), "F_f": general.solve(False, trial, start=start)}
    if not np.isfinite(list(factors.values())).all():
        raise NoNumbers(f"the moments or the forces give no factor at the trial λ of {sheet.quantity(lam)}.")
    sheet.say(f"At λ = {sheet.quantity(lam)}, AL6 gives F_m and AL8 gives F_f.")
    return sheet.aside(name, "F_m - F_f", factors)


def al13(sheet: Sheet, run: Run) -> None:
    """A first Newton-Raphson step, from λ = 0."""
    solved = run.with_interslice_forces(sheet, needs_lambda=True)
    sheet.say("This is a first step toward that λ, from zero. It concerns the whole mass, whichever slice is chosen.")
    values: Values = {"lam": 0.0, "step": LAMBDA_STEP}
    for name, lam in (("gap", 0.0), ("gap_below", -LAMBDA_STEP), ("gap_above", LAMBDA_STEP)):
        values[name] = _gap(sheet, solved, name, lam)
    sheet.say("The last two give the slope of the gap.")
    values["slope"] = sheet.aside("slope", "(gap_above - gap_below) / (2*step)", values)
    sheet.work(newton_step, values)


def ous(sheet: Sheet, run: Run) -> None:
    """A first secant step, over a range that holds the solution."""
    solved = run.with_interslice_forces(sheet, needs_lambda=True)
    sheet.say("This is a first step toward that λ, from a range that holds it, whichever slice is chosen.")
    lam_left, lam_right = sorted([0.0, BEYOND * float(solved.values["lam"])])
    gaps = {"gap_left": _gap(sheet, solved, "gap_left", lam_left)}
    gaps["gap_right"] = _gap(sheet, solved, "gap_right", lam_right)
    sheet.say("The straight line through the two gaps is zero at:")
    sheet.work(secant_step, {"lam_left": lam_left, "lam_right": lam_right, **gaps})


EXAMPLES = {"AL3": al3, "AL4": al4, "AL6": al6, "AL8": al8, "AL11": al11, "AL13": al13, "OU7": ou7, "OUS": ous}
