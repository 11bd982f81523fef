"""The reported forces balance, as far as each method says that they do.

The sums are made afresh, with vectors as complex numbers, and share nothing with the program's own audit. A load is
a pair: a force, and the point where it acts. On slices the loads are those of the reported table. At Gauss points
they are worked out here from the problem itself.
"""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import strategies as st
from numpy.polynomial import legendre
from pytest import approx

import ssa
from ssa.methods.set_angles import SET_ANGLES
from ssa.problem.tables import METHODS
from ssa.report.slices_csv import slice_columns
from tests.problems import simple
from tests.properties import further_slopes, holds, slopes

FORCES = st.sampled_from(["effective", "total"])
CRACKS = st.sampled_from([0, 0.15])
"""The depth of a crack full of water, as a share of the slope's height."""

RIGOROUS, JANBU, ORDINARY = (
    ["morgenstern-price", "spencer"],
    ["janbu", "janbu-corrected"],
    ["ordinary", "ordinary-modified"],
)

GAMMA_W = 9.81

SOLVED = 1e-8
"""A sum over slices is exact, so what is left is the solvers' tolerance. This is a share of the mass's weight."""

POINTS, INTEGRATED = 16, 1e-6
"""A sum over Gauss points is exact only in the limit. So many points must meet the limit that slices are audited to."""


def analysed(problem, crack=0, **settings):
    depth = crack * problem.layers[0].top[-1][1]
    problem = replace(problem, crack=ssa.Crack(depth=depth, water_depth=depth))
    try:
        return ssa.analyze(problem, **{"slices": 20, "rfem_elements": 2, **settings})
    except ssa.NoSolutionError:
        return None


def unit(degrees):
    """Return unit vectors as complex numbers."""
    return np.exp(1j * np.radians(degrees))


def net(loads):
    """Return the net force on each slice, or at each point."""
    return sum(force for force, _ in loads)


def moment(loads, about=0):
    """Return the anticlockwise moment of all the loads."""
    return sum(np.sum((np.conj(place - about) * force).imag) for force, place in loads)


def in_the_crack(result):
    """Return the load of the water that fills the crack: a triangle of pressure."""
    depth = result.problem.crack.depth
    return -GAMMA_W * depth**2 / 2, complex(*result.surface.points[-1]) + 1j * depth / 3


def moment_left_over(result, loads, weight, about=0):
    """Return the moment on the whole mass, as a share of its weight times its length."""
    length = abs(complex(*result.surface.points[-1] - result.surface.points[0]))
    return abs(moment([*loads, in_the_crack(result)], about)) / (weight * length)


def applied(result):
    """Return the table, and each load on the slices as a force and the point where it acts."""
    t = {column.name: np.array(column.values) for column in slice_columns(result)}
    base = t["x"] + 1j * t["y_slip"]
    centre, top = base + 1j * result.working.slices.h_g[0], base + 1j * t["h"]
    return t, base, [
        (-1j * t["W"] * (1 - result.problem.seismic.kv) - t["K_E"], centre),
        (-1j * (t["U_t"] * unit(t["beta"]) + t["Q"] * unit(t["omega"])), top),
        (1j * t["U_b"] * unit(t["alpha"]), base),
    ]  # fmt: skip


def on_slices(result):
    """Return the table, and every load but those between slices. Each base must keep to Coulomb's law."""
    t, base, loads = applied(result)
    assert t["P"] == approx(t["c"] * t["base_length"] + t["N_eff"] * t["tan_phi"])
    return t, [*loads, ((t["S"] + 1j * t["N_eff"]) * unit(t["alpha"]), base)]


def assert_each_slice_balances(result, t, loads):
    on_the_right = -(t["E"] + t["H"]) - 1j * t["X"]
    assert abs(net(loads) + np.diff(on_the_right, prepend=0)).max() < SOLVED * t["W"].sum()
    assert abs(on_the_right[-1] - in_the_crack(result)[0]) < SOLVED * t["W"].sum()


