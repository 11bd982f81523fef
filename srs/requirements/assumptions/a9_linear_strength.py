"""A9: strength is a straight-line function of effective stress."""

import numpy as np

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import plane, slope, wedge_factor


def one_line_serves_at_every_stress() -> Finding:
    unit_weights = (2, 20, 200)
    found = [ssa.analyze(slope(plane(), unit_weight=gamma)).fs for gamma in unit_weights]
    expected = [wedge_factor(unit_weight=gamma) for gamma in unit_weights]
    return Finding(
        np.allclose(found, expected, rtol=1e-6),
        "Unit weights of 2, 20 and 200 kN/m³ spread the stress under a wedge a hundredfold. Its factors are "
        f"{', '.join(f'{fs:.4f}' for fs in found)}, and one straight line of strength gives "
        f"{', '.join(f'{fs:.4f}' for fs in expected)}.",
    )


A9 = Requirement(
    id="A9",
    title="Strength rises in a straight line with effective stress",
    section="4.2.1",
    paraphrase="The effective normal stresses are high enough for a straight line to describe how the shear strength "
    "grows with them.",
    meaning="A soil's measured strength is a curve, which bends down toward the origin at low stress. The cohesion c′ "
    "is only the intercept of a line that is fitted at higher stresses. On a shallow slide the stresses are low, and "
    "that line can promise strength that the soil does not have.",
    how_met="T3 is the straight line, and GD3 applies it to each base.",
    differences="SSA uses the line at every stress, and does not test whether the stress is high enough. For a "
    "shallow slide, fit c′ and φ′ at low stresses, or give [a curved envelope](../beyond.md#curved-strength) (CE1, "
    "CE2).",
    checks=(one_line_serves_at_every_stress,),
)
