"""Helpers for batches: records of arrays with one row for each surface or sample."""

from dataclasses import is_dataclass
from typing import Any, TypeVar

import numpy as np

from ssa.theory.quantities import Angle, Array

Batch = TypeVar("Batch")


def take(batch: Batch, rows: Any) -> Batch:
    """Return some rows of a batch. An array with one row or none is shared by all rows, and stays as it is."""
    part: Any = batch
    if isinstance(part, np.ndarray):
        part = part[rows] if part.ndim and len(part) > 1 else part
    elif isinstance(part, Angle):
        part = Angle(*(take(values, rows) for values in part))
    elif isinstance(part, tuple):
        part = tuple(take(item, rows) for item in part)
    elif is_dataclass(part) and not isinstance(part, type):
        part = type(part)(*(take(getattr(part, name), rows) for name in part.__dataclass_fields__))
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
