"""The data constraints (SRS section 4.2.6): each key's own rule, then the rules that join keys."""

import math
from collections.abc import Iterator
from dataclasses import MISSING, fields, replace
from typing import Any

import numpy as np

from ssa import limits
from ssa.errors import Fault
from ssa.problem.keys import uncertainty_faults
from ssa.problem.lines import gap
from ssa.problem.rules import Line, show
from ssa.problem.tables import Statement

TOUCH = 1e-4
"""Tops that cross by less than this share of the section's height only touch: coordinates get rounded."""


def clean(problem: Statement) -> list[Fault]:
    """Put every value of a new problem in its standard form, and return all the faults."""
    faults: list[Fault] = []
    for name, value in _cleaned(problem, "", faults).items():
        object.__setattr__(problem, name, value)
    if not problem.layers and not any(fault.key.startswith("layer") for fault in faults):
        faults.append(Fault("layer", "there is no layer. Start with [[layer]] and the ground as its top."))
    reported = {fault.key for fault in faults}
    joint = [*_soil_faults(problem), *_line_faults(problem), *_load_faults(problem), *_other_faults(problem)]
    faults += [fault for fault in joint if fault.key not in reported]
    return faults or [*_drive_faults(problem), *uncertainty_faults(problem)]


def _cleaned(part: Any, prefix: str, faults: list[Fault]) -> dict[str, Any]:
    """Return the clean values of one table. A faulty value becomes None, so that later checks pass it by."""
    values = {}
    for spec in fields(part):
        value, place = getattr(part, spec.name), prefix + spec.metadata.get("name", spec.name)
        if not spec.metadata or (value is None and spec.default is not MISSING):
            values[spec.name] = spec.default if spec.metadata else value
        elif "table" in spec.metadata:
            tables = _tables(value, spec.metadata["table"], spec.metadata["most"], place, faults)
            values[spec.name] = tables if spec.metadata["most"] else next(iter(tables), spec.default)
        else:
            try:
                if value is None:
                    raise ValueError(f"this key is missing; give {spec.metadata['rule']}.")
                values[spec.name] = spec.metadata["rule"](value)
            except ValueError as error:
                faults.append(Fault(place, str(error)))
                values[spec.name] = None
    return values


def _tables(value: Any, kind: type, most: int | None, place: str, faults: list[Fault]) -> tuple[Any, ...]:
    parts = value if most else [value]
    if not isinstance(parts, list | tuple) or not all(isinstance(part, kind) for part in parts):
        faults.append(Fault(place, f"give {'a list of ' * bool(most)}ssa.{kind.__name__}."))
        return ()
    if most and len(parts) > most:
        faults.append(Fault(place, f"there are {len(parts)} of these tables; the limit is {most}."))
        return ()
    return tuple(
        replace(part, **_cleaned(part, f"{place}.{number}." if most else f"{place}.", faults))
        for number, part in enumerate(parts, 1)
    )


def _soil_faults(problem: Statement) -> Iterator[Fault]:
    if problem.layers and not problem.soils:
        yield Fault("layer.1.impenetrable", "the first layer must be a soil; put the floor below it.")
    for number, soil in enumerate(problem.soils, 1):
        at = f"layer.{number}."
        for name in ("cohesion", "friction_angle", "unit_weight"):
            if getattr(soil, name) is None:
                yield Fault(at + name, "this key is missing. Only an impenetrable layer can do without it.")
        if soil.friction_angle is not None and (soil.suction_angle or 0) > soil.friction_angle:
            yield Fault(
                at + "suction_angle",
                f"{show(soil.suction_angle)} is above the friction angle; give 0 to {show(soil.friction_angle)}.",
            )
        if soil.cohesion_gradient and soil.cohesion_datum is None:
            yield Fault(at + "cohesion_datum", "cohesion_gradient needs the elevation at which it starts.")


