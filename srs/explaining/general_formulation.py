"""What the worked examples of the general formulation share: its lumped loads, and the gap F_m - F_f."""

import numpy as np

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope, SliceSolution
from srs.language.item import Values
from ssa.methods.moment_and_force import General
from ssa.theory.quantities import Array

GATHERED = {
    "V": "W + U_t*cos(beta) + Q*cos(omega)",
    "G": "-K_E - delta_H + U_t*sin(beta) + Q*sin(omega)",
    "P_0": "c*base_length - U_b*tan_phi",
    "m": "cos(alpha) + sin(alpha)*tan_phi/fs",
}
"""The terms into which the general formulation gathers a slice's loads and strength."""


def show_gathered(example: Example, slope: ExampleSlope, solved: SliceSolution, *names: str) -> Values:
    """Show some of those terms, and return the solution's values with them."""
    if "V" in names:
        slope.show_net_weight(example)
    example.say("First the slice's known values are gathered.")
    return {**solved.values, **{name: example.aside(name, GATHERED[name], solved.values) for name in names}}


def show_gap(example: Example, solved: SliceSolution, name: str, lam: float) -> Array:
    """Show F_m less F_f at a trial λ, and return it."""
    general, trial, start = General.of(solved.slices), np.array([lam]), float(solved.values["fs"])
    factors = {"F_m": general.solve(True, trial, start=start), "F_f": general.solve(False, trial, start=start)}
    if not np.isfinite(list(factors.values())).all():
        raise NoNumbers(f"the moments or the forces give no factor at the trial λ of {example.quantity(lam)}.")
    example.say(f"At λ = {example.quantity(lam)}, AL6 gives F_m and AL8 gives F_f.")
    return example.aside(name, "F_m - F_f", factors)
