"""Worked examples of the classical methods: the modified ordinary method, Janbu's correction and Spencer's."""

from srs.explaining.run import Run, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.methods.spencer import Spencer
from ssa.papers.na1_modified_water_force import modified_water_force
from ssa.papers.na4_janbu_correction import correction_factor
from ssa.papers.na6_spencer_moment import spencer_moment
from ssa.papers.na7_spencer_resultant import interslice_resultant, spencer_divisor
from ssa.slope.slices import Slices
from ssa.theory.quantities import Angle

PEAK = 1 / 2.8
"""The sag, as a share of the chord, at which Janbu's correction is greatest."""

B_1 = {"no friction": 0.69, "no cohesion": 0.31, "both cohesion and friction": 0.5}
"""Janbu's coefficient, by the strength that the surface has."""


def na1(sheet: Sheet, run: Run) -> None:
    """The water's force on one base, as the modified ordinary method counts it."""
    sheet.say("The modified ordinary method takes this off the normal force, in place of DD2's U_b.")
    sheet.work(modified_water_force, run.known)


def na4(sheet: Sheet, run: Run) -> None:
    """Janbu's correction, and the corrected factor."""
    x, y = run.slices.x_edge[0] - run.slices.x_edge[0, 0], run.slices.y_edge[0] - run.slices.y_edge[0, 0]
    strength = "both cohesion and friction"
    janbu = run.result.working.bases_of("janbu-corrected")  # a drawdown gives each method its own strengths
    assert isinstance(janbu, Slices)
    if not janbu.tan_phi.any():
        strength = "no friction"
    elif not janbu.c.any():
        strength = "no cohesion"
    sheet.say(
        f"This concerns the whole mass, whichever slice is chosen. The chord joins {run.interface(0)} to "
        f"{run.interface(run.count)}. The surface has {strength}, which decides b_1."
    )
    chord = sheet.aside("chord", "sqrt(run**2 + rise**2)", {"run": x[-1], "rise": y[-1]})
    sag = (x * y[-1] - y * x[-1]).max() / chord
    if sag > PEAK * chord:
        sheet.say("The surface is deeper than the one with the greatest correction, so the sag is held at that depth.")
    f_0 = sheet.work(correction_factor, {"sag": min(sag, PEAK * chord), "chord": chord, "b_1": B_1[strength]})
    if uncorrected := run.result.methods["janbu"].fs:
        sheet.say("It multiplies the factor of Janbu's simplified method.")
        sheet.aside("fs", "f_0 * FS_Janbu", {"f_0": f_0, "FS_Janbu": uncorrected})


def _spencer(sheet: Sheet, run: Run) -> Values:
    values = run.solved("spencer").values
    if run.result.methods["spencer"].lam is None:
        raise NoNumbers(
            "no θ balances this surface by Spencer's method, and its factor of safety does not depend on θ."
        )
    fs, lam = sheet.quantity(values["fs"]), sheet.quantity(values["lam"])
    sheet.say(f"The forces are those of Spencer's method, with FS = {fs} and λ = {lam}.")
    return {**values, "theta": Angle.from_radians(sheet.aside("theta", "atan(lam)", values))}


def na6(sheet: Sheet, run: Run) -> None:
    """Spencer's two sums, which are both zero at the solution."""
    values, equations = _spencer(sheet, run), Spencer.of(run.solved("spencer").slices)
    m_theta = spencer_divisor(**{name: values[name] for name in ("alpha", "theta", "tan_phi", "fs")})
    Q_s = interslice_resultant(R=values["R"], T=values["T"], fs=values["fs"], m_theta=m_theta)
    sheet.say("The slices' net interslice forces (NA7) add up to zero.")
    sheet.total("Σ(Q_s)", Q_s, "kN/m")
    x, y = run.slices.ends.x.mean(), run.slices.ends.y.mean()
    sheet.say(
        f"Moments are taken about the middle of the chord, at ({run.user_x(x)}, {coordinate(run.elevation(y))}). "
        "Here x and y are measured from that point to the middle of a base, with x positive away from the toe."
    )
    arms = {"x": equations.x[0], "y": equations.y[0], "couple": equations.couple[0]}
    sheet.work(spencer_moment, {**values, **arms, "Q_s": Q_s})


def na7(sheet: Sheet, run: Run) -> None:
    """The net interslice force on one slice."""
    values = _spencer(sheet, run)
    values["m_theta"] = sheet.work(spencer_divisor, values)
    sheet.work(interslice_resultant, values)


EXAMPLES = {"NA1": na1, "NA4": na4, "NA6": na6, "NA7": na7}
