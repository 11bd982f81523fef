"""The sliding mass with a number on each slice, laid out for the page to draw as SVG. This needs no matplotlib."""

from typing import NamedTuple

import numpy as np

from ssa.result import Result
from ssa.theory.quantities import Array

WIDTH, MOST_HEIGHT = 960.0, 400.0
"""The drawing's width, and the greatest height of the mass in it, in the drawing's own units."""

SMALLEST_TYPE, LARGEST_TYPE = 14.0, 26.0
"""The numbers are as large as their count allows, between these."""

LEGIBLE_PIXELS = 10.0
"""On a narrow screen the drawing scrolls, rather than let its numbers shrink below this."""

DIGIT, SPACE, LEADER = 0.64, 0.55, 1.3
"""The width of a digit, the least gap between two numbers, and the least length of a leader, in sizes of type."""

ONE_ROW = 30
"""With more numbers than this, every second one goes above the mass."""

STRIDES = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000)
"""If two rows cannot hold a number for every slice, only every second, fifth, tenth and so on has one."""


class Label(NamedTuple):
    """A slice's number, where it is written, and the line that leads from it to the slice."""

    number: int
    x: float
    y: float
    leader: str


class Drawing(NamedTuple):
    """The outline of each slice and the slip surface, as SVG's lists of points, and the labels."""

    width: float
    height: float
    type_size: float
    least_pixels: float
    slices: list[str]
    surface: str
    labels: list[Label]


def slice_drawing(result: Result) -> Drawing:
    """Return the mass to scale, facing the way that it does in the user's coordinates."""
    s, section = result.working.slices, result.working.section
    count = s.b.size
    room = SPACE + DIGIT * len(str(count))
    most_in_a_row = int(WIDTH / (room * SMALLEST_TYPE)) - 1
    stride = next((stride for stride in STRIDES if count <= 2 * most_in_a_row * stride), count)
    numbers = np.union1d([1], np.arange(stride, count + 1, stride))
    rows = [numbers] if len(numbers) <= ONE_ROW else [numbers[::2], numbers[1::2]]
    size = float(np.clip(WIDTH / (len(rows[0]) + 1) / room, SMALLEST_TYPE, LARGEST_TYPE))

    bases = section.frame.outward(s.x_edge[0], s.y_edge[0])
    tops = section.frame.outward(s.x_edge[0], section.line_at(s.x_edge[0]))
    corners, margin = np.vstack([bases, tops]), (LEADER + 1.4) * size
    extent = np.ptp(corners, axis=0)
    scale = min((WIDTH - 2 * size) / extent[0], MOST_HEIGHT / extent[1])
    top = margin if len(rows) > 1 else size / 2
    bottom = top + scale * extent[1]
    origin = np.array([corners[:, 0].min(), corners[:, 1].max()])
    offset = np.array([(WIDTH - scale * extent[0]) / 2, top])
    bases, tops = ((points - origin) * [scale, -scale] + offset for points in (bases, tops))

    labels = _labels(rows[0], bases, leader_end=bottom + LEADER * size, text_drop=size, gap=room * size)
    if len(rows) > 1:
        labels += _labels(rows[1], tops, leader_end=top - LEADER * size, text_drop=-size / 4, gap=room * size)
    outlines = [_points([bases[i], bases[i + 1], tops[i + 1], tops[i]]) for i in range(count)]
    least_pixels = WIDTH * LEGIBLE_PIXELS / size
    return Drawing(WIDTH, round(bottom + margin), size, round(least_pixels), outlines, _points(list(bases)), labels)


def _labels(numbers: Array, corners: Array, leader_end: float, text_drop: float, gap: float) -> list[Label]:
    """Return a row of labels, each led to the middle of its slice's side between two ``corners``."""
    middles = (corners[numbers - 1] + corners[numbers]) / 2
    order = np.argsort(middles[:, 0])
    places = _spread(middles[order, 0], gap)
    return [
        Label(int(number), round(x, 1), round(leader_end + text_drop, 1), _points([middle, np.array([x, leader_end])]))
        for number, middle, x in zip(numbers[order], middles[order], places.tolist(), strict=True)
    ]


def _spread(wanted: Array, gap: float) -> Array:
    """Return places near some rising ones, but at least ``gap`` apart and inside the drawing."""
    packed = gap * np.arange(len(wanted))
    slack = wanted - packed  # the places are far enough apart wherever this does not fall
    pushed_right, pushed_left = np.maximum.accumulate(slack), np.minimum.accumulate(slack[::-1])[::-1]
    return packed + np.clip((pushed_right + pushed_left) / 2, gap / 2, WIDTH - gap / 2 - packed[-1])


def _points(points: list[Array]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
