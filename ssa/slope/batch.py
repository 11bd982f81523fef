"""Helpers for batches: records of arrays with one row for each surface or sample."""

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from ssa.theory.quantities import Array

Batch = TypeVar("Batch")


def take(batch: Batch, rows: Any) -> Batch:
    """Return some rows of a batch. An array with one row or none is shared by all rows, and stays as it is."""
    return _each_array(batch, lambda values: values[rows] if values.ndim and len(values) > 1 else values)


def columns_of(batch: Batch, columns: slice) -> Batch:
    """Return some of the slices or points of a batch whose arrays have one column for each."""
    return _each_array(batch, lambda values: values[..., columns] if values.ndim else values)


def _each_array(part: Any, change: Callable[[Array], Array]) -> Any:
    """Return a record with a change made to every array in it, however deeply that lies."""
    if isinstance(part, np.ndarray):
        return change(part)
    if isinstance(part, tuple):
        items = [_each_array(item, change) for item in part]
        return type(part)(*items) if hasattr(part, "_fields") else tuple(items)
    if hasattr(part, "__dataclass_fields__"):
        return type(part)(*[_each_array(getattr(part, name), change) for name in part.__dataclass_fields__])
    return part


def pack(rows: Array, values: Array, filler: Array) -> Array:
    """Lay values out by their rows, which must not decrease, and pad each row with its ``filler``."""
    counts = np.bincount(rows, minlength=len(filler))
    packed = np.repeat(filler[:, None], counts.max(), axis=1)
    packed[rows, np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]] = values
    return packed


def along(values: Array, index: Array) -> Array:
    """Return ``values[row, index[row]]`` for every row."""
    return values.take(index + values.shape[1] * np.arange(len(values))[:, None])


def place_in_row(ordered: Array, values: Array) -> Array:
    """Return how many of its row's ``ordered`` values, which must not decrease, are less than each of some others."""
    row = np.arange(len(ordered))[:, None]
    largest = max(abs(ordered).max(initial=1.0), abs(values).max(initial=1.0))
    shift = row * 4 * largest  # lays the rows end to end, for one search
    return np.searchsorted((ordered + shift).ravel(), values + shift) - row * ordered.shape[1]


def first_marked(marked: Array) -> Array:
    """Return the columns of each row's marked entries, and then as many others as make the rows equally long."""
    return np.argsort(~marked, axis=1, kind="stable")[:, : marked.sum(axis=1).max()]


def running_total(values: Array) -> Array:
    """Return the total before the first value, which is zero, and after each one along the last axis."""
    totals = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
    np.cumsum(values, axis=-1, out=totals[..., 1:])
    return totals


def interpolate(at: Array, places: Array, values: Array) -> Array:
    """Return ``values[k]``, given at each row's ``places``, at other places in that row; for every k."""
    before = np.maximum((places[:, None, :-1] < at[..., None]).sum(axis=-1) - 1, 0)
    before += places.shape[1] * np.arange(len(places))[:, None]
    start, stop = places.take(before), places.take(before + 1)
    share = (at - start) / (stop - start)
    flat = values.reshape(len(values), -1)
    return flat[:, before] * (1 - share) + flat[:, before + 1] * share


def looked_up(table: Array, index: Array) -> Array:
    """Return a table's entry for each index. A table with a column for each sample gives a row for each."""
    return table[:, 0].take(index) if table.shape[1] == 1 else table[index[0]].T


def nearest_real(is_real: Array) -> Array:
    """Return, for each place in a row, the last real one up to it; or the first, if there is none so far."""
    places = np.where(is_real, np.arange(is_real.shape[1]), is_real.argmax(axis=1)[:, None])
    return np.maximum.accumulate(places, axis=1)
