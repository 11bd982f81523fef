"""Sums over slices as symbols, exact proof that an expression is zero, and its value from numbers."""

from collections.abc import Mapping
from functools import cache, reduce
from typing import Any, TypeAlias

import numpy as np
import sympy

from srs.language.symbols import GLOSSARY

Expr: TypeAlias = Any
"""A sympy expression. Sympy has no types of its own."""

Total = sympy.Function("Total", real=True)
"""The sum over all slices."""
Upto = sympy.Function("Upto", real=True)
"""The sum over this slice and those before it."""
Onward = sympy.Function("Onward", real=True)
"""The product over this slice and those after it, but for the last."""
Layers = sympy.Function("Layers", real=True)
"""The sum over the layers in a slice."""
Least = sympy.Function("Least", real=True)
"""The least over the trial surfaces."""

SLICES = 3
"""A derivation over the whole mass uses this many: the two ends, and one between."""


def at(expression: Expr, i: int) -> Expr:
    """Write out an expression for slice i, counted from 1, with each symbol that varies by slice numbered."""
    if expression.is_Symbol:
        varies = expression.name in GLOSSARY and not GLOSSARY[expression.name].whole
        return sympy.Symbol(f"{expression.name}_{i}#", real=True) if varies else expression
    ranges = {Total: range(1, SLICES + 1), Upto: range(1, i + 1), Onward: range(i, SLICES)}
    if expression.func in ranges:
        combine = sympy.Mul if expression.func == Onward else sympy.Add
        return combine(*(at(expression.args[0], k) for k in ranges[expression.func]))
    return expression.func(*(at(part, i) for part in expression.args)) if expression.args else expression


def vanishes(expression: Expr) -> bool:
    """Say whether an expression is identically zero, by exact algebra.

    Each sine and cosine becomes an unknown. The numerator must then be zero, given sin² + cos² = 1.
    """
    expression = sympy.expand_trig(sympy.sympify(expression).replace(sympy.tan, lambda x: sympy.sin(x) / sympy.cos(x)))
    angles = {term.args[0] for term in expression.atoms(sympy.sin, sympy.cos)}
    pairs = [(angle, sympy.Dummy(), sympy.Dummy()) for angle in angles]
    for angle, sin, cos in pairs:
        expression = expression.xreplace({sympy.sin(angle): sin, sympy.cos(angle): cos})
    numerator = sympy.expand(sympy.together(expression).as_numer_denom()[0])
    for _, sin, cos in pairs:
        powers = {
            p: (1 - cos**2) ** (p.exp // 2) * sin ** (p.exp % 2) for p in numerator.atoms(sympy.Pow) if p.base == sin
        }
        numerator = sympy.expand(numerator.xreplace(powers))
    return bool(numerator == 0)


_NUMERIC = {
    "Total": lambda v: v.sum(axis=-1, keepdims=True),
    "Upto": lambda v: np.stack([v[..., : i + 1].sum(axis=-1) for i in range(v.shape[-1])], axis=-1),
    "Onward": lambda v: np.stack([v[..., i:-1].prod(axis=-1) for i in range(v.shape[-1])], axis=-1),
    "Layers": lambda v: v.sum(axis=0),
    "Least": lambda v: v.min(axis=-1, keepdims=True),
}


@cache
def _compiled(expression: Expr) -> tuple[list[str], Any]:
    symbols = sorted(expression.free_symbols, key=str)
    return [symbol.name for symbol in symbols], sympy.lambdify(
        symbols, expression, [_NUMERIC, "numpy", {"reduce": reduce}]
    )


def evaluate(expression: Expr, values: Mapping[str, Any]) -> Any:
    """Return an expression's value, for arrays whose last axis is the slice."""
    names, function = _compiled(sympy.sympify(expression))
    with np.errstate(all="ignore"):
        return np.asarray(function(*(np.asarray(values[name], dtype=float) for name in names)), dtype=float)
