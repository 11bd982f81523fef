"""The stress that sets a base's strength, for the worked examples of RD1, CE1 and CE2."""

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.extensions.ce1_power_envelope import tangent_cohesion
from ssa.slope.pending import least_stress
from ssa.theory.quantities import Array


def show_stress(sheet: Sheet, run: Run, N_eff: Array, least: float | None = None) -> Array:
    """Show the effective stress that sets this base's strength, and return it."""
    k = run.stand_in(sheet.index)
    if k != sheet.index:
        sheet.say(f"This base is too short to have a stress of its own, so it takes that of slice {k + 1}.")
    values = {"N_eff": N_eff[k], "base_length": run.known["base_length"][k], "least": least}
    if least is not None and values["N_eff"] < least * values["base_length"]:
        sheet.say("The envelope means nothing at so low a stress, so the stress is held at a least value.")
        return sheet.aside("sigma_eff", "max(N_eff / base_length, least)", values)
    return sheet.aside("sigma_eff", "N_eff / base_length", values)


def stress_on_curve(sheet: Sheet, run: Run, kind: str, example: str = "") -> Array:
    """Show the stress at which a base with some kind of envelope takes its tangent, and return it."""
    if run.soils[sheet.index].strength != kind:
        raise NoNumbers(
            f'the soil at this base has no such envelope. The key strength = "{kind}" gives it one{example}.'
        )
    return show_stress(sheet, run, run.on_bases(sheet).values["N_eff"], least_stress(run.section))


def show_tangent(sheet: Sheet, run: Run, values: Values) -> None:
    """Show the tangent's cohesion, just after its slope, and hold both to the ones that the solution was found with."""

    def agrees(name: str) -> bool:
        return sheet.quantity(values[name]) == sheet.quantity(run.known[name])

    sheet.reported("tan_phi" if agrees("tan_phi") else None)
    sheet.say("With this cohesion, T3 is the tangent there.")
    values["c"] = sheet.work(tangent_cohesion, values)
    sheet.reported("c" if agrees("c") else None)
    if agrees("tan_phi") and agrees("c"):
        sheet.say("The stress was found with this same tangent. That it comes back unchanged makes it the solution.")
    else:
        sheet.say(
            f"slices.csv has c' = {sheet.quantity(run.known['c'], 'kPa')} and tanφ' = "
            f"{sheet.quantity(run.known['tan_phi'])}, the tangent of the round before. The rounds end when FS settles, "
            "and two tangents so close together give almost the same strength."
        )
