"""Changes to a whole section whose effect on the searched factor is known without solving anything.

Each takes a site and a random generator. It returns two problems and how the second's factor must compare with the
first's, or None if it does not apply.
"""

from dataclasses import fields, is_dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

import ssa
from ssa.analysis import configure
from ssa.locating import locate
from tests.properties import sections

SAME, NO_LOWER, NO_HIGHER = (1, 1), (1, np.inf), (0, 1)

NOISE = {"bishop": 0.01, "morgenstern-price": 0.02}
"""Two searches of one slope may differ by twice the 0.5% that a circle search aims at, and polylines by twice that."""

COLLAPSED = 0.2
"""A face with no strength at its surface has a true factor of zero. What a search gives there is set by its limits."""

LINES = ("top", "polygon", "table", "piezometric_line", "line")
FOOT, PSF = 1 / 0.3048, 20.885434233
TO_US = {"length": FOOT, "stress": PSF, "unit_weight": PSF / FOOT, "force": PSF * FOOT, "speed": FOOT}


class Pair(NamedTuple):
    first: ssa.Problem
    second: ssa.Problem
    ratio: tuple[float, float]


def _each_table(problem, change, **more):
    """Return the problem with each of its tables given the keys that ``change`` returns for it."""
    for spec in fields(problem):
        value = getattr(problem, spec.name)
        if "table" in spec.metadata and value:
            tables = [replace(one, **change(one)) for one in ([value] if is_dataclass(value) else value)]
            more[spec.name] = tables[0] if is_dataclass(value) else tables
    return replace(problem, **more)


def _lines_of(table):
    return {name: getattr(table, name) for name in LINES if getattr(table, name, None)}


def placed(problem, sign=1, dx=0.0, dy=0.0):
    """Return a problem mirrored, if ``sign`` is -1, and then shifted."""

    def change(table):
        keys = {name: [(sign * x + dx, y + dy) for x, y in line] for name, line in _lines_of(table).items()}
        if isinstance(table, ssa.Load):
            keys["x"] = np.sort(sign * np.atleast_1d(table.x) + dx).squeeze().tolist()
        if isinstance(table, ssa.Water) and table.grid:
            keys["grid"] = [(sign * x + dx, y + dy, u) for x, y, u in table.grid]
        if isinstance(table, ssa.Seepage):
            keys["left_level"], keys["right_level"] = (table.left_level + dy, table.right_level + dy)[::sign]
        return keys

    return _each_table(problem, change)


def mirror(site, rng):
    return Pair(site.problem, placed(site.problem, sign=-1), SAME)


def shift(site, rng):
    return Pair(site.problem, placed(site.problem, dx=rng.uniform(-1e6, 1e6), dy=rng.uniform(-100, 3000)), SAME)


def units(site, rng):
    def change(table):
        scales = {**TO_US, "whole_force": PSF * FOOT**2}
        if getattr(table, "interface_angle", None):  # a sheet's capacity is for each unit of width
            scales["whole_force"] = TO_US["force"]
        keys = {
            spec.name: (np.array(value) * scales[spec.metadata["unit"]]).tolist()
            for spec in fields(table)
            if spec.metadata.get("unit") in scales and (value := getattr(table, spec.name)) is not None
        }
        if getattr(table, "interface_angle", None):
            keys["spacing"] = 1
        if getattr(table, "power_exponent", None):
            keys["power_coefficient"] = table.power_coefficient * PSF ** (1 - table.power_exponent)
        if getattr(table, "grid", None):
            keys["grid"] = (np.array(table.grid) * [FOOT, FOOT, PSF]).tolist()
        return keys

    return Pair(site.problem, _each_table(site.problem, change, units="US"), SAME)


def nudge(site, rng):
    """The top of the main face moves back by 1 cm, and so does all that lies on the face, in proportion."""

    def moved(x, y):
        is_on_the_face = 0 < y <= site.height and abs(x - site.run * y / site.height) < 1e-9
        is_under_the_crest = x == site.run and "thin cover" in site.words
        return (x + 0.01 * (1 if is_under_the_crest else y / site.height * is_on_the_face), y)

    def change(table):
        keys = {name: [moved(*point) for point in line] for name, line in _lines_of(table).items()}
        if "wall" in site.words and len(keys.get("table", ())) == 4 and keys["table"][1][0] > 0:
            keys["table"][2] = (keys["table"][1][0], 0.0)  # the water still steps straight down
        return keys

    return Pair(site.problem, _each_table(site.problem, change), SAME)


def far_ground(site, rng):
    """A gentle hill, up to twenty times as high, far beyond one end. A flow would change with the section's ends."""
    if site.problem.seepage or site.problem.water.grid:
        return None
    sign, rise = rng.choice([1, -1]), site.height * rng.uniform(2, 20)
    end = site.right if sign > 0 else site.left
    foot = end + sign * site.height * rng.uniform(5, 20)

    def change(table):
        keys = {}
        for name, line in _lines_of(table).items():
            if name not in ("polygon", "line"):
                y = line[-1 if sign > 0 else 0][1]
                is_a_soil = name == "top" and not table.impenetrable
                keys[name] = [*line[::sign], (foot, y), (foot + sign * 6 * rise, y + rise * is_a_soil)][::sign]
        return keys

    return Pair(site.problem, _each_table(site.problem, change), NO_HIGHER)


