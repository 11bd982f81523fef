"""G1: from a surface as the user gives it to the sliding mass that it bounds."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ssa.data.dd11_mobile_shear import free_mobile_shear
from ssa.errors import InputError, refuse
from ssa.slope.batch import along
from ssa.slope.pieces import cut
from ssa.slope.problem import Problem, Surface
from ssa.slope.section import Section, build_section
from ssa.slope.slices import make_slices
from ssa.slope.surfaces import Arcs, Polylines, Surfaces
from ssa.theory.quantities import ZERO, Array

DIGITISING = 0.005
"""A given polyline may miss the ground or the floor by this share of its chord, as one read off a figure does."""


class Mass(NamedTuple):
    """One sliding mass: its section, its surface as a batch of one, and any warnings about that."""

    section: Section
    surface: Surfaces
    notes: tuple[str, ...] = ()


def given_mass(problem: Problem, surface: Surface) -> Mass:
    """Return the mass above a given surface. It moves the way that gravity and the loads drive it."""
    found, errors = [], []
    for direction in [problem.search.direction] if problem.search.direction else ["left", "right"]:
        section = build_section(problem, direction)
        try:
            mass = _polyline(section, surface) if surface.points else _circle(section, surface)
        except InputError as error:
            errors.append(error)
            continue
        s = make_slices(section, cut(section, mass.surface), 50)
        T = free_mobile_shear(s.W, ZERO, s.U_t, s.Q, s.delta_H, s.alpha, s.beta, s.omega)
        crack = 0.0 if problem.search.direction else s.ends.thrust.sum()
        found.append(((T / s.alpha.cos).sum() - crack, abs(T).sum(), mass))
    ground = problem.layers[0].top
    if not found:
        raise errors[0 if ground[0][1] <= ground[-1][1] else -1]
    drive, size, mass = max(found, key=lambda item: item[0])
    if errors and drive < -1e-6 * size:  # the way that it would move is the one that was refused
        raise errors[0]
    return mass


def daylight(section: Section, surfaces: Surfaces) -> tuple[Array, Array]:
    """Return the x of each mass's two ends, and whether there is one.

    The mass starts where the surface, coming from uphill, first gets as deep as the crack, if any, and ends
    where it next meets the ground.
    """
    outline = replace(section, y=np.array([section.y[0], section.y[0] - section.crack_depth]), floor=None)
    start, stop = surfaces.x[:, :1], surfaces.x[:, -1:]
    x = np.sort(np.concatenate([surfaces.x, np.clip(_corners(section), start, stop)], axis=1))
    x = np.sort(np.concatenate([x, surfaces.crossings(x, outline)], axis=1))
    middle, slack = (x[:, 1:] + x[:, :-1]) / 2, 10 * section.tolerance
    depth, depth_between = (section.line_at(at) - surfaces.height(at, section) for at in (x, middle))
    steepness = 1 + abs(section.gradient[0]).take(section.cell(x)) * 1e-6
    index = np.arange(x.shape[1])
    deep = (depth_between > section.crack_depth + slack) & (x[:, 1:] > x[:, :-1])
    entry = np.where(deep, index[1:], 0).max(axis=1, keepdims=True)
    out = (depth <= slack * steepness) & (index < entry)
    exit_ = np.where(out, index, -1).max(axis=1, keepdims=True)
    enters = along(depth - 1e3 * slack * steepness, entry) <= section.crack_depth
    ends = along(x, np.concatenate([np.maximum(exit_, 0), entry], axis=1))
    return ends, ((entry > 0) & (exit_ >= 0) & enters)[:, 0]


def _corners(section: Section) -> Array:
    """Return the section's corners, and the points at which the floor is just as deep as the crack."""
    if section.floor is None:
        return section.x
    spare = section.y[0] - section.y[section.floor] - section.crack_depth
    cell = np.flatnonzero(spare[:-1] * spare[1:] < 0)
    return np.append(section.x, section.x[cell] - spare[cell] * np.diff(section.x)[cell] / np.diff(spare)[cell])


def whole_circles(section: Section, center: Array, radius: Array, composite: bool) -> Arcs:
    """Return the lower halves of some circles, as far as they lie within the section."""
    x = np.clip(center[:, :1] + radius[:, None] * [-1.0, 1.0], section.x[0], section.x[-1])
    return Arcs(x, center[:, :1], center[:, 1:], radius[:, None], composite)


