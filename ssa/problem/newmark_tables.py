"""The keys of ``[newmark]``."""

from dataclasses import MISSING, dataclass

from ssa.problem import shapes
from ssa.problem.declaring import Table, key
from ssa.problem.rules import Line, Number


@dataclass(frozen=True, kw_only=True)
class Newmark(Table):
    """An earthquake's record, for the displacement of a sliding block."""

    record: Line = key(
        shapes.Record(), "Times in s and accelerations in g; or a file of those, or a PEER .AT2", MISSING
    )
    yield_coefficient: float | None = key(Number(0, 2, "(]"), "ky; by default the one that SSA finds")
