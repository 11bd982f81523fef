"""The defaults that stand in for what the input leaves out."""

from collections.abc import Iterator

from ssa.problem.keys import soil_value
from ssa.problem.problem import Problem
from ssa.problem.tables import Layer
from ssa.problem.units import UNITS


def defaults_assumed(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each physical value that the input leaves to a default."""
    units, wet = UNITS[problem.units], bool(problem.water.table)

    def lacking(name: str) -> str:
        numbers = [str(n) for n, soil in enumerate(problem.soils, 1) if getattr(soil, name) is None]
        return f"layer{'s' * (len(numbers) > 1)} {', '.join(numbers)}" if numbers else ""

    for name, unit in (("youngs_modulus", f" {units.stress}"), ("poissons_ratio", "")):
        if layers := lacking(name):
            value = soil_value(problem, Layer(top=()), name)
            yield f"{name} = {value:g}{unit} in {layers}: the SRS's typical value, used by RFEM only."
    if wet and (layers := lacking("saturated_unit_weight")):
        yield f"saturated_unit_weight = unit_weight in {layers}."
    if problem.water.unit_weight is None and (wet or (problem.crack and problem.crack.water_depth)):
        yield f"water.unit_weight = {units.water:g} {units.unit_weight}."
    if wet and problem.water.max_suction is None and any(soil.suction_angle for soil in problem.soils):
        yield "Suction grows with height above the water table without limit; water.max_suction caps it."
