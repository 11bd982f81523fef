"""Which hand tables a result gets."""

from ssa.methods.set_angles import SET_ANGLES
from ssa.methods.solution import MOMENT
from ssa.problem.units import UNITS
from ssa.report.page.by_hand.gauss import gauss_sheets
from ssa.report.page.by_hand.known import Known
from ssa.report.page.by_hand.rigorous import morgenstern_price_sheets, set_angle_sheets, spencer_sheets
from ssa.report.page.by_hand.simplified import bishop_sheets, janbu_sheets, ordinary_sheets
from ssa.report.page.sheet import Sheet
from ssa.result import Result

NO_FRICTION = (
    "On a circle without friction the moments alone fix the factor, whatever λ is, so the working is Bishop's. "
)


def known_of(result: Result) -> Known:
    """Return the reported surface's slices, as columns."""
    return Known(result.working.slices, UNITS[result.problem.units], result.problem.seismic.kv)


def hand_sheets(result: Result) -> list[Sheet]:
    """Return the chosen method's working, step by step."""
    known, method, solution = known_of(result), result.method, result.working.solutions[result.method]
    forces = solution.forces
    assert forces is not None
    if method == "gauss":
        return gauss_sheets(result.working.points, solution, known.units)
    if method.startswith("ordinary"):
        return ordinary_sheets(known, forces, modified=method == "ordinary-modified")
    if method.startswith("janbu"):
        uncorrected = result.methods["janbu"].fs
        assert uncorrected is not None
        return janbu_sheets(known, forces, uncorrected, corrected=method == "janbu-corrected")
    if method in SET_ANGLES:
        return set_angle_sheets(known, result.fs, method)
    if method == "bishop":
        return bishop_sheets(known, forces, result.fs)
    if result.lam is None and MOMENT in solution.balances:
        first, *rest = bishop_sheets(known, forces, result.fs)
        return [first._replace(about=NO_FRICTION + first.about), *rest]
    if method == "spencer":
        return spencer_sheets(known, result.fs, result.lam)
    return morgenstern_price_sheets(known, forces, result.fs, result.lam)
