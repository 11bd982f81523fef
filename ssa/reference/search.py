"""R2, R3 and R6 to R8: the steps of the genetic search.

A trial surface is a row of numbers, its genes. The first two are the distances along the ground to its exit and its
entry. A circle has one more, its half angle. A polyline has the x of each inner vertex, and then the y of each.
"""

from typing import NamedTuple

import numpy as np

from ssa.instance.im3_interslice_forces import phi_coefficient
from ssa.reference.factor import Solution
from ssa.reference.lines import Line
from ssa.reference.slices import Slices
from ssa.reference.slope import Slope
from ssa.reference.surfaces import Surface, arc
from ssa.theory.quantities import ZERO, Array

VERTICES = 7  # A polyline with this many can follow a curve or a seam, and still has few enough genes to search.
TRIAL_ARC_POINTS = 501  # A trial circle is stored as a line with this many points.
FIRST_TRIALS = 1000  # The first generation is large, so that it samples every part of the slope.
POPULATION, CHILDREN = 40, 60  # More children are bred than survive, since R3 refuses many of them.
HALF_ANGLES = (0.02, 1.2)  # [rad] The first arcs range from nearly plane to very deep.
STEP = (0.3, 0.9)  # A child differs from its parent by between these shares of the difference between two others.
MUTATION = 0.5  # One of its genes also moves at random, by about this share of that gene's spread in the population.
PATIENCE, LEAST_GAIN = 15, 5e-4  # The search has converged if so many generations lower the factor by under this share.
MOST_GENERATIONS = 70  # This bounds the time. By then the factor is only creeping down.
SLICES, TOLERANCE, ITERATIONS = 12, 1e-4, 30  # A trial is solved coarsely, but well enough to rank it.

STEEPEST_EXIT = np.radians(45)  # A passive wedge is never steeper.
STEEPEST_ENTRY = np.radians(80)  # A steeper base hangs in tension.
SHARPEST_TURN = np.radians(70)  # Li et al. (2010) keep the angle inside each corner above 110 degrees.
THINNEST = 0.002  # The least depth of a mass, over the slope's height. In sand, the thinner the worse.
THINNEST_UNDER_LINE_LOAD = 0.1  # Likewise under a line load, beneath which a small enough wedge always fails.
LEAST_M_ALPHA = 0.2  # Below this, a base is so steep that its normal force is not to be trusted.


class Member(NamedTuple):
    """A trial surface that has a factor."""

    fs: float
    genes: Array
    surface: Surface


def generate(slope: Slope, random: np.random.Generator) -> list[Array]:
    """R2: return the genes of arcs between random points of the ground, or of polylines along such arcs."""
    search, trials = slope.problem.search, []
    for _ in range(FIRST_TRIALS):
        ends = np.sort([random.uniform(*allowed_distances(slope, x)) for x in (search.exit, search.entry)])
        half_angle = random.uniform(*HALF_ANGLES)
        if search.shape == "circle":
            trials.append(np.append(ends, half_angle))
        else:
            vertices = arc(ends=slope.ground.along(ends), half_angle=half_angle, points=VERTICES)
            trials.append(np.concatenate([ends, vertices.x[1:-1], vertices.y[1:-1]]))
    return trials


def allowed_distances(slope: Slope, x_range: tuple[float, float] | None) -> Array:
    """Return the least and the greatest distance along the ground at which one end of a surface may lie."""
    x = np.sort(slope.direction * np.array(x_range)) if x_range else slope.ground.x[[0, -1]]
    return np.interp(x, slope.ground.x, slope.ground.distances())


def surface_of(slope: Slope, genes: Array) -> Surface:
    """Return the surface that some genes stand for. An end out of range or a vertex in the floor moves back."""
    search = slope.problem.search
    exit_ = np.clip(genes[0], *allowed_distances(slope, search.exit))
    entry = np.clip(genes[1], *allowed_distances(slope, search.entry))
    ends = slope.ground.along(np.array([exit_, entry]))
    if search.shape == "circle":
        return Surface(line=arc(ends=ends, half_angle=genes[2], points=TRIAL_ARC_POINTS), corners=ends.x)
    x, y = np.split(genes[2:], 2)
    if slope.floor:
        y = np.maximum(y, slope.floor.at(x))
    line = Line(x=np.concatenate([ends.x[:1], x, ends.x[1:]]), y=np.concatenate([ends.y[:1], y, ends.y[1:]]))
    return Surface(line=line, corners=line.x)


def is_admissible(slope: Slope, surface: Surface) -> bool:
    """R3: say whether a mass could slide on a surface (A1), and whether it keeps to the input's limits."""
    line, search = surface.line, slope.problem.search
    if not (np.diff(line.x) > slope.tolerance).all():
        return False
    alpha = np.arctan(np.diff(line.y) / np.diff(line.x))
    if np.diff(alpha).min() < 0 or np.diff(alpha).max() > SHARPEST_TURN:  # It must be concave, and not too sharply.
        return False
    if search.shape != "circle" and (alpha[0] < -STEEPEST_EXIT or alpha[-1] > STEEPEST_ENTRY):
        return False
    if slope.floor and line.depth_below(slope.floor)[1].max() > slope.tolerance:
        return False
    if search.y and (line.y.min() < min(search.y) or line.y.max() > max(search.y)):
        return False
    _, depth = line.depth_below(slope.ground)
    return bool(depth[1:-1].min() > -slope.tolerance and depth.max() >= least_depth(slope, line))


def least_depth(slope: Slope, line: Line) -> float:
    """Return the depth that a mass must reach."""
    line_loads = slope.direction * np.array([load.x for load in slope.problem.loads if load.force])
    carries_one = ((line.x[0] <= line_loads) & (line_loads <= line.x[-1])).any()
    size = np.ptp(slope.ground.y) or np.ptp(slope.ground.x) / 10  # Level ground has no height to measure by.
    return max(slope.problem.search.min_depth or 0.0, size * (THINNEST_UNDER_LINE_LOAD if carries_one else THINNEST))


def has_sound_bases(s: Slices, solution: Solution) -> bool:
    """R3: say whether m_α, which is -Φ / FS at λ = 0, is large enough on every base. Only a solution can tell."""
    Phi = phi_coefficient(lam=ZERO, f=s.f[1:], alpha=s.alpha, tan_phi=s.tan_phi, fs=solution.fs)
    return bool((-Phi / solution.fs).min() >= LEAST_M_ALPHA)


def rank(population: list[Member]) -> tuple[list[Member], Array]:
    """R6: return the survivors, lowest factor first, and the chance that each has of being a parent."""
    survivors = sorted(population, key=lambda member: member.fs)[:POPULATION]
    weights = np.arange(len(survivors), 0, -1)
    return survivors, weights / weights.sum()


def breed(population: list[Member], chances: Array, random: np.random.Generator) -> list[Array]:
    """R7: return the genes of the next generation. Its steps shrink as the population draws together."""
    genes, children = np.array([member.genes for member in population]), []
    for _ in range(CHILDREN):
        parent, one, other = random.choice(genes, size=3, p=chances)
        child = parent + random.uniform(*STEP) * (one - other)
        mutated = random.integers(len(child))
        child[mutated] += random.normal(scale=MUTATION * genes[:, mutated].std())
        children.append(child)
    return children


def has_converged(leaders: list[Member]) -> bool:
    """R8: say whether the lowest factor has stopped falling. ``leaders`` holds the best of each generation so far."""
    if len(leaders) <= PATIENCE:
        return False
    return len(leaders) >= MOST_GENERATIONS or leaders[-1].fs > leaders[-1 - PATIENCE].fs * (1 - LEAST_GAIN)
