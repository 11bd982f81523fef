"""Hand tables for the Gauss method, whose rows are points instead of slices."""

import numpy as np

from ssa.methods.gauss import INNER, Gauss
from ssa.methods.solution import FORCE_X, MOMENT, Solution
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.problem.units import Units
from ssa.report.page.sheet import Column, Sheet, printed, ratio, terms
from ssa.theory.quantities import Array
from ssa.theory.t3_shear_strength import shear_strength


def gauss_sheets(points: Gauss, solution: Solution, units: Units) -> list[Sheet]:
    """Return the loads and normal forces at the points, and each factor that the solution rests on."""
    assert solution.fs is not None
    fs, lam, alpha = np.array([[solution.fs]]), np.array([[solution.lam or 0.0]]), points.alpha
    N, E = points.state(fs, lam, with_interslice=True)
    P = shear_strength(sigma_eff=N, tan_phi=points.tan_phi, c=points.P_0)
    m = m_alpha(alpha=alpha, tan_phi=points.tan_phi, fs=fs)
    m_bar = gauss_divisor(m=m, lam=lam, f=points.f, alpha=alpha, tan_phi=points.tan_phi, fs=fs)
    has_crack_water = bool(points.G[0, -1] or points.M[0, -1])
    shown = slice(1, None) if has_crack_water else INNER

    def column(symbol: str, unit: str, values: Array, meaning: str = "", formula: str = "", source: str = "") -> Column:
        return Column(symbol, unit, np.broadcast_to(values, N.shape)[0, shown], meaning, formula, source)

    def summed(symbol: str, unit: str, values: Array) -> Column:
        return column(symbol, unit, values)._replace(summed=True)

    force, length, moment = units.force, units.length, units.moment
    loads = [
        column("w", length, points.weight, "the width that the point stands for", source="OU22"),
        column("α", "°", alpha.degrees, source="DD5"),
        column("tan φ′", "", points.tan_phi, source="T3"),
        column("V", force, points.V, "all the downward load on that width", source="GD7"),
        column("G", force, points.G, "all the horizontal load, positive into the slope", source="GD7"),
        column("P_0", force, points.P_0, "the base's strength under no normal force: (c′ − u tan φ′) w / cos α"),
        column("f", "", points.f, "the interslice function", source="GD5"),
    ]
    about_loads = "Each integral along the surface becomes a sum over a few points, which are numbered from the toe."
    if has_crack_water:
        about_loads += " The last row is the uphill end, which carries the water in the crack."

    normal = []
    if points.f_prime is not None:
        normal = [
            column("E", force, E, "the interslice normal force, integrated from the toe", source="OU13"),
            column("Δf", "", points.f_prime * points.weight, "the gradient of f, times w")._replace(form=".5f"),
        ]
    shear = terms(("+ f (G + P_0 cos α / FS)", True), ("+ E Δf", normal))
    N_formula = f"(V − P_0 sin α / FS + λ ({shear})) / m̄"
    m_formula = "cos α + sin α tan φ′ / FS + λ f (sin α − cos α tan φ′ / FS)"
    normal += [
        column("m̄", "", m_bar, "which is m_α with the interslice shear allowed for", m_formula, "OU16"),
        column("N", force, N, "the total normal force on the base", N_formula, "OU19"),
        column("P", force, P, "the base's strength", "P_0 + N tan φ′", "GD3"),
    ]
    about_normal = f"This is the last iteration, with FS = {fs.item():.4f} and λ = {printed(lam.item(), '.4f')}."

    totals, sums = [], []
    if FORCE_X in solution.balances:
        resisting, driving = (
            summed("P cos α", force, P * alpha.cos),
            summed("N sin α − G", force, N * alpha.sin - points.G),
        )
        totals += [resisting, driving]
        sums.append(ratio("F_f", above=[("+", resisting)], below=[("+", driving)])[0])
    if MOMENT in solution.balances:
        resisting, driving = (
            summed("P r", moment, P * points.r),
            summed("M − N d", moment, points.M - N * points.offset),
        )
        totals += [
            column("r", length, points.r, "the arm of P about a circle's centre, or else about a point above the mass"),
            column("d", length, points.offset, "the arm of N about it"),
            column("M", moment, points.M, "the loads' moment about it"),
            resisting,
            driving,
        ]
        sums.append(ratio("F_m", above=[("+", resisting)], below=[("+", driving)])[0])
    about_totals = (
        "The horizontal forces give one factor (AL8) and the moments another (AL6). At the right λ they agree."
    )
    if solution.lam is None:
        about_totals = "On this surface one equation of equilibrium fixes the factor, whatever λ is."
    return [
        Sheet("The loads at the Gauss points", about_loads, loads, row_name="point"),
        Sheet("The forces on the base", about_normal, normal, row_name="point"),
        Sheet("The factor", about_totals, totals, tuple(sums), row_name="point"),
    ]
