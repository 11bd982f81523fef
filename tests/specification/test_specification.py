import re
from dataclasses import replace

import pytest
import sympy
from pytest import approx

import ssa
from srs.__main__ import main
from srs.checking.verify import attempt, derivation, verify
from srs.errata.catalogue import ERRATA
from srs.explaining.explain import explain
from srs.items.catalogue import ITEMS, SRS_ITEMS
from srs.items.ouyang import DIVISORS, solution_of_11_to_14
from srs.language.algebra import vanishes
from srs.language.printing import OVER, text
from srs.language.symbols import GLOSSARY, s
from srs.language.units import DimensionError, check_dimensions
from ssa.report.data import slice_columns
from tests.problems import CLASSROOM, WEDGE, simple
from tests.specification import mutation

EACH_ITEM = pytest.mark.parametrize("item", ITEMS.values(), ids=ITEMS)


@pytest.fixture(scope="module")
def classroom():
    return ssa.analyze(ssa.load(CLASSROOM))


@EACH_ITEM
def test_verify(item):
    assert not [check.text for check in verify(item).values() if not check.passed]


@EACH_ITEM
def test_a_wrong_statement_fails_its_derivation_or_has_none(item):
    proved = [(equation, symbol) for equation in item.equations if equation.proof for symbol in equation.stated]
    for equation, symbol in proved:
        wrong = replace(equation, stated={**equation.stated, symbol: 2 * equation.stated[symbol] + s.kh})
        assert not attempt(derivation, replace(item, equations=(wrong,))).passed
    assert bool(proved) == (derivation(item).text != "given")


@pytest.mark.parametrize("item", SRS_ITEMS, ids=lambda item: item.id)
def test_no_mutant_survives(item):
    count, survivors = mutation.run(item)
    assert count > 0
    assert survivors == []


def test_the_units_check_catches_the_printed_stiffness():
    for wrong in (ERRATA["dd14-normal"].printed, s.K_t * s.b, s.K_t * sympy.sin(s.b)):
        with pytest.raises(DimensionError):
            check_dimensions(s.K_n, wrong)


def test_the_printed_eq_19_does_not_solve_eqs_11_to_14():
    strength = {s.A: s.c + s.u_a * (s.tan_phi_b - s.tan_phi) - s.u_w * s.tan_phi_b}
    erratum = ERRATA["ouyang-normal"]
    solves = [
        vanishes(form.subs(DIVISORS).subs(strength) - solution_of_11_to_14())
        for form in (erratum.printed, erratum.right)
    ]
    assert solves == [False, True]


@pytest.mark.parametrize("erratum", ERRATA.values(), ids=ERRATA)
def test_each_erratum_differs_and_its_effect_is_real(erratum):
    assert erratum.differs()
    assert not replace(erratum, printed=erratum.right).differs()
    if erratum.effect:
        wrong, right = erratum.effect.factors()
        assert wrong != approx(right, rel=1e-6)


def test_the_effect_of_eq_19_is_that_of_an_independent_solver():
    assert ERRATA["ouyang-normal"].effect.factors() == approx((2.296, 2.0718), abs=5e-4)


@EACH_ITEM
def test_explain_works_on_any_problem(item, classroom):
    shown = explain(item, classroom, 14)
    assert ("There are no numbers" in shown) == (item.id in ("AL4A", "DD4C"))
    assert "nan" not in re.findall(r"\w+", shown)
    assert re.search(r"at ssa/\S+\.py:\d+", explain(item, ssa.analyze(simple(WEDGE, ru=0.2)), 1))


@pytest.mark.parametrize(
    ("id", "column"),
    [
        ("DD1", "W"),
        ("DD2", "U_b"),
        ("DD4", "H"),
        ("DD10", "R"),
        ("GD2", "S"),
        ("GD3", "P"),
        ("IM3", "E"),
        ("IM5", "local_fs"),
    ],
)
def test_explain_shows_the_reports_numbers(id, column, classroom):
    value = next(c.values for c in slice_columns(classroom) if c.name == column)[5]
    assert re.search(rf"= {value:.5g}( kN/m)?\n", explain(ITEMS[id], classroom, 6))


@EACH_ITEM
def test_an_equation_is_printed_as_it_is_stated(item):
    """Its terms are put in the code's order, which must not change its value."""
    names = {name: getattr(s, name) for name in GLOSSARY} | {word: function for function, (word, _) in OVER.items()}
    for equation in item.equations:
        for form in (form for form in equation.right_sides if not form.has(sympy.Piecewise)):
            assert vanishes(sympy.sympify(text(form, code=equation.body), names) - form)


def test_explain_keeps_phi_and_psi_apart(classroom):
    angles = next(c.values for c in slice_columns(classroom) if c.name == "alpha")
    phi, psi = explain(ITEMS["IM3"], classroom, 6).split("psi_coefficient")
    assert (f"{angles[5]:.5g} deg" in phi, f"{angles[6]:.5g} deg" in psi) == (True, True)


def test_verify_exits_non_zero_when_the_program_is_wrong(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["srs", "verify", "gd4", "T1"])
    assert main() == 0
    monkeypatch.setattr(ITEMS["GD4"].equations[0].function, "__code__", (lambda P, fs: P * fs).__code__)
    assert main() == 1
    assert capsys.readouterr().out.endswith("1 passed, 1 failed\n")
