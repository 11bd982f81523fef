"""Expressions as text, in symbols or with numbers in their place, and as LaTeX."""

import re
from collections.abc import Mapping

import numpy as np
import sympy

from srs.language.algebra import Expr, Layers, Least, Onward, Total, Upto
from srs.language.symbols import GLOSSARY

OVER = {
    Total: ("sum", r"\sum_{i=1}^{n}"),
    Upto: ("sum_to_here", r"\sum_{v \le i}"),
    Onward: ("product_onward", r"\prod_{c=i}^{n-1}"),
    Layers: ("sum_of_layers", r"\sum_{\text{layers}}"),
    Least: ("least", r"\min_j"),
}
"""The functions that run over an index, as text and as LaTeX."""

LINE = 14
"""Operations on one typeset line."""


def number(value: float, unit: str = "1") -> str:
    """Return a value to five figures; an angle in degrees."""
    return f"{np.degrees(value) + 0:.5g} deg" if unit == "rad" else f"{value + 0:.5g}"


def _arranged(expression: Expr, code: str) -> Expr:
    """Return an expression with its terms and factors in the order in which some code has them.

    Sympy would sort them by name, and the equation would no longer read like its function.
    """
    if not expression.args or not (
        expression.is_Add or expression.is_Mul or expression.is_Pow or expression.is_Function
    ):
        return expression
    if expression.func == sympy.Piecewise:
        return expression
    parts = list(expression.args)
    if expression.is_Add or expression.is_Mul:
        names = {symbol.name for symbol in expression.free_symbols}
        lines = [re.findall(r"\w+", line) for line in code.split("\n")]
        nearest = max(lines, key=lambda words: len(names & set(words)))
        words = [*nearest * (names <= set(nearest)), *re.findall(r"\w+", code), *GLOSSARY]
        shared = {name for name in names if sum(name in map(str, part.free_symbols) for part in parts) > 1}

        def place(part: Expr) -> tuple[bool, list[int]]:
            own = set(map(str, part.free_symbols))
            last = expression.is_Mul and bool(re.match(r"(sin|cos|tan|Layers)[(_]", str(part)))  # as one writes them
            return last, sorted(words.index(name) for name in (own - shared or own) if name in words)

        parts.sort(key=place)
        if expression.is_Add and len(parts) == 2:  # a - b, not -b + a
            parts.sort(key=lambda part: part.could_extract_minus_sign())
    with sympy.evaluate(False):
        return expression.func(*(_arranged(part, code) for part in parts))


def text(expression: Expr, shown: Mapping[Expr, str] | None = None, code: str = "") -> str:
    """Return an expression in Python's names, in the order of ``code``, with any part in ``shown`` replaced."""
    written = sympy.sstr(_arranged(sympy.sympify(expression), code), order="none")
    words = {str(part): word for part, word in (shown or {}).items() if part.is_Symbol}
    for k, (part, word) in enumerate((shown or {}).items()):
        if not part.is_Symbol:
            written = written.replace(sympy.sstr(_arranged(part, code), order="none"), f"PART{k}")
            words[f"PART{k}"] = word
    words |= {str(function): name for function, (name, _) in OVER.items()} | {"Max": "max", "Min": "min", "Abs": "abs"}
    written = written.replace("**", "^").replace("*", " * ")
    written = re.sub(r"Piecewise\(\((.*), ([^,]*)\), \((.*), True\)\)", r"\1 if \2, else \3", written)
    return re.sub(r"[A-Za-z]\w*", lambda word: words.get(word[0], word[0]), written)


def _typeset(expression: Expr) -> str:
    names = {symbol: f"{{{GLOSSARY[symbol.name].latex}}}" for symbol in expression.free_symbols}
    written = sympy.latex(expression, symbol_names=names, inv_trig_style="full", order="none", mul_symbol=r"\,")
    written = re.sub(r"\\(sin|cos|tan)(\^\{\d\})?\{\\left\((\{\\\w+(?:_\{i\+1\})?\}) \\right\)\}", r"\\\1\2\3", written)
    for function, (_, sign) in OVER.items():
        written = written.replace(rf"\operatorname{{{function}}}", sign)
    return written


def latex(expression: Expr, code: str = "") -> str:
    """Return an expression as LaTeX, in the order of ``code``. A long sum is broken into aligned lines."""
    expression = _arranged(sympy.sympify(expression), code)
    if not expression.is_Add:
        return _typeset(expression)
    lines, size = [""], 0
    for term in expression.args:
        if size and size + sympy.count_ops(term) > LINE:
            lines, size = [*lines, ""], 0
        written, size = _typeset(term), size + sympy.count_ops(term) + 1
        lines[-1] += written if written.startswith("-") or lines == [""] else f" + {written}"
    return r" \\ &\quad ".join(lines)
