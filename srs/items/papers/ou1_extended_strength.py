"""OU1: extended Mohr-Coulomb strength."""

import numpy as np

from srs.checking.effects import Effect, no_water
from srs.checking.erratum import Erratum
from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.water import values_with_head
from srs.items.theory.t3_shear_strength import T3
from srs.language.item import Equation, Item
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.symbols import add_symbols, s
from ssa.data.dd2_base_water_force import base_water_force
from ssa.papers.ou1_extended_strength import apparent_cohesion
from ssa.slope.pore_pressure import DRY
from ssa.theory.quantities import Array

add_symbols(r"""
suction | (u_a - u_w) | kPa | 5 80 | | matric suction
c_apparent | c_a | kPa | 1 40 | OU1 | cohesion with the strength that suction adds
""")

PRINTED = Printed(
    lines=(r"\tau &= c' + (\sigma - u_a) \tan\varphi' + <<ouyang-saturated: (u_a - u_w) \tan\varphi^b>>",),
    to_code="The code gathers the first and last terms as an apparent cohesion, above the water table only. T3 "
    "adds the second.",
)

OU1 = Item(
    id="OU1",
    title="Extended Mohr-Coulomb strength",
    source="Ouyang et al. 2024, eq. 1",
    assumptions="A9",
    statement="Above the water table, suction adds strength at a rate of its own. It acts as extra cohesion.",
    basis="Put into T3, it must give the paper's law.",
    equations=(Equation(apparent_cohesion, {s.c_apparent: s.c + s.suction * s.tan_phi_b}),),
)

ERRATA = (
    Erratum(
        id="ouyang-saturated",
        kind="departure",
        item="OU1",
        paper="Ouyang et al.",
        place="eq. 1 and on",
        description="Suction's angle multiplies the pore pressure below the water table too, so a zero angle would "
        "erase it. Below the table the friction angle applies, and the factor never falls as suction's "
        "angle rises.",
        of="tau_f",
        printed=s.c + s.sigma * s.tan_phi - s.u * s.tan_phi_b,
        right=s.c + (s.sigma - s.u) * s.tan_phi,
        effect=Effect(base_water_force, no_water, "gauss", settings=(("interslice_forces", "total"),)),
    ),
    Erratum(
        id="ouyang-ratio",
        kind="departure",
        item="OU1",
        paper="Ouyang et al.",
        place="eqs. 2, 3 and 17 to 21",
        description="They divide by tan(phi'), so they have no value for undrained clay. Multiplied out, they do.",
        of="",
        printed=s.tan_phi > 0,
        right=s.tan_phi >= 0,
    ),
)


def derivation(d: Derivation) -> None:
    """The apparent cohesion."""
    law = d.given(
        "The paper's equation 1 gives the strength of unsaturated soil.",
        s.tau_f,
        s.c + (s.sigma - s.u_a) * s.tan_phi + (s.u_a - s.u_w) * s.tan_phi_b,
    )
    suction = d.given("Suction is the air's pressure less the water's.", s.suction, s.u_a - s.u_w)
    renamed = {s.c: s.c_apparent, s.sigma_eff: s.sigma - s.u_a}
    wanted = d.cite("We want a cohesion with which the ordinary law gives the same.", T3, s.tau_f, renamed)
    d.conclude("Set the two equal.", s.c_apparent, wanted.solved_for(s.c_apparent), law, suction)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The cohesion of one base, with what suction adds."""
    i = example.index
    if source := slope.strength_source(i, slope.known):
        raise NoNumbers(f"this base does not take its soil's cohesion. {source}")
    known = values_with_head(example, slope)
    depth = np.maximum(slope.elevation(slope.of_soil("cohesion_datum")) - known["y_slip"], 0.0)
    values = {**known, "c": slope.of_soil("cohesion") + slope.of_soil("cohesion_gradient") * depth, "suction": 0.0}
    values["tan_phi_b"] = np.tan(np.radians(slope.of_soil("suction_angle")))
    if np.isfinite(slope.of_soil("ru")[i]) or not DRY < known["y_water"][i] < known["y_slip"][i]:
        example.say("This base has no suction. That needs a water table below the base, and a soil without ru.")
    else:
        example.say("Suction grows with the height of the base above the water table, up to any water.max_suction.")
        limit = slope.result.problem.water.max_suction
        formula = "u_a + gamma_w * (y_slip - y_water)"
        if slope.section.value["air_pressure"] < 0:
            formula = f"max({formula}, 0)"
        if limit is not None:
            formula = f"min({formula}, max_suction)"
        pressures = {"u_a": slope.section.value["air_pressure"], "max_suction": limit}
        values["suction"] = example.aside("suction", formula, {**known, **pressures})
    example.work(apparent_cohesion, values, {"c_apparent": "c"})


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base that suction strengthens."""
    return (slope.of_soil("suction_angle") > 0) & (slope.known["y_slip"] > slope.known["y_head"])
