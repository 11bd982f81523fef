"""Whole runs with reinforcement, flowing water, curved strength, a drawdown or set angles, against closed forms."""

from dataclasses import replace

import numpy as np

from srs.checking.comparing import same, stated
from srs.checking.slopes import EVERYTHING
from ssa.analysis import configure
from ssa.beyond.additions import elements_of
from ssa.beyond.outer_iteration.solving import stages_of
from ssa.beyond.reinforcement.results import element_forces
from ssa.extensions.ce1_power_envelope import power_envelope
from ssa.extensions.ce2_hoek_brown import envelope_point, hoek_brown_circle, rock_mass_constants
from ssa.extensions.rd1_undrained_strength import consolidation_ratio, failure_ratio, undrained_strength
from ssa.extensions.rd2_r_envelope import from_r_envelope
from ssa.locating import CriticalMass, locate
from ssa.problem.beyond.drawdown import Drawdown
from ssa.problem.beyond.reinforcement import Reinforcement
from ssa.problem.problem import Problem
from ssa.problem.tables import Analysis, Layer, Seismic, Surface, Water
from ssa.slope.slices import Slices

GROUND = ((-20.0, 0.0), (0.0, 0.0), (20.0, 10.0), (50.0, 10.0))
SOIL = Layer(top=GROUND, cohesion=10, friction_angle=25, unit_weight=20)
BLOCK = Problem(layers=(SOIL,), surface=Surface(points=((0, 0), (30, 10))), analysis=Analysis(slices=6))
WEIGHT, LENGTH, ALPHA, TAN_PHI = 1000, np.hypot(30, 10), np.arctan2(10, 30), np.tan(np.radians(25))
"""Of that block on its plane."""

NAIL = Reinforcement(line=((15, 7), (27, 3)), capacity=300, bond=21, head_capacity=15, spacing=1.5, action="passive")
"""It dips at the block's own angle, and leaves the block a quarter of the way along."""


def _run(problem: Problem, method: str = "janbu") -> CriticalMass:
    return locate(configure(problem, method=method))[0]


def tied_block() -> None:
    """A block tied by an active or a passive element has the factor found by resolving its loads."""
    length = np.hypot(12, 4)
    stripped, pulled_out = (15 + 21 * length / 4) / 1.5, 21 * length * 3 / 4 / 1.5
    for element, force, dip in (
        (NAIL, stripped, ALPHA),
        (replace(NAIL, head_capacity=200, action="active"), pulled_out, ALPHA),
        (replace(NAIL, direction="normal"), stripped, ALPHA - np.pi / 2),
    ):
        fs = _run(replace(BLOCK, reinforcement=(element,))).fs
        pull = force / fs if element.action == "passive" else force
        strength = 10 * LENGTH + (WEIGHT * np.cos(ALPHA) + pull * np.sin(ALPHA + dip)) * TAN_PHI
        same("the tied block's factor", fs, strength / (WEIGHT * np.sin(ALPHA) - pull * np.cos(ALPHA + dip)), 1e-5)


def slack_element() -> None:
    """An element holds a block down only while the friction that it adds outweighs its pull down the plane."""
    upright = Reinforcement(line=((15, 7.5), (15, 0)), capacity=100, action="active")
    for kh, counts in ((0.0, False), (0.4, True)):
        block = replace(BLOCK, seismic=Seismic(kh=kh))
        down, out = WEIGHT + 100 * counts, kh * WEIGHT
        strength = 10 * LENGTH + (down * np.cos(ALPHA) - out * np.sin(ALPHA)) * TAN_PHI
        expected = strength / (down * np.sin(ALPHA) + out * np.cos(ALPHA))
        same("the held block's factor", _run(replace(block, reinforcement=(upright,))).fs, expected, 1e-6)


def nailed_circle() -> None:
    """A nail has the same effect at Gauss points as on fine slices."""
    nail = replace(NAIL, action="active", head_capacity=200)
    circle = replace(BLOCK, surface=Surface(center=(6, 18), radius=21), analysis=Analysis(slices=200))
    nailed = replace(circle, reinforcement=(nail,))
    same("the factor at Gauss points", _run(nailed, "gauss").fs, _run(nailed, "morgenstern-price").fs, 1e-3)


def friction_on_a_sheet() -> None:
    """A sheet is held by the buoyant weight of the soil over it, and not at all where the water lifts that soil."""
    sheet = Reinforcement(line=((12, 6), (36, 6)), capacity=900, interface_angle=4, action="active")
    lifted = replace(SOIL, piezometric_line=((-20, 12), (33, 12), (33.001, 40), (50, 40)))
    pond = Water(table=((-20, 12), (50, 12)), unit_weight=9)
    run = _run(replace(BLOCK, layers=(lifted,), water=pond, reinforcement=(sheet,)))
    elements = elements_of(run.mass.section)
    assert elements is not None
    (found,) = element_forces(elements, run.mass, run.solution)
    area = (3 + 4) / 2 * 2 + 4 * 13  # of the soil over it, from the crossing at x = 18 to x = 33
    same("the sheet's force", found.force, 2 * (20 - 9) * area * np.tan(np.radians(4)), 1e-3)


