"""Expressions are written and typeset without changing what they say."""

import numpy as np
import pytest
import sympy
from pytest import approx

from srs.catalogue import ITEMS
from srs.language.algebra import evaluate
from srs.language.printing import OVER, latex, text
from srs.language.symbols import GLOSSARY, s


@pytest.mark.parametrize("id", ITEMS)
def test_putting_terms_in_the_codes_order_changes_no_value(id):
    names = {name: getattr(s, name) for name in GLOSSARY} | {word: function for function, (word, _) in OVER.items()}
    rng = np.random.default_rng(0)
    values = {name: rng.uniform(entry.low, entry.high, 4) for name, entry in GLOSSARY.items()}
    for equation in ITEMS[id].equations:
        for form in map(sympy.sympify, {**equation.where, **equation.stated}.values()):
            cases = [value for part in form.atoms(sympy.Piecewise) for value, _ in part.args]
            for plain in cases or [form]:
                read_back = sympy.sympify(text(plain, code=equation.term_order), names)
                assert evaluate(read_back, values) == approx(evaluate(plain, values), rel=1e-12)


def test_cases_are_written_and_typeset_in_full():
    form = sympy.Piecewise((s.W, s.y_water >= s.y_top), (s.Q, s.y_water > s.y_bottom), (0, True))
    assert text(form) == "W if y_top <= y_water; Q if y_bottom < y_water; 0 otherwise"
    typeset = latex(form)
    assert typeset.startswith(r"\begin{cases}")
    assert (typeset.count(r"\text{if }"), typeset.count(r"\text{otherwise}")) == (2, 1)
