"""An item's entry in the appendix of the HTML report, whose formulas are plain text with Greek letters."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import sympy

from srs.language.algebra import Expr, Total
from srs.language.item import Item
from srs.language.mathml import letter
from srs.language.printing import arranged, with_index
from srs.language.symbols import GLOSSARY

POWERS = {2: "²", 3: "³"}


@dataclass(frozen=True, kw_only=True)
class Summary:
    """A title, a sentence or two, and some equations, for a reader who has only the report."""

    title: str
    words: str
    equations: tuple[Expr | str, ...] = ()
    """Each is a symbol, which stands for the item's own equation for it, or a ``sympy.Eq`` made from those equations.

    An equation that the report puts in other terms than the item does is given as text.
    """
    letters: Mapping[Expr, str] = field(default_factory=dict)
    """The symbols that the report writes otherwise than the glossary does."""
    indexed: bool = False
    """Whether each symbol shows its slice's index."""

    def formulas(self, item: Item) -> list[str]:
        """Return the equations as the report prints them."""
        return [one if isinstance(one, str) else self._formula(one, item) for one in self.equations]

    def _formula(self, shown: Expr, item: Item) -> str:
        left = shown if shown.is_Symbol else shown.lhs
        equation = next(equation for equation in item.equations if left in equation.stated)
        right = equation.right_sides[list(equation.stated).index(left)] if shown.is_Symbol else shown.rhs
        return f"{self._symbol(left)} = {self._sum(arranged(right, equation.term_order))}"

    def _symbol(self, symbol: Expr) -> str:
        if symbol in self.letters:
            return self.letters[symbol]
        entry = GLOSSARY[symbol.name]
        return _from_latex(with_index(entry.latex, "i") if self.indexed and not entry.whole else entry.latex)

    def _sum(self, expression: Expr) -> str:
        written = ""
        for term in expression.args if expression.is_Add else [expression]:
            written += (" − " if term.could_extract_minus_sign() else " + ") + self._product(term)
        return written.removeprefix(" + ") if written.startswith(" + ") else "−" + written.removeprefix(" − ")

    def _product(self, term: Expr) -> str:
        """Return a term without its sign. A space is a product, and all that divides it comes last."""
        over, under = [], []
        for factor in sympy.Mul.make_args(term):
            if factor.is_Rational:
                over += [str(abs(factor.p))] if abs(factor.p) != 1 else []
                under += [str(factor.q)] if factor.q != 1 else []
            elif factor.is_Pow and factor.exp.is_negative:
                under.append(self._factor(factor.base if factor.exp == -1 else 1 / factor))
            else:
                over.append(self._factor(factor))
        numerator = " ".join(over) or "1"
        if not under:
            return numerator
        return f"{numerator} / {under[0]}" if len(under) == 1 else f"{numerator} / ({' '.join(under)})"

    def _factor(self, factor: Expr) -> str:
        if factor.is_Symbol:
            return self._symbol(factor)
        if factor.is_Pow and factor.exp == sympy.S.Half:
            return "√" + self._factor(factor.base)
        if factor.is_Pow:
            return self._factor(factor.base) + POWERS[factor.exp]
        if factor.is_Add:
            return f"({self._sum(factor)})"
        name = "Σ" if factor.func == Total else factor.func.__name__.lower()
        if len(factor.args) == 1 and factor.args[0].is_Symbol:
            return name + ("" if factor.func == Total else " ") + self._symbol(factor.args[0])
        return f"{name}({', '.join(self._sum(part) for part in factor.args)})"


def _from_latex(latex: str) -> str:
    r"""Return one of the glossary's symbols in the report's plain text.

    Examples
    --------
    >>> [_from_latex(symbol) for symbol in (r"\tan\varphi'_{i+1}", r"\Delta X", r"\gamma_{sat}", r"\mathrm{FS}")]
    ['tan φ′_{i+1}', 'ΔX', 'γ_sat', 'FS']
    """
    text = re.sub(r"\\mathrm\{(\w+)\}", r"\1", latex)
    text = re.sub(r"\\bar (\w)", "\\1\N{COMBINING MACRON}", text)
    text = re.sub(r"\\(?!tan)[A-Za-z]+|['-]", lambda found: letter(found[0]), text)
    text = text.replace(" ", "").replace(r"\tan", "tan ")
    return re.sub(r"_\{(\w+)\}", r"_\1", text)
