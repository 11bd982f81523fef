"""The rules that join the keys of ``[seepage]`` to each other and to the rest."""

from collections.abc import Iterator

from ssa.errors import Fault
from ssa.problem.beyond.seepage import Seepage
from ssa.problem.tables import Statement


def seepage_faults(problem: Statement, seepage: Seepage) -> Iterator[Fault]:
    """Yield the faults of a problem that has ``[seepage]``."""
    for name in ("table", "grid"):
        if getattr(problem.water, name) is not None:
            yield Fault(f"water.{name}", "[seepage] finds the water itself. Keep one of the two.")
    if len(problem.soils) == len(problem.layers):
        yield Fault("seepage", "the flow needs a bottom. Add a last layer with impenetrable = true.")
    for place, soil in problem.named_soils.items():
        if soil.conductivity is None:
            yield Fault(f"{place}.conductivity", "this key is missing. [seepage] needs it for every soil.")
    has_levels = seepage.left_level is not None or seepage.right_level is not None
    if has_levels and (seepage.boundaries or seepage.face):
        yield Fault("seepage", "the levels make the boundaries and the face. Give either those or these; not both.")
    elif not has_levels and not seepage.boundaries:
        yield Fault("seepage", "no head is given. Give left_level and right_level, or a [[seepage.boundary]].")
