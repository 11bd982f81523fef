"""Spencer's solution, for the worked examples of NA6 and NA7."""

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.theory.quantities import Angle


def spencer_values(sheet: Sheet, run: Run) -> Values:
    values = run.solved("spencer").values
    if run.result.methods["spencer"].lam is None:
        raise NoNumbers(
            "no θ balances this surface by Spencer's method, and its factor of safety does not depend on θ."
        )
    fs, lam = sheet.quantity(values["fs"]), sheet.quantity(values["lam"])
    sheet.say(f"The forces are those of Spencer's method, with FS = {fs} and λ = {lam}.")
    return {**values, "theta": Angle.from_radians(sheet.aside("theta", "atan(lam)", values))}
