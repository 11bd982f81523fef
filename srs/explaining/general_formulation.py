"""What the worked examples of the general formulation share: its lumped loads, and the gap F_m - F_f."""

import numpy as np

from srs.explaining.run import Run, Solved
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.methods.general import General
from ssa.theory.quantities import Array

GATHERED = {
    "V": "W + U_t*cos(beta) + Q*cos(omega)",
    "G": "-K_E - delta_H + U_t*sin(beta) + Q*sin(omega)",
    "P_0": "c*base_length - U_b*tan_phi",
    "m": "cos(alpha) + sin(alpha)*tan_phi/fs",
}
"""The terms into which the general formulation gathers a slice's loads and strength."""


def show_gathered(sheet: Sheet, run: Run, solved: Solved, *names: str) -> Values:
    """Show some of those terms, and return the solution's values with them."""
    if "V" in names:
        run.loads(sheet)
    sheet.say("First the slice's known values are gathered.")
    return {**solved.values, **{name: sheet.aside(name, GATHERED[name], solved.values) for name in names}}


def show_gap(sheet: Sheet, solved: Solved, name: str, lam: float) -> Array:
    """Show F_m less F_f at a trial λ, and return it."""
    general, trial, start = General.of(solved.slices), np.array([lam]), float(solved.values["fs"])
    factors = {"F_m": general.solve(True, trial, start=start), "F_f": general.solve(False, trial, start=start)}
    if not np.isfinite(list(factors.values())).all():
        raise NoNumbers(f"the moments or the forces give no factor at the trial λ of {sheet.quantity(lam)}.")
    sheet.say(f"At λ = {sheet.quantity(lam)}, AL6 gives F_m and AL8 gives F_f.")
    return sheet.aside(name, "F_m - F_f", factors)
