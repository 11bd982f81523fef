"""CE2: Hoek-Brown strength."""

from dataclasses import replace

import numpy as np
from sympy import Derivative, Dummy, Rational, exp, sqrt

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.strength import show_tangent, stress_on_curve
from srs.language.item import Equation, Item, Values
from srs.language.steps import SOME, Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.ce2_hoek_brown import envelope_point, hoek_brown_circle, rock_mass_constants
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

add_symbols(r"""
sigma_1 as σ'_1 | \sigma'_1 | kPa | 50 400 | | greatest principal effective stress
sigma_3 as σ'_3 | \sigma'_3 | kPa | 10 150 | | least principal effective stress
gsi as GSI | \mathrm{GSI} | 1 | 5 100 | | geological strength index, which is 100 for intact rock
m_i | m_i | 1 | 2 30 | | Hoek and Brown's constant of the intact rock
disturbance | D_r | 1 | 0 1 | | disturbance of the rock, from 0 to 1 after heavy blasting
sigma_ci | \sigma_{ci} | kPa | 5e3 1e5 | | unconfined strength of the intact rock
m_b | m_b | 1 | 0.05 10 | CE2 | Hoek and Brown's m for the rock mass
hb_s | s_b | 1 | 1e-5 1 | CE2 | Hoek and Brown's s, which is 1 for intact rock and near 0 for crushed rock
hb_a | a_b | 1 | 0.5 0.65 | CE2 | Hoek and Brown's exponent
confinement | z_b | 1 | 0 1 | | the term that Hoek and Brown's criterion raises to a power
deviator | \sigma_d | kPa | 50 900 | CE2 | greatest principal stress less the least, at failure
K_rate | K_r | 1 | 1.5 9 | CE2 | rate at which the greatest principal stress at failure grows with the least
""")

