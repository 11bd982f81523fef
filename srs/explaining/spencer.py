"""Spencer's solution, for the worked examples of NA6 and NA7."""

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Values
from ssa.theory.quantities import Angle


def spencer_values(example: Example, slope: ExampleSlope) -> Values:
    """Return the values of Spencer's solution, and name it in the example."""
    values = slope.solved("spencer").values
    if slope.result.methods["spencer"].lam is None:
        raise NoNumbers(
            "no θ balances this surface by Spencer's method, and its factor of safety does not depend on θ."
        )
    fs, lam = example.quantity(values["fs"]), example.quantity(values["lam"])
    example.say(f"The forces are those of Spencer's method, with FS = {fs} and λ = {lam}.")
    return {**values, "theta": Angle.from_radians(example.aside("theta", "atan(lam)", values))}