def test_every_method_has_a_test_here():
    assert {*RIGOROUS, *JANBU, *ORDINARY, *SET_ANGLES, "bishop", "gauss"} == set(METHODS)


@holds(
    slopes(),
    FORCES,
    CRACKS,
    st.sampled_from(["broyden", "newton", "secant", "best-fit"]),
    methods=RIGOROUS,
    examples=25,
)
def test_every_slice_and_the_whole_mass_balance(method, problem, forces, crack, solver):
    if not (result := analysed(problem, crack, method=method, interslice_forces=forces, lambda_solver=solver)):
        return False
    t, loads = on_slices(result)
    assert t["S"] == approx(t["P"] / result.fs)
    assert_each_slice_balances(result, t, loads)
    assert moment_left_over(result, loads, t["W"].sum()) < SOLVED


@holds(slopes(), FORCES, CRACKS, methods=SET_ANGLES, examples=12)
def test_set_angles_balance_the_forces_on_every_slice(method, problem, forces, crack):
    if not (result := analysed(problem, crack, method=method, interslice_forces=forces)):
        return False
    t, loads = on_slices(result)
    assert t["S"] == approx(t["P"] / result.fs)
    assert_each_slice_balances(result, t, loads)


@holds(further_slopes(), FORCES, CRACKS, methods=RIGOROUS, examples=15, reached=0.7)
def test_a_reinforced_mass_balances_with_each_elements_force_at_its_crossing(method, problem, forces, crack):
    """The table's Q and h have the elements in them. Here those are left out, and the elements are added afresh."""
    if not (result := analysed(problem, crack, method=method, interslice_forces=forces)):
        return False
    t, (own, _, pore, reaction) = on_slices(result)
    assert t["S"] == approx(t["P"] / result.fs)
    (load,), top = problem.loads, t["x"] + 1j * np.interp(t["x"], *np.transpose(problem.ground))
    Q = load.pressure * t["b"] * (t["x"] > load.x[0]) * (t["x"] < load.x[1])
    loads = [own, (-1j * (t["U_t"] * unit(t["beta"]) + Q * unit(load.angle)), top), pore, reaction]
    for element, found in zip(problem.reinforcement, result.reinforcement, strict=True):
        if found.point:
            holder, (run, rise) = abs(t["x"] - found.point[0]).argmin(), np.diff(element.line, axis=0)[0]
            angle = t["alpha"][holder] if element.direction == "tangent" else np.degrees(np.arctan2(rise, run))
            force = found.force / (result.fs if element.action == "passive" else 1) * unit(angle)
            loads.append((force * (np.arange(len(top)) == holder), complex(*found.point)))
    assert_each_slice_balances(result, t, loads)
    assert moment_left_over(result, loads, t["W"].sum()) < SOLVED


@holds(slopes(), FORCES, CRACKS, methods=JANBU, examples=20)
def test_janbu_balances_the_forces_on_every_slice(method, problem, forces, crack):
    """The correction multiplies the factor afterwards, so the forces are those of the uncorrected one."""
    if not (result := analysed(problem, crack, method=method, interslice_forces=forces)):
        return False
    t, loads = on_slices(result)
    assert t["S"] == approx(t["P"] / result.methods["janbu"].fs)
    assert not t["X"].any()
    assert_each_slice_balances(result, t, loads)


@holds(slopes(circular=True), FORCES, CRACKS, examples=25)
def test_bishop_balances_each_slice_vertically_and_the_moments_about_the_centre(problem, forces, crack):
    if not (result := analysed(problem, crack, method="bishop", interslice_forces=forces)):
        return False
    t, loads = on_slices(result)
    assert t["S"] == approx(t["P"] / result.fs)
    assert abs(net(loads).imag).max() < SOLVED * t["W"].sum()
    assert moment_left_over(result, loads, t["W"].sum(), about=complex(*result.surface.center)) < SOLVED


