"""Steady seepage through a problem's soil: its refined mesh, and what the methods take from the solution."""

from dataclasses import dataclass, replace

import numpy as np

from ssa.beyond.pore_pressures.head_field import HeadField, head_field
from ssa.beyond.seepage.boundaries import Stretch, conditions, stretches
from ssa.beyond.seepage.curves import Curves, soil_curves, with_a_thousandth
from ssa.beyond.seepage.mesh import divided, first_flow_mesh
from ssa.beyond.seepage.model import FlowModel
from ssa.beyond.seepage.outline import Outline, soil_outline
from ssa.beyond.seepage.refinement import too_large
from ssa.beyond.seepage.solver import CONVERGED, ON_THE_WAY, FlowError, solve_pressure_heads
from ssa.beyond.seepage.water_table import find_ponds, water_table
from ssa.continuum.triangulation import MeshError
from ssa.errors import NoSolutionError, refuse
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.theory.quantities import Array

MOST_REFINEMENTS, MOST_NODES = 7, 20_000
"""At a sharp corner the flow is never smooth, so the dividing of the triangles must be stopped."""

HARMLESS_FLOW, HARMLESS_HEAD = 0.05, 0.005
"""Dry soil does no harm if it changes the flow by less than the first share, and the mean pore pressure of every soil
by less than the second share of the range of the heads."""

MOST_KEPT = 4


@dataclass(frozen=True, eq=False)
class Flow:
    """The solution, in the user's coordinates. ``flux`` and ``conductivity`` are by triangle, and ``head`` by point."""

    points: Array
    triangles: Array
    head: Array
    flux: Array
    carried_flux: Array
    """The flux as the mesh's edges carry it, which balances at every node even where the soil is unsaturated."""
    conductivity: Array
    field: HeadField
    table: Line
    total: float
    """The inflow, for each unit of width."""
    siphoned: float
    """The part of it that suction draws above the level of the highest water."""
    exit_y: float | None
    """The top of the wet part of the seepage face."""
    stranded: list[Array]
    """The saturated points of each body of soil that no known head reaches."""
    is_confined: bool
    curves: Curves
    """The constants of SE2 that were used, by soil."""


_solved: dict[object, Flow] = {}


def solved_flow(problem: Problem) -> Flow:
    """Return a problem's flow. It is solved once, and serves every problem with the same shape and conductivities."""
    assert problem.seepage is not None
    soils = [(s.conductivity, s.conductivity_ratio, s.van_genuchten) for s in problem.named_soils.values()]
    key = (problem.units, *problem.strata.tops, *problem.strata.soils, *soils, replace(problem.seepage, probes=None))
    flow = _solved.get(key) or _solve(problem)
    _solved[key] = flow
    for oldest in list(_solved)[:-MOST_KEPT]:
        _solved.pop(oldest, None)
    return flow


def _solve(problem: Problem) -> Flow:
    assert problem.seepage is not None
    outline = soil_outline(problem)
    parts = stretches(problem, outline)
    is_confined = all(part.head is not None for part in parts)
    try:
        model, pressure_head = _refined_solution(problem, outline, parts, soil_curves(problem, is_confined))
    except MeshError as error:
        raise refuse(
            "layer", f"the seepage cannot mesh this section: {error}. Draw its lines with fewer points."
        ) from None
    except FlowError as error:
        advice = "A wider seepage.fringe, or a smaller α of van_genuchten, makes the flow easier to solve."
        raise NoSolutionError(f"The seepage did not converge: {error}. {advice}") from None
    if problem.seepage.fringe is not None and not is_confined:
        model, pressure_head = _with_the_usual_dry_share(model, pressure_head)

    mesh, balance, head = model.mesh, model.balance(pressure_head), pressure_head + model.y
    field, is_still = head_field(mesh.points, mesh.triangles, head), balance.total <= model.flow_rounding(balance)
    return Flow(
        points=mesh.points,
        triangles=mesh.triangles,
        head=head,
        flux=model.flux(pressure_head),
        carried_flux=model.carried_flux(balance),
        conductivity=mesh.conductivity * model.corner_k_r(pressure_head).mean(axis=1, keepdims=True),
        field=field,
        table=water_table(problem, find_ponds(problem, outline, parts), model, pressure_head, field),
        total=0.0 if is_still else balance.total,
        siphoned=0.0 if is_still else model.siphoned(balance),
        exit_y=float(model.y[balance.seeps].max()) if balance.seeps.any() else None,
        stranded=model.stranded_water(pressure_head),
        is_confined=is_confined,
        curves=model.curves,
    )


def _refined_solution(
    problem: Problem, outline: Outline, parts: list[Stretch], curves: Curves
) -> tuple[FlowModel, Array]:
    """Solve on ever finer meshes. The first starts full of still water, and each of the others from the one before."""
    top_head = max((part.head for part in parts if part.head is not None), default=0.0)
    marks = outline.points(np.unique([[part.start, part.stop] for part in parts]))
    mesh = first_flow_mesh(problem, marks, water_height=top_head - outline.corners[:, 1].min())
    pressure_head = top_head - mesh.points[:, 1]
    for count in range(MOST_REFINEMENTS + 1):
        model = FlowModel(mesh, conditions(outline, parts, mesh.points, mesh.rim), curves)
        pressure_head = solve_pressure_heads(model, pressure_head, ON_THE_WAY)
        chosen = too_large(problem, model, pressure_head)
        if count == MOST_REFINEMENTS or len(mesh.points) > MOST_NODES or not len(chosen):
            break
        field, mesh = head_field(mesh.points, mesh.triangles, pressure_head), divided(mesh, chosen)
        pressure_head = np.r_[pressure_head, field.at(*mesh.points[len(pressure_head) :].T)]
    return model, solve_pressure_heads(model, pressure_head, CONVERGED)


def _with_the_usual_dry_share(model: FlowModel, pressure_head: Array) -> tuple[FlowModel, Array]:
    """Return the solution in which every soil keeps a thousandth above a stated fringe, if that does no harm.

    Other programs pair a fringe with that share, so a published case needs it to be reproduced. Where it would siphon
    water over a core or suck a clay dry, the given solution stands.
    """
    usual = replace(model, curves=with_a_thousandth(model.curves))
    try:
        with_usual = solve_pressure_heads(usual, pressure_head, CONVERGED)
    except FlowError:
        return model, pressure_head
    flow, usual_flow = model.balance(pressure_head).total, usual.balance(with_usual).total
    change = model.mesh.soil_means(abs(np.maximum(with_usual, 0.0) - np.maximum(pressure_head, 0.0)))
    if abs(usual_flow - flow) < HARMLESS_FLOW * flow and change.max() < HARMLESS_HEAD * model.head_range(pressure_head):
        return usual, with_usual
    return model, pressure_head
