"""What the checks of the wiring share: a comparison, and the value of a stated equation."""

from collections.abc import Callable
from typing import Any

import numpy as np

from srs.catalogue import EQUATIONS
from srs.language.algebra import evaluate
from srs.language.item import as_array

EXACT = 1e-7
"""The relative difference allowed between values that should differ only by rounding and the solvers' tolerance."""


class MismatchError(Exception):
    """A run does not give what it must."""


def same(name: str, found: Any, expected: Any, tolerance: float = EXACT, scale: float | None = None) -> None:
    """Raise MismatchError unless two values agree, to a share of ``scale`` or else of the largest expected."""
    if found is None:
        raise MismatchError(f"{name} has no value")
    error = np.abs(as_array(found) - as_array(expected)).max() / (scale or np.abs(as_array(expected)).max())
    if not error < tolerance:
        raise MismatchError(f"{name} is out by {error:.2g} (relative)")


def stated(function: Callable[..., Any], **values: Any) -> Any:
    """Return what the specification says that a function gives, without calling it."""
    equation = EQUATIONS[function]
    results = [
        evaluate(form, {name: as_array(value) for name, value in values.items()}) for form in equation.right_sides
    ]
    return results if len(results) > 1 else results[0]
