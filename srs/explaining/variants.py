"""The classroom slope with one thing added, for each equation that would otherwise have nothing to work on."""

from dataclasses import replace
from typing import Any

from ssa.problem.beyond.drawdown import Drawdown
from ssa.problem.beyond.newmark import Newmark
from ssa.problem.beyond.reinforcement import Reinforcement
from ssa.problem.beyond.seepage import Seepage
from ssa.problem.problem import Problem
from ssa.problem.tables import Crack, Layer, Seismic

NAIL = Reinforcement(line=((20, 5), (36, 1)), capacity=200, bond=30, head_capacity=80, spacing=1.5, action="passive")
SHEET = Reinforcement(line=((24, 7), (36.5, 7)), capacity=150, interface_angle=20, action="active")
RECORD = ((0.0, 0.0), (0.2, 0.35), (0.4, 0.3), (0.7, -0.25), (1.0, 0.0))

CURVED: dict[str, Any] = {"cohesion": None, "friction_angle": None}


def _changed(classroom: Problem, id: str) -> tuple[str, dict[str, Any]] | None:
    """Return what is added for an id, in words and as the parts of the problem that change."""
    fill, clay = classroom.layers

    def with_clay(**keys: Any) -> dict[str, tuple[Layer, Layer]]:
        return {"layers": (fill, replace(clay, **keys))}

    match id:
        case "DD4C":
            return "a tension crack", {"crack": Crack(depth=3, water_depth=2)}
        case "AL4A":
            return "a pore pressure ratio", with_clay(ru=0.25)
        case "RF1" | "RF2":
            return "a nail and a sheet", {"reinforcement": (NAIL, SHEET)}
        case "DD2P":
            return "flow along its water table", {"water": replace(classroom.water, phreatic=True)}
        case "SE1" | "SE2":
            soils = replace(fill, conductivity=1e-5, van_genuchten=(0.8, 2.0)), replace(clay, conductivity=2e-6)
            floor = Layer(top=((0, -6), (50, -6)), impenetrable=True)
            water, seepage = replace(classroom.water, table=None), Seepage(left_level=2, right_level=7)
            return "seepage", {"layers": (*soils, floor), "water": water, "seepage": seepage}
        case "RD1" | "RD2":
            water = replace(classroom.water, table=((0, 8), (50, 8)))
            fall = {"water": water, "drawdown": Drawdown(table=((0, 2), (50, 2))), "seismic": Seismic()}
            return "a drawdown and no earthquake", fall | with_clay(r_cohesion=26, r_friction_angle=12)
        case "CE1":
            return "a power curve", with_clay(**CURVED, strength="power", power_coefficient=2.5, power_exponent=0.7)
        case "CE2":
            return "weak rock", with_clay(**CURVED, strength="hoek-brown", intact_strength=2000, gsi=20, mi=6)
        case "NM1":
            return "an earthquake's record", {"newmark": Newmark(record=RECORD, yield_coefficient=0.2)}
    return None


def with_use_for(id: str, classroom: Problem) -> Problem:
    """Return the classroom slope, with anything that an id needs. Its title then says what was added."""
    if (changed := _changed(classroom, id)) is None:
        return classroom
    words, parts = changed
    return replace(classroom, title=f"{classroom.title}, with {words}", **parts)
