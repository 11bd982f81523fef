"""The keys of ``[drawdown]``."""

from dataclasses import MISSING, dataclass

from ssa.problem import shapes
from ssa.problem.key_fields import InputTable, key
from ssa.problem.rules import Line


@dataclass(frozen=True, kw_only=True)
class Drawdown(InputTable):
    """A rapid fall of the water, from ``water.table``."""

    table: Line | float = key(shapes.LineOrLevel(), "The water table afterwards", MISSING, "length")
