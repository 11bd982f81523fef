"""The parts of the SRS that are stated in words: its assumptions, goals, requirements and data constraints.

Each has a file, which explains it and holds the checks that run the program against it.
"""

import textwrap

from srs.requirements.assumptions.a1_concave_surface import A1
from srs.requirements.assumptions.a2_given_inputs import A2
from srs.requirements.assumptions.a3_uniform_layers import A3
from srs.requirements.assumptions.a4_isotropic_soil import A4
from srs.requirements.assumptions.a5_interslice_shear import A5
from srs.requirements.assumptions.a6_mobilised_strength import A6
from srs.requirements.assumptions.a7_linear_stiffness import A7
from srs.requirements.assumptions.a8_plane_strain import A8
from srs.requirements.assumptions.a9_linear_strength import A9
from srs.requirements.assumptions.a10_straight_slices import A10
from srs.requirements.data_constraints import DC
from srs.requirements.functional.r1_read_input import R1
from srs.requirements.functional.r2_generate import R2
from srs.requirements.functional.r3_test_surfaces import R3
from srs.requirements.functional.r4_slice_trials import R4
from srs.requirements.functional.r5_solve_trials import R5
from srs.requirements.functional.r6_rank import R6
from srs.requirements.functional.r7_breed import R7
from srs.requirements.functional.r8_repeat import R8
from srs.requirements.functional.r9_slice_critical import R9
from srs.requirements.functional.r10_solve_critical import R10
from srs.requirements.functional.r11_report import R11
from srs.requirements.goals.g1_factors_of_safety import G1
from srs.requirements.goals.g2_critical_surface import G2
from srs.requirements.goals.g3_displacements import G3
from srs.requirements.nonfunctional.nfr1_correctness import NFR1
from srs.requirements.nonfunctional.nfr2_understandability import NFR2
from srs.requirements.nonfunctional.nfr3_reusability import NFR3
from srs.requirements.nonfunctional.nfr4_maintainability import NFR4
from srs.requirements.nonfunctional.nfr5_accuracy import NFR5
from srs.requirements.nonfunctional.nfr6_speed import NFR6
from srs.requirements.requirement import Requirement

REQUIREMENTS: dict[str, Requirement] = {
    requirement.id: requirement
    for requirement in (
        A1, A2, A3, A4, A5, A6, A7, A8, A9, A10,
        G1, G2, G3,
        R1, R2, R3, R4, R5, R6, R7, R8, R9, R10, R11, DC,
        NFR1, NFR2, NFR3, NFR4, NFR5, NFR6,
    )
}  # fmt: skip

WIDTH = 100


def verify_requirement(id: str) -> tuple[bool, str]:
    """Run the checks of one id in ``REQUIREMENTS``. Return whether all passed, and the text that says what they saw."""
    requirement = REQUIREMENTS[id]
    findings = requirement.findings()
    lines = [
        f"{id}: {requirement.title}",
        _wrapped(f"SRS section {requirement.section}, in our words: {requirement.paraphrase}", "  "),
        "",
        *(_wrapped(finding.text, "  passed  " if finding.passed else "  FAILED  ") for finding in findings),
    ]
    return all(finding.passed for finding in findings), "\n".join(lines)


def _wrapped(text: str, label: str) -> str:
    return textwrap.fill(text, WIDTH, initial_indent=label, subsequent_indent=" " * len(label), break_on_hyphens=False)
