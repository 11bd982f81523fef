"""Lessons 12 to 14: a nail, seepage, a drawdown, a curved envelope, side forces at a set angle, and a sliding block.

Each is worked by the formula that its page prints, and is then held against the program.
"""

from dataclasses import dataclass, replace

import numpy as np

import ssa
from generator.tutorial.moments import ROUNDS
from generator.tutorial.planes import Block, InfiniteSlope, base_forces, long_slope
from generator.tutorial.slope import (
    COHESION,
    FRICTION_ANGLE,
    SIX_SLICES,
    TAN_PHI,
    UNIT_WEIGHT,
    WATER_UNIT_WEIGHT,
    check,
    require,
    with_soil,
)
from ssa.beyond.seepage.results import SeepageResult
from ssa.theory.quantities import Angle, Array

TWO_SLICES = ssa.Analysis(slices=2)
"""A mass whose base has equal lengths on either side of the crest is then cut there alone."""

GRAVITY = 9.81

FRINGE_EFFECT = 0.02
"""How much the water that moves above the phreatic line may add to the flow of Dupuit's formula."""


@dataclass(frozen=True)
class Nailed:
    """Lesson 1's wedge with a level nail: its force, that force's parts on the base, and the two factors."""

    nail: ssa.Reinforcement
    hold: float
    force: float
    along: Array
    across: Array
    active_fs: Array
    passive_rounds: list[Array]


def nailed(wedge: Block) -> Nailed:
    """Work the wedge with a row of nails, which cross its plane at (10, 5)."""
    capacity, bond, spacing, beyond_the_plane = 200, 30, 2, 4
    nail = ssa.Reinforcement(line=((5, 5), (14, 5)), capacity=capacity, bond=bond, spacing=spacing, action="active")
    hold = bond * beyond_the_plane
    force = min(capacity, hold) / spacing
    along, across = force * wedge.alpha.cos, force * wedge.alpha.sin

    active_fs = (wedge.P + across * TAN_PHI) / (wedge.S - along)
    rounds = [wedge.fs]
    for _ in range(ROUNDS):
        rounds.append((wedge.P + along + across * TAN_PHI / rounds[-1]) / wedge.S)

    for action, fs in (("active", active_fs), ("passive", rounds[-1])):
        result = ssa.analyze(replace(wedge.problem, reinforcement=(replace(nail, action=action),)))
        check(f"The {action} nail's force", page=force, program=result.reinforcement[0].force)
        check(f"The wedge with an {action} nail", page=fs, program=result.fs)
    return Nailed(nail, hold, force, along, across, active_fs, rounds[1:])


@dataclass(frozen=True)
class Bank:
    """Flow through a bank with vertical sides, by Dupuit's formula and by the program; and the water at (5, 0)."""

    flow: float
    found: SeepageResult
    head: float
    table: float


def bank() -> Bank:
    """Work a bank 10 m wide, with water 8 m deep on one side and 2 m deep on the other."""
    k, width, upstream, downstream = 1e-5, 10, 8, 2
    flow = k * (upstream**2 - downstream**2) / (2 * width)

    soil = replace(SIX_SLICES.layers[0], top=((0, 9), (width, 9)), conductivity=k)
    seepage = ssa.Seepage(
        boundaries=(
            ssa.Boundary(line=((0, 0), (0, upstream)), head=upstream),
            ssa.Boundary(line=((width, 0), (width, downstream)), head=downstream),
        ),
        face=((width, downstream), (width, 9)),
        fringe=0.1,
        probes=((5, 0),),
    )
    found = ssa.seepage(ssa.Problem(layers=(soil, ssa.Layer(top=0, impenetrable=True)), seepage=seepage)).seepage
    check("The flow through the bank", page=flow, program=found.flow, tolerance=FRINGE_EFFECT)
    table = float(np.interp(5, *np.transpose(found.solution.table)))
    require("the head on the floor is under the phreatic line", found.heads[0] < table)
    require("water seeps out above the lower pool", (found.exit_y or 0) > downstream)
    return Bank(flow, found, found.heads[0], table)


@dataclass(frozen=True)
class DrawnDown:
    """The stresses and the strengths on the wedge's base, and the factors of the first two stages."""

    W: Array
    sigma: Array
    tau: Array
    tau_f: Array
    tau_1: Array
    K_1: Array
    K_f: Array
    s_u: Array
    drained_after: Array
    fs_before: Array
    fs_after: Array


