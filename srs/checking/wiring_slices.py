"""Runs of the methods of slices, held against the problem's geometry and against the free body."""

from dataclasses import replace
from typing import Any

import numpy as np

from srs.checking.comparing import same
from srs.checking.slopes import BENT, EVERYTHING
from srs.deriving import free_body as body
from srs.language.algebra import evaluate
from srs.language.item import as_array
from ssa.analysis import configure
from ssa.locating import CriticalMass, locate
from ssa.methods.solution import FORCE_X, FORCE_Y, MOMENT
from ssa.methods.working.thrust_line import thrust_heights, thrust_line
from ssa.problem.problem import Problem

LEVELS = 4000
"""A column is weighed, and an interface's water added up, at this many heights."""

SAMPLED = 1e-3
"""The relative error that this leaves."""


def _height(line: Any, x: Any) -> Any:
    return np.interp(x, *np.transpose(line))


def _levels(x: Any, y: Any) -> tuple[Any, Any]:
    """Return evenly spaced heights from some points up to the ground, by level and point, and their spacing."""
    spacing = (_height(EVERYTHING.layers[0].top, x) - y) / LEVELS
    return y + (np.arange(LEVELS)[:, None] + 0.5) * spacing, spacing


def _of_soil(name: str, x: Any, y: Any) -> Any:
    """Return a property of the soil at some points, or NaN where the soil has no such key."""
    layer = sum(_height(one.top, x) > y for one in EVERYTHING.layers[1:])
    return np.array([getattr(one, name) for one in EVERYTHING.layers], dtype=float)[layer]


def loads_follow_from_the_problem() -> None:
    """Each slice's size, weight, water, loads and strength are those worked out afresh from the input."""
    problem, s = EVERYTHING, locate(EVERYTHING)[0].slices
    assert problem.crack is not None
    (load,), ground, table, gamma_w = problem.loads, problem.layers[0].top, problem.water.table, 9.8
    x_side, y_side = s.x_edge[0], s.y_edge[0]
    x, y, b = (x_side[1:] + x_side[:-1]) / 2, (y_side[1:] + y_side[:-1]) / 2, np.diff(x_side)
    rise, top_rise = np.diff(y_side), np.diff(_height(ground, x_side))
    same("b", s.b, b)
    same("h", s.h, _height(ground, x) - y)
    same("alpha", s.alpha, np.arctan2(rise, b))
    same("beta", s.beta, np.arctan2(top_rise, b))

    levels, spacing = _levels(x, y)
    dry, wet = _of_soil("unit_weight", x, levels), _of_soil("saturated_unit_weight", x, levels)
    weights = b * spacing * np.where((levels < _height(table, x)) & np.isfinite(wet), wet, dry)
    W = weights.sum(axis=0)
    same("W", s.W, (1 - problem.seismic.kv) * W, SAMPLED)
    same("K_E", s.K_E, problem.seismic.kh * W, SAMPLED)
    same("h_g", s.h_g, (weights * (levels - y)).sum(axis=0) / W, SAMPLED)

    head, ru = _height(table, x) - y, _of_soil("ru", x, y)
    same("U_b", s.U_b, np.hypot(b, rise) * np.where(ru > 0, ru * W / b, gamma_w * head.clip(0)), SAMPLED)
    same("U_t", s.U_t, np.hypot(b, top_rise) * gamma_w * (_height(table, x) - _height(ground, x)).clip(0))
    levels, spacing = _levels(x_side, y_side)
    H = (spacing * gamma_w * (_height(table, x_side) - levels).clip(0)).sum(axis=0)
    depth = problem.crack.water_depth
    same("H", s.H, np.append(H[:-1], gamma_w * depth**2 / 2), SAMPLED)
    same("the crack's moment", s.ends.thrust_moment, gamma_w * depth**3 / 6)

    Q = (load.pressure or 0) * b * (x > np.min(load.x)) * (x < np.max(load.x))
    same("Q sin(omega)", s.Q * s.omega.sin, Q * np.sin(np.radians(load.angle)))
    same("Q cos(omega)", s.Q * s.omega.cos, Q * np.cos(np.radians(load.angle)))
    suction = gamma_w * (-head).clip(0)
    same("c", s.c, _of_soil("cohesion", x, y) + suction * np.tan(np.radians(_of_soil("suction_angle", x, y))))
    same("tan(phi)", s.tan_phi, np.tan(np.radians(_of_soil("friction_angle", x, y))))


