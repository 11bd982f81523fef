"""Where the water of ``left_level`` and ``right_level`` stands on the ground, and where else it might.

A level always floods the ground that is joined under water to its end of the section. If that end is a bank above the
water, the level may be a reservoir's beyond the bank, or only that of the groundwater in a hill.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ssa.errors import refuse
from ssa.problem.problem import Problem
from ssa.problem.rules import Line


class Basin(NamedTuple):
    """Ground that is not above a level: the distances along the ground to its two shores, their x, and its lowest y."""

    along: tuple[float, float]
    x: tuple[float, float]
    bottom: float

    def overlaps(self, other: "Basin") -> bool:
        """Say whether two basins share any ground."""
        return self.along[0] < other.along[1] and other.along[0] < self.along[1]


class Pool(NamedTuple):
    """What one of the two levels floods."""

    side: str
    level: float
    at_the_end: Basin | None
    """The basin that is joined under water to the section's end."""
    beyond_the_bank: Basin | None
    """Or else, the one that is taken for its reservoir."""
    left_dry: Basin | None
    """A basin that may have been meant to hold this water, but is not filled."""

    @property
    def key(self) -> str:
        """The place of the level in the input."""
        return f"seepage.{self.side}_level"

    @property
    def flooded(self) -> Basin | None:
        """The basin that is filled."""
        return self.at_the_end or self.beyond_the_bank


def basins(ground: Line, level: float) -> list[Basin]:
    """Return each part of the ground that is not above a level, from left to right."""
    found: list[Basin] = []
    distances = np.r_[0.0, np.hypot(*np.diff(ground, axis=0).T).cumsum()].tolist()
    for ((x_0, y_0), (x_1, y_1)), ends in zip(pairwise(ground), pairwise(distances), strict=True):
        if min(y_0, y_1) > level:
            continue
        shares = [(level - y_0) / (y_1 - y_0) if y > level else whole for y, whole in ((y_0, 0.0), (y_1, 1.0))]
        start, stop = np.interp(shares, [0, 1], ends).tolist()
        x_start, x_stop = np.interp(shares, [0, 1], [x_0, x_1]).tolist()
        bottom = min(y_0, y_1)
        if found and y_0 <= level:
            before = found.pop()
            start, x_start, bottom = before.along[0], before.x[0], min(bottom, before.bottom)
        found.append(Basin((start, stop), (x_start, x_stop), bottom))
    return found


def pools(problem: Problem) -> list[Pool]:
    """Return the pool of each level that is given. The higher has the first claim on a basin."""
    assert problem.seepage is not None
    stated = {"left": problem.seepage.left_level, "right": problem.seepage.right_level}
    levels = {side: level for side, level in stated.items() if level is not None}
    found: list[Pool] = []
    for side in sorted(levels, key=levels.__getitem__, reverse=True):
        found.append(_pool(problem, side, levels, taken=[pool.flooded for pool in found if pool.flooded]))
    flooded = [pool.flooded for pool in found if pool.flooded]
    return [
        pool._replace(left_dry=None) if pool.left_dry and any(map(pool.left_dry.overlaps, flooded)) else pool
        for pool in found
    ]


def _pool(problem: Problem, side: str, levels: dict[str, float], taken: list[Basin]) -> Pool:
    level, key = levels[side], f"seepage.{side}_level"
    near, far = (0, -1) if side == "left" else (-1, 0)
    ground, floor = problem.ground, problem.strata.tops[-1][near][1]
    if max(y for _, y in ground) <= level and levels.get("left") != levels.get("right"):
        raise refuse(key, f"{level:g} is above all the ground, so the water would flow over it, not through it.")

    ahead = basins(ground, level)[:: 1 if side == "left" else -1]
    at_the_end = ahead.pop(0) if ground[near][1] <= level else None
    closed = ahead[:-1] if ground[far][1] <= level else ahead
    first = next((basin for basin in closed if basin.bottom < level), None)
    beyond_the_bank, left_dry = None, None
    if first and not any(map(first.overlaps, taken)):
        behind = [*ahead[ahead.index(first) + 1 :], *taken]  # low ground past the ridge makes that ridge a dam
        dam = min((abs(basin.x[near] - first.x[far]) for basin in behind), default=None)
        bank = abs(first.x[near] - ground[near][0])
        if at_the_end is None and dam is not None and first.x[1] - first.x[0] > min(bank, dam):
            beyond_the_bank = first
        elif at_the_end is None or dam is not None:
            left_dry = first
    if level <= floor and not beyond_the_bank and not (at_the_end and at_the_end.along[0] < at_the_end.along[1]):
        raise refuse(key, f"{level:g} is not above the floor, which is at y = {floor:g} there. Leave it out.")
    return Pool(side, level, at_the_end, beyond_the_bank, left_dry)
