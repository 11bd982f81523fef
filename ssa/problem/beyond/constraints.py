"""The rules that join the keys of the additions to each other and to the rest."""

from collections.abc import Iterator

import numpy as np

from ssa.errors import Fault
from ssa.problem.beyond.seepage_constraints import seepage_faults
from ssa.problem.beyond.soil import ENVELOPE_KEYS, OPTIONAL_KEYS, UNDRAINED_KEYS
from ssa.problem.rules import show
from ssa.problem.tables import Soil, Statement
from ssa.theory.quantities import Array

NARROWEST_GRID = 1e-5
"""Points that spread less than this share of their length to either side of a line lie on it, but for rounding."""


def faults_of_additions(problem: Statement) -> Iterator[Fault]:
    """Yield the faults of the strengths, the water and the reinforcement."""
    for place, soil in problem.named_soils.items():
        yield from _strength_faults(f"{place}.", soil)
        if soil.ru is not None and soil.piezometric_line is not None:
            yield Fault(f"{place}.piezometric_line", "ru sets this soil's pore pressure too. Keep one of the two.")
        if soil.van_genuchten and soil.van_genuchten[1] <= 1:
            yield Fault(f"{place}.van_genuchten", f"n is {show(soil.van_genuchten[1])}; give [α, n] with n > 1.")
    if problem.seepage and problem.drawdown:
        yield Fault(
            "drawdown",
            "a rapid drawdown does not go with [seepage]. Take [seepage] away, and give the water before the drawdown "
            "as water.table; the phreatic line of a run without [drawdown] shows where that lies.",
        )
    else:
        yield from _water_faults(problem)
        if problem.seepage:
            yield from seepage_faults(problem, problem.seepage)
    for number, element in enumerate(problem.reinforcement, 1):
        if element.line and element.line[0] == element.line[1]:
            yield Fault(f"reinforcement.{number}.line", "its head and its tip are the same point.")
        if element.bond is not None and element.interface_angle is not None:
            yield Fault(f"reinforcement.{number}.bond", "give either bond or interface_angle; not both.")


def _strength_faults(at: str, soil: Soil) -> Iterator[Fault]:
    if soil.strength is None:  # its own fault has been found
        return
    for kind, names in ENVELOPE_KEYS.items():
        for name in names:
            if kind != soil.strength and getattr(soil, name) is not None:
                yield Fault(at + name, f'it goes with strength = "{kind}", but this soil has "{soil.strength}".')
            elif kind == soil.strength and soil.is_curved and getattr(soil, name) is None and name not in OPTIONAL_KEYS:
                yield Fault(at + name, f'this key is missing. strength = "{kind}" takes {", ".join(names)}.')
    if soil.is_curved:
        for name in ("suction_angle", "cohesion_gradient"):
            if getattr(soil, name):
                yield Fault(at + name, "it does not go with a curved envelope.")
        if soil.is_undrained:
            yield Fault(at + "strength", "an undrained strength for drawdown needs c′ and φ′, not a curved envelope.")
    given = [[name for name in pair if getattr(soil, name) is not None] for pair in UNDRAINED_KEYS]
    if all(given):
        yield Fault(at + given[1][0], f"{given[0][0]} gives the undrained strength too. Keep one of the two envelopes.")
    for pair, names_given in zip(UNDRAINED_KEYS, given, strict=True):
        if len(names_given) == 1:
            (missing,) = set(pair) - set(names_given)
            yield Fault(at + missing, f"this key is missing. It goes with {names_given[0]}.")


def _water_faults(problem: Statement) -> Iterator[Fault]:
    water = problem.water
    if water.phreatic and (water.table is None or water.grid):
        yield Fault("water.phreatic", "it corrects the pressure under water.table, so it needs that and no grid.")
    if problem.drawdown and water.table is None:
        yield Fault("drawdown", "it needs water.table, which is the water before the drawdown.")
    if problem.drawdown and water.grid:
        yield Fault("water.grid", "a grid holds one state of the water, so it does not go with [drawdown].")
    if water.grid and _lie_on_one_line(np.array(water.grid)[:, :2]):
        yield Fault("water.grid", "its points lie on one line, so they cover no area.")


def _lie_on_one_line(points: Array) -> bool:
    length, breadth = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return bool(breadth <= NARROWEST_GRID * length)