def _line_faults(problem: Statement) -> Iterator[Fault]:
    tops = {f"layer.{number}.top": layer.top for number, layer in enumerate(problem.layers, 1)}
    lines = {place: line for place, line in {**tops, "water.table": problem.water.table}.items() if line}
    if (count := sum(map(len, lines.values()))) > limits.VERTICES:
        yield Fault("layer", f"the lines have {count} vertices in all; the limit is {limits.VERTICES}.")
        return
    if not (ground := lines.get("layer.1.top")):
        return
    start, end = ground[0][0], ground[-1][0]
    if end - start < max(1e-6, 1e-7 * max(abs(value) for point in ground for value in point)):
        yield Fault("layer.1.top", f"the ground is only {show(end - start)} wide, too little to compute with.")
    above: tuple[str, Line] | None = None
    for place, line in lines.items():
        if max(abs(line[0][0] - start), abs(line[-1][0] - end)) > 1e-9 * (end - start):
            yield Fault(
                place,
                f"its x range is {show(line[0][0])} to {show(line[-1][0])}, but the ground's is {show(start)} "
                f"to {show(end)}. Every line must start and end where the ground does.",
            )
        elif place in tops:
            if above:
                x, room = gap(above[1], line)
                if room.min() < -TOUCH * np.ptp([y for _, y in ground + line]):
                    yield Fault(
                        place,
                        f"it crosses {above[0]}: it is {-room.min():.4g} higher at x = "
                        f"{show(float(x[room.min(axis=0).argmin()]))}. List the layers from the top down; "
                        "where one ends, run its top along the line above.",
                    )
            above = place, line


def _beyond_ground(problem: Statement, x: Any) -> str:
    ground = problem.layers[0].top if problem.layers else None
    if x is None or not ground or (np.max(x) >= ground[0][0] and np.min(x) <= ground[-1][0]):
        return ""
    return f"{show(x)} is off the ground, which runs from x = {show(ground[0][0])} to {show(ground[-1][0])}."


def _load_faults(problem: Statement) -> Iterator[Fault]:
    for number, load in enumerate(problem.loads, 1):
        if load.x is None:
            continue
        at, strip = f"load.{number}.", isinstance(load.x, tuple)
        needed, wrong = ("pressure", "force") if strip else ("force", "pressure")
        hint = "A strip takes x = [from, to] and pressure; a line load takes one x and force."
        if getattr(load, wrong) is not None:
            yield Fault(at + wrong, f"it does not go with x = {show(load.x)}. {hint}")
        elif getattr(load, needed) is None:
            yield Fault(at + needed, f"this key is missing. {hint}")
        if strip and np.ptp(load.x) == 0:
            yield Fault(at + "x", f"the strip has no width. {hint}")
        if message := _beyond_ground(problem, load.x):
            yield Fault(at + "x", message)


def _other_faults(problem: Statement) -> Iterator[Fault]:
    crack, surface, search = problem.crack, problem.surface, problem.search
    if crack and crack.depth is not None and (crack.water_depth or 0) > crack.depth:
        yield Fault(
            "crack.water_depth", f"{show(crack.water_depth)} overfills the crack; give 0 to {show(crack.depth)}."
        )
    if surface:
        missing = [name for name in ("center", "radius") if getattr(surface, name) is None]
        if surface.points and len(missing) < 2:
            yield Fault("surface", "give either points, or center and radius; not both.")
        elif not surface.points and missing:
            name = missing[0] if len(missing) == 1 else "points"
            yield Fault(f"surface.{name}", "this key is missing. Give points, or center and radius.")
        if surface.points and len({x for x, _ in surface.points}) < len(surface.points):
            yield Fault("surface.points", "x must increase along a slip surface. For a vertical end use [crack].")
    for name in ("entry", "exit"):
        if message := _beyond_ground(problem, getattr(search, name)):
            yield Fault(f"search.{name}", message)
    grid = {name: getattr(search, name) for name in ("center_x", "center_y", "radius")}
    if search.shape == "grid" or (search.shape is None and any(grid.values())):
        for name in (name for name, steps in grid.items() if not steps):
            yield Fault(f"search.{name}", 'a grid needs [from, to, count] here; shape = "circle" needs no grid.')
    if search.radius and search.radius[0] <= 0:
        yield Fault("search.radius", f"{show(search.radius[0])} is out of range; radii must be > 0.")
    if (count := math.prod(steps[2] for steps in grid.values() if steps)) > limits.GRID:
        yield Fault("search", f"the grid has {count} circles; the limit is {limits.GRID}. Use fewer steps.")


def _drive_faults(problem: Statement) -> Iterator[Fault]:
    level = len({y for _, y in problem.layers[0].top}) == 1
    loaded = any(load.pressure or load.force for load in problem.loads)
    seeping = problem.water.table and len({y for _, y in problem.water.table}) > 1
    pushed = problem.seismic.kh or (problem.crack and problem.crack.water_depth)
    if level and not (loaded or seeping or pushed):
        yield Fault("layer.1.top", "the ground is flat, and no load or earthquake drives it: nothing can slide.")
