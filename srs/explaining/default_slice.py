"""The slice to show if the user names none: one on which the equation's terms are not zero."""

import numpy as np

from srs.catalogue import SLICE_SCORES
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Item
from ssa.theory.quantities import Array

TOP_LOADS = {"U_t": "a pond", "Q": "a surface load"}
"""The loads that only some slices have."""


def _own_load(slope: ExampleSlope, name: str) -> Array:
    """Return a force on each slice, without any reinforcement's."""
    return slope.unsolved.Q[0] if name == "Q" else slope.known[name]


def _scores(item: Item, slope: ExampleSlope) -> Array:
    """Return a score for each slice: a point for each of the item's terms that is not zero there, and its own."""
    known, symbols = slope.known, item.symbols()
    points = [~slope.is_pulled]
    points += [_own_load(slope, name) != 0 for name in ("U_t", "Q", "U_b") if name in symbols]
    if "U_t" in symbols:
        points.append(known["U_t"] * known["beta"].sin != 0)
    if "beta" in symbols:
        points.append(known["beta"].sin != 0)
    if item.id in SLICE_SCORES:
        points.append(SLICE_SCORES[item.id](slope))
    return np.sum(points, axis=0)


def default_slice(item: Item, slope: ExampleSlope) -> int:
    """Return the number of the slice with the highest score; of equals, the one nearest to the middle."""
    scores = _scores(item, slope)
    best = np.flatnonzero(scores == scores.max())
    return 1 + int(best[abs(best - (slope.count - 1) / 2).argmin()])


def loads_elsewhere(item: Item, slope: ExampleSlope, number: int) -> list[str]:
    """Return a sentence for each load in an item that this slice lacks and another has."""
    sentences = []
    for name, load in TOP_LOADS.items():
        loaded = 1 + np.flatnonzero(_own_load(slope, name))
        if name in item.symbols() and len(loaded) and not slope.known[name][number - 1]:
            nearest = loaded[abs(loaded - number).argmin()]
            sentences.append(f"{name} is zero on this slice. Slice {nearest} has {load}: try --slice {nearest}.")
    return sentences
