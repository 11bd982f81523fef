"""The page of an assumption, a goal or a requirement: what it means, how SSA meets it, and its checks."""

import inspect
import re
from collections.abc import Collection
from pathlib import Path
from pkgutil import resolve_name

import ssa
from generator.markdown import table
from srs.requirements import REQUIREMENTS
from srs.requirements.requirement import Requirement

SRS_URL = "https://github.com/smiths/caseStudies/blob/HEAD/CaseStudies/ssp/docs/SRS/SRS.pdf"

EDITION = (
    f"The ids and the section numbers are those of the edition of 20 December 2017. [The public copy]({SRS_URL}) has "
    "been revised since, so its numbers may differ; the file's history on GitHub has the earlier editions."
)

ID_IN_PROSE = re.compile(r"`[^`]*`|\[[^]]*\]\([^)]*\)|\b(?P<id>[A-Z]+\d+[A-Z]?|DC)\b")
"""Code or a link, which is left alone, or else something that may be an id."""


def _with_links(text: str, ids: Collection[str]) -> str:
    """Return a text in which each of these ids is a link to its page."""
    return ID_IN_PROSE.sub(lambda found: f"[{found[0]}]({found[0]}.md)" if found["id"] in ids else found[0], text)


def _file_of(function: object) -> str:
    source = Path(inspect.getfile(inspect.unwrap(function)))
    return source.relative_to(Path(ssa.__file__).parents[1]).as_posix()


def _where(names: list[str]) -> str:
    """Return a table of some functions, each with its file and the summary from its docstring."""
    if not names:
        return "This is a quality of the whole program, and no one function provides it."
    rows = []
    for function in map(resolve_name, names):
        summary = " ".join(inspect.getdoc(function).split("\n\n")[0].split())
        summary = re.sub(r":math:`([^`]*)`", r"$\1$", summary).replace("``", "`")
        rows.append([f"`{function.__qualname__}`<br>`{_file_of(function)}`", summary])
    return table(("Function and file", "What it does"), rows)


def _checks(requirement: Requirement) -> list[str]:
    findings = "\n".join(f"- **{'Passed' if one.passed else 'FAILED'}.** {one.text}" for one in requirement.findings())
    return [
        f"`python -m srs verify {requirement.id}` runs the checks in `{_file_of(requirement.checks[0])}`. When this "
        "page was built, it found:",
        findings,
    ]


def requirement_body(row: dict[str, str], ids: Collection[str]) -> list[str]:
    """Return the blocks of one row's page. ``ids`` are those of all the rows."""
    requirement = REQUIREMENTS[row["id"]]
    errata = ", ".join(f"{{ref}}`{name}`" for name in row["erratum"].split())
    blocks = [
        f"This is in section {requirement.section} of [the SRS]({SRS_URL}), in [its edition of 2017](traceability.md).",
        f":::{{admonition}} A paraphrase, and not the SRS's own words\n{requirement.paraphrase}\n:::",
        "## What it means", requirement.meaning,
        "## How SSA meets it", requirement.how_met,
        "## How SSA differs", requirement.differences, f"The errata record these: {errata}." if errata else "",
        "## Where the code is", _where(row["function"].split()),
        "## Checks", *_checks(requirement),
    ]  # fmt: skip
    others = set(ids) - {requirement.id}
    return [_with_links(block, others) for block in blocks]
