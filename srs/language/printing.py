"""Expressions as text, in symbols or with numbers in their place, and as LaTeX."""

import re
from collections.abc import Callable, Mapping
from functools import cache

import numpy as np
import sympy
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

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

RANGES = {Total: ("sum", "i", "1", "n"), Upto: ("sum", "v", "1", "{}"), Onward: ("product", "c", "{}", "n-1")}
"""For each sum or product over slices, its index and that index's two limits. ``{}`` is the index outside it."""

SHIFTS = {"_left": "-1", "_before": "-1", "_right": "", "_next": "+1"}
"""What the end of a symbol's name adds to the slice's index."""

LINE = 14
"""Operations on one typeset line."""


FIGURES = 5
"""The significant figures of a printed result."""

WORD = re.compile(r"[A-Za-z]\w*")
"""A symbol's or a function's name in a formula."""


def number(value: float, unit: str = "1", figures: int = FIGURES) -> str:
    """Return a value to some significant figures; an angle in degrees."""
    if unit == "rad":
        return f"{np.degrees(value) + 0:.{figures}g} deg"
    return f"{value + 0:.{figures}g}"


def arranged(expression: Expr, code: str) -> Expr:
    """Return an expression with its terms and factors in the order in which some code has them.

    Sympy would sort them by name, and the equation would no longer read like its function. Cases are left alone
    here, because the printers below arrange each one as they come to it.
    """
    compound = expression.is_Add or expression.is_Mul or expression.is_Pow or expression.is_Function
    if not compound or expression.func == sympy.Piecewise:
        return expression
    parts = list(expression.args)
    if expression.is_Add or expression.is_Mul:
        parts = _in_order(expression, code)
    parts = [arranged(part, code) for part in parts]
    return expression.func(*parts, evaluate=False)


def _in_order(expression: Expr, code: str) -> list[Expr]:
    """Return the terms of a sum, or the factors of a product, by where their symbols first stand in the code."""
    names = {symbol.name for symbol in expression.free_symbols}
    words = [*WORD.findall(code), *GLOSSARY]
    for line in code.split("\n"):
        if names <= set(WORD.findall(line)):  # a line that has all of the symbols is the best guide
            words = [*WORD.findall(line), *words]
            break
    names_by_part = {part: {symbol.name for symbol in part.free_symbols} for part in expression.args}
    shared = {name for name in names if sum(name in own for own in names_by_part.values()) > 1}

    def place(part: Expr) -> tuple[bool, list[int]]:
        own = names_by_part[part]
        written_last = expression.is_Mul and bool(re.match(r"(sin|cos|tan|Layers|Piecewise|Onward)[(_]", str(part)))
        return written_last, sorted(words.index(name) for name in (own - shared or own) if name in words)

    parts = sorted(expression.args, key=place)
    if expression.is_Add and len(parts) == 2:  # a - b, not -b + a
        parts.sort(key=lambda part: part.could_extract_minus_sign())
    return parts


class _Text(StrPrinter):  # type: ignore[misc]
    """Sympy's plain printer, with cases written as a sentence."""

    def __init__(self, code: str) -> None:
        super().__init__({"order": "none"})
        self.code = code

    def cases(self, expression: Expr) -> str:
        """Return each case's value and condition."""
        cases = []
        for value, condition in expression.args:
            when = "otherwise" if condition == sympy.true else f"if {self._print(condition)}"
            cases.append(f"{self._print(arranged(value, self.code))} {when}")
        return "; ".join(cases)

    def _print_Piecewise(self, expression: Expr) -> str:
        return f"({self.cases(expression)})"

    def _print_And(self, expression: Expr) -> str:
        return " and ".join(self._print(part) for part in expression.args)

    def _print_Integral(self, expression: Expr) -> str:
        term, (variable, low, high) = arranged(expression.function, self.code), expression.limits[0]
        return f"integral({self._print(term)}, for {variable} from {self._print(low)} to {self._print(high)})"

    def _print_MatrixBase(self, matrix: Expr) -> str:
        return str(matrix.tolist() if matrix.cols > 1 else list(matrix))


class _IndexedText(_Text):
    """The same printer, with an index on each symbol that differs from slice to slice, as in ``E[i-1]``."""

    def __init__(self, code: str, label: Callable[[str], str]) -> None:
        super().__init__(code)
        self.label, self.index = label, "i"

    def _print_Symbol(self, symbol: Expr) -> str:
        if GLOSSARY[symbol.name].whole:
            return self.label(symbol.name)
        ending = next((ending for ending in SHIFTS if symbol.name.endswith(ending)), "")
        return f"{self.label(symbol.name.removesuffix(ending))}[{self.index}{SHIFTS.get(ending, '')}]"

    def _print_Function(self, function: Expr) -> str:
        if function.func not in RANGES:
            return super()._print_Function(function)
        outside = self.index
        word, self.index, first, last = (part.format(outside) for part in RANGES[function.func])
        written = f"{word}({self._print(function.args[0])}, for {self.index} from {first} to {last})"
        self.index = outside
        return written


