"""The wiring: whether the solvers pass each equation the right values.

A function can match its equation and still be given the wrong argument. So whole runs are held against what is
known without them: the problem's own geometry, the free body, and closed forms.
"""

from collections.abc import Callable

from srs.checking import wiring_beyond_srs, wiring_closed_forms, wiring_elements, wiring_intermediate, wiring_slices
from srs.checking.comparing import MismatchError
from srs.checking.verify import Check

RUNS: dict[Callable[[], None], str] = {
    **wiring_slices.RUNS,
    **wiring_closed_forms.RUNS,
    **wiring_elements.RUNS,
    **wiring_intermediate.RUNS,
    **wiring_beyond_srs.RUNS,
}
"""The runs, each with the ids whose wiring it checks. A run raises an error if it fails."""


def runs_for(id: str) -> list[Callable[[], None]]:
    """Return the runs that check an id's wiring."""
    return [run for run, ids in RUNS.items() if id in ids.split()]


def check_run(run: Callable[[], None]) -> Check:
    """Make one run, and report it by the first line of its docstring. Any exception counts as a failure."""
    claim = (run.__doc__ or "").split("\n")[0]
    try:
        run()
    except MismatchError as error:
        return Check(False, f"{claim} But {error}.")
    except Exception as error:
        return Check(False, f"{claim} But it raised {type(error).__name__}: {error}")
    return Check(True, claim)
