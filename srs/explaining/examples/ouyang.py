"""Worked examples of the Gauss method. It has no slices, so each shows the point nearest the slice's middle."""

import numpy as np

from srs.explaining.examples.water import head_source
from srs.explaining.run import Run, coordinate
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.extensions.dd4x_water_gradient import water_gradient
from ssa.methods.bases import cut_pieces
from ssa.methods.gauss import INNER, point_columns
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.papers.ou13_interslice_gradient import interslice_gradient
from ssa.papers.ou16_gauss_divisor import gauss_divisor
from ssa.papers.ou19_normal_intensity import normal_intensity
from ssa.papers.ou22_gauss_points import quadrature


def _nearest_point(sheet: Sheet, run: Run) -> int:
    """Say which Gauss point is nearest to the middle of the slice, and return its index in the method's arrays."""
    points = run.result.working.points
    x = points.x[0, INNER]
    number = 1 + int(abs(x - run.slices.x[0, sheet.index]).argmin())
    place = f"({run.user_x(points.x[0, number])}, {coordinate(run.elevation(points.y[0, number]))})"
    sheet.say(
        f"The Gauss method has points, not slices. The numbers below are those at point {number} of {len(x)}, at "
        f"{place}, which is the nearest to the middle of this slice."
    )
    return number


def _at_point(sheet: Sheet, run: Run) -> Values:
    """Return the Gauss solution at that point, with its loads for each unit of x."""
    points, solution = run.result.working.points, run.result.working.solutions["gauss"]
    if solution.fs is None:
        raise NoNumbers(f"the Gauss method has no solution on this surface ({solution.reason}).")
    at = (0, _nearest_point(sheet, run))
    fs, lam = np.array(solution.fs), np.array(solution.lam or 0.0)
    sheet.say(f"The method's solution is FS = {sheet.quantity(fs)} and λ = {sheet.quantity(lam)}.")
    N, E = points.state(fs, lam, with_interslice=True)
    alpha, weight, tan_phi = points.alpha.part(at), points.weight[at], points.tan_phi[at]
    return {
        "fs": fs, "lam": lam, "alpha": alpha, "tan_phi": tan_phi, "m": m_alpha(alpha=alpha, tan_phi=tan_phi, fs=fs),
        "rho": points.V[at] / weight, "g": points.G[at] / weight, "A": points.P_0[at] * alpha.cos / weight,
        "f": points.f[at], "f_prime": 0.0 if points.f_prime is None else points.f_prime[at],
        "N_bar": N[at] / weight, "E": E[at],
    }  # fmt: skip


def ou13(sheet: Sheet, run: Run) -> None:
    """How fast E grows at one point, away from the toe."""
    sheet.work(interslice_gradient, _at_point(sheet, run))


def ou16(sheet: Sheet, run: Run) -> None:
    """The divisor at one point."""
    values = _at_point(sheet, run)
    sheet.work(m_alpha, values)
    sheet.work(gauss_divisor, values)


def ou19(sheet: Sheet, run: Run) -> None:
    """The normal force at one point, for each unit of x."""
    values = _at_point(sheet, run)
    values["m_bar"] = sheet.work(gauss_divisor, values)
    sheet.work(normal_intensity, values)


def ou22(sheet: Sheet, run: Run) -> None:
    """The rule's points and weights, on the highest power that it integrates exactly."""
    count = run.result.problem.analysis.gauss_points
    nodes, weights, _ = quadrature(count)
    power = 2 * count - 1
    sheet.say(
        f"Whichever slice is chosen, the problem has {count} points on each interval, from ξ = 0 to 1. They are tried "
        f"here on ξ^{power}. Each point adds its weight times that."
    )
    terms = [
        sheet.aside(f"point_{k + 1}", "weight * node**power", {"weight": weights[k], "node": nodes[k], "power": power})
        for k in range(count)
    ]
    by_points = sheet.total("Σ(points)", terms, unit="1")
    sheet.say("The exact integral from 0 to 1 is the same.")
    sheet.show(quadrature, {"node": 1.0, "power": power}, results=[by_points])


def dd4x(sheet: Sheet, run: Run) -> None:
    """How fast H grows at one point, away from the toe."""
    section, working = run.section, run.result.working
    if section.table is None:
        raise NoNumbers("it has no water table.")
    at = (0, _nearest_point(sheet, run))
    columns, _, _ = point_columns(section, cut_pieces(section, working.surface), working.points.count)
    x = columns.x[at]
    values: Values = {"y_water": run.water_at(x), "y_ground": run.ground_at(x), "y_slip": run.elevation(columns.y[at])}
    values |= {"gamma_w": run.known["gamma_w"], "alpha": columns.alpha.part(at), "beta": columns.beta.part(at)}
    values["table_gradient"] = section.gradient[section.table, section.cell(x)]
    if head_source(run, sheet.index):
        sheet.say(
            "As in DD4, these pressures are those of still water under the table, and not of the more exact head."
        )
    values["u_base"] = sheet.aside("u_base", "gamma_w * max(y_water - y_slip, 0)", values)
    values["u_top"] = sheet.aside("u_top", "gamma_w * max(y_water - y_ground, 0)", values)
    sheet.work(water_gradient, values)


EXAMPLES = {"OU13": ou13, "OU16": ou16, "OU19": ou19, "OU22": ou22, "DD4X": dd4x}
