"""A seeded generator of whole sections: a shape of ground, its soils, and up to two features.

Every section has a main face that rises from the origin to (run, height). None has a given surface.
"""

from dataclasses import replace
from math import cos, radians, sin, tan
from typing import NamedTuple

import numpy as np

import ssa
from ssa.problem.lines import held_under

SHAPES = ("one face", "two faces", "vertical face", "benches", "thin cover", "under a hill", "wall")


class Site(NamedTuple):
    """A problem, the run and the height of its main face, and the words that describe it."""

    problem: ssa.Problem
    run: float
    height: float
    words: tuple[str, ...]

    @property
    def left(self):
        return self.problem.ground[0][0]

    @property
    def right(self):
        return self.problem.ground[-1][0]

    def level(self, y):
        return [(self.left, y), (self.right, y)]

    def on_face(self, share):
        return share * self.run, share * self.height

    def having(self, **tables):
        return self._replace(problem=replace(self.problem, **tables))

    def with_soils(self, only=None, **keys):
        """Return the site with some keys given to every soil, or to one layer."""
        layers = [
            replace(one, **keys) if not one.impenetrable and only in (None, k) else one
            for k, one in enumerate(self.problem.layers)
        ]
        zones = [replace(one, **keys) if only is None else one for one in self.problem.zones]
        return self.having(layers=layers, zones=zones)


def under(ground, level, dip=0.0):
    """Return a straight line through (0, level), held at or below the ground."""
    line = held_under(tuple((x, level + dip * x) for x, _ in (ground[0], ground[-1])), tuple(ground))
    return list(dict.fromkeys(line))


def _soil(rng, height, kind):
    cohesion = {"sand": 0.0, "mixed": rng.uniform(0.5, 2), "stiff": rng.uniform(2, 4), "clay": rng.uniform(3, 6)}[kind]
    friction = {"sand": rng.uniform(32, 40), "clay": 0.0}.get(kind, rng.uniform(20, 35))
    return {"cohesion": cohesion * height, "friction_angle": friction, "unit_weight": rng.uniform(18, 21)}


def _ground(rng, shape, run, height):
    face, reach = [(-3 * height, 0.0), (0.0, 0.0), (run, height)], 3 * height
    if shape == "two faces":
        back = run + height * rng.uniform(0.6, 2)
        toe = back + height * rng.uniform(1.5, 3)
        return [*face, (back, height), (toe, 0.0), (toe + reach, 0.0)]
    if shape == "wall":
        return [*face, (0.3 * height, height), (height, 0.0), (height + reach, 0.0)]
    if shape in ("benches", "under a hill"):
        foot = run + height * rng.uniform(0.5, 2.5)
        rise = height * (rng.uniform(0.5, 1) if shape == "benches" else rng.uniform(4, 12))
        crest = foot + rise * (rng.uniform(1.5, 2.5) if shape == "benches" else rng.uniform(3.5, 5))
        return [*face, (foot, height), (crest, height + rise), (crest + reach, height + rise)]
    return [*face, (run + reach, height)]


def bare_site(rng, shape):
    """Return a section with no features."""
    height = rng.uniform(4, 16)
    is_vertical = shape in ("vertical face", "wall")
    kind = "stiff" if is_vertical else rng.choice(["sand", "mixed", "mixed", "stiff", "clay"])
    if shape in ("thin cover", "under a hill") and kind in ("sand", "clay"):
        kind = "mixed"
    run = 0.0 if is_vertical else height / tan(radians(rng.uniform(20, 34 if kind == "sand" else 65)))
    ground = _ground(rng, shape, run, height)
    layers, zones = [ssa.Layer(top=ground, **_soil(rng, height, kind))], []
    if shape == "thin cover":
        thickness = rng.uniform(0.3, 0.8)
        cover = {"cohesion": rng.uniform(0.5, 3), "friction_angle": rng.uniform(25, 35), "unit_weight": 18.0}
        layers = [ssa.Layer(top=ground, **cover), replace(layers[0], top=[(x, y - thickness) for x, y in ground])]
    elif shape == "wall":
        layers = [replace(layers[0], cohesion=0.2 * height)]
        zones = [ssa.Zone(polygon=ground[1:-1], cohesion=500, friction_angle=45, unit_weight=24)]
    elif rng.random() < 0.5:
        top = under(ground, height * rng.uniform(-0.3, 0.4))
        layers.append(ssa.Layer(top=top, **_soil(rng, height, rng.choice(["mixed", "stiff"]))))
    floor = height * rng.uniform(-0.8, -0.4)
    layers.append(ssa.Layer(top=[(ground[0][0], floor), (ground[-1][0], floor)], impenetrable=True))
    problem = ssa.Problem(layers=layers, zones=zones, water=ssa.Water(unit_weight=9.81))
    return Site(problem, run, height, (shape, str(kind)))


def _water(site, **keys):
    return site.having(water=replace(site.problem.water, **keys))


def table(rng, site):
    return _water(site, table=under(site.problem.ground, site.height * rng.uniform(-0.2, 0.2), rng.uniform(0, 0.1)))


def pond(rng, site):
    """Against a wall the water steps down at the face. Elsewhere it is still."""
    level = site.height * rng.uniform(0.2, 0.9)
    stepped = [(site.left, level), (0.0, level), (0.0, 0.0), (site.right, 0.0)]
    return _water(site, table=stepped if "wall" in site.words else site.level(level))


def suction(rng, site):
    site = table(rng, site)
    return _water(site.with_soils(only=0, suction_angle=site.problem.layers[0].friction_angle / 2), max_suction=30)


