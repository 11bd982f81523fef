"""NFR5: accuracy."""

import ssa
from srs.requirements.requirement import Finding, Requirement, compare
from srs.requirements.slopes import clay_circle


def the_default_slices_are_enough() -> Finding:
    problem, exact = clay_circle()
    subject = "With the default slices, the factor of a circle in clay"
    return compare(subject, ssa.analyze(problem).fs, exact, "the exact balance of moments", tolerance=0.001)


def the_error_falls_with_the_square_of_the_width() -> Finding:
    """The crest lies halfway along the arc, so an even number of slices gives just that many."""
    problem, exact = clay_circle()
    coarse, fine = (ssa.analyze(problem, slices=count).fs - exact for count in (12, 24))
    subject = "The error with 12 slices, over the error with 24,"
    return compare(subject, coarse / fine, 4.0, "an error that goes with the square of a chord's length", tolerance=0.1)


NFR5 = Requirement(
    id="NFR5",
    title="Accuracy",
    section="5.2",
    paraphrase="Accuracy matters, but less than NFR1 to NFR4 do.",
    meaning="Slices, iterations and a search each leave a small error, even in a correct program. A soil's strength "
    "is seldom known to within a tenth, so it is not worth making the code obscure to gain a fifth digit.",
    how_met="The iterations converge far beyond the digits that are printed. The error from slicing falls quickly as "
    "the slices narrow, and the report [warns](../report.md#warnings) if a finer cut would move the factor. The "
    "search's error is [measured](../performance.md#dependability).",
    differences="The SRS sets no figure. The largest error is usually that of the method itself, and SSA adds "
    "[bounds on the true factor](../bounds.md) to show it.",
    checks=(the_default_slices_are_enough, the_error_falls_with_the_square_of_the_width),
)
