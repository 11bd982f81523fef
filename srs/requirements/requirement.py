"""What is kept about one assumption, goal or requirement, and how its checks are run."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple


class Finding(NamedTuple):
    """Whether a check passed, and what it saw. The text gives both what was found and what was expected."""

    passed: bool
    text: str


Check = Callable[[], Finding]


@dataclass(frozen=True, kw_only=True)
class Requirement:
    """One item of the SRS that is stated in words.

    The paraphrase is plain text. The other three texts are Markdown, for the item's page in the manual.
    """

    id: str
    title: str
    section: str
    """Its section in the SRS of 20 December 2017."""
    paraphrase: str
    meaning: str
    how_met: str
    differences: str
    checks: tuple[Check, ...]

    def findings(self) -> list[Finding]:
        """Run every check."""
        return [_run(check) for check in self.checks]


def _run(check: Check) -> Finding:
    """Run one check. A broken program may raise any error, and that is a failure of this check alone."""
    try:
        return check()
    except Exception as error:
        name = check.__name__.replace("_", " ")
        return Finding(False, f'The check "{name}" stopped with {type(error).__name__}: {error}')


def compare(subject: str, found: float, expected: float, origin: str, tolerance: float = 1e-6) -> Finding:
    """Compare a number with one that has a stated ``origin``. The tolerance is a share of the expected number."""
    allowed = f" They may differ by {100 * tolerance:g}%." if tolerance >= 1e-4 else ""
    text = f"{subject} is {found:.5g}, and {origin} gives {expected:.5g}.{allowed}"
    return Finding(bool(abs(found - expected) <= tolerance * abs(expected)), text)
