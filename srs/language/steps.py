"""A derivation as a list of steps. Each is a sentence and an equation, and sympy checks it from those before.

A step is either *given*, or it *follows* from earlier ones. To check that it follows, each earlier step that it
uses is solved for one unknown, the result is put into it, and its two sides must then be identical.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import sympy

from srs.language.algebra import Expr, Total, Upto, eliminate, vanishes
from srs.language.item import Equation, Item
from srs.language.symbols import GLOSSARY

Values = Mapping[Expr, Expr]

SOME, MORE = sympy.symbols("some more", positive=True)
"""Any two positive lengths. With them, a case fixes the order of some heights and nothing else."""

CUSTOMARY_ORDER = """
m m_bar lam f f_left f_right f_prime fs Psi Psi_before Phi Phi_before carry carry_before R T rho V G g E_before
W delta_X K_E delta_E delta_H U_t Q N_free N_eff N N_bar U_b A c b E_right E_left E
T_r velocity slid conductivity k_r power_coefficient unit_stress sigma_ci m_i m_b vg_alpha
youngs_modulus C1 way load_work side_work
"""
"""The order in which a step's terms and factors are shown. Sympy would sort them by name."""


class Lever(NamedTuple):
    """A row of a table of moments: a force, its arm, and the way that it turns the slice."""

    force: Expr
    arm: Expr
    sense: Literal["clockwise", "anticlockwise"]

    @property
    def moment(self) -> Expr:
        """The clockwise moment."""
        return self.force * self.arm * (1 if self.sense == "clockwise" else -1)


@dataclass(frozen=True)
class Step:
    """One line of a derivation. ``holds`` checks it; a given step has no check, and names its ``source``."""

    number: int
    sentence: str
    left: Expr
    right: Expr
    source: str = ""
    uses: tuple[int, ...] = ()
    holds: Callable[[], bool] | None = None
    unknown: Expr = None
    """What a later step solves this one for. By default it is the left side."""
    levers: tuple[Lever, ...] = ()
    """A table that is shown in place of the equation, whose right side is the sum of its rows."""
    read_with: tuple[int, ...] = ()
    """Other steps that have been put into this one, which a step that uses it must name too."""
    order: str = CUSTOMARY_ORDER
    indexed: bool = False

    def solved_for(self, unknown: Expr) -> "Step":
        """Return the step as one to be solved for another unknown than its left side."""
        return replace(self, unknown=unknown)

    def renamed(self, symbols: Values) -> "Step":
        """Return the same step for another slice or joint, whose symbols have other names."""
        return replace(self, left=self.left.xreplace(symbols), right=self.right.xreplace(symbols))

    def row(self, number: int, *definitions: "Step") -> "Step":
        """Return one row of an equation between vectors, multiplied out. Each definition gives a matrix or a vector."""
        entries = {step.left: step.right for step in definitions}
        left, right = (_multiplied_out(side, entries)[number] for side in (self.left, self.right))
        return replace(self, left=left, right=right, read_with=tuple(step.number for step in definitions))

    @property
    def reason(self) -> str:
        """Where the step comes from."""
        if self.uses:
            return f"from {', '.join(f'({number})' for number in self.uses)}"
        if self.levers:
            return "from the free body"
        if self.holds:
            return "by algebra"
        return f"from {', '.join(self.source.split())}" if self.source else "given"


def _multiplied_out(expression: Expr, entries: Values) -> Expr:
    """Return the vector that a sum of products comes to. Each product has one vector, and at most one matrix."""
    total = sympy.zeros(2, 1)
    for term in sympy.Add.make_args(sympy.expand(expression)):
        scalar, rest = term.as_independent(*entries, as_Add=False)
        arrays = [entries[symbol] for symbol in sympy.Mul.make_args(rest)]
        matrix_first = sorted(arrays, key=lambda array: array.cols, reverse=True)
        total += scalar * math.prod(matrix_first)
    return total


def _follows(claim: Expr, premises: tuple[Step, ...], case: Values) -> bool:
    def prepared(expression: Expr) -> Expr:
        return sympy.sympify(expression).doit().subs(case, simultaneous=True)

    equations = [(prepared(step.left - step.right), step.unknown or step.left) for step in premises]
    return vanishes(eliminate(prepared(claim), equations))


