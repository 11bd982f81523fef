"""Expressions as text, in symbols or with numbers in their place, and as LaTeX."""

import re
from collections.abc import Mapping

import numpy as np
import sympy

from srs.algebra import Expr, Layers, Least, Onward, Total, Upto
from srs.symbols import GLOSSARY

OVER = {
    Total: ("sum", r"\sum_{i=1}^{n}"),
    Upto: ("sum_to_here", r"\sum_{v \le i}"),
    Onward: ("product_onward", r"\prod_{c=i}^{n-1}"),
    Layers: ("sum_of_layers", r"\sum_{\text{layers}}"),
    Least: ("least", r"\min_j"),
}
"""The functions that run over an index, as text and as LaTeX."""


def number(value: float, unit: str = "1") -> str:
    """Return a value to five figures; an angle in degrees."""
    return f"{np.degrees(value) + 0:.5g} deg" if unit == "rad" else f"{value + 0:.5g}"


def text(expression: Expr, shown: Mapping[Expr, str] | None = None) -> str:
    """Return an expression in Python's names, with any part that is in ``shown`` replaced by that text."""
    parts = {part: sympy.Symbol(f"PART{k}_") for k, part in enumerate(shown or {}) if not part.is_Symbol}
    words = {str(parts.get(part, part)): word for part, word in (shown or {}).items()}
    words |= {str(function): name for function, (name, _) in OVER.items()} | {"Max": "max", "Min": "min", "Abs": "abs"}
    written = str(sympy.sympify(expression).xreplace(parts)).replace("**", "^").replace("*", " * ")
    written = re.sub(r"Piecewise\(\((.*), ([^,]*)\), \((.*), True\)\)", r"\1 if \2, else \3", written)
    return re.sub(r"[A-Za-z]\w*", lambda word: words.get(word[0], word[0]), written)


def latex(expression: Expr, terms: int = 4) -> str:
    """Return an expression as LaTeX. A sum of more than ``terms`` terms is broken into lines."""
    expression = sympy.sympify(expression)
    if expression.is_Add and len(expression.args) > 1 and sympy.count_ops(expression) > 6 * terms:
        lines, size = [""], 0
        for term in expression.as_ordered_terms():
            if size and size + sympy.count_ops(term) > 4 * terms:
                lines, size = [*lines, ""], 0
            written, size = latex(term), size + sympy.count_ops(term) + 1
            lines[-1] += written if written.startswith("-") or lines == [""] else f" + {written}"
        return r" \\ &\quad ".join(lines)
    names = {symbol: f"{{{GLOSSARY[symbol.name].latex}}}" for symbol in expression.free_symbols}
    written = sympy.latex(expression, symbol_names=names, inv_trig_style="full")
    written = re.sub(r"\\(sin|cos|tan)(\^\{\d\})?\{\\left\((\{\\\w+(?:_\{i\+1\})?\}) \\right\)\}", r"\\\1\2\3", written)
    for function, (_, sign) in OVER.items():
        written = written.replace(rf"\operatorname{{{function}}}", sign)
    return written
