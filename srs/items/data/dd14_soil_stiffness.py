"""DD14: soil stiffness."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import sympy
from sympy import Limit, Max

from srs.checking.effects import SAND, Effect, from_form
from srs.checking.erratum import Erratum
from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.rigid_element import element_of_slice
from srs.language.algebra import Expr
from srs.language.item import Equation, Item
from srs.language.phrases import CASES
from srs.language.printed import Printed
from srs.language.steps import SOME, Derivation
from srs.language.symbols import add_symbols, s
from ssa.data.dd14_soil_stiffness import joint_strength, normal_stiffness, shear_stiffness

add_symbols(r"""
K_0 | K_0 | kPa/m | 1e6 1e7 | | normal stiffness of a closed joint
opening | A | m | 1e-7 1e-6 | | the opening that makes the two branches of K_n meet
youngs_modulus | E_Y | kPa | 5e3 5e4 | | Young's modulus (E in the SRS)
sigma_side | \sigma_3 | kPa | 10 90 | | stress at right angles to the applied one
strain | \varepsilon | 1 | 0 0.01 | | strain
share | s | 1 | 0.1 1 | | share of the elastic shear stiffness: 1 on a base, 0.1 on an interface
a | a | m | 1e-5 1e-3 | | slip that mobilises half of the strength
kappa | \kappa | kPa | 1 1e3 | | tension at which a joint opens
""")

PRINTED = Printed(
    lines=(
        r"K_t &= \frac{E}{2[1+\nu]} \frac{<<dd14-share: 0.1>>}{b}"
        r" + \frac{<<dd14-strength: c - \sigma \tan\phi>>}{|\delta u| + a}",
        r"<<dd14-penalty: K_n>> &= \begin{cases} \frac{E[1-\nu]}{[1+\nu][1-2\nu <<dd14-normal: + b>>]} & v \le 0 \\"
        r" \frac{0.01 \, E[1-\nu]}{[1+\nu][1-2\nu <<dd14-normal: + b>>]} + \frac{\kappa}{\delta v + A} & v \ge 0"
        r" \end{cases}",
    ),
    to_code="Young's modulus E is `youngs_modulus`, since E is also the interslice force. The first case of $K_n$ is "
    "`K_0`, and $c - \\sigma \\tan\\phi$ is `joint_strength`. The SRS gives no values for a, κ and A. SSA takes "
    f"a = 0.01 mm and κ = 1 kPa, and the A at which the two cases meet. {CASES}",
)

K_0 = 1000 * s.youngs_modulus * (1 - s.nu) / (s.b * (1 + s.nu) * (1 - 2 * s.nu))

DD14 = Item(
    id="DD14",
    title="Soil stiffness",
    source="Frankis 2017, DD14",
    assumptions="A3 A4 A7",
    rests_on="T5",
    also_calls="T3",
    statement="A closed joint is very stiff across itself, and an open one keeps a hundredth of that. Along itself a "
    "joint is elastic, with a hyperbolic part that tends to its strength, so its stiffness falls as it "
    "slips.",
    basis="The moduli come from isotropic elasticity, and the limits of each law are checked. The laws' shapes "
    "and their constants are a model, and are not derived.",
    equations=(
        Equation(
            normal_stiffness,
            {s.K_n: sympy.Piecewise((s.K_0, s.delta_v <= 0), (s.K_0 / 100 + s.kappa / (s.delta_v + s.opening), True))},
            where={s.K_0: K_0, s.opening: 100 * s.kappa / (99 * s.K_0)},
        ),
        Equation(
            joint_strength,
            {s.tau_f: Max(s.c - s.p_n * s.tan_phi, 0)},
        ),
        Equation(
            shear_stiffness,
            {s.K_t: s.share * s.youngs_modulus / (2 * s.b * (1 + s.nu)) + s.tau_f / (abs(s.delta_u) + s.a)},
        ),
    ),
)

MODULUS = s.youngs_modulus * (1 - s.nu) / ((1 + s.nu) * (1 - 2 * s.nu))
"""The constrained modulus: the stiffness of soil that cannot spread sideways."""

_PRINTED_K_N = s.youngs_modulus * (1 - s.nu) / ((1 + s.nu) * (1 - 2 * s.nu + s.b))


def _with_closed_stiffness(K_0: Expr) -> Callable[..., Any]:
    """Return the law of normal stiffness, with another stiffness for a closed joint."""
    law = DD14.equation(normal_stiffness)
    return from_form(replace(law, where={**law.where, s.K_0: K_0}).right_sides[0])


ERRATA = (
    Erratum(
        id="dd14-normal",
        item="DD14",
        place="DD14",
        description="The width b is added to a pure number, so the unit is wrong. It should divide the modulus, as it "
        "does in the shear stiffness.",
        of="K_n",
        printed=_PRINTED_K_N,
        right=MODULUS / s.b,
        effect=Effect(normal_stiffness, _with_closed_stiffness(1000 * _PRINTED_K_N), "RFEM"),
    ),
    Erratum(
        id="dd14-penalty",
        kind="departure",
        item="DD14",
        place="DD14",
        description="SSA makes a closed joint 1000 times as stiff as the soil beside it, as the 2017 program does. The "
        "elements are meant to be rigid, and with the soil's own stiffness they sink into their bases and into each "
        "other. The factor is a penalty on that overlap, not a property of the soil. Its size matters little to the "
        "factor of safety: on the classroom example, anything from 10 to 100,000 gives the same within 0.3%. It does "
        "scale down the displacements, whose largest downward part there falls from 3.0 mm to 0.16 mm.",
        of="K_n",
        printed=MODULUS / s.b,
        right=K_0,
        effect=Effect(normal_stiffness, _with_closed_stiffness(MODULUS / s.b), "RFEM"),
    ),
    Erratum(
        id="dd14-share",
        kind="departure",
        item="DD14",
        place="DD14 and eq. 28",
        description="The SRS gives a base a tenth of the elastic shear stiffness, as it does an interface. SSA follows "
        "the 2017 program, which gives a base all of it.",
        of="K_t",
        printed=DD14.form(2).subs(s.share, sympy.Rational(1, 10)),
        right=DD14.form(2).subs(s.share, 1),
        effect=Effect(shear_stiffness, lambda share, **rest: shear_stiffness(share=0.1 + 0 * share, **rest), "RFEM"),
    ),
    Erratum(
        id="dd14-strength",
        kind="departure",
        item="DD14",
        place="DD14",
        description="In the SRS the strength of a joint in tension can fall below zero. SSA stops it at zero.",
        of="tau_f",
        printed=s.c - s.p_n * s.tan_phi,
        right=DD14.form(1),
        effect=Effect(joint_strength, from_form(s.c - s.p_n * s.tan_phi), "RFEM", SAND, (("rfem_elements", 50),)),
    ),
)


def derivation(d: Derivation) -> None:
    """The laws are a model, so nothing proves them. Their moduli and their limits are checked."""
    sideways = d.given(
        "Squeeze a strip of elastic soil that cannot spread. Its strain sideways is zero:",
        (s.sigma_side - s.nu * (s.sigma + s.sigma_side)) / s.youngs_modulus,
        0,
    )
    strain = d.given(
        "Its strain along the stress is:", s.strain, (s.sigma - 2 * s.nu * s.sigma_side) / s.youngs_modulus
    )
    closed = d.name("The model's closed joint has the stiffness:", s.K_0)
    d.follows(
        "So it is 1000 times as stiff as such a strip, of width b.",
        s.K_0, 1000 * s.sigma / (s.strain * s.b), closed, strain, sideways.solved_for(s.sigma_side),
    )  # fmt: skip
    offset = d.name("The constant of an open joint is:", s.opening)
    opened = DD14.equations[0].stated[s.K_n].args[-1][0]
    d.follows("With it, the two cases meet as the joint closes.", opened.subs(s.delta_v, 0), s.K_0, offset)
    d.follows("A wide-open joint keeps a hundredth.", Limit(opened, s.delta_v, sympy.oo), s.K_0 / 100)

    shear = d.name("Along the joint, the model is:", s.K_t)
    pure_shear = d.given(
        "In pure shear the principal stresses are ±τ, and the shear strain is the difference of their strains.",
        s.strain,
        2 * (s.tau + s.nu * s.tau) / s.youngs_modulus,
    )
    elastic = s.share * s.tau / (s.strain * s.b)
    d.follows(
        "With no strength, the joint is a share of a sheared strip.",
        s.K_t,
        elastic,
        shear,
        pure_shear,
        case={s.tau_f: 0},
    )
    d.follows(
        "At a slip of a, the rest carries half of the strength.",
        (s.K_t - elastic) * s.a, s.tau_f / 2, shear, pure_shear, case={s.delta_u: SOME, s.a: SOME},
    )  # fmt: skip


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The stiffnesses of the element's base, at its final slip and opening."""
    values = dict(element_of_slice(example, slope).values)
    example.say("The joint is the base. Its opening δv and its slip δu are from GD9, at the solution. Across it:")
    example.work(normal_stiffness, values)
    example.say("Its strength follows from its normal stress (GD8), which is negative in compression.")
    values["p_n"] = example.aside("p_n", "K_n * delta_v", values)
    example.work(joint_strength, values)
    example.say("Along it:")
    example.work(shear_stiffness, values)
