"""GD6: moment equilibrium."""

import numpy as np
from sympy import sin, tan

from srs.checking.erratum import Erratum
from srs.deriving import free_body as body
from srs.explaining.run import Run, Solved
from srs.explaining.sheet import Sheet
from srs.explaining.water import water_on_interfaces
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import s
from ssa.extensions.dd4c_crack_water import crack_water_moment
from ssa.general.gd6_moment_equilibrium import net_moment
from ssa.methods.symbols import sides
from ssa.theory.quantities import ZERO, Array

PRINTED = Printed(
    lines=(
        r"0 &= -E_i \left[ z_i + \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad + E_{i-1} \left[ z_{i-1} - \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad - H_i \left[ z_{w,i} + \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad + H_{i-1} \left[ z_{w,i-1} - \frac{b_i}{2} \tan\alpha_i \right]",
        r"&\quad + \frac{b_i}{2} (X_i + X_{i-1}) - K_c W_i \frac{h_i}{2}",
        r"&\quad + U_{t,i} \sin\beta_i \, h_i + Q_i \sin\omega_i \, h_i",
    ),
    to_code="The code returns the right side, term by term. Interface i is `right`, and interface i−1 is "
    "`left`. The earthquake acts at the centre of weight `h_g`, which is $h/2$ in one soil. The table "
    "is right; the erratum is in the equations that the SRS derives from it.",
)

HALF_RISE = s.b * tan(s.alpha) / 2

GD6 = Item(
    id="GD6",
    title="Moment equilibrium",
    source="Frankis 2017, GD6",
    assumptions="A8 A10",
    rests_on="T2 DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 DD9",
    not_needed="DD2 DD9",
    statement="The moments about the middle of a slice's base add up to zero. W, N and S pass through that point.",
    basis="Each force of the free body is crossed with its position.",
    equations=(
        Equation(
            net_moment,
            {
                s.moment: -s.E_right * (s.z_right + HALF_RISE)
                + s.E_left * (s.z_left - HALF_RISE)
                - s.H_right * (s.z_w_right + HALF_RISE)
                + s.H_left * (s.z_w_left - HALF_RISE)
                + s.b * (s.X_right + s.X_left) / 2
                - s.K_E * s.h_g
                + s.h * (s.U_t * sin(s.beta) + s.Q * sin(s.omega))
            },
        ),
    ),
)

_HEIGHTS = {z: -z for z in (s.z_left, s.z_right, s.z_w_left, s.z_w_right)}
ERRATA = (
    Erratum(
        id="eq13-signs",
        item="GD6",
        place="eqs. 13 and 14",
        fault="The terms in z have the wrong sign against the rest. They cancel over the mass, so eq. 15 is unharmed.",
        of="moment",
        printed=GD6.form().xreplace(_HEIGHTS),
        right=GD6.form(),
    ),
)


def derivation(d: Derivation) -> None:
    """The moments."""
    sums = []
    for symbol, names, sentence in (
        (
            s.moment_loads,
            ("W", "K_E", "U_t", "Q", "N", "S"),
            "W, N and S pass through the middle of the base. The loads give:",
        ),
        (
            s.moment_left,
            ("E_left", "H_left", "X_left"),
            "The left interface's foot is b/2 to the left, and (b/2) tan α lower.",
        ),
        (
            s.moment_right,
            ("E_right", "H_right", "X_right"),
            "The right one's is as far to the right, and as much higher.",
        ),
    ):
        sums.append(d.given(sentence, symbol, body.net_moment(names)))
    total = d.given(
        "The net clockwise moment, which must vanish, is their sum.", s.moment, sum(one.left for one in sums), "T2"
    )
    d.conclude("Add them.", s.moment, total, *sums)


def _ratio(moment: Array, force: Array) -> Array:
    """Return the height of a force from its moment, or zero where there is no force."""
    return np.divide(moment, force, out=np.zeros_like(moment), where=force != 0)


def _water_heights(sheet: Sheet, run: Run, solved: Solved) -> Array:
    """Show the height of H on each side of the slice, and return it for every interface."""
    H, water = solved.slices.H[0], water_on_interfaces(run)
    moment = crack_water_moment(**water)  # a crack's face is wetted as an interface is
    sheet.say(
        "The water is hydrostatic, so z_w is the height of the centroid of its pressure: a triangle over the wetted "
        "height, and a rectangle if there is a pond. Where H is zero, its height does not matter."
    )
    wetted = np.maximum(np.minimum(water["y_water"], water["y_ground"]) - water["y_slip"], 0.0)
    pond = np.maximum(water["y_water"] - water["y_ground"], 0.0)
    for side, k in (("left", sheet.index), ("right", sheet.index + 1)):
        if H[k]:
            centroid = "wetted * (wetted + 3*pond) / (3*wetted + 6*pond)"
            sheet.aside(f"z_w_{side}", centroid, {"wetted": wetted[k], "pond": pond[k]})
    return _ratio(moment, H)


def worked_example(sheet: Sheet, run: Run) -> None:
    """The height of E, which GD6 is solved for, and the moment on the whole mass, which nothing is solved for."""
    solved = run.with_interslice_forces(sheet, needs_lambda=True)
    values = {**solved.values, **sides("z_w", _water_heights(sheet, run, solved))}
    names = ("b", "h", "h_g", "K_E", "U_t", "Q", "alpha", "beta", "omega", "E_left", "E_right", "X_left", "X_right")
    without_z = net_moment(**{name: values[name] for name in (*names, "H_left", "H_right", "z_w_left", "z_w_right")})
    z_left = _ratio(np.cumsum(without_z) - without_z, run.noticeable(values["E_left"]))

    uphill = run.interface(sheet.index + 1)
    sheet.say(
        "The height z of E is the one unknown, so GD6 is solved for it, a slice at a time from the toe, where E is "
        "zero. That has given z_left. M_0 is the moment on this slice with z_right put to zero."
    )
    sheet.labels["moment"] = "M_0"
    moment = sheet.work(net_moment, {**values, "z_left": z_left, "z_right": ZERO})
    if run.noticeable(values["E_right"])[sheet.index]:
        sheet.say(f"The net moment is M_0 - E_right * z_right, and it must be zero. So on {uphill}:")
        z_right = sheet.aside("z_right", "moment / E_right", {**values, "moment": moment})
        sheet.say("The report's line of thrust is the height of E and H together.")
        together = "(E_right*z_right + H_right*z_w_right) / (E_right + H_right)"
        sheet.aside("z_thrust", together, {**values, "z_right": z_right}, unit="m")
    else:
        sheet.say(f"E is zero on {uphill}, so no height is left to solve for, and M_0 has to be zero by itself.")

    sheet.say(
        "A slice's moment is zero because z was chosen so, which checks nothing. The check is on the whole mass. Each "
        "E * z acts on two slices in opposite senses and cancels, so the slices' moments without any z must add up "
        "to zero. They do so only if λ is right (IM2)."
    )
    sheet.total("Σ(moment without z)", without_z, "kN m/m")