@holds(slopes(circular=True), CRACKS, methods=ORDINARY, examples=20)
def test_the_ordinary_method_balances_each_slice_across_its_base_and_the_moments(method, problem, crack):
    """The modified method takes U_b cos²α for the water, and so leaves U_b sin²α unbalanced across each base."""
    if not (result := analysed(problem, crack, method=method)):
        return False
    t, loads = on_slices(result)
    left_over = t["U_b"] * unit(t["alpha"]).imag ** 2 if method == "ordinary-modified" else 0
    assert t["S"] == approx(t["P"] / result.fs)
    assert abs((net(loads) / unit(t["alpha"])).imag - left_over).max() < SOLVED * t["W"].sum()
    assert moment_left_over(result, loads, t["W"].sum(), about=complex(*result.surface.center)) < SOLVED


def level(line, x):
    return np.interp(x, *np.transpose(line))


def rise(line, x):
    """Return the gradient of a line of straight pieces."""
    corners, heights = np.transpose(line)
    return (np.diff(heights) / np.diff(corners))[np.searchsorted(corners, x) - 1]


def uphill(surface, places):
    """Return unit vectors along a slip surface."""
    if surface.center:
        return 1j * (places - complex(*surface.center)) / surface.radius
    return np.exp(1j * np.arctan(rise(surface.points, places.real)))


def at_the_foot_of_the_crack(result, loads):
    """Return the reaction that a crack's water calls for at the very end of the base.

    Just inside the crack E is not zero, so neither is X = λ f E, yet water carries no shear. The last slice hands that
    shear to its base. With no slices it goes to a single point, which is not among the reported ones. A point has no
    area for cohesion, so the direction of the reaction is that of the mobilised friction. Its size is taken from the
    vertical sum, which leaves the horizontal sum and the moment as checks.
    """
    points = result.working.points
    foot = result.working.section.frame.outward(points.x[0, -1:], points.y[0, -1:])[0] @ [1, 1j]
    soil = [soil for soil in result.problem.soils if level(soil.top, foot.real) > foot.imag][-1]
    direction = (np.tan(np.radians(soil.friction_angle)) / result.fs + 1j) * uphill(result.surface, foot)
    return -net(loads).sum().imag / direction.imag * direction, foot


class AtPoints:
    """A Gauss solution's loads, each already multiplied by its point's weight, and the water force H at each point."""

    def __init__(self, result):
        problem, points = result.problem, result.working.points
        self.forces = forces = result.working.solutions["gauss"].forces
        x, y = result.working.section.frame.outward(points.x[0, 1:-1], points.y[0, 1:-1]).T
        dx, base, soils = points.weight[0, 1:-1], x + 1j * y, problem.soils
        along = uphill(result.surface, base)

        tops, water = np.array([level(soil.top, x) for soil in soils]), level(problem.water.table, x)
        bounds = np.vstack([np.maximum(tops, y), y])
        self.loads, self.weight = [], 0
        for soil, upper, lower in zip(soils, bounds, bounds[1:], strict=False):
            wet = np.clip(water, lower, upper)
            for gamma, high, low in [(soil.unit_weight, upper, wet), (soil.saturated_unit_weight, wet, lower)]:
                W = gamma * (high - low) * dx
                self.loads.append((-W * (problem.seismic.kh + 1j * (1 - problem.seismic.kv)), x + 0.5j * (high + low)))
                self.weight += W.sum()

        (strip,), top = problem.loads, x + 1j * tops[0]
        u_base, u_top = GAMMA_W * np.maximum(water - y, 0), GAMMA_W * np.maximum(water - tops[0], 0)
        self.loads += [
            (-1j * unit(strip.angle) * strip.pressure * dx * ((strip.x[0] < x) & (x < strip.x[1])), top),
            (-1j * u_top * dx * (1 + 1j * rise(soils[0].top, x)), top),
            (1j * u_base * dx / along.real * along, base),
            ((forces.S + 1j * forces.N_eff) * along, base),
        ]
        self.H = (u_base**2 - u_top**2) / (2 * GAMMA_W) * (problem.analysis.interslice_forces == "effective")

        under = [soils[k] for k in (tops > y).sum(axis=0) - 1]
        c, phi = np.transpose([(soil.cohesion, soil.friction_angle) for soil in under])
        self.strength = c * dx / along.real + forces.N_eff * np.tan(np.radians(phi))
        start, end = result.surface.points[[0, -1], 0]
        self.position = (x - start) / (end - start)

    def from_the_toe(self):
        """Return the net load between the toe and each point, by integrating a polynomial through each interval."""
        nodes, weights = legendre.leggauss(POINTS)
        loads = net(self.loads).reshape(-1, POINTS)
        within = legendre.legval(
            nodes, legendre.legint(legendre.legfit(nodes, (loads / weights).T, POINTS - 1), lbnd=-1)
        )
        return (within + (np.cumsum(loads.sum(axis=1)) - loads.sum(axis=1))[:, None]).ravel()


