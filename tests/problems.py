"""Small problems that many tests share, and their closed forms."""

from dataclasses import replace
from importlib.resources import files
from math import atan2, cos, hypot, radians, sin, tan

import numpy as np

import ssa
from ssa.analysis import configure
from ssa.cautions.about_input import input_cautions
from ssa.locating import locate
from ssa.methods.bases import cut_pieces
from ssa.sections import given_masses, section_of
from ssa.slope.slices import make_slices

EXAMPLES = files("ssa.examples")
CLASSROOM = EXAMPLES / "classroom.toml"
GROUND = [(-20, 0), (0, 0), (20, 10), (50, 10)]
CIRCLE = ssa.Surface(center=(6, 18), radius=21)


def layer(top=GROUND, c=10, phi=25, gamma=20, **more):
    return ssa.Layer(top=top, cohesion=c, friction_angle=phi, unit_weight=gamma, **more)


def simple(surface=CIRCLE, water=None, seismic=None, loads=(), crack=None, **soil):
    """Return a 10 m slope at 2:1 in one soil, with its toe at the origin."""
    return ssa.Problem(layers=[layer(**soil)], surface=surface, water=water, seismic=seismic, loads=loads, crack=crack)


def fs(problem, **settings):
    return locate(configure(problem, **settings))[0].fs


def kinds(result):
    return {caution.kind for caution in result.cautions}


def slices(problem, count=50):
    section, surface, *_ = given_masses(problem, problem.surface)[0]
    return make_slices(section, cut_pieces(section, surface), count)


def searching(problem, **search):
    return replace(problem, surface=None, search=ssa.Search(**search))


WEDGE = ssa.Surface(points=[(0, 0), (30, 10)])
"""Under GROUND it cuts a triangle with a top 10 long and a height of 10."""
ALPHA, LENGTH, AREA = atan2(10, 30), hypot(10, 30), 50


def wedge_fs(c=10, phi=25, weight=20 * AREA, down=0.0, out=0.0, uplift=0.0, alpha=ALPHA, length=LENGTH):
    """Return the factor of a block on a plane, by resolving its loads along and across the plane."""
    normal = (weight + down) * cos(alpha) - out * sin(alpha) - uplift
    return (c * length + normal * tan(radians(phi))) / ((weight + down) * sin(alpha) + out * cos(alpha))


def moved(problem, sign=1, dx=0.0, dy=0.0):
    """Return a problem mirrored (``sign`` -1) and translated."""

    def line(points):
        return points and [(sign * x + dx, y + dy) for x, y in points]

    def shifted(old):
        datum = None if old.cohesion_datum is None else old.cohesion_datum + dy
        return replace(old, top=line(old.top), cohesion_datum=datum)

    surface = problem.surface and replace(
        problem.surface,
        points=line(problem.surface.points),
        center=problem.surface.center and line([problem.surface.center])[0],
    )
    return replace(
        problem,
        layers=[shifted(old) for old in problem.layers],
        water=replace(problem.water, table=line(problem.water.table)),
        loads=[
            replace(load, x=(sign * np.array(load.x) + dx).tolist(), angle=sign * load.angle) for load in problem.loads
        ],
        reinforcement=[replace(element, line=line(element.line)) for element in problem.reinforcement],
        drawdown=problem.drawdown and ssa.Drawdown(table=line(problem.drawdown.table)),
        surface=surface,
    )


def under(ground, level, dip=0.0):
    """Return a straight line through (0, level), held at or below the ground."""
    x, y = np.transpose(ground)
    gap = y - (level + dip * x)
    points = []
    for k in range(len(x)):
        if k and gap[k - 1] * gap[k] < 0:
            share = gap[k - 1] / (gap[k - 1] - gap[k])
            points.append((min(x[k - 1] + share * (x[k] - x[k - 1]), x[k]), y[k - 1] + share * (y[k] - y[k - 1])))
        points.append((x[k], y[k] - max(gap[k], 0.0)))
    return points


def mistakes(problem):
    """Return the text of each warning about a likely mistake in the input."""
    return [one.text for one in input_cautions(section_of(problem, "left")) if one.kind == "likely-mistake"]
