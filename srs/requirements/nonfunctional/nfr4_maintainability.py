"""NFR4: maintainability."""

from graphlib import CycleError, TopologicalSorter

from srs.requirements.requirement import Finding, Requirement
from srs.requirements.source_code import imports_by_module


def imports_run_one_way() -> Finding:
    imports = imports_by_module()
    text = f"As the program's {len(imports)} modules load, no chain of imports should lead back to its start."
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        return Finding(False, f"{text} This one does: {', '.join(error.args[1])}.")
    return Finding(True, f"{text} None does.")


def the_program_stands_apart_from_its_checks() -> Finding:
    users = [
        module
        for module, imported in imports_by_module().items()
        if any(name.split(".")[0] in ("srs", "sympy") for name in imported)
    ]
    outcome = f"These do: {', '.join(users)}." if users else "None does."
    return Finding(not users, f"No module of the program should need the package srs, or sympy, to load. {outcome}")


NFR4 = Requirement(
    id="NFR4",
    title="Maintainability",
    section="5.2",
    paraphrase="The program is for teaching, so being easy to change comes before being accurate or fast.",
    meaning="Someone who did not write the program should be able to find what a change touches, make it in few "
    "places, and learn at once if it has broken something.",
    how_met="The packages are [in layers](../architecture.md), and each imports only from those below it. "
    "`traceability.csv` ties each id to its code and its tests, and a test fails if a row goes out of date. These "
    "pages are made from that table. The package `srs` states the equations apart from the program, so a slip in one "
    "is caught by the other.",
    differences="The SRS's section on likely changes is empty, so it gives no change to plan for. The checks below "
    "test the structure, and cannot measure how hard a change is.",
    checks=(imports_run_one_way, the_program_stands_apart_from_its_checks),
)
