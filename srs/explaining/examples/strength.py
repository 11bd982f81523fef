"""Worked examples of the strengths that depend on a solution: RD1, RD2, CE1 and CE2."""

import numpy as np

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.beyond.outer_iteration.pending import pending_of
from ssa.beyond.outer_iteration.solving import stages_of
from ssa.beyond.strength.envelopes import least_stress
from ssa.extensions.ce1_power_envelope import power_envelope, tangent_cohesion
from ssa.extensions.ce2_hoek_brown import envelope_point, hoek_brown_circle, rock_mass_constants
from ssa.extensions.rd1_undrained_strength import consolidation_ratio, failure_ratio, undrained_strength
from ssa.extensions.rd2_r_envelope import from_r_envelope
from ssa.methods.names import LABELS
from ssa.methods.solution import Solution
from ssa.slope.slices import Slices
from ssa.theory.quantities import Angle, Array

HALVINGS = 80
"""They narrow a range of stress to the last digit."""


def _stress(sheet: Sheet, run: Run, N_eff: Array, least: float | None = None) -> Array:
    """Show the effective stress that sets this base's strength, and return it."""
    k = run.stand_in(sheet.index)
    if k != sheet.index:
        sheet.say(f"This base is too short to have a stress of its own, so it takes that of slice {k + 1}.")
    values = {"N_eff": N_eff[k], "base_length": run.known["base_length"][k], "least": least}
    if least is not None and values["N_eff"] < least * values["base_length"]:
        sheet.say("The envelope means nothing at so low a stress, so the stress is held at a least value.")
        return sheet.aside("sigma_eff", "max(N_eff / base_length, least)", values)
    return sheet.aside("sigma_eff", "N_eff / base_length", values)


def _of_stage(stage: Solution, index: int) -> tuple[Array, Values]:
    """Return a stage's N′ on every base, and its factor and the strength of one base."""
    assert isinstance(stage.bases, Slices) and stage.forces is not None
    return stage.forces.N_eff, {"fs": stage.fs, "c": stage.bases.c[0, index], "tan_phi": stage.bases.tan_phi[0, index]}


def _between(sheet: Sheet, values: Values) -> None:
    """Show s_u from the two strengths, or say why it is the lesser of them."""
    K_1 = consolidation_ratio(**{name: values[name] for name in ("sigma_eff", "tau_c", "phi")})
    K_f = failure_ratio(**{name: values[name] for name in ("sigma_eff", "c", "phi")})
    if not (0 < K_1 < np.inf and 1 < K_f < np.inf):
        sheet.say(
            "At so low a stress, Mohr's circle reaches into tension or has no size, and the ratios have no meaning. So "
            "the base takes the lesser strength."
        )
        values["s_u"] = sheet.aside("s_u", "min(tau_1, tau_f)", values)
        return
    sheet.say("The ratio of the principal stresses under that shear, and under the drained strength:")
    values["K_1"], values["K_f"] = sheet.work(consolidation_ratio, values), sheet.work(failure_ratio, values)
    values["s_u"] = sheet.work(undrained_strength, values)


def rd1(sheet: Sheet, run: Run) -> None:
    """One base through the three stages of a drawdown."""
    i, pending, method = sheet.index, pending_of(run.unsolved), run.csv_method.removesuffix("-corrected")
    if pending is None or pending.undrained is None:
        raise NoNumbers("it has no drawdown. A [drawdown] table gives it one, as in drawdown.toml.")
    if not run.is_undrained[i]:
        raise NoNumbers("the soil at this base drains. The keys undrained_intercept and undrained_angle stop that.")
    run.solved(method)
    first, second, _ = stages_of(run.result.working.solutions[method])
    N_eff, values = _of_stage(first, i)
    sheet.say(
        "Stage 1 is drained, with the water before the drawdown and with no earthquake. The "
        f"{LABELS[method]} method gives its FS and N_eff."
    )
    values["sigma_eff"] = _stress(sheet, run, N_eff, least=0.0)
    values |= {"undrained_intercept": pending.undrained[0][0, i], "tan_psi": pending.undrained[1][0, i]}
    sheet.say("That stress gives the drained strength (T3), the shear (GD4), and the strength of the undrained tests.")
    values["tau_f"] = sheet.aside("tau_f", "c + sigma_eff * tan_phi", values)
    values["tau_c"] = sheet.aside("tau_c", "tau_f / fs", values)
    values["tau_1"] = sheet.aside("tau_1", "undrained_intercept + sigma_eff * tan_psi", values)
    values["phi"] = Angle.from_radians(sheet.aside("phi", "atan(tan_phi)", values))
    _between(sheet, values)
    if run.strength_source(i, run.known):
        sheet.reported("c")

    sheet.say(
        "Stage 2 has the second water, with s_u for c' and no friction on this base. It gives "
        f"FS = {sheet.quantity(second.fs)}, and a new stress. The soil would have this strength if it drained:"
    )
    after = {"sigma_eff": _stress(sheet, run, _of_stage(second, i)[0]), "c": pending.c[0, i]}
    drained = sheet.aside("tau_drained", "c + sigma_eff * tan_phi", values | after, unit="kPa")
    if drained < values["s_u"]:
        sheet.say("That is less than s_u, so in stage 3 this base goes back to c' and tanφ'.")
    else:
        sheet.say("That is no less than s_u, so this base keeps s_u in stage 3.")


