"""The form of an erratum."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
import sympy

from srs.checking.effects import Effect
from srs.language.algebra import Expr, evaluate
from srs.language.item import Item, as_array, draw

MEANINGS = {
    "misprint": "A misprint is wrong by the source's own derivation, units or physics. Each is in the text that we "
    "worked from, and some may have come from converting it to text.",
    "departure": "A departure is a change of model. The source's form is no mistake, but SSA chooses another.",
}
"""The two kinds of erratum."""


@dataclass(frozen=True, kw_only=True)
class Erratum:
    """A place where the program differs from the text that we worked from.

    ``printed`` and ``right`` are the source's and the program's forms of one quantity, whose name is ``of``. Both are
    restated in the glossary's symbols.
    """

    id: str
    kind: Literal["misprint", "departure"] = "misprint"
    item: str
    place: str
    description: str
    of: str
    printed: Expr
    right: Expr
    effect: Effect | None = None
    paper: str = ""
    """The authors, if the place is not in the SRS."""

    @property
    def citation(self) -> str:
        """The place, after the paper if it is in one."""
        return f"{self.paper}, {self.place}" if self.paper else self.place

    def shown(self, printer: Callable[..., str], item: Item | None) -> list[str]:
        """Return the source's and the program's form, written as the item's own equations are."""
        equations = item.equations if item else ()
        short = {form: symbol for e in equations for symbol, form in e.where.items() if form.is_Function}
        code = "".join(equation.term_order for equation in equations)
        return [printer(sympy.sympify(form).xreplace(short), code=code) for form in (self.printed, self.right)]

    def differs(self) -> bool:
        """Say whether the two forms really differ, by finding inputs at which they do."""
        forms = sympy.sympify(self.printed), sympy.sympify(self.right)
        if not all(isinstance(form, sympy.Expr) for form in forms):  # two conditions
            return bool(forms[0].as_set() != forms[1].as_set())
        rng = np.random.default_rng(0)
        values = {
            name: as_array(draw(rng, name)) for name in sorted({str(s) for form in forms for s in form.free_symbols})
        }
        return not np.allclose(evaluate(forms[0], values), evaluate(forms[1], values), rtol=1e-6, atol=0)
