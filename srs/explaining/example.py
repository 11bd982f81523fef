"""A worked example: sentences, and calculations that go from symbols to numbers to a value."""

import inspect
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import numpy as np
import sympy
from sympy.core.relational import Relational

from srs.explaining import arithmetic
from srs.explaining.arithmetic import Numbers, printed, unit_of
from srs.explaining.letters import spelled, unit_label, written
from srs.explaining.line_breaks import formula_lines, sentence_lines
from srs.language.algebra import Expr, Layers, Least, Onward, Total, Upto, evaluate
from srs.language.item import Equation, Item, Values, as_array
from srs.language.printing import WORD, text
from srs.language.units import DIMENSIONS, dimension

LONGEST_NAME = 11
"""A longer name stands on a line of its own, above its equals signs."""

MOST_TERMS = 80
"""A longer sum is not written out."""

FUNCTIONS = {"sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "atan": sympy.atan, "max": sympy.Max}
FUNCTIONS |= {"min": sympy.Min, "sqrt": sympy.sqrt, "abs": sympy.Abs}

OVER_SLICES = {Total: "Σ", Upto: "Σ_to_here", Onward: "product", Least: "least"}
"""How each function that runs over the slices is printed."""

TERM_UNITS = {DIMENSIONS[unit]: unit for unit in ("kN/m", "kN m/m")}
"""The terms of a sum are forces, moments or pure numbers."""


class NoNumbers(Exception):
    """The problem gives an equation nothing to work on. The message says why."""


@cache
def _parsed(formula: str) -> Expr:
    names = {name: FUNCTIONS.get(name) or sympy.Symbol(name, real=True) for name in WORD.findall(formula)}
    return sympy.sympify(formula, names)


def _outermost_sums(formula: Expr) -> list[Expr]:
    """Return the parts of a formula that run over the slices, but for those inside another."""
    if formula.func in OVER_SLICES:
        return [formula]
    return list(dict.fromkeys(found for part in formula.args for found in _outermost_sums(part)))


class Example:
    """The lines of one worked example.

    Values are numbers, or arrays with one entry for each slice. ``index`` says which entry is shown, and ``each``
    what the entries stand for. ``labels`` gives a symbol another name, as W becomes W_v in an earthquake.
    """

    def __init__(self, equations: Mapping[Callable[..., Any], Equation], index: int, units: str, greek: bool) -> None:
        self.equations = equations
        self.index, self.units, self.greek = index, units, greek
        self.each = "slice"
        self.labels: dict[str, str] = {}
        self.lines: list[str] = []
        self.worked: set[Callable[..., Any]] = set()

    def say(self, sentence: str) -> None:
        """Start a paragraph."""
        if self.lines:
            self.lines.append("")
        self.lines += sentence_lines(self._in_letters(sentence))

    def work(self, function: Callable[..., Any], values: Values, columns: Mapping[str, str] | None = None) -> Any:
        """Call one of the program's equations with the values that it names, show the working, and return its result.

        ``columns`` says under which heading slices.csv has a result, by the result's symbol.
        """
        arguments = {name: values[name] for name in inspect.signature(function).parameters if name in values}
        result = function(**arguments)
        self.show(function, *self.equations[function].read(arguments, result), columns=columns)
        return result

    def show(
        self, function: Callable[..., Any], values: Values, results: list[Any], columns: Mapping[str, str] | None = None
    ) -> None:
        """Show an equation's working, from its symbols' values and the results that its function gave."""
        equation, values = self.equations[function], dict(values)
        code = equation.term_order
        self._heading(equation)
        for symbol, formula in equation.where.items():
            formula = formula.replace(Layers, sympy.Id)
            values[symbol.name] = evaluate(formula, values)
            self._calculate(self._label(symbol.name), formula, values, values[symbol.name], unit_of(symbol.name), code)
        for (symbol, formula), result in zip(equation.stated.items(), results, strict=True):
            formula = sympy.sympify(formula).replace(Layers, sympy.Id)  # a layer at a time
            self._calculate(self._label(symbol.name), formula, values, result, unit_of(symbol.name), code)
            self.reported((columns or {}).get(symbol.name))

    def aside(self, name: str, formula: str, values: Values, unit: str | None = None, column: str | None = None) -> Any:
        """Show a step that leads to an equation or from it, such as N' = N - U_b, and return its value.

        The formula is in Python's names. The unit is that of ``name`` in the glossary, unless it is given.
        """
        expression = _parsed(formula)
        values = {symbol.name: as_array(values[symbol.name]) for symbol in expression.free_symbols}
        result = evaluate(expression, values)
        self._calculate(self._label(name), expression, values, result, unit or unit_of(name), code=formula)
        self.reported(column)
        return result

    def total(self, name: str, terms: Any, unit: str, operation: str = "sum") -> float:
        """Show a sum of some numbers, or their product or least, and return it."""
        if not np.isfinite(terms).all():
            raise NoNumbers(f"one of the terms of {name} is a division by zero.")
        written_out, result = arithmetic.series(np.asarray(terms, dtype=float), operation)
        steps = [written_out] if 1 < len(terms) <= MOST_TERMS else []
        self._steps(name, [*steps, self._with_unit(result, unit)])
        return result

    def in_symbols_only(self, item: Item) -> None:
        """Show those of an item's equations that have not been worked, without numbers."""
        for equation in item.equations:
            if equation.function not in self.worked:
                self._heading(equation)
                for symbol, formula in {**equation.where, **equation.stated}.items():
                    in_symbols = self._in_symbols(sympy.sympify(formula), equation.term_order)
                    self._steps(self._label(symbol.name), [in_symbols])

    def reported(self, column: str | None) -> None:
        """Say that the last result is in a column of slices.csv."""
        if column:
            self.lines[-1] += f"   [slices.csv: {column}]"

    def quantity(self, value: Any, unit: str = "1") -> str:
        """Return the entry of a value that is being shown, with its unit, for use in a sentence."""
        label = "" if unit == "rad" else unit_label(unit, self.units)
        return f"{printed(self._entry(as_array(value)), unit)} {label}".rstrip()

    def _heading(self, equation: Equation) -> None:
        if equation.function not in self.worked:
            self.lines.append(f"  # {equation.function.__name__}()")
        self.worked.add(equation.function)

    def _label(self, name: str) -> str:
        return self.labels.get(name) or written(name)

    def _entry(self, value: Any) -> Any:
        """Return the number that is being shown, of an array by slice. A matrix stays whole."""
        value = np.asarray(value, dtype=float)
        if value.size == 1:
            return value.item()
        return value[..., self.index]

    def _with_unit(self, value: Any, unit: str) -> str:
        label = "" if unit == "rad" else unit_label(unit, self.units)
        return f"{printed(value, unit, keep_zeros=True)} {label}".rstrip()

    def _in_symbols(self, formula: Expr, code: str, more: Mapping[Expr, str] | None = None) -> str:
        labels = {symbol: self._label(symbol.name) for symbol in formula.free_symbols}
        for function, sign in OVER_SLICES.items():
            labels[sympy.Symbol(str(function))] = self.labels.get(str(function), sign)
        return text(formula, {**labels, **(more or {})}, code)

    def _calculate(self, name: str, formula: Expr, values: Values, result: Any, unit: str, code: str) -> None:
        """Show a formula in symbols, in numbers and as its result, after the case and the sums that it needs."""
        numbers = {symbol.name: self._entry(values[symbol.name]) for symbol in formula.free_symbols}
        if formula.has(sympy.Piecewise) and not _outermost_sums(formula):
            formula = formula.replace(sympy.Piecewise, lambda *cases: self._case(name, cases, numbers))
        sums = {}
        numerator_first = sorted(_outermost_sums(formula), key=lambda part: sympy.denom(formula).has(part))
        for k, part in enumerate(numerator_first):
            symbol = sympy.Symbol(f"sum{k}")
            sums[symbol], numbers[symbol.name] = self._in_symbols(part, code), self._over_slices(part, values, code)
            formula = formula.xreplace({part: symbol})
        in_symbols = self._in_symbols(formula, code, sums)

        result = self._entry(result)
        if formula in sums and numbers[formula.name] == 0:  # the sum's terms have cancelled
            result = 0.0
        if not np.isfinite(result).all():
            raise NoNumbers(f"{name} = {in_symbols} is a division by zero here.")
        result = arithmetic.cleaned(result, formula, numbers, unit)
        steps = [in_symbols] if formula.free_symbols and in_symbols != name else []
        if formula.free_symbols and not formula.is_Symbol:
            steps.append(arithmetic.with_numbers(formula, numbers, result, unit, code))
        self._steps(name, [*steps, self._with_unit(result, unit)])

    def _case(self, name: str, cases: tuple[Expr, ...], numbers: Numbers) -> Expr:
        """Say which case applies and why, and return its formula. Each earlier case is ruled out in turn."""
        reasons = {}
        for number, (formula, condition) in enumerate(cases, start=1):
            for comparison in sorted(condition.atoms(Relational), key=str):
                holds = comparison if evaluate(comparison, numbers) else comparison.negated
                reasons[self._in_symbols(holds, "")] = arithmetic.comparison_with_numbers(holds, numbers)
            if condition == sympy.true or evaluate(condition, numbers):
                why = " and ".join(f"{symbols} ({digits})" for symbols, digits in reasons.items())
                sentence = f"{name} takes case {number} of {len(cases)}, because {why}:"
                self.lines += sentence_lines(self._in_letters(sentence), indent="  ")
                return formula
        raise NoNumbers(f"none of the cases of {name} applies.")

    def _over_slices(self, part: Expr, values: Values, code: str) -> float:
        """Show this slice's term of a sum or a product, then all of the terms, and return the whole."""
        term = part.args[0]
        terms, unit = np.atleast_1d(evaluate(term, values)), TERM_UNITS.get(dimension(term), "1")
        if not term.is_Symbol and np.isfinite(self._entry(terms)):
            name = f"term of {self.each} {self.index + 1}"
            self._calculate(name, term, values, terms, unit, code)
        name = self._in_symbols(part, code)
        if part.func == Onward:
            return self.total(name, terms[self.index : -1], unit="1", operation="product")
        if part.func == Least:
            return self.total(name, terms, unit="1", operation="least")
        return self.total(name, terms[: self.index + 1] if part.func == Upto else terms, unit)

    def _steps(self, name: str, steps: list[str]) -> None:
        """Write a name and its equals signs, which stand one under another if the name is short."""
        name = self._in_letters(name)
        if len(name) > LONGEST_NAME and len(steps) > 1:
            self.lines.append(f"  {name}")
            name = "  "
        for k, step in enumerate(steps):
            lead = name if k == 0 else " " * len(name)
            self.lines += formula_lines(self._in_letters(step), first=f"  {lead} = ", later=" " * (len(name) + 7))

    def _in_letters(self, line: str) -> str:
        return line if self.greek else spelled(line)
