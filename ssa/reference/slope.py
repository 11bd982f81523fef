"""R1: read the input file, and store the slope in the SRS's frame, where the mass slides to the left."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ssa.problem.keys import soil_value, water_weight
from ssa.problem.problem import Problem
from ssa.reading.r1_read_input import load
from ssa.reference.lines import Line
from ssa.reference.scope import refuse_other_keys
from ssa.theory.quantities import Array

LEFT, RIGHT = 1, -1
"""The way that a mass slides. Multiplying x by this gives the SRS's frame, and multiplying again undoes it."""

NARROW = 2e-7
"""The width given to a vertical face or a line load, over the section's. Each then gets a slice like any other."""

ROUNDING = 1e-9
"""Two points are one if they are closer than this share of the section's width."""


class Strip(NamedTuple):
    """A load: its pressure [kPa] against x, and its angle from straight down [rad]."""

    pressure: Line
    angle: float


@dataclass(frozen=True)
class Slope:
    """The SRS's table of inputs. Each property of the soil has one value for each layer, from the top down."""

    problem: Problem
    direction: int
    tops: list[Line]
    floor: Line | None
    water: Line | None
    loads: list[Strip]
    c: Array
    phi: Array
    gamma: Array
    gamma_sat: Array
    youngs_modulus: Array
    nu: Array
    gamma_w: float
    kh: float
    tolerance: float

    @property
    def ground(self) -> Line:
        """The top of the first layer."""
        return self.tops[0]

    def water_at(self, x: Array) -> Array:
        """Return the height of the water table. In a dry slope it is infinitely far down."""
        return self.water.at(x) if self.water else np.full_like(x, -np.inf)

    def layers_above(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Return the top and the bottom of each layer's part above some points, with a row for each layer."""
        levels = np.array([np.maximum(top.at(x), y) for top in self.tops] + [y])
        return levels[:-1], levels[1:]


def read(path: str) -> Problem:
    """R1: read and check a file, and refuse whatever goes beyond the SRS."""
    problem = load(path)
    refuse_other_keys(problem)
    return problem


def make_slope(problem: Problem, direction: int) -> Slope:
    """R1: store a problem's data, as a mirror image if the mass slides to the right."""
    width = problem.ground[-1][0] - problem.ground[0][0]

    def line(points: Any) -> Line:
        x, y = np.array(points[::direction], dtype=float).T
        x = direction * x
        for i in np.flatnonzero(np.diff(x) == 0):  # A vertical face leans back, and its foot stays where it is.
            if y[i + 1] > y[i]:
                x[i + 1] += NARROW * width
            else:
                x[i] -= NARROW * width
        return Line(x=x, y=y)

    def each_layer(key: str) -> Array:
        return np.array([soil_value(problem, soil, key) for soil in problem.soils], dtype=float)

    loads = []
    for given in problem.loads:
        x, pressure = np.array(given.x), np.array(given.end_pressures)
        if given.force is not None:
            x, pressure = x + NARROW * width * np.array([-0.5, 0.5]), np.full(2, given.force / (NARROW * width))
        order = np.argsort(direction * x)
        loads.append(Strip(Line(x=direction * x[order], y=pressure[order]), angle=direction * np.radians(given.angle)))

    tops, count = [line(top) for top in problem.geometry.tops], len(problem.soils)
    return Slope(
        problem=problem, direction=direction, loads=loads, tolerance=ROUNDING * width,
        tops=tops[:count], floor=tops[count] if len(tops) > count else None,
        water=line(problem.water_table) if problem.water_table else None,
        c=each_layer("cohesion"), phi=np.radians(each_layer("friction_angle")),
        gamma=each_layer("unit_weight"), gamma_sat=each_layer("saturated_unit_weight"),
        youngs_modulus=each_layer("youngs_modulus"), nu=each_layer("poissons_ratio"),
        gamma_w=water_weight(problem), kh=problem.seismic.kh,
    )  # fmt: skip