def _on_the_free_body(run: CriticalMass) -> dict[str, Any]:
    """Return a solution's values under the free body's symbols, with the interslice forces at no height."""
    s, forces = run.slices, run.solution.forces
    assert forces is not None
    none = np.zeros(s.b.size + 1)
    names = ("b", "h", "h_g", "alpha", "beta", "omega", "W", "K_E", "U_t", "Q")
    values = {name: as_array(getattr(s, name)) for name in names} | {"N": forces.N_eff + s.U_b, "S": forces.S}
    sides = {"E": forces.E, "X": forces.X, "H": s.H[0], "z": none, "z_w": none}
    for name, on_sides in sides.items():
        on_sides = none if on_sides is None else on_sides
        values |= {f"{name}_left": on_sides[:-1], f"{name}_right": on_sides[1:]}
    return values


def _check_free_body(problem: Problem, method: str) -> CriticalMass:
    run = locate(configure(problem, method=method))[0]
    s, solution, values = run.slices, run.solution, _on_the_free_body(run)
    assert solution.forces is not None
    weight, (horizontal, vertical) = s.W.sum(), (evaluate(part, values) for part in body.net_force())
    strength = solution.forces.N_eff * s.tan_phi + s.c * s.b / s.alpha.cos
    same(f"{method}'s strength", solution.forces.P, strength)
    same(f"{method}'s mobilised shear", solution.forces.S, strength / run.fs)
    if FORCE_Y in solution.balances:
        same(f"{method}'s vertical balance", vertical, 0, scale=weight)
    if FORCE_X in solution.balances:
        same(f"{method}'s horizontal balance", horizontal, 0, scale=weight)
        same(f"{method}'s force on the crest", values["E_right"][-1], 0, scale=weight)
    if MOMENT in solution.balances:
        x_pivot, y_pivot = (0.0, 0.0) if s.ends.center is None else s.ends.center[0]
        about_bases = evaluate(body.net_moment(body.FORCES), values).sum() - s.ends.thrust_moment.item()
        of_the_rest = (horizontal * (s.y - y_pivot) - vertical * (s.x - x_pivot)).sum()
        same(f"{method}'s balance of moments", about_bases + of_the_rest, 0, scale=weight * s.b.sum())
    return run


def rigorous_methods_hold_the_free_body() -> None:
    """Morgenstern-Price and Spencer keep every slice at rest, with X = lambda f E."""
    for problem in (EVERYTHING, BENT):
        for method in ("morgenstern-price", "spencer"):
            run = _check_free_body(problem, method)
            s, forces = run.slices, run.solution.forces
            assert forces is not None and forces.E is not None and forces.X is not None
            place = (s.x_edge[0] - s.x_edge[0, 0]) / s.b.sum()
            f = 1.0 if method == "spencer" else np.sin(np.pi * place)
            same(f"{method}'s interslice shear", forces.X, (run.solution.lam or 0.0) * f * forces.E)

            z = np.nan_to_num(thrust_heights(s, forces.E, forces.X, smallest=0.0))
            heights = {"z_left": z[:-1], "z_w_left": z[:-1], "z_right": z[1:], "z_w_right": z[1:]}
            moments = evaluate(body.net_moment(body.FORCES), _on_the_free_body(run) | heights)
            same(f"{method}'s line of thrust", moments, 0, scale=s.W.sum() * s.b.sum())


