"""DD4: interslice water force."""

import numpy as np
from sympy import Integral, Max, Min, Piecewise

from srs.checking.effects import Effect, from_form
from srs.checking.erratum import Erratum
from srs.deriving.water_pressure import LEVEL, water_cases
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import head_source, say_if_dry, water_on_interfaces
from srs.language.item import Equation, Item
from srs.language.phrases import CASES
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import s
from ssa.data.dd4_interslice_water_force import interslice_water_force
from ssa.methods.set_angles import SET_ANGLES
from ssa.theory.quantities import Array

PRINTED = Printed(
    lines=(
        r"H_i &= \begin{cases} \frac{[y_{us,i} - y_{slip,i}]^2}{2} <<dd4-weight: \gamma_{Sat}>> + <<dd4-pond: "
        r"[y_{wt,i} - y_{us,i}]^2>> <<dd4-weight: \gamma_{Sat}>> & y_{wt,i} \ge y_{us,i} \\ \frac{[y_{wt,i} - "
        r"y_{slip,i}]^2}{2} <<dd4-weight: \gamma_{Sat}>> & y_{us,i} > y_{wt,i} > y_{slip,i} \\ 0 & y_{wt,i} \le "
        r"y_{slip,i} \end{cases}",
    ),
    to_code="The cases are `under_pond`, `partly_wet` and 0. The code has $\\gamma_w$ throughout, and multiplies the "
    f"pond's depth by the interface's height. {CASES}",
)

_SIDE = s.y_ground - s.y_slip
DD4 = Item(
    id="DD4",
    title="Interslice water force",
    source="Frankis 2017, DD4",
    statement="The water on an interface gives a triangle of pressure over the wetted height, and a pond adds a "
    "rectangle.",
    basis="Hydrostatic pressure is integrated up the interface, with the table below, within and above it.",
    equations=(
        Equation(
            interslice_water_force,
            {
                s.H: Piecewise(
                    (_SIDE**2 / 2 * s.gamma_w + (s.y_water - s.y_ground) * _SIDE * s.gamma_w, s.y_water >= s.y_ground),
                    ((s.y_water - s.y_slip) ** 2 / 2 * s.gamma_w, s.y_water > s.y_slip),
                    (0, True),
                )
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="Water force between slices",
    words="The side is wet to a height h_w, and any pond above it has a depth d.",
    equations=("H = γ_w (h_w² / 2 + d h_w)",),
)


WETTED, POND = Max(Min(s.y_water, s.y_ground) - s.y_slip, 0), Max(s.y_water - s.y_ground, 0)
_DD4_WEIGHT = DD4.form().subs(s.gamma_w, s.gamma_sat)
_DD4_POND = s.gamma_w * (WETTED**2 / 2 + POND**2)

ERRATA = (
    Erratum(
        id="dd4-weight",
        item="DD4",
        place="DD4",
        description="The water's pressure is computed with the saturated soil's unit weight.",
        of="H",
        printed=_DD4_WEIGHT,
        right=DD4.form(),
        effect=Effect(interslice_water_force, from_form(_DD4_WEIGHT, gamma_sat=21.0)),
    ),
    Erratum(
        id="dd4-pond",
        item="DD4",
        place="DD4, under a pond",
        description="The pond's depth is squared; it should multiply the interface's height. Only then does a "
        "submerged slope equal a dry one of buoyant weight.",
        of="H",
        printed=_DD4_POND,
        right=DD4.form(),
        effect=Effect(interslice_water_force, from_form(_DD4_POND)),
    ),
)


def derivation(d: Derivation) -> None:
    """The water on an interface."""
    wet_top = d.given(
        "The interface is wet up to the water table, or up to the ground if that is lower.",
        s.y_w,
        Min(Max(s.y_water, s.y_slip), s.y_ground),
    )
    pressure = s.gamma_w * (s.y_water - LEVEL)
    force = d.given("Integrate the water's pressure up that part.", s.H, Integral(pressure, (LEVEL, s.y_slip, s.y_w)))
    shapes = {"above": "a triangle on a rectangle", "within": "a triangle", "below": "nothing"}
    for place, case in water_cases(s.y_slip, s.y_ground):
        d.conclude(
            f"With the table {place} the interface, the pressure is {shapes[place]}.", s.H, force, wet_top, case=case
        )


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The water's force on the slice's uphill interface."""
    number = example.index + 1
    in_crack = number == slope.count and slope.section.crack_depth > 0
    if not in_crack:
        say_if_dry(example, slope)
    example.say(f"H and the heights are those on {slope.interface(number)}, the uphill side of this slice.")
    if in_crack:
        example.say("That side is the tension crack, so y_water is the level of the water in it (DD4C).")
    elif head_source(slope, example.index) and slope.section.table is not None:
        example.say("H takes the water as still under the water table, though the bases have a more exact head (DD2).")
    apart = in_crack or not slope.has_total_forces
    water = {name: value[number] if np.ndim(value) else value for name, value in water_on_interfaces(slope).items()}
    example.work(interslice_water_force, water, {"H": "H"} if apart else None)
    if not apart and slope.result.method in SET_ANGLES:
        example.say(
            "Your method sets the angle of the total force (SF1), so this is a part of E, and slices.csv has H = 0."
        )
    elif not apart:
        example.say('With interslice_forces = "total", this force is a part of E, and slices.csv has H = 0.')


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a slice with water on its uphill side."""
    return slope.known["H_right"] != 0