CE2 = Item(
    id="CE2",
    title="Hoek-Brown strength",
    source="This project, after Hoek, Carranza-Torres and Corkum 2002",
    assumptions="A4",
    rests_on="LA1",
    statement="Hoek and Brown give the strength of jointed rock as the greatest principal stress that it can bear "
    "under a given least one. That is a family of Mohr's circles, but a base needs a shear strength for its "
    "normal stress. So the curve that touches all the circles is found, and each base takes its tangent, "
    "as in CE1.",
    basis="The criterion and its three constants are empirical, and are checked only against intact rock. The "
    "point at which the envelope touches a circle, and its slope there, follow for any criterion in the "
    "principal stresses.",
    equations=(
        Equation(
            rock_mass_constants,
            {
                s.m_b: s.m_i * exp((s.gsi - 100) / (28 - 14 * s.disturbance)),
                s.hb_s: exp((s.gsi - 100) / (9 - 3 * s.disturbance)),
                s.hb_a: Rational(1, 2) + (exp(-s.gsi / 15) - exp(Rational(-20, 3))) / 6,
            },
        ),
        Equation(
            hoek_brown_circle,
            {
                s.deviator: s.sigma_ci * s.confinement**s.hb_a,
                s.K_rate: 1 + s.hb_a * s.m_b * s.confinement ** (s.hb_a - 1),
            },
            where={s.confinement: s.m_b * s.sigma_3 / s.sigma_ci + s.hb_s},
        ),
        Equation(
            envelope_point,
            {
                s.sigma_eff: s.sigma_3 + s.deviator / (s.K_rate + 1),
                s.tau_f: s.deviator * sqrt(s.K_rate) / (s.K_rate + 1),
                s.tan_phi: (s.K_rate - 1) / (2 * sqrt(s.K_rate)),
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="Hoek-Brown strength",
    words="The rock fails on a family of Mohr's circles, on which σ_1 grows with σ_3 at the rate K. Each base "
    "takes the tangent of the curve that touches them all, as in CE1. This is not in the SRS.",
    equations=("σ_1 − σ_3 = σ_ci (m_b σ_3 / σ_ci + s)ᵃ", s.sigma_eff, s.tan_phi),
    letters={s.sigma_3: "σ_3", s.deviator: "(σ_1 − σ_3)", s.K_rate: "K"},
)


def _criterion(d: Derivation) -> None:
    constants = [
        d.given(sentence, symbol, d.item.form(0, number))
        for number, (sentence, symbol) in enumerate(
            (
                ("Three constants are fitted to experience of rock masses. The first acts like friction,", s.m_b),
                ("the second like cohesion,", s.hb_s),
                ("and the third sets how the envelope curves.", s.hb_a),
            )
        )
    ]
    criterion = d.given(
        "The rock fails when the greatest principal stress exceeds the least by:", s.deviator, d.item.form(1)
    )
    d.follows(
        "As a check, intact rock has a GSI of 100. That gives the criterion's first form, with a square root. With no "
        "confinement it is the unconfined strength.",
        s.deviator, s.sigma_ci * (s.m_i * s.sigma_3 / s.sigma_ci + 1) ** Rational(1, 2), criterion, *constants,
        case={s.gsi: 100},
    )  # fmt: skip
    confinement = d.name("Give the term in brackets a name.", s.confinement)
    rate = d.given(
        "The greatest principal stress at failure grows with the least at the rate:",
        s.K_rate,
        Derivative(s.sigma_3 + criterion.right, s.sigma_3),
    )
    d.conclude("Differentiate.", s.K_rate, rate, confinement)


def _envelope(d: Derivation) -> None:
    greatest = d.given("Each failure is a Mohr's circle, which reaches up to:", s.sigma_1, s.sigma_3 + s.deviator)
    product = (s.sigma_eff - s.sigma_3) * (s.sigma_1 - s.sigma_eff)
    circle = d.given(
        "The height of a point on a circle is the geometric mean of its distances along the axis from the two ends.",
        s.tau_f,
        sqrt(product),
        "LA1",
    )
    highest = d.given(
        "At a given normal stress, the envelope is the highest of all the circles. So the product under the root does "
        "not change from that circle to the next, as the least stress grows by 1 and the greatest by K_rate.",
        product.diff(s.sigma_3) + s.K_rate * product.diff(s.sigma_1),
        0,
    )
    normal = d.conclude("Solve for the normal stress.", s.sigma_eff, highest.solved_for(s.sigma_eff), greatest)
    positive = {s.deviator: SOME, s.K_rate: Dummy(positive=True)}
    shear = d.conclude("Put that into the circle.", s.tau_f, circle, normal, greatest, case=positive)
    slope = d.given(
        "The envelope touches the circle there, so it is at right angles to the radius.",
        s.tan_phi,
        ((s.sigma_1 + s.sigma_3) / 2 - s.sigma_eff) / s.tau_f,
    )
    d.conclude("Put in the point. CE1 then gives the tangent's cohesion.", s.tan_phi, slope, shear, normal, greatest)


def derivation(d: Derivation) -> None:
    """The criterion, its limit in intact rock, and the envelope of its circles."""
    _criterion(d)
    _envelope(d)


HALVINGS = 80
"""They narrow a range of stress to the last digit."""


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


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The rock's constants, the circle that touches its envelope at one base's stress, and the tangent there."""
    soil, stress = slope.soils[example.index], stress_on_curve(example, slope, "hoek-brown", ", as in rock.toml")
    example.say("The rock mass has these constants.")
    constants = example.work(
        rock_mass_constants, {"gsi": soil.gsi, "m_i": soil.mi, "disturbance": soil.disturbance or 0}
    )
    rock: Values = {"sigma_ci": soil.intact_strength, **dict(zip(("m_b", "hb_s", "hb_a"), constants, strict=True))}
    values: Values = {"sigma_3": _least_principal_stress(float(stress), rock)}
    example.say(
        "No formula gives the circle that touches the envelope at the base's stress, so it is found by iteration. It "
        f"has σ'_3 = {example.quantity(values['sigma_3'], 'kPa')}."
    )
    values["deviator"], values["K_rate"] = example.work(hoek_brown_circle, rock | values)
    example.say("It is the right circle, since the base's stress comes back.")
    values["sigma_eff"], values["tau_f"], values["tan_phi"] = example.work(envelope_point, values)
    show_tangent(example, slope, values)


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with rock for its lower layer."""
    fill, clay = classroom.layers
    rock = replace(clay, cohesion=None, friction_angle=None, strength="hoek-brown", intact_strength=2000, gsi=20, mi=6)
    return replace(classroom, title=f"{classroom.title}, with weak rock", layers=(fill, rock))


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base in rock."""
    return np.array([soil.strength == "hoek-brown" for soil in slope.soils])