class _Latex(LatexPrinter):  # type: ignore[misc]
    """Sympy's LaTeX printer, with the glossary's symbols and with each case in the order of the code."""

    def __init__(self, code: str) -> None:
        super().__init__({"inv_trig_style": "full", "order": "none", "mul_symbol": r"\,"})
        self.code = code

    def _print_Symbol(self, symbol: Expr, style: str = "plain") -> str:
        if symbol.name in GLOSSARY:
            return f"{{{GLOSSARY[symbol.name].latex}}}"
        return super()._print_Symbol(symbol, style)

    def _print_Piecewise(self, expression: Expr) -> str:
        rows = []
        for value, condition in expression.args:
            when = r"\text{otherwise}" if condition == sympy.true else rf"\text{{if }} {self._print(condition)}"
            rows.append(rf"\displaystyle {self._print(arranged(value, self.code))} & {when}")
        return r"\begin{cases} " + r" \\[1ex] ".join(rows) + r" \end{cases}"

    def _print_And(self, expression: Expr) -> str:
        return r" \text{ and } ".join(self._print(part) for part in expression.args)


class _IndexedLatex(_Latex):
    """The same printer, with an index on each symbol that differs from slice to slice."""

    index = "i"

    def _print_Symbol(self, symbol: Expr, style: str = "plain") -> str:
        entry = GLOSSARY[symbol.name]
        return f"{{{entry.latex if entry.whole else with_index(entry.latex, self.index)}}}"

    def _print_Function(self, function: Expr, exp: str | None = None) -> str:
        if function.func not in RANGES:
            return super()._print_Function(function, exp)
        outside = self.index
        word, self.index, first, last = (part.format(outside) for part in RANGES[function.func])
        sign, term = {"sum": r"\sum", "product": r"\prod"}[word], self._print(function.args[0])
        written = rf"{sign}_{{{self.index}={first}}}^{{{last}}} \left[{term}\right]"
        self.index = outside
        return written


def with_index(symbol: str, index: str) -> str:
    r"""Return a symbol's LaTeX with a slice's index, which takes the place of any i that it has.

    Examples
    --------
    >>> [with_index(symbol, "v") for symbol in ("R", "U_t", "z_{w,i-1}")]
    ['R_{v}', 'U_{t,v}', 'z_{w,v-1}']
    """
    stem, _, subscript = symbol.partition("_")
    parts = [part for part in subscript.strip("{}").split(",") if part]
    shift = parts.pop()[1:] if parts and parts[-1] in ("i", "i-1", "i+1") else ""
    return f"{stem}_{{{','.join([*parts, index + shift])}}}"


@cache
def _written(expression: Expr, code: str) -> str:
    """Return an expression in Python's names. Ordering its terms is slow, so the answer is kept."""
    printer = _Text(code)
    if expression.func == sympy.Piecewise:
        written = printer.cases(expression)
    else:
        written = printer.doprint(arranged(expression, code))
    return written.replace("**", "^").replace("*", " * ")


def text(expression: Expr, shown: Mapping[Expr, str] | None = None, code: str = "") -> str:
    """Return an expression in Python's names, in the order of ``code``, with any symbol in ``shown`` replaced."""
    words = {str(function): name for function, (name, _) in OVER.items()} | {"Max": "max", "Min": "min", "Abs": "abs"}
    words |= {symbol.name: word for symbol, word in (shown or {}).items()}
    return WORD.sub(lambda word: words.get(word[0], word[0]), _written(sympy.sympify(expression), code))


def indexed_text(expression: Expr, label: Callable[[str], str], code: str) -> str:
    """Return an expression with the indices of its slices. ``label`` says how to write a symbol's name."""
    return _IndexedText(code, label).doprint(arranged(expression, code)).replace("**", "^").replace("*", " * ")


def _typeset(expression: Expr, code: str, indexed: bool) -> str:
    written = (_IndexedLatex if indexed else _Latex)(code).doprint(expression)
    one_angle = r"\\(sin|cos|tan)(\^\{\d\})?\{\\left\((\{\\\w+(?:_\{i(?:\+1)?\})?\}) \\right\)\}"
    written = re.sub(one_angle, r"\\\1\2\3", written)  # sin α needs no brackets
    written = written.replace(r"{\tan\varphi'}^{2}", r"\tan^{2}\varphi'")  # the tangent is squared, and not the angle
    for function, (_, sign) in OVER.items():
        written = written.replace(rf"\operatorname{{{function}}}", sign)
    return written


def latex(expression: Expr, code: str = "", indexed: bool = False) -> str:
    """Return an expression as LaTeX, in the order of ``code``. A long sum is broken into aligned lines."""
    expression = arranged(sympy.sympify(expression), code)
    if not expression.is_Add:
        return _typeset(expression, code, indexed)
    lines, size = [""], 0
    for term in expression.args:
        if size and size + sympy.count_ops(term) > LINE:
            lines, size = [*lines, ""], 0
        written, size = _typeset(term, code, indexed), size + sympy.count_ops(term) + 1
        lines[-1] += written if written.startswith("-") or lines == [""] else f" + {written}"
    return r" \\ &\quad ".join(lines)