def drawn_down(wedge: Block) -> DrawnDown:
    """Work the wedge as the water falls from its crest to its toe. Its two halves have the same mean stress."""
    intercept, psi, phi = 12, 15, Angle.from_degrees(FRICTION_ANGLE)
    W = wedge.W * (1 - WATER_UNIT_WEIGHT / UNIT_WEIGHT)
    sigma, tau = (force / wedge.length for force in base_forces(W, wedge.alpha))
    tau_f, tau_1 = COHESION + sigma * phi.tan, intercept + sigma * np.tan(np.radians(psi))
    K_1 = (sigma + tau * (phi.sin + 1) / phi.cos) / (sigma + tau * (phi.sin - 1) / phi.cos)
    K_f = (sigma + COHESION * phi.cos) * (1 + phi.sin) / ((sigma - COHESION * phi.cos) * (1 - phi.sin))
    s_u = tau_1 + (K_1 - 1) / (K_f - 1) * (tau_f - tau_1)
    before, after, drained_after = tau_f / tau, s_u * wedge.length / wedge.S, wedge.P / wedge.length

    clay = with_soil(wedge.problem, undrained_intercept=intercept, undrained_angle=psi)
    problem = replace(clay, water=ssa.Water(table=10), drawdown=ssa.Drawdown(table=0), analysis=TWO_SLICES)
    check("The drawdown", page=[before, after, after], program=ssa.analyze(problem, method="janbu").drawdown_stages)
    require("the drawdown fails the wedge, at its undrained strength", after < 1 and s_u < drained_after)
    return DrawnDown(W, sigma, tau, tau_f, tau_1, K_1, K_f, s_u, drained_after, before, after)


POWER_COEFFICIENT, POWER_EXPONENT = 2.0, 0.75

DEPTHS_LONG, END_EFFECT = 2000, 0.005
"""The slide's length over its depth, and what its ends may do to its factor.

It cannot be much longer, since the least stress at which the program takes a tangent grows with the slope's height.
"""


def on_a_power_curve(plain: InfiniteSlope) -> InfiniteSlope:
    """Return a dry infinite slope with the strength of a power curve. Its stresses are as they were."""
    strength = POWER_COEFFICIENT * plain.sigma**POWER_EXPONENT
    curved = with_soil(
        long_slope(plain.beta, plain.depth, run=DEPTHS_LONG * plain.depth), cohesion=None, friction_angle=None,
        strength="power", power_coefficient=POWER_COEFFICIENT, power_exponent=POWER_EXPONENT,
    )  # fmt: skip
    fs = strength / plain.tau
    check("The power curve", page=fs, program=ssa.analyze(curved, method="janbu").fs, tolerance=END_EFFECT)
    return replace(plain, strength=strength, fs=fs)


@dataclass(frozen=True)
class SetAngle:
    """Two blocks with the force between them at the angle θ. ``m`` is that of the last round."""

    W: Array
    alpha: Angle
    R: Array
    T: Array
    theta: Angle
    m: Array
    rounds: list[Array]


TWO_BLOCKS = ((0, 0), (10, 1.8), (16, 10))


def set_angle(method: str) -> SetAngle:
    """Work a slide of two triangles, whose one interface is under the crest."""
    b, rise = np.diff(TWO_BLOCKS, axis=0).T
    interface_height, ground_slopes = 8.2, [1, 0]
    alpha, W = Angle.arctan(rise / b), UNIT_WEIGHT * b * interface_height / 2
    N, T = base_forces(W, alpha)
    R = COHESION * np.hypot(b, rise) + N * TAN_PHI
    theta = Angle.arctan(np.mean(ground_slopes if method == "corps" else [*ground_slopes, *alpha.tan]))
    turn, rounds = Angle.from_degrees(alpha.degrees - theta.degrees), [np.array(1.0)]
    for _ in range(ROUNDS):
        m = turn.cos + turn.sin * TAN_PHI / rounds[-1]
        rounds.append((R / m).sum() / (T / m).sum())

    problem = replace(SIX_SLICES, surface=ssa.Surface(points=TWO_BLOCKS), analysis=TWO_SLICES)
    check(f"The two blocks by {method}", page=rounds[-1], program=ssa.analyze(problem, method=method).fs)
    return SetAngle(W, alpha, R, T, theta, m, rounds[1:])


@dataclass(frozen=True)
class Pulse:
    """The wedge under a steady acceleration of ``size`` g: its greatest velocity, and how far it goes in each part."""

    size: float
    duration: float
    k_yield: Array
    velocity: Array
    braking_time: Array
    during: Array
    after: Array


def pulse(wedge: Block) -> Pulse:
    """Work Newmark's block for one rectangular pulse."""
    size, duration = 0.5, 0.4
    k_yield = (wedge.P - wedge.S) / (wedge.W * (wedge.alpha.cos + wedge.alpha.sin * TAN_PHI))
    velocity = (size - k_yield) * GRAVITY * duration
    braking_time = velocity / (k_yield * GRAVITY)
    during, after = velocity * duration / 2, velocity * braking_time / 2

    study = ssa.newmark(replace(wedge.problem, newmark=ssa.Newmark(record=((0, size), (duration, size)))))
    check("The yield coefficient", page=k_yield, program=study.yield_coefficient, tolerance=1e-4)
    check("The sliding block", page=during + after, program=study.displacement, tolerance=1e-4)
    return Pulse(size, duration, k_yield, velocity, braking_time, during, after)