SHAPES = {"constant": np.ones_like, "half-sine": lambda position: np.sin(np.pi * position)}


@pytest.mark.thorough
@holds(slopes(), FORCES, CRACKS, st.sampled_from(list(SHAPES)), examples=30)
def test_gauss_balances_the_whole_mass_and_the_part_below_each_point(problem, forces, crack, shape):
    settings = {"interslice_forces": forces, "interslice": shape, "gauss_points": POINTS}
    if not (result := analysed(problem, crack, method="gauss", **settings)):
        return False
    at = AtPoints(result)
    assert approx(at.strength / result.fs) == at.forces.S
    assert approx(result.lam * SHAPES[shape](at.position) * at.forces.E) == at.forces.X
    assert abs(at.from_the_toe() - (at.forces.E + at.H) - 1j * at.forces.X).max() < INTEGRATED * at.weight
    loads = [*at.loads, at_the_foot_of_the_crack(result, at.loads)] if crack else at.loads
    assert abs(sum(np.sum(force) for force, _ in loads) + in_the_crack(result)[0]) < INTEGRATED * at.weight
    assert moment_left_over(result, loads, at.weight) < INTEGRATED


@pytest.mark.thorough
@holds(slopes(circular=True), FORCES, CRACKS, examples=20)
def test_the_paper_form_of_gauss_balances_horizontally_and_about_the_centre(problem, forces, crack):
    """Without the term λ f′ E the interslice shear does not return to zero, so a vertical force is left over."""
    settings = {"interslice_forces": forces, "gauss_form": "paper", "gauss_points": POINTS}
    if not (result := analysed(problem, crack, method="gauss", **settings)):
        return False
    at = AtPoints(result)
    assert approx(at.strength / result.fs) == at.forces.S
    assert abs(net(at.loads).sum().real + in_the_crack(result)[0]) < INTEGRATED * at.weight
    assert moment_left_over(result, at.loads, at.weight, about=complex(*result.surface.center)) < INTEGRATED


def test_these_sums_see_what_a_simplified_method_leaves_out():
    """Bishop leaves a horizontal force and Janbu a moment, each far above what the tests allow."""
    bishop, janbu = (analysed(simple(), method=method) for method in ("bishop", "janbu"))
    t, loads = on_slices(bishop)
    assert abs(net(loads).sum().real) > 1000 * INTEGRATED * t["W"].sum()
    t, loads = on_slices(janbu)
    assert moment_left_over(janbu, loads, t["W"].sum()) > 1000 * INTEGRATED


@holds(slopes())
def test_rfem_reactions_balance_the_loads(problem):
    result = analysed(problem, method="janbu", rfem_elements=20)
    if not result or result.rfem.fs is None:
        return False
    (t, _, loads), rfem = applied(result), result.working.rfem.solution
    reactions = (rfem.tau + 1j * rfem.sigma) * np.diff(result.rfem.elements.points @ [1, 1j])
    assert abs(sum(force.sum() for force, _ in loads) + reactions.sum()) < 1e-6 * t["W"].sum()