def conducting(rng, site):
    """Return the site with a conductivity in each soil. A wall is tight."""
    layers = [
        one if one.impenetrable else replace(one, conductivity=10 ** rng.uniform(-7, -5)) for one in site.problem.layers
    ]
    return site.having(layers=layers, zones=[replace(one, conductivity=1e-11) for one in site.problem.zones])


def seepage(rng, site):
    low, high = site.height * rng.uniform(0, 0.15), site.height * rng.uniform(0.4, 0.85)
    left, right = (high, low) if "wall" in site.words else (low, high)
    return conducting(rng, site).having(seepage=ssa.Seepage(left_level=left, right_level=right))


def drawdown(rng, site):
    site = _water(site, table=site.level(site.height * rng.uniform(0.6, 0.9)))
    top = site.problem.layers[0]
    if top.friction_angle:
        site = site.with_soils(only=0, r_cohesion=top.cohesion + site.height, r_friction_angle=top.friction_angle / 2)
    return site.having(drawdown=ssa.Drawdown(table=site.level(site.height * rng.uniform(0, 0.4))))


def grid(rng, site):
    level, floor = site.height * rng.uniform(-0.2, 0), site.problem.layers[-1].top[0][1]
    top = max(y for _, y in site.problem.ground)
    return _water(site, grid=[(x, y, 9.81 * (level - y)) for x in (site.left, site.right) for y in (floor, top)])


def ru(rng, site):
    return site.with_soils(only=0, ru=rng.uniform(0.1, 0.35))


def piezometric_line(rng, site):
    line = under(site.problem.ground, site.height * rng.uniform(0, 0.4))
    return site.with_soils(only=len(site.problem.soils) - 1, piezometric_line=line)


def earthquake(rng, site):
    return site.having(seismic=ssa.Seismic(kh=rng.uniform(0.05, 0.2)))


def strip_load(rng, site):
    x = (site.run + 0.05 * site.height, site.run + 0.25 * site.height)
    return site.having(loads=[*site.problem.loads, ssa.Load(x=x, pressure=site.height * rng.uniform(0.5, 3))])


def line_load(rng, site):
    load = ssa.Load(x=site.run + 0.2 * site.height, force=site.height**2 * rng.uniform(0.1, 0.6))
    return site.having(loads=[*site.problem.loads, load])


def crack(rng, site):
    return site.having(crack=ssa.Crack(depth=site.height * rng.uniform(0.05, 0.15)))


def curved(rng, site):
    curve = {"strength": "power", "power_coefficient": rng.uniform(1.5, 3), "power_exponent": rng.uniform(0.7, 0.85)}
    return site.with_soils(only=0, cohesion=None, friction_angle=None, **curve)


def _reinforced(rng, site, lines, **keys):
    action = str(rng.choice(["active", "passive"]))
    added = [ssa.Reinforcement(line=line, action=action, **keys) for line in lines]
    return site.having(reinforcement=[*site.problem.reinforcement, *added])


def _rows(rng, site, dip):
    count, length = rng.integers(2, 7), site.height * rng.uniform(0.6, 1.2)
    heads = [site.on_face((k + 0.5) / count) for k in range(count)]
    return [[(x, y), (x + length * cos(dip), y - length * sin(dip))] for x, y in heads]


def nails(rng, site):
    keys = {"capacity": site.height**2 * rng.uniform(0.5, 2), "bond": site.height * rng.uniform(1, 3), "spacing": 1.5}
    direction = str(rng.choice(["axial", "axial", "tangent"]))
    return _reinforced(rng, site, _rows(rng, site, radians(rng.uniform(5, 30))), direction=direction, **keys)


def sheets(rng, site):
    keys = {"capacity": site.height**2 * rng.uniform(0.2, 1), "interface_angle": rng.uniform(20, 32)}
    return _reinforced(rng, site, _rows(rng, site, dip=0.0), **keys)


def piles(rng, site):
    x, y = site.on_face(rng.uniform(0.3, 0.7))
    keys = {"capacity": site.height**2 * rng.uniform(0.3, 1.5), "direction": "normal"}
    return _reinforced(rng, site, [[(x + 0.1 * site.height, y), (x + 0.1 * site.height, -0.35 * site.height)]], **keys)


def stray_element(rng, site):
    """An element anywhere near the face, at any angle, of any kind and either way round."""
    x, y = site.on_face(rng.random())
    start = np.array([x + site.height * rng.uniform(0.05, 0.3), y - site.height * rng.uniform(0.05, 0.3)])
    angle = rng.uniform(-np.pi, 0)
    line = [tuple(start), tuple(start + site.height * rng.uniform(0.5, 2) * np.array([cos(angle), sin(angle)]))]
    keys = {
        "capacity": site.height**2 * rng.uniform(0.5, 5),
        "direction": str(rng.choice(["axial", "tangent", "normal"])),
    }
    return _reinforced(rng, site, [line[:: rng.choice([1, -1])]], **keys)


WATERS = (table, pond, suction, seepage, drawdown, grid, ru, piezometric_line)
FEATURES = (*WATERS, earthquake, strip_load, line_load, crack, curved, nails, sheets, piles, stray_element)


def _go_together(one, other):
    is_barred = {one, other} in ({curved, suction}, {curved, drawdown})
    return not (is_barred or (one in WATERS and other in WATERS))


def site_of(seed):
    """Return the section of a seed. The seeds take the shapes in turn, and the first features too."""
    rng = np.random.default_rng(seed)
    site = bare_site(rng, SHAPES[seed % len(SHAPES)])
    first, second = FEATURES[seed % len(FEATURES)], FEATURES[rng.integers(len(FEATURES))]
    features = [first, second] if first is not second and _go_together(first, second) else [first]
    for feature in features:
        site = feature(rng, site)._replace(words=(*site.words, feature.__name__))
    return site
