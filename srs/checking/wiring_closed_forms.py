"""Whole runs whose answers are known in closed form."""

from dataclasses import replace

import numpy as np

from srs.checking.comparing import same
from ssa.analysis import configure
from ssa.locating import CriticalMass, locate
from ssa.problem.problem import Problem
from ssa.problem.tables import Analysis, Crack, Layer, Load, Seismic, Surface, Water

GROUND = ((-20.0, 0.0), (0.0, 0.0), (20.0, 10.0), (50.0, 10.0))
SOIL = Layer(top=GROUND, cohesion=10, friction_angle=25, unit_weight=20)
CORNERED = Surface(points=((0, 0), (14, -2), (30, 10)))


def _run(problem: Problem, method: str) -> CriticalMass:
    return locate(configure(problem, method=method))[0]


def block_on_a_plane() -> None:
    """On one plane, every method gives the factor of a block, found by resolving its loads."""
    problem = Problem(
        layers=(SOIL,),
        surface=Surface(points=((0, 0), (30, 10))),
        seismic=Seismic(kh=0.08),
        loads=(Load(x=(22, 26), pressure=15, angle=20),),
    )
    weight, load, alpha, omega = 20 * 50, 15 * 4, np.arctan2(10, 30), np.radians(20)
    down, out = weight + load * np.cos(omega), 0.08 * weight - load * np.sin(omega)
    strength = 10 * np.hypot(10, 30) + (down * np.cos(alpha) - out * np.sin(alpha)) * np.tan(np.radians(25))
    expected = strength / (down * np.sin(alpha) + out * np.cos(alpha))
    for method in ("morgenstern-price", "spencer", "gauss", "janbu"):
        same(f"the factor by {method}", _run(problem, method).fs, expected, 1e-5)


def circle_in_clay() -> None:
    """On a circle in clay, the factor is the cohesion's moment over the weight's."""
    beta, theta, radius = 0.5, 0.6, 10
    x, y = radius * np.cos(theta) * np.array([-np.sin(beta), np.cos(beta)])
    clay = replace(SOIL, top=((-20, -20 * np.tan(beta)), (20, 20 * np.tan(beta))), friction_angle=0)
    problem = Problem(layers=(clay,), surface=Surface(center=(x, y), radius=radius), analysis=Analysis(slices=200))
    expected = 3 * 10 * theta / (20 * radius * np.sin(theta) ** 3 * np.sin(beta))  # from a segment's centroid
    for method in ("morgenstern-price", "gauss", "bishop", "ordinary"):
        same(f"the factor by {method}", _run(problem, method).fs, expected, 1e-4)
    drowned = replace(problem, water=Water(table=((-20, 15), (20, 15)), unit_weight=9))
    same("the drowned clay's factor", _run(drowned, "ordinary").fs, expected * 20 / (20 - 9), 1e-3)


def janbus_correction() -> None:
    """Janbu's corrected factor is his plain one times f_0."""
    problem, sag_over_chord = Problem(layers=(SOIL,), surface=CORNERED), (10 * 14 + 30 * 2) / 1000
    f_0 = 1 + 0.5 * (sag_over_chord - 1.4 * sag_over_chord**2)
    same("f_0", _run(problem, "janbu-corrected").fs / _run(problem, "janbu").fs, f_0)


def _unused(run: CriticalMass) -> float | None:
    return run.unused.share.item() if run.unused else None


def buoyancy() -> None:
    """Under a pond, a cracked slope has the factor of a dry one at buoyant weight."""
    dry = Problem(layers=(replace(SOIL, unit_weight=11),), surface=CORNERED, crack=Crack(depth=2))
    flooded = replace(dry, layers=(SOIL,), water=Water(table=((-20, 13), (50, 13)), unit_weight=9))
    for method in ("gauss", "janbu"):
        same(f"the factor by {method}", _run(flooded, method).fs, _run(dry, method).fs, 1e-6)
    blocky = Surface(points=((-3, 0), (2, -3), (18, 0), (23, 10)))  # which leaves some strength unused
    fine = [replace(problem, surface=blocky, crack=None, analysis=Analysis(slices=800)) for problem in (flooded, dry)]
    wet_share, dry_share = (_unused(_run(problem, "morgenstern-price")) for problem in fine)
    same("the unused share", wet_share, dry_share, 1e-3)


def mechanisms() -> None:
    """A log-spiral leaves no strength unused, and two wedges under a strip give their bound, q = 6 c."""
    fs = 2.0
    for _ in range(3):  # the spiral's angle is the mobilised one, which depends on the factor
        theta = np.linspace(0.45, 2.6, 100)
        radius = 15 * np.exp(theta * np.tan(np.radians(25)) / fs)
        points = tuple(zip(12 + radius * np.cos(theta), 22 - radius * np.sin(theta), strict=True))
        spiral = _run(Problem(layers=(SOIL,), surface=Surface(points=points)), "spencer")
        fs = spiral.fs
    same("the spiral's unused share", _unused(spiral), 0, 2e-4, scale=1)

    footing = Problem(
        layers=(replace(SOIL, top=((-30, 0), (30, 0)), friction_angle=0),),
        loads=(Load(x=(0, 10), pressure=50),),
        surface=Surface(points=((-10, 0), (0, -10), (10, 0))),
    )
    wedges = _run(footing, "spencer")
    as_mechanism = wedges.fs / (1 - (_unused(wedges) or 0.0))
    prandtl, two_wedges = (2 + np.pi) * 10 / 50, 6 * 10 / 50
    same("the wedges' factor", as_mechanism, np.clip(as_mechanism, prandtl, two_wedges), 1e-3)


RUNS = {
    block_on_a_plane: "IM1 DD7 DD8 AL8 NA7 OU19",
    circle_in_clay: "IM1 IM2 AL6 OU19",
    janbus_correction: "NA4",
    buoyancy: "DD2 DD3 DD4 DD4C DD4X IM6X",
    mechanisms: "IM6X",
}
