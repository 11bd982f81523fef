"""The keys of ``[[reinforcement]]``."""

from dataclasses import MISSING, dataclass

from ssa.problem import rules
from ssa.problem.key_fields import InputTable, key
from ssa.problem.rules import ACUTE, NOT_NEGATIVE, POSITIVE, Choice, Point, Text


@dataclass(frozen=True, kw_only=True)
class Reinforcement(InputTable):
    """A sheet, or a row of nails, anchors or piles."""

    line: tuple[Point, Point] = key(
        rules.Pair("[[x, y], [x, y]]", each=rules.POINT), "Its head, at the face, and then its tip", MISSING, "length"
    )
    capacity: float = key(NOT_NEGATIVE, "The most that one element carries", MISSING, "whole_force")
    action: str = key(Choice("active", "passive"), "Its force enters whole, or is divided by the factor", MISSING)
    name: str = key(Text(), "A label for the report", "")
    spacing: float = key(POSITIVE, "Between elements, out of the plane; 1 suits a sheet", 1.0, "length")
    bond: float | None = key(NOT_NEGATIVE, "Pull-out resistance for each unit of its length", unit="force")
    interface_angle: float | None = key(ACUTE, "Or δ, for a sheet: that resistance is 2 σ′v tan δ", unit="°")
    head_capacity: float | None = key(NOT_NEGATIVE, "What its plate holds; default no limit", unit="whole_force")
    direction: str = key(
        Choice("axial", "tangent", "normal"), "It acts along itself, along the slip surface, or across itself", "axial"
    )
