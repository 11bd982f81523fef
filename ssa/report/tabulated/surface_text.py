"""Surfaces as text, with enough decimals that typing one back in gives its factor again."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ssa.errors import InputError
from ssa.locating import lowest_reading
from ssa.problem.problem import Problem
from ssa.problem.tables import Surface
from ssa.theory.quantities import Array

FEWEST_DECIMALS, MOST_DECIMALS = 3, 9

SAME_FACTOR = 0.001
"""A rounded surface will do if its factor is within this share of the exact one's."""

MOST_VERTICES = 16
"""A polyline with more is only counted. A search never gives one."""


def number_text(value: float, decimals: int = FEWEST_DECIMALS) -> str:
    """Return a coordinate with no trailing zeros."""
    return np.format_float_positional(round(float(value), decimals) + 0.0, trim="-")


def point_text(point: Array | tuple[float, ...], decimals: int = FEWEST_DECIMALS) -> str:
    """Return a point, with a space that does not break."""
    return f"({number_text(point[0], decimals)},\u00a0{number_text(point[1], decimals)})"


def circle_text(problem: Problem, center: tuple[float, float], radius: float, fs: float | None) -> str:
    """Return a circle whose factor by the problem's method is ``fs``."""
    decimals = _decimals_needed(problem, Surface(center=center, radius=radius), fs)
    return f"centre {point_text(center, decimals)}, radius {radius:.{decimals}f}"


def polyline_text(problem: Problem, vertices: Array, fs: float) -> str:
    """Return a polyline whose factor by the problem's method is ``fs``."""
    if len(vertices) > MOST_VERTICES:
        return f"{len(vertices)} vertices"
    decimals = _decimals_needed(problem, Surface(points=vertices.tolist()), fs)
    return " ".join(point_text(vertex, decimals) for vertex in vertices)


def rounded_surface(problem: Problem, exact: Surface, fs: float) -> Surface:
    """Return a surface with as few decimals as will give its factor again."""
    return _rounded(exact, _decimals_needed(problem, exact, fs))


def _rounded(exact: Surface, decimals: int) -> Surface:
    given = {key: value for key, value in vars(exact).items() if value is not None}
    return Surface(**{key: np.round(value, decimals).tolist() for key, value in given.items()})


def _decimals_needed(problem: Problem, exact: Surface, fs: float | None) -> int:
    """Return the fewest decimals with which a surface, typed in as a given one, has its factor."""
    for decimals in range(FEWEST_DECIMALS, MOST_DECIMALS):
        if fs is None or abs(_typed_back(problem, _rounded(exact, decimals)) / fs - 1) < SAME_FACTOR:
            return decimals
    return MOST_DECIMALS


def _typed_back(problem: Problem, surface: Surface) -> float:
    try:
        return _given_factor(replace(problem, surface=surface))
    except InputError:
        return np.nan


@lru_cache(maxsize=16)  # the text and the page ask about the same few surfaces
def _given_factor(problem: Problem) -> float:
    assert problem.surface is not None
    solved, _ = lowest_reading(problem, problem.surface)
    return solved.solution.fs or np.nan