def rd2(sheet: Sheet, run: Run) -> None:
    """The undrained envelope of the soil at one base."""
    soil = run.soils[sheet.index]
    if soil.r_friction_angle is None:
        raise NoNumbers(
            "the soil at this base has no R envelope. In a problem with a [drawdown], the keys r_cohesion and "
            "r_friction_angle give it one."
        )
    sheet.say("c_R and φ_R are the soil's r_cohesion and r_friction_angle, and φ' is its friction_angle.")
    angles = {"phi_R": Angle.from_degrees(soil.r_friction_angle), "phi": Angle.from_degrees(soil.friction_angle or 0.0)}
    _, tan_psi = sheet.work(from_r_envelope, {"c_R": soil.r_cohesion, **angles})
    sheet.say("That intercept, with this for undrained_angle, would give the same run:")
    sheet.aside("psi", "atan(tan_psi)", {"tan_psi": tan_psi}, unit="rad")


def _on_curve(sheet: Sheet, run: Run, kind: str, example: str = "") -> Array:
    """Show the stress at which a base with some kind of envelope takes its tangent, and return it."""
    if run.soils[sheet.index].strength != kind:
        raise NoNumbers(
            f'the soil at this base has no such envelope. The key strength = "{kind}" gives it one{example}.'
        )
    return _stress(sheet, run, run.on_bases(sheet).values["N_eff"], least_stress(run.section))


def _tangent(sheet: Sheet, run: Run, values: Values) -> None:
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


def ce1(sheet: Sheet, run: Run) -> None:
    """The tangent of a power curve at one base."""
    soil, values = run.soils[sheet.index], {"sigma_eff": _on_curve(sheet, run, "power")}
    curve = {"power_coefficient": soil.power_coefficient, "power_exponent": soil.power_exponent}
    sheet.say("The curve gives the strength at that stress, and the slope of its tangent.")
    values["tau_f"], values["tan_phi"] = sheet.work(
        power_envelope, {**values, **curve, "power_offset": soil.power_offset or 0.0}
    )
    _tangent(sheet, run, values)


def _least_principal_stress(stress: float, rock: Values) -> float:
    """Return σ′3 of the circle that touches the envelope at a normal stress. It lies above the tensile strength."""
    low, high = float(-rock["hb_s"] * rock["sigma_ci"] / rock["m_b"]), stress
    for _ in range(HALVINGS):
        middle = np.array((low + high) / 2)
        if envelope_point(middle, *hoek_brown_circle(middle, **rock))[0] > stress:
            high = float(middle)
        else:
            low = float(middle)
    return high


def ce2(sheet: Sheet, run: Run) -> None:
    """The rock's constants, the circle that touches its envelope at one base's stress, and the tangent there."""
    soil, stress = run.soils[sheet.index], _on_curve(sheet, run, "hoek-brown", ", as in rock.toml")
    sheet.say("The rock mass has these constants.")
    constants = sheet.work(rock_mass_constants, {"gsi": soil.gsi, "m_i": soil.mi, "disturbance": soil.disturbance or 0})
    rock: Values = {"sigma_ci": soil.intact_strength, **dict(zip(("m_b", "hb_s", "hb_a"), constants, strict=True))}
    values: Values = {"sigma_3": _least_principal_stress(float(stress), rock)}
    sheet.say(
        "No formula gives the circle that touches the envelope at the base's stress, so it is found by iteration. It "
        f"has σ'_3 = {sheet.quantity(values['sigma_3'], 'kPa')}."
    )
    values["deviator"], values["K_rate"] = sheet.work(hoek_brown_circle, rock | values)
    sheet.say("It is the right circle, since the base's stress comes back.")
    values["sigma_eff"], values["tau_f"], values["tan_phi"] = sheet.work(envelope_point, values)
    _tangent(sheet, run, values)


EXAMPLES = {"RD1": rd1, "RD2": rd2, "CE1": ce1, "CE2": ce2}