def heights_hold_the_free_body() -> None:
    """With H at the centroid of its pressure and E on the line of thrust, no slice turns."""
    run = locate(BENT)[0]
    s, forces = run.slices, run.solution.forces
    assert forces is not None and forces.E is not None and forces.X is not None
    line = thrust_line(run.mass.section, s, forces.E, forces.X)
    z, z_w = np.nan_to_num(line.z), np.nan_to_num(line.z_w)

    x, y = s.x_edge[0, :-1], s.y_edge[0, :-1]  # the last interface is the crack, which has its own water
    levels, spacing = _levels(x, y)
    pushes = spacing * 9.8 * (_height(BENT.water.table, x) - levels).clip(0)
    same("the moment of H", (s.H[0] * z_w)[:-1], (pushes * (levels - y)).sum(axis=0), SAMPLED)

    heights = {"z_left": z[:-1], "z_right": z[1:], "z_w_left": z_w[:-1], "z_w_right": z_w[1:]}
    moments = evaluate(body.net_moment(body.FORCES), _on_the_free_body(run) | heights)
    same("a slice's moment", [moments[0], line.left_over], 0, scale=s.W.sum() * s.b.sum())


def simpler_methods_hold_what_they_claim() -> None:
    """Bishop, Janbu and the ordinary methods balance the forces and moments that they claim to."""
    _check_free_body(EVERYTHING, "bishop")
    _check_free_body(BENT, "janbu")
    for method in ("ordinary", "ordinary-modified"):
        run = _check_free_body(EVERYTHING, method)
        s, values = run.slices, _on_the_free_body(run) | {"H_left": 0.0, "H_right": 0.0}
        across = evaluate(body.net_force().dot(body.ACROSS), values)
        water_left_on = s.U_b * s.alpha.sin**2 if method == "ordinary-modified" else 0.0
        same(f"{method}'s balance across the bases", across, water_left_on, scale=s.W.sum())


def every_route_reaches_one_root() -> None:
    """Gauss points, fine slices and each of the solvers for lambda reach the same root."""
    for problem in (EVERYTHING, replace(BENT, analysis=replace(BENT.analysis, interslice_forces="total"))):
        sliced = locate(configure(problem, slices=400))[0]
        points = locate(configure(problem, method="gauss", gauss_points=8))[0]
        same("the Gauss method's root", [points.fs, points.solution.lam], [sliced.fs, sliced.solution.lam], 2e-4)
        fine, exact = sliced.solution.forces, points.solution.forces
        assert fine is not None and fine.x_between is not None and exact is not None
        inside = exact.x < fine.x_between[-2]  # in the last slice, E drops to the crack's own thrust
        for name in ("E", "X"):
            between_slices = np.interp(exact.x, fine.x_between, getattr(fine, name))
            same(f"the Gauss method's {name}", getattr(exact, name)[inside], between_slices[inside], 2e-3)
        for name in ("N_eff", "P", "S"):
            same(f"the Gauss method's total {name}", getattr(exact, name).sum(), getattr(fine, name).sum(), 2e-4)
    parallel = locate(configure(EVERYTHING, method="gauss", interslice="constant", gauss_points=16))[0]
    same("the Gauss method's audit beside a wet crack", parallel.audit and parallel.audit.error, 0, 1e-6, scale=1)
    fast = locate(BENT)[0]
    for solver in ("newton", "secant", "plain"):
        other = locate(configure(BENT, lambda_solver=solver))[0]
        same(f"the {solver} solver's root", [other.fs, other.solution.lam], [fast.fs, fast.solution.lam], 1e-6)


RUNS = {
    loads_follow_from_the_problem: "DD1 DD2 DD3 DD4 DD5 DD6 DD7 DD8 AL3 AL4A OU1 DD4C",
    rigorous_methods_hold_the_free_body: "GD1 GD3 GD4 GD5 GD6 DD9 DD10 DD11 IM1 IM2 IM3 T3 T4 NA6 NA7 GD2",
    heights_hold_the_free_body: "GD6 DD4",
    simpler_methods_hold_what_they_claim: "GD3 GD4 AL4 AL6 AL8 OU7 NA1",
    every_route_reaches_one_root: "IM1 IM2 IM3 OU13 OU16 OU19 OU22 OUS AL11 AL13 DD4X",
}
