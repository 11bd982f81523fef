"""The defaults that stand in for what the input leaves out."""

from collections.abc import Iterator

from ssa.problem.keys import soil_value
from ssa.problem.problem import Problem
from ssa.problem.tables import Soil
from ssa.problem.units import UNITS


def defaults_assumed(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each line that was made or cut, and each physical value that is left to a default."""
    units, wet = UNITS[problem.units], bool(problem.water_table or problem.seepage)

    def lacking(name: str) -> str:
        phrases = []
        for kind, soils in (("layer", problem.soils), ("zone", problem.zones)):
            if numbers := [str(n) for n, soil in enumerate(soils, 1) if getattr(soil, name) is None]:
                phrases.append(f"{kind}{'s' * (len(numbers) > 1)} {', '.join(numbers)}")
        return " and ".join(phrases)

    yield from problem.geometry.changes
    for name, unit in (("youngs_modulus", f" {units.stress}"), ("poissons_ratio", "")):
        if layers := lacking(name):
            value = soil_value(problem, Soil(), name)
            yield f"{name} = {value:g}{unit} in {layers}: the SRS's typical value, used by RFEM only."
    if wet and (layers := lacking("saturated_unit_weight")):
        yield f"saturated_unit_weight = unit_weight in {layers}."
    if problem.water.unit_weight is None and (
        wet or problem.geometry.piezometric or (problem.crack and problem.crack.water_depth)
    ):
        yield f"water.unit_weight = {units.water:g} {units.unit_weight}."
    if wet and problem.water.max_suction is None and any(soil.suction_angle for soil in problem.named_soils.values()):
        yield "Suction grows with height above the water table without limit; water.max_suction caps it."