@dataclass
class Derivation:
    """The steps that lead to an item's equations. Each method adds one step, and returns it."""

    item: Item
    steps: list[Step] = field(default_factory=list)
    concluded: dict[tuple[Expr, Expr], set[Expr]] = field(default_factory=dict)
    """For each stated result that is proved, the forms in which it was reached: one for each of its cases."""
    named: set[tuple[Expr, Expr]] = field(default_factory=set)
    """The stated results that are only names for parts of the others."""
    order: str = CUSTOMARY_ORDER
    """The symbols, in the order in which the steps that are added next will show them."""
    indexed: bool = False
    """Whether those steps will show each slice's index."""

    def _add(self, sentence: str, left: Expr, right: Expr, **more: Any) -> Step:
        sides = sympy.sympify(left), sympy.sympify(right)
        self.steps.append(Step(len(self.steps) + 1, sentence, *sides, order=self.order, indexed=self.indexed, **more))
        return self.steps[-1]

    def _stated(self, symbol: Expr, function: Callable[..., Any] | None) -> Expr:
        equations = [self.item.equation(function)] if function else self.item.equations
        return next(forms[symbol] for e in equations if symbol in (forms := {**e.where, **e.stated}))

    def given(self, sentence: str, left: Expr, right: Expr, source: str = "") -> Step:
        """Add a premise: a law, a definition, or a sum over the free body. ``source`` lists the ids behind it."""
        return self._add(sentence, left, right, source=source)

    def cite(self, sentence: str, other: Item, symbol: Expr, renamed: Values | None = None) -> Step:
        """Add another item's equation for a symbol, with some of its symbols ``renamed``."""
        equation: Equation = next(equation for equation in other.equations if symbol in equation.stated)
        form = equation.right_sides[list(equation.stated).index(symbol)]
        left, right = (side.xreplace(renamed or {}) for side in (symbol, form))
        return self._add(sentence, left, right, source=other.id)

    def name(self, sentence: str, symbol: Expr, renamed: Values | None = None) -> Step:
        """Add one of the item's own equations that is a definition."""
        form = self._stated(symbol, None)
        self.named.add((symbol, form))
        return self._add(sentence, symbol.xreplace(renamed or {}), form.xreplace(renamed or {}))

    def follows(self, sentence: str, left: Expr, right: Expr, *using: Step, case: Values | None = None) -> Step:
        """Add an equation that follows from earlier steps; if a ``case`` is given, for those values only."""
        return self._add(
            sentence,
            left,
            right,
            uses=tuple(sorted({number for step in using for number in (step.number, *step.read_with)})),
            holds=lambda: _follows(left - right, using, case or {}),
        )

    def conclude(
        self,
        sentence: str,
        symbol: Expr,
        *using: Step,
        of: Callable[..., Any] | None = None,
        case: Values | None = None,
    ) -> Step:
        """Add the item's stated equation for a symbol, as one that follows. ``of`` picks among several functions."""
        form = self._stated(symbol, of)
        shown = form.replace(sympy.Piecewise, lambda *pieces: next(v for v, when in pieces if when.subs(case or {})))
        self.concluded.setdefault((symbol, form), set()).add(shown)
        return self.follows(sentence, symbol, shown, *using, case=case)

    def moments(self, sentence: str, symbol: Expr, levers: Sequence[Lever], by_vectors: Expr) -> Step:
        """Add a table of forces and their arms. They must give the moment that the free body's vectors do."""
        total = sum(lever.moment for lever in levers)
        return self._add(sentence, symbol, total, levers=tuple(levers), holds=lambda: vanishes(total - by_vectors))

    def for_every_slice(
        self, sentence: str, quantity: Expr, term: Expr, *using: Step, before: Values, at_toe: Values
    ) -> tuple[Step, Step]:
        """Prove by induction that a quantity at interface i is the sum of a term over slices 1 to i.

        ``before`` renames each of its symbols to that of interface i-1, and ``at_toe`` gives their values at
        interface 0. The first step added is the quantity's rise across one slice, and the second is the result.
        """
        previous = quantity.xreplace(before)
        rise = self.follows(sentence, quantity - previous, term, *using)
        all_renamed = all(GLOSSARY[symbol.name].whole or symbol in before for symbol in quantity.free_symbols)
        result = self._add(
            f"The left side of ({rise.number}) is a quantity at interface i, less the same at interface i - 1. At "
            f"interface 0 that quantity is zero, since nothing pushes on the toe. Each slice then adds its own right "
            f"side of ({rise.number}) to it. So, by induction, for every i:",
            quantity,
            Upto(term),
            uses=(rise.number,),
            holds=lambda: all_renamed and vanishes(previous.subs(at_toe)),
        )
        return rise, result

    def at_crest(self, sentence: str, step: Step, values: Values) -> Step:
        """Add a step that holds for every i, taken at i = n with the given ``values`` at the last interface."""
        left, right = (side.replace(Upto, Total) for side in (step.left.subs(values), step.right))
        return self._add(sentence, left, right, uses=(step.number,))

    def result_of(self, sentence: str, write: Callable[["Derivation", Step], Step], start: Step) -> Step:
        """Add only the result of some steps that another item shows in full. They are all checked here too."""
        aside = Derivation(self.item)
        result = write(aside, start)

        def holds() -> bool:
            return all(step.holds() for step in aside.steps if step.holds)

        return self._add(sentence, result.left, result.right, uses=(start.number,), holds=holds)

    def summed(self, sentence: str, step: Step) -> Step:
        """Add a step that holds on every slice, added up over the slices."""
        return self.follows(sentence, Total(step.left), Total(step.right), step)

    def is_proved(self, symbol: Expr, form: Expr) -> bool:
        """Say whether a stated result has been concluded, in every one of its cases."""
        cases = max((len(part.args) for part in form.atoms(sympy.Piecewise)), default=1)
        return len(self.concluded.get((symbol, form), ())) >= cases
