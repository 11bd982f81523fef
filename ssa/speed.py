"""Tricks that only save time. None changes a result, and a reader may pass over every call to one."""

import atexit
import gc
import os
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # numpy is slow to load, and the command must first be ready for a Ctrl-C
    from ssa.theory.quantities import Array


LARGE_BLOCK = 30_000_000
"""Bytes; just under the largest block from which glibc learns."""

OBJECTS_BETWEEN_COLLECTIONS = 200_000


def keep_freed_memory() -> None:
    """Ask the C library to reuse the memory of one batch for the next.

    By default glibc hands every large array back to the system and faults it in again, which costs a third of a
    search's speed. Once it has freed one very large block, it keeps smaller ones. No page is touched here.
    """
    import numpy as np

    np.empty(LARGE_BLOCK, dtype=np.uint8)


def collect_garbage_rarely() -> None:
    """Stop Python from looking for garbage all through the imports and the drawing, which make almost none."""
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)


def side_by_side(*arrays: "Array") -> list["Array"]:
    """Return batches with their surfaces side by side in memory, so that a shift to the next slice costs nothing."""
    return [values.astype(values.dtype, order="F", copy=False) for values in arrays]


def prepare_the_command() -> None:
    """Set up a process that runs one command and then ends."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny; more threads only spin
    collect_garbage_rarely()
    atexit.register(gc.freeze)  # at exit, Python would spend a while looking for garbage among matplotlib's objects
