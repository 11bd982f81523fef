"""CE1: power-curve strength."""

from dataclasses import replace
from typing import Any

import numpy as np
from sympy import Derivative

from srs.explaining.example import Example
from srs.explaining.example_slope import ExampleSlope
from srs.explaining.strength import show_tangent, stress_on_curve
from srs.items.theory.t3_shear_strength import T3
from srs.language.item import Equation, Item, Values, as_named
from srs.language.steps import Derivation
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.extensions.ce1_power_envelope import power_envelope, tangent_cohesion
from ssa.problem.problem import Problem
from ssa.theory.quantities import Array

add_symbols(r"""
power_offset | d_p | kPa | 0 20 | | tension at which a power curve has no strength
unit_stress | \sigma_u | kPa | 1 1 | | one unit of stress: 1 kPa, or 1 psf
""")


def _with_unit_stress(arguments: Values, result: Any) -> tuple[Values, list[Any]]:
    """Read a call of the power curve. The code leaves out the unit of stress, and its slope uses its strength."""
    return as_named({**arguments, "unit_stress": 1.0, "tau_f": result[0]}, result)


SHIFTED = s.sigma_eff + s.power_offset

CE1 = Item(
    id="CE1",
    title="Power-curve strength",
    source="This project, from T3",
    assumptions="A4",
    statement="Rockfill and stiff clay gain strength ever more slowly as the stress rises, and a power of the stress "
    "fits that. Near one stress, a curve is as good as its tangent, which is a line like T3's. So each base "
    "takes the cohesion and the friction of the tangent at its own stress, and the solution is repeated "
    "until those stresses converge.",
    basis="The curve is an empirical fit. Only a pure number can be raised to any power, so the stress is divided "
    "by its unit, and the coefficient holds for that unit alone. The tangent follows by differentiation.",
    equations=(
        Equation(
            power_envelope,
            {
                s.tau_f: s.power_coefficient * s.unit_stress * (SHIFTED / s.unit_stress) ** s.power_exponent,
                s.tan_phi: s.power_exponent * s.tau_f / SHIFTED,
            },
            read=_with_unit_stress,
        ),
        Equation(tangent_cohesion, {s.c: s.tau_f - s.sigma_eff * s.tan_phi}),
    ),
)

IN_REPORT = Summary(
    title="Power-curve strength",
    words="Each base takes the c′ and φ′ of the curve's tangent at its own stress, for use in T3. The solution is "
    "repeated until it converges. This is not in the SRS.",
    equations=("τ_f = a (σ′ + d)ᵇ", s.tan_phi, s.c),
    letters={s.power_exponent: "b", s.power_offset: "d"},
)


def derivation(d: Derivation) -> None:
    """The tangent of a power curve."""
    curve = d.given("The curve is fitted to tests.", s.tau_f, d.item.form(0))
    slope = d.given(
        "The slope of its tangent plays the part of the coefficient of friction.",
        s.tan_phi,
        Derivative(curve.right, s.sigma_eff),
    )
    slope = d.conclude("Differentiate, and write the power as the strength again.", s.tan_phi, slope, curve)
    line = d.cite("The tangent is a line like T3's, and has the curve's own strength at this stress.", T3, s.tau_f)
    cohesion = d.conclude("Solve for its intercept. This holds for any curve.", s.c, line.solved_for(s.c))
    straight = {s.power_exponent: 1}
    d.follows(
        "As a check, an exponent of 1 gives T3 itself, with the same friction at every stress,",
        s.tan_phi, s.power_coefficient, slope, curve, case=straight,
    )  # fmt: skip
    d.follows(
        "and the same cohesion.", s.c, s.power_coefficient * s.power_offset, cohesion, slope, curve, case=straight
    )


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """The tangent of a power curve at one base."""
    soil, values = slope.soils[example.index], {"sigma_eff": stress_on_curve(example, slope, "power")}
    curve = {"power_coefficient": soil.power_coefficient, "power_exponent": soil.power_exponent}
    example.say("The curve gives the strength at that stress, and the slope of its tangent.")
    values["tau_f"], values["tan_phi"] = example.work(
        power_envelope, {**values, **curve, "power_offset": soil.power_offset or 0.0}
    )
    show_tangent(example, slope, values)


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with a power curve for its lower layer."""
    fill, clay = classroom.layers
    curved = replace(
        clay, cohesion=None, friction_angle=None, strength="power", power_coefficient=2.5, power_exponent=0.7
    )
    return replace(classroom, title=f"{classroom.title}, with a power curve", layers=(fill, curved))


def slice_scores(slope: ExampleSlope) -> Array:
    """Prefer a base whose soil has a power curve."""
    return np.array([soil.strength == "power" for soil in slope.soils])