def nothing_added(site, rng):
    """Nails and piles of no strength, loads of no size, a crack of no depth, and water far under the floor."""
    bare = site.having(reinforcement=[])
    added = sections.piles(rng, sections.stray_element(rng, sections.nails(rng, bare))).problem.reinforcement
    weakness = ({"capacity": 0}, {"capacity": 1e-6}, {"bond": 0})[rng.integers(3)]
    problem = replace(
        site.problem,
        reinforcement=[*site.problem.reinforcement, *(replace(one, **weakness) for one in added)],
        loads=[*site.problem.loads, ssa.Load(x=site.run + 1, force=0), ssa.Load(x=(0, site.run + 2), pressure=0)],
        crack=site.problem.crack or ssa.Crack(depth=0),
    )
    if not (problem.water.table or problem.seepage):
        problem = replace(problem, water=replace(problem.water, table=site.level(-3 * site.height)))
    return Pair(site.problem, problem, SAME)


def one_more_element(site, rng):
    feature = (sections.stray_element, sections.nails, sections.piles)[rng.integers(3)]
    return Pair(site.problem, feature(rng, site).problem, NO_LOWER)


def stronger_elements(site, rng):
    if not site.problem.reinforcement:
        return None
    stronger = [replace(one, capacity=one.capacity * rng.uniform(1.2, 4)) for one in site.problem.reinforcement]
    return Pair(site.problem, replace(site.problem, reinforcement=stronger), NO_LOWER)


def stronger_soil(site, rng):
    """The undrained strength of a drawdown depends on the drained one in no simple way, so that is left out."""
    number = rng.integers(len(site.problem.soils))
    soil = site.problem.soils[number]
    if soil.is_curved or site.problem.drawdown:
        return None
    stronger = site.with_soils(only=number, cohesion=1.2 * soil.cohesion, friction_angle=1.1 * soil.friction_angle)
    return Pair(site.problem, stronger.problem, NO_LOWER)


def less_driving(site, rng):
    """Half of the earthquake, and half of any ru."""
    problem = site.problem
    if not (problem.seismic.kh or problem.layers[0].ru):
        return None
    calmer = site.having(seismic=ssa.Seismic(kh=problem.seismic.kh / 2))
    return Pair(
        problem, calmer.with_soils(only=0, ru=problem.layers[0].ru and problem.layers[0].ru / 2).problem, NO_LOWER
    )


def still_seepage(site, rng):
    """Water at one level against both ends is a level table. A wall would keep it out of the soil beyond."""
    if any(feature.__name__ in site.words for feature in sections.WATERS):
        return None
    level, site = site.height * rng.uniform(-0.2, 0.9), sections.conducting(rng, site)
    by_table = replace(site.problem, water=replace(site.problem.water, table=site.level(level)))
    return Pair(by_table, replace(site.problem, seepage=ssa.Seepage(left_level=level, right_level=level)), SAME)


def zone_for_layer(site, rng):
    """The second soil is drawn as a polygon instead."""
    if len(site.problem.soils) < 2 or site.problem.soils[1].piezometric_line:
        return None
    top, lower, floor = site.problem.layers
    soil = {spec.name: getattr(lower, spec.name) for spec in fields(ssa.Zone) if spec.name != "polygon"}
    zone = ssa.Zone(polygon=[*lower.top, *floor.top[::-1]], **soil)
    return Pair(site.problem, replace(site.problem, layers=[top, floor], zones=[zone]), SAME)


def more_points(site, rng):
    """The same ground, with a hundred more points along it."""
    ground = np.array(site.problem.ground)
    places = np.union1d(np.arange(len(ground)), rng.uniform(0, len(ground) - 1, 100))
    top = np.transpose([np.interp(places, np.arange(len(ground)), values) for values in ground.T]).tolist()
    layers = [replace(site.problem.layers[0], top=top), *site.problem.layers[1:]]
    return Pair(site.problem, replace(site.problem, layers=layers), SAME)


CHANGES = (
    mirror, shift, units, nudge, far_ground, nothing_added, one_more_element, stronger_elements, stronger_soil,
    less_driving, still_seepage, zone_for_layer, more_points,
)  # fmt: skip


@lru_cache(maxsize=4)
def searched_factor(problem, method):
    """Return the searched factor, or the lower one that the report leads with if surfaces without a root hide it."""
    try:
        criticals = locate(configure(problem, method=method))
    except ssa.NoSolutionError as error:
        return 0.0 if "before the drawdown" in str(error) else np.nan
    faces = [face for critical in criticals for face in (critical.face, *critical.empty_faces)]
    return min([criticals[0].fs, *(face.hidden.fs for face in faces if face.hidden)])


def breach(pair, method):
    """Return what is wrong with a pair's two factors, or nothing."""
    first, second = searched_factor(pair.first, method), searched_factor(pair.second, method)
    low, high = pair.ratio
    if np.max([first, second]) < COLLAPSED or (first == 0 and high == np.inf):
        return ""
    holds = (1 - NOISE[method]) * low * first <= second <= (1 + NOISE[method]) * high * first
    return "" if holds else f"{first:.4f} became {second:.4f}"


def pair_of(seed, change):
    """Return a seed's site and one change to it."""
    site = sections.site_of(seed)
    return site, change(site, np.random.default_rng([seed, CHANGES.index(change)]))