def _circle(section: Section, surface: Surface) -> Mass:
    center = section.frame.inward(np.array([surface.center]))
    circle = whole_circles(section, center, np.array([surface.radius]), composite=section.floor is not None)
    ends, found = daylight(section, circle)
    if not found[0]:
        x = np.linspace(circle.x[:, 0], circle.x[:, 1], 500, axis=1)
        depth = (section.line_at(x) - circle.height(x, section))[0]
        if depth.max() <= section.tolerance or circle.x[0, 0] == circle.x[0, 1]:
            cause = "misses the slope: it cuts no soil. Check its centre and radius"
        elif depth.max() <= section.crack_depth:
            cause = f"is nowhere as deep as the crack, {section.crack_depth:g}"
        else:
            cause = (
                "does not come out of the ground at both ends, within the section and below its centre. "
                "Widen the section, raise the centre or reduce the radius"
            )
        raise refuse("surface", f"the circle with center {list(surface.center or ())} and radius "
                                f"{surface.radius:g} {cause}.")  # fmt: skip
    return Mass(section, replace(circle, x=ends))


def _polyline(section: Section, surface: Surface) -> Mass:
    x, y = section.frame.ordered(section.frame.inward(surface.points or ())).T.copy()
    slack, notes = DIGITISING * float(np.hypot(x[-1] - x[0], y[-1] - y[0])), []

    def where(x: float) -> str:
        return f"x = {section.frame.outward(np.array(x), ZERO)[0]:.10g}"

    def fail(message: str) -> InputError:
        return refuse("surface.points", message)

    if x[0] >= section.x[-1] or x[-1] <= section.x[0]:
        raise fail("the surface lies beyond the ends of the section.")
    distinct = np.diff(x, prepend=-np.inf) > section.tolerance
    if (abs(np.diff(y)) > 1e3 * section.tolerance)[~distinct[1:]].any() or distinct.sum() < 2:
        raise fail(f"two points lie at {where(x[np.diff(x).argmin()])}; x must increase along a slip surface.")
    x, y = x[distinct], y[distinct]
    longer = _lengthened(section, x, y, slack)
    at = np.union1d(longer.x, np.clip(section.x, *longer.x[0, [0, -1]]))
    depth = section.line_at(at) - longer.height(at[None], section)[0]
    buried = np.flatnonzero(depth > 10 * section.tolerance)
    if not len(buried):
        raise fail("the surface lies on or above the ground along its whole length; it must cut into the slope.")
    if (inner := depth[buried[0] : buried[-1] + 1]).min() < -slack:
        place = where(at[buried[0] + inner.argmin()])
        raise fail(f"the surface is {-inner.min():.4g} above the ground at {place}; keep it below between its ends.")
    if depth.max() <= section.crack_depth:
        raise fail(f"the surface is nowhere as deep as the crack, {section.crack_depth:g}.")
    ends, found = daylight(section, longer)
    if not found[0]:
        end = -1 if depth[-1] > section.crack_depth + section.tolerance else 0
        raise fail(
            f"the end at {where(x[end])} is {section.line_at(x[end]) - y[end]:.4g} below the ground. Both ends "
            "must reach it within "
            "the section; to end at a tension crack, add [crack] with that depth."
        )
    for end, given, cracked in zip(ends[0], x[[0, -1]], (False, section.crack_depth > 0), strict=True):
        if abs(end - given) > slack and not cracked:
            notes.append(f"The given surface meets the ground at {where(end)}, and was cut off there.")

    apart = 10 * section.tolerance
    kept = np.concatenate([ends[0, :1], x[(x > ends[0, 0] + apart) & (x < ends[0, 1] - apart)], ends[0, 1:]])
    trimmed = Polylines(kept[None], longer.height(kept[None], section))
    if section.floor is not None:
        at = np.union1d(kept, np.clip(section.x, kept[0], kept[-1]))
        into = section.line_at(at, section.floor) - trimmed.height(at[None], section)[0]
        if into.max() > slack / 5:
            place = where(at[into.argmax()])
            raise fail(f"the surface passes {into.max():.4g} into the impenetrable floor at {place}; raise it.")
    if (bends := np.diff(np.degrees(np.arctan2(np.diff(trimmed.y[0]), np.diff(kept))))).min(initial=0) < -5:
        notes.append(
            f"The given surface is not concave (A1): it bends the wrong way by {-bends.min():.0f} degrees at "
            f"{where(kept[1 + bends.argmin()])}, so a rigid mass could not slide on it."
        )
    return Mass(section, trimmed, tuple(notes))


def _lengthened(section: Section, x: Array, y: Array, slack: float) -> Polylines:
    """Return the polyline within the section, each end carried on by ``slack`` or, if it is low, raised."""
    x, y = x.copy(), y.copy()
    for end, inner in ((0, 1), (-1, -2)):
        gap = float(section.line_at(x[end]) - y[end]) - (section.crack_depth if end else 0.0)
        if 0 < gap <= slack:
            y[end] += gap
        elif gap > 0:
            share = slack / np.hypot(x[end] - x[inner], y[end] - y[inner])
            x[end], y[end] = x[end] + share * (x[end] - x[inner]), y[end] + share * (y[end] - y[inner])
    inside = np.unique(np.clip(x, section.x[0], section.x[-1]))
    return Polylines(inside[None], np.interp(inside, x, y)[None])
