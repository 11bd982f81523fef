"""IM5: RFEM factor of safety."""

from sympy import Max

from srs.checking.effects import Effect, from_form
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice
from srs.items.data.dd14_soil_stiffness import DD14
from srs.items.general.gd8_hookes_law_2d import GD8
from srs.language.algebra import Total
from srs.language.item import Equation, Item, summed
from srs.language.printed import Printed
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.instance.im5_rfem_factor_of_safety import base_stresses, global_factor, local_factor

add_symbols(r"""
fs_local as FS_local | \mathrm{FS}_{Loc} | 1 | 0.8 2.5 | IM5 | local factor of safety
""")

PRINTED = Printed(
    lines=(
        r"FS_{Loc,i} &= \frac{c - K_{bn,i} \, \delta v_i \tan\varphi'_i}{K_{bt,i} \, <<im5-sign: \delta u_i>>}",
        r"FS &= \frac{\sum_{i=1}^n \ell_{b,i} [c - K_{bn,i} \, \delta v_i \tan\varphi'_i]}{\sum_{i=1}^n \ell_{b,i} "
        r"[K_{bt,i} \, <<im5-sign: \delta u_i>>]}",
    ),
    to_code="The numerator is `tau_f`, and the denominator, with its sign changed, is `tau`. Both ratios are then T1.",
)

IM5 = Item(
    id="IM5",
    title="RFEM factor of safety",
    source="Frankis 2017, IM5",
    assumptions="A9",
    rests_on="T1 T3 T5 GD9 DD14 IM4",
    also_calls="T2 GD8",
    statement="The displacements give each base's stresses. Strength over shear is its local factor, and the same "
    "ratio over the whole surface is the global one.",
    basis="One element must reproduce a block on a slope. The two ratios are T1.",
    equations=(
        Equation(
            base_stresses,
            {s.tau_f: Max(s.c - s.K_n * s.delta_v * s.tan_phi, 0), s.tau: -s.K_t * s.delta_u},
        ),
        Equation(
            local_factor,
            {s.fs_local: s.tau_f / s.tau},
        ),
        Equation(
            global_factor,
            {s.fs: Total(s.base_length * s.tau_f) / Total(s.base_length * s.tau)},
            read=summed,
        ),
    ),
)

IN_REPORT = Summary(
    title="Factors of safety of the rigid elements",
    words="The displacements give each base its shear stress τ and its strength τ_f.",
    equations=(s.fs_local, s.fs),
    letters={s.fs_local: "FS_local"},
)


ERRATA = (
    Erratum(
        id="im5-sign",
        item="IM5",
        place="IM5",
        description="Slip is negative in the SRS's own frame, so its factors come out negative.",
        of="tau",
        printed=s.K_t * s.delta_u,
        right=IM5.form(0, 1),
        effect=Effect(base_stresses, from_form(Max(s.c - s.K_n * s.delta_v * s.tan_phi, 0), s.K_t * s.delta_u), "RFEM"),
    ),
)


def derivation(d: Derivation) -> None:
    """The stresses on a base. The two ratios are T1's definition."""
    normal = d.cite("The base's opening gives its normal stress, with tension positive.", GD8, s.p_n)
    strength = d.cite("That gives its strength.", DD14, s.tau_f)
    d.conclude("Put the one into the other.", s.tau_f, strength, normal)
    along = d.cite("Its slip gives the stress along it, positive uphill.", GD8, s.p_t)
    against = d.given("The mass slides downhill, and τ is the shear that opposes it.", s.tau, -s.p_t)
    d.conclude("So τ is positive on a base that slides.", s.tau, against, along)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The element's stresses and local factor, and the global factor."""
    model, values = element_of_slice(example, slope)
    values["tau_f"], values["tau"] = example.work(base_stresses, values)
    state = model.solution.state[example.index]
    if state == "sliding":
        example.work(local_factor, values, {"fs_local": "local_fs"})
    else:
        why = "has opened" if state == "open" else "slips backward"
        example.say(f"This base {why}, so the ratio would mean nothing, and slices.csv has no local factor for it.")
    example.say("The global factor takes every element's base.")
    example.work(global_factor, values)
