import inspect
import sys
from dataclasses import replace
from functools import partialmethod
from graphlib import TopologicalSorter

import pytest
import sympy
from pytest import approx

import ssa
from srs.__main__ import main
from srs.catalogue import DERIVATIONS, ERRATA, EXAMPLES, FILES, ITEMS, PRINTED, SRS_ITEMS, derive
from srs.checking.effects import Effect
from srs.checking.links import cited_by
from srs.checking.output import step_lines
from srs.checking.verify import attempt, derivation, verify
from srs.checking.wiring import RUNS, check_run, runs_for
from srs.explaining.example_slope import CLASSROOM
from srs.items.general import gd6_moment_equilibrium as gd6
from srs.language.algebra import vanishes
from srs.language.printing import OVER, latex, text
from srs.language.steps import SOME, Derivation
from srs.language.symbols import GLOSSARY, add_symbols, s
from srs.language.units import DimensionError, check_dimensions
from ssa.papers.ou22_gauss_points import quadrature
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


@pytest.mark.parametrize("item", [*SRS_ITEMS, *mutation.ADDED_ITEMS], ids=lambda item: item.id)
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
        for phrase in ("program's equation", "dE/ds = -dE/dx", "equation 11", "equation 19", "N_printed - N_bar")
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
            assert vanishes(sympy.sympify(text(form, code=equation.term_order), names) - form)


def test_verify_exits_non_zero_when_the_program_is_wrong(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["srs", "verify", "gd4", "T1"])
    assert main() == 0
    monkeypatch.setattr(ITEMS["GD4"].equations[0].function.__wrapped__, "__code__", (lambda P, fs: P * fs).__code__)
    assert main() == 1
    assert capsys.readouterr().out.count("FAILED") > 1  # GD4 itself, and the runs that use it


def verified(monkeypatch, capsys, *arguments):
    monkeypatch.setattr("sys.argv", ["srs", "verify", *arguments])
    assert main() == 0
    return capsys.readouterr().out


def test_verify_reports_on_the_id_alone(monkeypatch, capsys):
    definition = verified(monkeypatch, capsys, "T1")
    assert "wiring" not in definition
    assert definition.endswith("\n1 passed, 0 failed\n")
    janbu = verified(monkeypatch, capsys, "NA4")
    assert "Janbu's corrected factor" in janbu
    assert janbu.endswith("\n2 passed, 0 failed\n")


def test_a_run_that_two_ids_share_is_made_once(monkeypatch, capsys):
    assert runs_for("RD1") == runs_for("RD2")
    assert verified(monkeypatch, capsys, "RD1", "RD2").endswith("\n3 passed, 0 failed\n")


@pytest.mark.parametrize("run", RUNS, ids=lambda run: run.__name__)
def test_a_run_calls_each_id_that_it_claims_to_check(run):
    called = set()
    quadrature.cache_clear()
    sys.setprofile(lambda frame, event, _: called.add(frame.f_code))
    try:
        run()
    finally:
        sys.setprofile(None)
    codes = {id: {inspect.unwrap(e.function).__code__ for e in ITEMS[id].equations} for id in RUNS[run].split()}
    assert [id for id in codes if not codes[id] & called] == []


def test_each_file_is_named_as_its_module_is_and_holds_its_own_id():
    assert set(FILES) == {*ITEMS, "DC"} == {*EXAMPLES, "DC"}
    for id, item in ITEMS.items():
        assert item.id == id
        assert FILES[id].__name__.rpartition(".")[2] == item.equations[0].function.__module__.rpartition(".")[2]
    for id, file in FILES.items():
        assert {erratum.item for erratum in getattr(file, "ERRATA", ())} <= {id}


def test_a_file_cannot_give_a_symbol_a_second_meaning():
    with pytest.raises(ValueError, match="already has a symbol named b"):
        add_symbols("b | b | kPa | 1 2 | | something else")


def steps_of(id):
    return " ".join(" ".join(step_lines(ITEMS[id])).split())


def test_the_sums_and_products_of_an_induction_have_their_indices():
    assert "Π[i] = product(Ψ[c]/Φ[c], for c from i to n-1)" in steps_of("IM1")
    assert "Φ[i] * Π[i] * E[i] = sum((FS * T[v] - R[v]) * Π[v], for v from 1 to i)" in steps_of("IM1")
    assert "sum(C1[i], for i from 1 to n)" in steps_of("IM2")
    typeset = latex(ITEMS["IM1"].form(), indexed=True)
    assert all(part in typeset for part in (r"\sum_{i=1}^{n}", "R_{i}", r"\prod_{c=i}^{n-1}", r"\Psi_{c}"))


def test_im3_checks_the_steps_that_it_takes_from_im1():
    def wrong(d, start):
        return d.follows("So.", s.E, 2 * start.right, start)

    d = Derivation(ITEMS["IM3"])
    assert not d.result_of("So.", wrong, d.given("E is T.", s.E, s.T)).holds()


@pytest.mark.parametrize("row", range(len(gd6.LEVERS)))
def test_a_wrong_arm_in_the_table_of_moments_disagrees_with_the_free_body(row, monkeypatch):
    levers = list(gd6.LEVERS)
    levers[row] = levers[row]._replace(arm=levers[row].arm + s.b)
    monkeypatch.setattr(gd6, "LEVERS", levers)
    assert derivation(ITEMS["GD6"]).text.startswith("step 1 does not follow")


def test_gd6_is_concluded_in_the_order_of_the_srs():
    conclusion = steps_of("GD6").partition("moment = ")[2]
    places = [
        conclusion.index(name) for name in ("E_right", "E_left", "H_right", "H_left", "X_right", "K_E", "U_t", "Q")
    ]
    assert places == sorted(places)


def test_im4_rests_on_dd13(monkeypatch):
    (blocks,) = ITEMS["DD13"].equations
    wrong = replace(blocks, stated={**blocks.stated, s.before: -blocks.stated[s.before]})
    monkeypatch.setattr(FILES["IM4"], "DD13", replace(ITEMS["DD13"], equations=(wrong,)))
    assert not derivation(ITEMS["IM4"]).passed


def test_the_errata_command_lists_departures_apart_from_misprints(monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", ["srs", "errata"])
    monkeypatch.setattr(Effect, "factors", lambda effect: (1.1, 1.0))  # another test runs them
    assert main() == 0
    misprints, departures = capsys.readouterr().out.split("\nDEPARTURES\n")
    assert "\ndd14-normal " in misprints and "1000 *" not in misprints
    assert "\ndd14-penalty " in departures and "\ndd1-layers " in departures
    assert "  printed:" not in misprints + departures


def test_the_figures_that_are_given_for_the_penalty(monkeypatch):
    def with_penalty(penalty):
        monkeypatch.setattr("ssa.data.dd14_soil_stiffness.PENALTY", penalty)
        solution = ssa.analyze(ssa.load(CLASSROOM)).working.rfem.solution
        return solution.fs, -1000 * solution.displacement[:, 1].min()

    (soft, sinking), (chosen, stiff_sinking) = with_penalty(1), with_penalty(1000)
    assert ERRATA["dd14-penalty"].effect.factors() == approx((soft, chosen), rel=1e-6)
    assert (round(sinking, 1), round(stiff_sinking, 2)) == (3.0, 0.16)
    assert [with_penalty(penalty)[0] for penalty in (10, 100, 1e4, 1e5)] == approx([chosen] * 4, rel=0.003)
