"""The section of a problem that goes beyond the SRS."""

from dataclasses import replace

import numpy as np

from ssa.beyond.additions import ProblemAdditions
from ssa.beyond.pore_pressures.head_field import HeadField, grid_field
from ssa.beyond.pore_pressures.heads import OwnHeads
from ssa.beyond.reinforcement.elements import make_elements
from ssa.beyond.strength.envelopes import envelope_of, with_typical_tangents
from ssa.problem.keys import water_weight
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.slope.building import build_section
from ssa.slope.section import Section


def section_with_additions(problem: Problem, direction: str) -> Section:
    """Return the section with the problem's own water, its curved envelopes and its reinforcement."""
    field, water_table = water_of(problem)
    tables = list(filter(None, [problem.geometry.drawn_down, water_table]))
    piezometric = list(dict.fromkeys(problem.geometry.piezometric.values()))
    section = build_section(problem, direction, tables, other_lines=piezometric)

    places = [list(problem.named_soils)[number] for number in problem.strata.soils]
    numbers = {line: len(section.y) - len(piezometric) + k for k, line in enumerate(piezometric)}
    own_lines = np.array([numbers.get(problem.geometry.piezometric.get(place, ()), 0) for place in places])
    soils = [problem.named_soils[place] for place in places]
    envelopes = tuple(envelope_of(soil, stratum) for stratum, soil in enumerate(soils) if soil.is_curved)
    additions = ProblemAdditions(OwnHeads(field, own_lines if piezometric else None), envelopes)

    section = with_typical_tangents(replace(section, additions=additions), envelopes)
    if problem.reinforcement:  # a sheet's grip depends on the pore pressures
        return replace(section, additions=replace(additions, elements=make_elements(section)))
    return section


def water_of(problem: Problem) -> tuple[HeadField | None, Line | None]:
    """Return any field of heads, and the water table. A solution of the seepage gives both."""
    if problem.seepage:
        from ssa.beyond.seepage.flow import solved_flow  # scikit-fem and scipy are slow to load

        flow = solved_flow(problem)
        return flow.field, flow.table
    grid = problem.water.grid
    return grid_field(grid, water_weight(problem)) if grid else None, problem.water_table
