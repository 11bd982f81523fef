from dataclasses import replace
from functools import partialmethod
from graphlib import TopologicalSorter

import pytest
import sympy
from pytest import approx

from srs.__main__ import main
from srs.catalogue import DERIVATIONS, ERRATA, ITEMS, PRINTED, SRS_ITEMS, derive
from srs.checking.links import cited_by
from srs.checking.verify import attempt, derivation, verify
from srs.checking.wiring import RUNS, check_run
from srs.deriving.water_pressure import SOME
from srs.language.algebra import vanishes
from srs.language.printing import OVER, text
from srs.language.steps import Derivation
from srs.language.symbols import GLOSSARY, s
from srs.language.units import DimensionError, check_dimensions
from tests.specification import mutation, mutation_of_calls

EACH_ITEM = pytest.mark.parametrize("item", ITEMS.values(), ids=ITEMS)


@EACH_ITEM
def test_verify(item):
    assert not [check.text for check in verify(item).values() if not check.passed]


@EACH_ITEM
def test_a_wrong_statement_fails_its_derivation_or_has_none(item):
    worked = derive(item)
    checked = worked.concluded.keys() | worked.named if worked.concluded else set()
    for symbol, form in checked:

        def spoilt(forms, symbol=symbol, form=form):
            return {name: 2 * old + s.kh if (name, old) == (symbol, form) else old for name, old in forms.items()}

        equations = tuple(replace(e, stated=spoilt(e.stated), where=spoilt(e.where)) for e in item.equations)
        assert not attempt(derivation, replace(item, equations=equations)).passed, symbol
    assert bool(checked) == (derivation(item).text in ("proved", "partly given"))


@EACH_ITEM
def test_no_step_would_pass_with_another_right_side(item, monkeypatch):
    follows = Derivation.follows
    monkeypatch.setattr(Derivation, "follows", partialmethod(spoilt_step, follows))
    steps = derive(item).steps
    assert [step.number for step in steps if step.source == "spoilt" and step.holds()] == []


def spoilt_step(self, follows, sentence, left, right, *using, case=None):
    """Add the step as it is, for later ones to use, but with the check of a wrong one."""
    wrong = follows(Derivation(self.item), sentence, left, right + s.kh, *using, case=case)
    self.steps.append(
        replace(follows(Derivation(self.item), sentence, left, right), holds=wrong.holds, source="spoilt")
    )
    return self.steps[-1]


def test_a_missing_case_is_no_proof(monkeypatch):
    def wet_case_only(d):
        wet = d.given("Pressure times length.", s.U_b, s.base_length * s.gamma_w * (s.y_water - s.y_slip))
        d.conclude("So.", s.U_b, wet, case={s.y_slip: 0, s.y_water: SOME})

    monkeypatch.setitem(DERIVATIONS, "DD2", wet_case_only)
    assert derivation(ITEMS["DD2"]) == (False, "a case of U_b is not derived")


def test_an_induction_needs_a_true_start_and_a_true_shift():
    def induction(before, at_toe):
        d = Derivation(ITEMS["IM3"])
        one_step = d.given("E rises by T.", s.E, s.E_before + s.T)
        return all(step.holds() for step in d.for_every_slice("So.", s.E, s.T, one_step, before=before, at_toe=at_toe))

    assert induction({s.E: s.E_before}, {s.E_before: 0})
    assert not induction({s.E: s.E_before}, {s.E_before: 1})
    assert not induction({s.E: s.E_left}, {s.E_left: 0})


def test_no_derivation_rests_on_itself():
    assert len(list(TopologicalSorter({id: cited_by(item) for id, item in ITEMS.items()}).static_order())) == len(ITEMS)


@pytest.mark.parametrize(
    ("id", "outcome"),
    [
        ("T1", "given"),
        ("DD5", "given"),
        ("DD14", "given; limits checked"),
        ("SE1", "given; limits checked"),
        ("SE2", "partly given"),
        ("CE1", "partly given"),
        ("CE2", "partly given"),
    ],
)
def test_a_definition_or_a_model_is_not_called_proved(id, outcome):
    assert derivation(ITEMS[id]).text == outcome


@pytest.mark.parametrize("run", RUNS, ids=lambda run: run.__name__)
def test_the_wiring(run):
    assert check_run(run) == (True, run.__doc__)


@pytest.mark.parametrize("module", ["ssa.methods.statics", "ssa.methods.spencer", "ssa.slope.slices"])
def test_no_swap_of_arguments_survives(module):
    count, survivors = mutation_of_calls.run(module)
    assert count > 0
    assert survivors == []


def test_every_item_of_a_source_is_shown_as_printed_with_its_own_errata():
    assert set(PRINTED) == {id for id, item in ITEMS.items() if not item.source.startswith("This project")}
    marked = {id for form in PRINTED.values() for id in form.errata}
    outside_the_tables = {"eq13-signs", "im3-water"}
    assert marked <= set(ERRATA)
    assert {e.id for e in ERRATA.values() if not e.paper and e.item != "DC"} - marked == outside_the_tables


@pytest.mark.parametrize("item", [*SRS_ITEMS, *mutation.FURTHER_ITEMS], ids=lambda item: item.id)
def test_no_mutant_survives(item):
    count, survivors = mutation.run(item)
    assert count > 0
    assert survivors == []


def test_the_units_check_catches_the_printed_stiffness():
    for wrong in (ERRATA["dd14-normal"].printed, s.K_t * s.b, s.K_t * sympy.sin(s.b)):
        with pytest.raises(DimensionError):
            check_dimensions(s.K_n, wrong)


def test_the_units_check_knows_time_and_that_only_a_pure_number_has_any_power():
    for left, wrong in ((s.slid, s.velocity), (s.tau_f, s.power_coefficient * s.sigma_eff**s.power_exponent)):
        with pytest.raises(DimensionError):
            check_dimensions(left, wrong)


def test_the_steps_for_the_gauss_normal_force_end_in_the_printed_forms_error(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["srs", "verify", "OU19", "--steps"])
    assert main() == 0
    shown = " ".join(capsys.readouterr().out.split())
    places = [
        shown.index(phrase)
        for phrase in ("equation 11", "Equation 14", "solve for", "equation 19", "N_printed - N_bar")
    ]
    assert places == sorted(places)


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
def test_an_equation_is_printed_as_it_is_stated(item):
    """Its terms are put in the code's order, which must not change its value."""
    names = {name: getattr(s, name) for name in GLOSSARY} | {word: function for function, (word, _) in OVER.items()}
    for equation in item.equations:
        for form in (form for form in equation.right_sides if not form.has(sympy.Piecewise)):
            assert vanishes(sympy.sympify(text(form, code=equation.body), names) - form)


def test_verify_exits_non_zero_when_the_program_is_wrong(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["srs", "verify", "gd4", "T1"])
    assert main() == 0
    monkeypatch.setattr(ITEMS["GD4"].equations[0].function, "__code__", (lambda P, fs: P * fs).__code__)
    assert main() == 1
    assert capsys.readouterr().out.count("FAILED") > 1  # GD4 itself, and the runs that use it
