"""The slice to show if the user names none: one on which the equation's terms are not zero."""

import contextlib

import numpy as np

from srs.explaining.examples.unused_strength import slice_with_most_unused
from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers
from srs.language.item import Item
from ssa.theory.quantities import Array

TOP_LOADS = {"U_t": "a pond", "Q": "a surface load"}
"""The loads that only some slices have."""


def _wanted(item: Item, run: Run) -> list[Array]:
    """Return some tests of each slice. The more of them it passes, the more it has to show of an item."""
    known, symbols = run.known, item.symbols()
    tests = [known[name] != 0 for name in ("U_t", "Q", "U_b") if name in symbols]
    if "U_t" in symbols:
        tests.append(known["U_t"] * known["beta"].sin != 0)
    if "beta" in symbols:
        tests.append(known["beta"].sin != 0)
    if item.id == "DD1":
        tests.append((known["y_slip"] < known["y_water"]) & (known["y_water"] < known["y_ground"]))
        tests.append(run.slices.soil[0] > 0)
    if item.id == "DD4":
        tests.append(known["H_right"] != 0)
    if item.id == "DD4C":
        tests.append(np.arange(run.count) == run.count - 1)
    if item.id == "AL4A":
        tests.append(np.isfinite(run.of_soil("ru")) * 2)  # this counts for more than a U_b from the water table
    if item.id == "OU1":
        tests.append((run.of_soil("suction_angle") > 0) & (known["y_slip"] > known["y_water"]))
    return tests


def telling_slice(item: Item, run: Run) -> int:
    """Return the number of the slice that has most to show; of equals, the one nearest to the middle."""
    if item.id == "IM6X":
        with contextlib.suppress(NoNumbers):
            return 1 + slice_with_most_unused(run)
    passed = np.sum([np.zeros(run.count), *_wanted(item, run)], axis=0)
    best = np.flatnonzero(passed == passed.max())
    return 1 + int(best[abs(best - (run.count - 1) / 2).argmin()])


def loads_elsewhere(item: Item, run: Run, number: int) -> list[str]:
    """Return a sentence for each load in an item that this slice lacks and another has."""
    sentences = []
    for name, load in TOP_LOADS.items():
        loaded = 1 + np.flatnonzero(run.known[name])
        if name in item.symbols() and len(loaded) and number not in loaded:
            nearest = loaded[abs(loaded - number).argmin()]
            sentences.append(f"{name} is zero on this slice. Slice {nearest} has {load}: try --slice {nearest}.")
    return sentences
