"""The stress that sets a base's strength, for the worked examples of RD1, CE1 and CE2."""

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Values
from ssa.beyond.strength.envelopes import least_stress
from ssa.extensions.ce1_power_envelope import tangent_cohesion
from ssa.theory.quantities import Array


def show_stress(example: Example, slope: ExampleSlope, N_eff: Array, least: float | None = None) -> Array:
    """Show the effective stress that sets this base's strength, and return it."""
    k = slope.stand_in(example.index)
    if k != example.index:
        example.say(f"This base is too short to have a stress of its own, so it takes that of slice {k + 1}.")
    values = {"N_eff": N_eff[k], "base_length": slope.known["base_length"][k], "least": least}
    if least is not None and values["N_eff"] < least * values["base_length"]:
        example.say("The envelope means nothing at so low a stress, so the stress is held at a least value.")
        return example.aside("sigma_eff", "max(N_eff / base_length, least)", values)
    return example.aside("sigma_eff", "N_eff / base_length", values)


def stress_on_curve(example: Example, slope: ExampleSlope, kind: str, more_keys: str = "") -> Array:
    """Show the stress at which a base with some kind of envelope takes its tangent, and return it."""
    if slope.soils[example.index].strength != kind:
        raise NoNumbers(
            f'the soil at this base has no such envelope. The key strength = "{kind}" gives it one{more_keys}.'
        )
    return show_stress(example, slope, slope.on_bases(example).values["N_eff"], least_stress(slope.section))


def show_tangent(example: Example, slope: ExampleSlope, values: Values) -> None:
    """Show the tangent's cohesion, just after its slope, and hold both to the ones that the solution was found with."""

    def agrees(name: str) -> bool:
        return example.quantity(values[name]) == example.quantity(slope.known[name])

    example.reported("tan_phi" if agrees("tan_phi") else None)
    example.say("With this cohesion, T3 is the tangent there.")
    values["c"] = example.work(tangent_cohesion, values)
    example.reported("c" if agrees("c") else None)
    if agrees("tan_phi") and agrees("c"):
        example.say("The stress was found with this same tangent. That it comes back unchanged makes it the solution.")
    else:
        example.say(
            f"slices.csv has c' = {example.quantity(slope.known['c'], 'kPa')} and tanφ' = "
            f"{example.quantity(slope.known['tan_phi'])}, the tangent of the iteration before. "
            "The iterations end when FS converges, "
            "and two tangents so close together give almost the same strength."
        )
