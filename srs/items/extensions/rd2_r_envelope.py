"""RD2: the undrained envelope from the R envelope."""

import numpy as np
from sympy import Derivative, cos, sin

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.items.extensions import rd1_undrained_strength
from srs.language.item import Equation, Item
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.rd2_r_envelope import from_r_envelope
from ssa.theory.quantities import Angle, Array

add_symbols(r"""
c_R | c_R | kPa | 1 40 | | intercept of the R envelope
phi_R | \varphi_R | rad | 0.1 0.5 | | angle of the R envelope
""")

RD2 = Item(
    id="RD2",
    title="The undrained envelope from the R envelope",
    source="This project, after Duncan, Wright and Wong 1990",
    assumptions="A9",
    rests_on="LA1",
    statement="A laboratory often reports consolidated-undrained tests as an R envelope: the line that touches "
    "circles drawn from the stress of consolidation, with the deviator stress at failure as their diameter. "
    "RD1 needs another line, that of the shear on the plane of failure against the stress of "
    "consolidation. The one follows from the other.",
    basis="The R envelope fixes the radius of each test's circle, and the effective angle of friction fixes the "
    "plane on which the sample fails.",
    equations=(
        Equation(
            from_r_envelope,
            {
                s.undrained_intercept: s.c_R * cos(s.phi_R) * cos(s.phi) / (1 - sin(s.phi_R)),
                s.tan_psi: sin(s.phi_R) * cos(s.phi) / (1 - sin(s.phi_R)),
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="The undrained envelope from the R envelope",
    words="RD1 needs the shear on the plane of failure, τ_1 = d + σ′ tan ψ. It follows from the line of c_R and "
    "φ_R that touches the tests' circles. This is not in the SRS.",
    equations=(s.undrained_intercept, s.tan_psi),
)


def derivation(d: Derivation) -> None:
    """The shear on the plane of failure, from the circle that touches the R envelope."""
    center = d.given(
        "A sample is consolidated under a stress σ′ all round, and then loaded to failure without draining. Its circle "
        "is drawn from σ′, so the centre is one radius further on.",
        s.p_eff,
        s.sigma_eff + s.q,
    )
    touches = d.given(
        "The R envelope touches that circle, so the radius is the distance from the centre to that line.",
        s.q,
        s.c_R * cos(s.phi_R) + s.p_eff * sin(s.phi_R),
        "LA1",
    )
    radius = d.follows(
        "Solve for the radius.",
        s.q, (s.c_R * cos(s.phi_R) + s.sigma_eff * sin(s.phi_R)) / (1 - sin(s.phi_R)), touches, center,
    )  # fmt: skip
    shear = d.given(
        "Pore pressure moves a circle but keeps its radius. The sample fails on the plane where the circle of "
        "effective stress touches the drained envelope, which is the angle φ′ short of its top.",
        s.tau_1,
        s.q * cos(s.phi),
    )
    line = d.follows("So the strength is a straight line in σ′.", s.tau_1, radius.right * cos(s.phi), shear, radius)
    slope = d.given("Its slope is its derivative.", s.tan_psi, Derivative(line.right, s.sigma_eff))
    slope = d.conclude("Differentiate.", s.tan_psi, slope)
    wanted = d.given(
        "RD1 takes the line by that slope and an intercept.", s.tau_1, s.undrained_intercept + s.sigma_eff * s.tan_psi
    )
    d.conclude("Compare this with (5).", s.undrained_intercept, wanted.solved_for(s.undrained_intercept), line, slope)


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The undrained envelope of the soil at one base."""
    soil = slope.soils[example.index]
    if soil.r_friction_angle is None:
        raise NoNumbers(
            "the soil at this base has no R envelope. In a problem with a [drawdown], the keys r_cohesion and "
            "r_friction_angle give it one."
        )
    example.say("c_R and φ_R are the soil's r_cohesion and r_friction_angle, and φ' is its friction_angle.")
    angles = {"phi_R": Angle.from_degrees(soil.r_friction_angle), "phi": Angle.from_degrees(soil.friction_angle or 0.0)}
    _, tan_psi = example.work(from_r_envelope, {"c_R": soil.r_cohesion, **angles})
    example.say("That intercept, with this for undrained_angle, would give the same run:")
    example.aside("psi", "atan(tan_psi)", {"tan_psi": tan_psi}, unit="rad")


example_problem = rd1_undrained_strength.example_problem


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base whose soil has an R envelope."""
    return np.array([soil.r_friction_angle is not None for soil in slope.soils])
