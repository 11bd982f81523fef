"""Worked examples of IM1 to IM3, at the solution that they reach together, and of IM6."""

import numpy as np

from srs.explaining.run import Run
from srs.explaining.sheet import Sheet
from srs.language.item import Values
from ssa.instance.im1_factor_of_safety import carry_factors, morgenstern_price_factor
from ssa.instance.im2_force_ratio import force_ratio, overturning_term, shear_term
from ssa.instance.im3_interslice_forces import next_interslice_force, phi_coefficient, psi_coefficient
from ssa.instance.im6_critical_slip import critical_slip


def _coefficients(values: Values) -> Values:
    """Return Φ for each slice, and Ψ for each interface between two slices."""
    lam, f, alpha, tan_phi, fs = (values[name] for name in ("lam", "f", "alpha", "tan_phi", "fs"))
    Phi = phi_coefficient(lam=lam, f=f, alpha=alpha, tan_phi=tan_phi, fs=fs)
    Psi = psi_coefficient(lam=lam, f=f[:-1], alpha_next=alpha.part(np.s_[1:]), tan_phi_next=tan_phi[1:], fs=fs)
    return {"Phi": Phi, "Psi": Psi}


def im1(sheet: Sheet, run: Run) -> None:
    """The weight of one slice in IM1's two sums, and the factor that the sums give."""
    values = run.with_interslice_forces(sheet).values
    values = {**values, **_coefficients(values)}
    sheet.say(
        "Each slice's R (DD10) and T (DD11) count with a weight, Π. It is the product of Ψ/Φ (IM3) over this slice "
        "and those uphill of it, but for the last slice, whose own weight is 1."
    )
    carry = sheet.work(carry_factors, values)
    sheet.say("The factor is the ratio of the two weighted sums.")
    sheet.work(morgenstern_price_factor, {**values, "carry": carry})
    sheet.say("Φ and Ψ were worked out with this same factor. That it comes back unchanged makes it the solution.")


def im2(sheet: Sheet, run: Run) -> None:
    """One slice's two moments, and λ from their sums."""
    values = dict(run.with_interslice_forces(sheet, needs_lambda=True).values)
    values["C1"] = sheet.work(overturning_term, values)
    values["C2"] = sheet.work(shear_term, values)
    sheet.say("Both are added over the slices. The moment of any water in a crack is from DD4C.")
    sheet.work(force_ratio, {**values, "crack_moment": run.slices.ends.thrust_moment[0, 0]})
    sheet.say("E was worked out with this same λ. That it comes back unchanged makes it the solution.")


def im3(sheet: Sheet, run: Run) -> None:
    """The force on the slice's uphill interface, from that on its downhill one."""
    solved, i = run.with_interslice_forces(sheet), sheet.index
    values = dict(solved.values)
    sheet.say(f"Φ belongs to the uphill side of this slice, so it takes f on {run.interface(i + 1)}.")
    values["Phi"] = sheet.work(phi_coefficient, values)
    if i == 0:
        sheet.say(f"Nothing pushes on {run.interface(0)}, at the toe. E_before is zero, so no Ψ is needed there.")
        values["Psi_before"] = 0.0
    else:
        sheet.say(
            f"Ψ belongs to the downhill side, {run.interface(i)}. It takes f there, and the base of the slice next "
            "after that interface, which is this one."
        )
        sheet.labels["Psi"] = "Ψ_before"
        downhill = {"f": values["f_left"], "alpha_next": values["alpha"], "tan_phi_next": values["tan_phi"]}
        values["Psi_before"] = sheet.work(psi_coefficient, {**values, **downhill})
    sheet.say(f"E on interface {i + 1} follows from E_before, on interface {i}.")
    sheet.work(next_interslice_force, {**values, "E_before": values["E_left"]}, solved.columns("E"))
    if i + 1 == run.count:
        sheet.say("E comes back to zero at the end of the mass, which is what IM1 chooses the factor for.")


def im6(sheet: Sheet, run: Run) -> None:
    """The least of the factors that the search put forward."""
    faces = (run.result, *run.result.other_faces)
    if run.result.search is None:
        sheet.say("The problem gives its surface, so that is the only candidate. Without [surface] there is a search.")
    else:
        for face in faces:
            tried = face.search.evaluations if face.search else 0
            sheet.say(
                f"For a mass that moves {face.direction}, the search tried {tried:,} surfaces, and the lowest had "
                f"FS = {sheet.quantity(face.fs)}."
            )
    sheet.index = 0  # the values here are by face, and the first face is the lowest
    candidates = [(face.fs, face.direction) for face in faces]
    sheet.work(critical_slip, {"minimiser": lambda problem: candidates, "slope": run.result.problem})


EXAMPLES = {"IM1": im1, "IM2": im2, "IM3": im3, "IM6": im6}
