"""The Gauss method has no slices, so its worked examples use the point nearest to the slice's middle."""

import numpy as np

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope, coordinate
from srs.explaining.water import head_source
from srs.language.item import Values, as_array
from ssa.extensions.dd4x_water_gradient import water_gradient
from ssa.methods.bases import cut_pieces
from ssa.methods.gauss import INNER, point_columns
from ssa.papers.ou7_m_alpha import m_alpha
from ssa.theory.quantities import Angle, Array


def nearest_point(example: Example, slope: ExampleSlope) -> int:
    """Say which Gauss point is nearest to the middle of the slice, and return its index in the method's arrays."""
    points = slope.result.working.points
    x = points.x[0, INNER]
    number = 1 + int(abs(x - slope.slices.x[0, example.index]).argmin())
    place = f"({slope.user_x(points.x[0, number])}, {coordinate(slope.elevation(points.y[0, number]))})"
    example.say(
        f"The Gauss method has points, not slices. The numbers below are those at point {number} of {len(x)}, at "
        f"{place}, which is the nearest to the middle of this slice."
    )
    return number


def values_at_point(example: Example, slope: ExampleSlope, point: int) -> Values:
    """Return the Gauss solution at a point, with its loads for each unit of x."""
    points, solution = slope.result.working.points, slope.result.working.solutions["gauss"]
    if solution.fs is None:
        raise NoNumbers(f"the Gauss method has no solution on this surface ({solution.reason}).")
    at = (0, point)
    fs, lam = np.array(solution.fs), np.array(solution.lam or 0.0)
    example.say(f"The method's solution is FS = {example.quantity(fs)} and λ = {example.quantity(lam)}.")
    N, E = points.state(fs, lam, with_interslice=True)
    alpha, weight, tan_phi = points.alpha.part(at), points.weight[at], points.tan_phi[at]
    return {
        "fs": fs, "lam": lam, "alpha": alpha, "tan_phi": tan_phi, "m": m_alpha(alpha=alpha, tan_phi=tan_phi, fs=fs),
        "rho": points.V[at] / weight, "g": points.G[at] / weight, "A": points.P_0[at] * alpha.cos / weight,
        "f": points.f[at], "f_prime": 0.0 if points.f_prime is None else points.f_prime[at],
        "N_bar": N[at] / weight, "E": E[at],
    }  # fmt: skip


def column_at(slope: ExampleSlope, point: int) -> Values:
    """Return the place, the angles, the loads and the strength of a column of unit width above a point."""
    section, working, at = slope.section, slope.result.working, (0, point)
    columns, _, _ = point_columns(section, cut_pieces(section, working.surface), working.points.count)
    names = ("x", "y", "W", "K_E", "U_t", "Q", "U_b", "base_length", "c", "tan_phi", "alpha", "beta", "omega")
    column = {name: np.broadcast_to(as_array(getattr(columns, name)), columns.x.shape)[at] for name in names}
    return {**column, "u": column["U_b"] / column["base_length"]}


def show_water_gradient(example: Example, slope: ExampleSlope, point: int) -> Array:
    """Show how fast H grows at a point, away from the toe, and return that."""
    section, column = slope.section, column_at(slope, point)
    x = column["x"]
    values: Values = {
        "y_water": slope.water_at(x),
        "y_ground": slope.ground_at(x),
        "y_slip": slope.elevation(column["y"]),
        "gamma_w": slope.known["gamma_w"],
        "alpha": Angle.from_radians(column["alpha"]),
        "beta": Angle.from_radians(column["beta"]),
        "table_gradient": section.gradient[section.table, section.cell(x)],
    }
    if head_source(slope, example.index):
        example.say(
            "As in DD4, these pressures are those of still water under the table, and not of the more exact head."
        )
    values["u_base"] = example.aside("u_base", "gamma_w * max(y_water - y_slip, 0)", values)
    values["u_top"] = example.aside("u_top", "gamma_w * max(y_water - y_ground, 0)", values)
    return example.work(water_gradient, values)