def flow_along_the_table() -> None:
    """Under a straight sloping table, water that flows along it presses on a base with cos² of its still pressure."""
    still = replace(BLOCK, water=Water(table=((-20, 0), (0, 0), (20, 8), (50, 8))))
    flowing = replace(still, water=replace(still.water, phreatic=True))
    s, with_flow = _run(still).slices, _run(flowing).slices
    share = np.where(s.x < 40, 1 / (1 + 0.4**2), 1.0)  # the program's x starts at the end of the ground
    same("U_b under a sloping table", with_flow.U_b, s.U_b * share)


def tangents_touch() -> None:
    """On a curved envelope, each base has the strength that the curve gives for its own stress."""
    curved = replace(SOIL, cohesion=None, friction_angle=None)

    def stresses(soil: Layer) -> tuple[np.ndarray, np.ndarray]:
        run = _run(replace(BLOCK, layers=(soil,)))
        assert run.solution.forces is not None
        return run.solution.forces.N_eff / run.slices.base_length[0], run.solution.forces.P / run.slices.base_length[0]

    sigma, tau = stresses(replace(curved, strength="power", power_coefficient=2, power_offset=3, power_exponent=0.7))
    curve = {"power_coefficient": 2, "power_offset": 3, "power_exponent": 0.7, "unit_stress": 1, "tau_f": tau}
    same("the power curve's strength", tau, stated(power_envelope, sigma_eff=sigma, **curve)[0])

    sigma, tau = stresses(replace(curved, strength="hoek-brown", intact_strength=900, gsi=25, mi=6, disturbance=0.3))
    m_b, hb_s, hb_a = stated(rock_mass_constants, gsi=25, m_i=6, disturbance=0.3)
    sigma_3 = np.linspace(0, sigma.max(), 2000)
    deviator, K_rate = stated(hoek_brown_circle, sigma_3=sigma_3, sigma_ci=900, m_b=m_b, hb_s=hb_s, hb_a=hb_a)
    normal, shear, _ = stated(envelope_point, sigma_3=sigma_3, deviator=deviator, K_rate=K_rate)
    same("the rock's strength", tau, np.interp(sigma, normal, shear), 1e-5)


def strength_after_drawdown() -> None:
    """After a drawdown, each base has the undrained strength that its earlier stresses give, or the drained one."""
    clay = replace(SOIL, cohesion=2, r_cohesion=4, r_friction_angle=17)
    water, fall = Water(table=((-20, 9), (50, 9))), Drawdown(table=((-20, -1), (50, -1)))
    first, second, third = stages_of(_run(replace(BLOCK, layers=(clay,), water=water, drawdown=fall)).solution)
    assert first.forces and second.forces and isinstance(second.bases, Slices) and isinstance(third.bases, Slices)
    length, phi = second.bases.base_length[0], np.radians(25)
    sigma, tau_c, tau_f = (force / length for force in (first.forces.N_eff, first.forces.S, first.forces.P))
    intercept, tan_psi = stated(from_r_envelope, c_R=4, phi_R=np.radians(17), phi=phi)
    K_1 = stated(consolidation_ratio, sigma_eff=sigma, tau_c=tau_c, phi=phi)
    K_f = stated(failure_ratio, sigma_eff=sigma, c=2, phi=phi)
    s_u = stated(undrained_strength, K_1=K_1, K_f=K_f, tau_1=intercept + sigma * tan_psi, tau_f=tau_f)
    same("s_u", second.forces.P / length, s_u)
    drains = 2 + second.forces.N_eff / length * TAN_PHI < s_u
    same("the cohesion in the third stage", third.bases.c[0], np.where(drains, 2, s_u))


def set_angles() -> None:
    """The Corps' forces between slices are parallel to the ground, and Lowe and Karafiath's to the middle line."""
    for method, share in (("corps", 1.0), ("lowe-karafiath", 0.5)):
        run = _run(replace(EVERYTHING, crack=None), method)
        s, forces = run.slices, run.solution.forces
        assert forces is not None and forces.E is not None and forces.X is not None
        line = share * run.mass.section.line_at(s.x_edge[0]) + (1 - share) * s.y_edge[0]
        gradient = np.diff(line) / np.diff(s.x_edge[0])
        same(f"X by {method}", forces.X[1:-1], forces.E[1:-1] * (gradient[:-1] + gradient[1:]) / 2)


RUNS = {
    tied_block: "RF1 RF2",
    slack_element: "RF1",
    nailed_circle: "RF1",
    friction_on_a_sheet: "RF1",
    flow_along_the_table: "DD2P",
    tangents_touch: "CE1 CE2",
    strength_after_drawdown: "RD1 RD2",
    set_angles: "SF1",
}
