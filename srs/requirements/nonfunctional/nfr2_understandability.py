"""NFR2: understandability."""

import doctest

from srs.requirements.requirement import Finding, Requirement
from srs.requirements.source_code import EQUATION_IDS, equation_modules


def each_equation_has_its_own_module() -> Finding:
    modules = equation_modules()
    missing = [id for id in EQUATION_IDS if id not in modules or not (modules[id].__doc__ or "").startswith(id)]
    outcome = f"These do not: {', '.join(missing)}." if missing else "All do."
    text = f"Each of the SRS's {len(EQUATION_IDS)} equations should have a module that bears its id and opens with it."
    return Finding(not missing, f"{text} {outcome}")


def each_module_has_a_true_example() -> Finding:
    tried, faulty = 0, []
    for id, module in equation_modules().items():
        runner = doctest.DocTestRunner(verbose=False)
        outcomes = [runner.run(test, out=lambda report: None) for test in doctest.DocTestFinder().find(module)]
        examples = sum(outcome.attempted for outcome in outcomes)
        tried += examples
        if not examples or any(outcome.failed for outcome in outcomes):
            faulty.append(id)
    outcome = f"{', '.join(faulty)} had none, or a wrong one." if faulty else "each gave the answer that it shows."
    return Finding(
        not faulty, f"Each of those modules should have a worked example. {tried} lines were run, and {outcome}"
    )


NFR2 = Requirement(
    id="NFR2",
    title="Understandability",
    section="5.2",
    paraphrase="The program is for teaching, so being easy to understand comes before being accurate or fast.",
    meaning="The code is there to be read. A student should be able to lay a file beside a table of the SRS, and see "
    "the same equation in both.",
    how_met="Each equation has a short module under its id, with its units and an example. Each symbol has [one "
    "Python name](glossary.md). [The reference program](../reference-program.md) does R1 to R11 in order, and is "
    "written only to be read. The report "
    "shows [the working by hand](../report.md#the-factor-by-hand).",
    differences="The main program is harder to read than the SRS would wish, because it solves surfaces in batches "
    "(NFR6) and has many additions. Read the reference program first. No check can show that code is clear, so those "
    "below test only that the aids to reading are present and true.",
    checks=(each_equation_has_its_own_module, each_module_has_a_true_example),
)
