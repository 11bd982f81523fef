"""The worked example of SF1: both methods' angles on one slice, and the shear that one of them gives."""

from collections.abc import Callable

import numpy as np

from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from ssa.extensions.sf1_side_force_angle import corps_side_force, lowe_karafiath_side_force
from ssa.methods.names import LABELS
from ssa.methods.set_angles import SET_ANGLES, SLIVER
from ssa.theory.quantities import Array

GRADIENTS: dict[str, Callable[..., Array]] = {"corps": corps_side_force, "lowe-karafiath": lowe_karafiath_side_force}


def sf1(sheet: Sheet, run: Run) -> None:
    """The gradient on one slice, and GD5 on its uphill interface by the chosen method, or else the Corps'."""
    gradients = {}
    for method, function in GRADIENTS.items():
        sheet.say(f"On this slice, the {LABELS[method]} method has:")
        gradients[method] = sheet.work(function, run.known)
    solved = run.solved(run.result.method if run.result.method in SET_ANGLES else "corps")
    sheet.say(
        f"The rest is by the {LABELS[solved.method]} method, which gives FS = {sheet.quantity(solved.values['fs'])}. "
        f"On {run.interface(sheet.index + 1)}, f is the mean of the gradients of the nearest slices on either side, "
        "leaving out any that is very thin. An end of the mass has only one."
    )
    real = np.flatnonzero(run.known["b"] > SLIVER * run.known["b"].sum())
    after = np.searchsorted(real, sheet.index + 1)
    downhill, uphill = gradients[solved.method][real.take([after - 1, after], mode="clip")]
    f = sheet.aside("f", "(downhill + uphill) / 2", {"downhill": downhill, "uphill": uphill})
    sheet.say("IM3 gives the total normal force there, and GD5 with λ = 1 gives the shear.")
    sheet.aside("X", "f * E", {"f": f, "E": solved.values["E"]}, column=solved.column("X"))


EXAMPLES = {"SF1": sf1}
