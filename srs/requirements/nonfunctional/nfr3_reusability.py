"""NFR3: reusability."""

import contextlib
import io

import ssa
from srs.requirements.requirement import Finding, Requirement
from srs.requirements.slopes import CIRCLE, slope
from srs.requirements.source_code import EQUATION_PACKAGES, equation_modules, imports_by_module


def the_equations_need_nothing_else_of_the_program() -> Finding:
    imports, modules = imports_by_module(), equation_modules().values()
    imported = {name for module in modules for name in imports[module.__name__] if name.startswith("ssa.")}
    outside = sorted(name for name in imported if name.split(".")[1] not in EQUATION_PACKAGES)
    return Finding(
        not outside,
        f"The {len(modules)} equation modules should import nothing of SSA from outside their own four packages. They "
        f"import {', '.join(outside) or 'nothing'} from there.",
    )


def another_program_can_call_the_analysis() -> Finding:
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
        first = ssa.analyze(slope(CIRCLE)).fs
        ssa.analyze(slope(CIRCLE, cohesion=30))
        again = ssa.analyze(slope(CIRCLE)).fs
    return Finding(
        first == again and not printed.getvalue(),
        f"A slope that was built in Python should have the same factor before and after another analysis, with "
        f"nothing printed. It had {first:.5f} and {again:.5f}, and {len(printed.getvalue())} characters were printed.",
    )


NFR3 = Requirement(
    id="NFR3",
    title="Reusability",
    section="5.2",
    paraphrase="The program is for teaching, so having parts that can be used again comes before being accurate or "
    "fast.",
    meaning="A student who is writing a program of their own should be able to borrow one equation, or the whole "
    "analysis, without taking the files and the figures with it.",
    how_met="Each equation is a function of numbers, and knows nothing of files, plots or problems. The whole "
    "analysis is [one call from Python](../api.md), which returns its result and prints nothing. Other languages can "
    "read [the JSON](../report.md#json).",
    differences="The SRS does not say which parts should be reusable. SSA promises to keep [the public "
    "names](../api.md#what-is-public) working, and any other may change.",
    checks=(the_equations_need_nothing_else_of_the_program, another_program_can_call_the_analysis),
)
