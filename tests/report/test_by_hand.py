"""The page's hand tables can be worked on a calculator, from nothing but what the page prints."""

import html
import re
from dataclasses import replace
from functools import cache
from math import atan2, degrees, hypot

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.methods.names import CIRCLE_ONLY
from ssa.problem.tables import METHODS
from ssa.report.page.by_hand.iterations import history
from ssa.report.page.html import html_report
from tests.problems import AREA, CLASSROOM, EXAMPLES, WEDGE, moved, simple, wedge_fs
from tests.published import case
from tests.report.calculator import calculate, calculate_with_error, number, rounding

LOADED = ssa.load(CLASSROOM)
"""It has two soils, pore water, a pond, suction, a leaning load and kh."""

EVERYTHING = replace(LOADED, crack=ssa.Crack(depth=5, water_depth=2), seismic=ssa.Seismic(kh=0.1, kv=0.05))

PROBLEMS = {
    "dry": replace(simple(), analysis=ssa.Analysis(slices=4)),
    "six equal bases": ssa.load(EXAMPLES / "six-slices.toml"),
    "water, loads and kh": LOADED,
    "mirrored, with a wet crack and kv": moved(EVERYTHING, -1, 100, 7),
    "total forces": replace(EVERYTHING, analysis=ssa.Analysis(slices=10, interslice_forces="total")),
    "composite, in US units": case("fredlund-krahn-1977-case6"),
    "polyline": case("zhu-2003-four-layer"),
    "plane in sand": simple(WEDGE, c=0),
    "shaken plane in sand": simple(WEDGE, c=0, seismic=ssa.Seismic(kh=0.1)),
    "circle without friction": replace(case("stolle-guo-2008-case2"), analysis=ssa.Analysis(interslice="constant")),
}

TWO_TOTALS = 1e-4
"""A total of five figures is within 5e-5 of itself, so a ratio of two is within this."""

EVERY_CASE = pytest.mark.parametrize(
    ("name", "method"),
    [(name, m) for name, one in PROBLEMS.items() for m in METHODS if one.surface.center or m not in CIRCLE_ONLY],
)


def plain(markup):
    """Return HTML as the plain text of a formula."""
    markup = re.sub(r"<sub>(\w+)</sub>", r"_\1", markup)
    markup = re.sub(r"<sub>(.*?)</sub>", r"_{\1}", markup)
    return html.unescape(re.sub(r"<small>.*?</small>|<.*?>", "", markup, flags=re.DOTALL)).replace("\u00a0", " ")


@cache
def solved(name, method):
    result = ssa.analyze(PROBLEMS[name], method=method)
    return result, html_report(result, (), {})


def between(page, start, end):
    return page.split(f'id="{start}"')[1].split(f'id="{end}"')[0]


def columns(part):
    """Return the printed cells and total of each column in a part of the page, by its symbol."""
    found = {}
    for table in re.findall(r'<table class="sheet">(.*?)</table>', part, re.DOTALL):
        rows = [[plain(cell) for cell in re.findall(r"<t[dh]>(.*?)</t[dh]>", row)] for row in table.split("</tr>")[:-1]]
        if "<tfoot>" not in table:
            rows.append([""] * len(rows[0]))
        found |= {symbol: (cells, total) for symbol, *cells, total in list(zip(*rows, strict=True))[1:]}
    return found


def sums(part):
    return [plain(line) for line in re.findall(r'<p class="sum">(.*?)</p>', part)]


@EVERY_CASE
def test_the_printed_totals_give_the_reported_factor(name, method):
    result, page = solved(name, method)
    part = between(page, "by-hand", "iterations")
    totals = {symbol: total for symbol, (_, total) in columns(part).items()}
    answers, uncorrected = {}, result.methods[method.removesuffix("-corrected")].fs
    for line in sums(part):
        if " = Σ" in line or " = (Σ" in line:
            symbol, in_symbols, in_numbers, answer = line.split(" = ")
            for key in sorted(totals, key=len, reverse=True):
                in_symbols = in_symbols.replace(f"Σ({key})", f"({totals[key]})").replace(f"Σ{key}", f"({totals[key]})")
            answers[symbol] = calculate(in_symbols, {})
            assert answers[symbol] == approx(result.lam if symbol == "λ" else uncorrected, rel=TWO_TOTALS)
            assert calculate(in_numbers, {}) == answers[symbol]
            assert answer == f"{result.lam if symbol == 'λ' else uncorrected:.3f}"
    if method == "janbu-corrected":
        _, f_0, last = sums(part)[1:]
        assert last.endswith(f"= {result.fs:.3f}")
        answers["FS"] = answers.pop("FS_0") * calculate(f_0.split(" = ")[2], {})

    answers.pop("λ", None)
    assert answers
    assert list(answers.values()) == approx([result.fs] * len(answers), rel=TWO_TOTALS)


@EVERY_CASE
def test_each_column_follows_from_its_printed_formula_and_adds_up(name, method):
    _, page = solved(name, method)
    part = between(page, "by-hand", "iterations")
    printed = columns(between(page, "slices", "by-hand")) | columns(part)
    del printed["soil"]
    values = {symbol: np.array([number(cell) for cell in cells]) for symbol, (cells, _) in printed.items()}
    roundings = {symbol: rounding(cells[0]) for symbol, (cells, _) in printed.items()}
    for symbol, text in re.findall(r"(?:with|and) (FS_0|FS|λ|θ|k_v) = (−?\d+\.\d+)", plain(part)):
        values[symbol], roundings[symbol] = number(text), 0.0 if symbol == "k_v" else rounding(text)

    legend = [plain(entry) for entry in re.findall(r'<li><span class="math">(.*?)</span>', part)]
    formulas = dict(entry.split(" = ") for entry in legend if " = " in entry)
    formulas |= {symbol: symbol for symbol in columns(part) if " " in symbol and symbol != "tan φ′"}
    assert len(formulas) >= 4
    for symbol, formula in formulas.items():
        inputs = {key: half for key, half in roundings.items() if " " not in key or key == "tan φ′"}
        found, error = calculate_with_error(formula, values, inputs)
        rows = slice(None, -1) if symbol in ("Ψ_i", "Π_i") else slice(None)  # the last slice has no next one
        assert (abs(found - values[symbol]) <= error + roundings[symbol] + 1e-12)[rows].all(), f"{symbol} = {formula}"

    for symbol, (cells, total) in printed.items():
        if total:
            assert values[symbol].sum() == approx(number(total), abs=(len(cells) + 1) * roundings[symbol])


@pytest.mark.parametrize("name", [name for name in PROBLEMS if "sand" not in name and "friction" not in name])
def test_spencers_forces_and_moments_add_up_to_zero(name):
    part = between(solved(name, "spencer")[1], "by-hand", "iterations")
    assert number(columns(part)["Q_s"][1]) == 0
    assert sums(part)[-1].endswith("= 0.00")


def test_the_table_of_a_wedge_is_the_block_on_a_plane():
    """The triangle weighs 20 x 50, and its base rises 10 in 30. R and T add up to the block's own."""
    printed = columns(between(html_report(ssa.analyze(simple(WEDGE)), (), {}), "by-hand", "iterations"))
    driving = 20 * AREA * 10 / hypot(10, 30)
    assert number(printed["W"][1]) == 20 * AREA
    assert set(printed["α"][0]) == {f"{degrees(atan2(10, 30)):.2f}"}
    assert (number(printed["T"][1]), number(printed["R"][1])) == approx((driving, wedge_fs() * driving), rel=5e-5)


@pytest.mark.parametrize("method", CIRCLE_ONLY)
def test_equal_bases_give_the_textbooks_form(method):
    assert sums(between(solved("six equal bases", method)[1], "by-hand", "iterations"))[1].startswith(
        "FS = ΣP / Σ(W sin α) = "
    )


def test_a_dry_slope_mentions_no_force_that_it_lacks():
    printed = columns(between(solved("dry", "bishop")[1], "slices", "iterations"))
    assert {"W sin α", "m_α"} <= set(printed)
    assert not {"U_b", "U_t", "Q", "K_E", "G", "V", "d"} & set(printed)


@pytest.mark.parametrize("method", [method for method in METHODS if not method.startswith("ordinary")])
@pytest.mark.parametrize("name", ["dry", "water, loads and kh", "mirrored, with a wet crack and kv"])
def test_the_iterations_start_elsewhere_and_end_at_the_factor(name, method):
    result, page = solved(name, method)
    table, expected = history(result).table, result.methods[method.removesuffix("-corrected")].fs
    column = next(k for k, heading in enumerate(table.heading) if heading in ("FS", "trial FS", "F_f"))
    assert float(table.rows[-1][column]) == approx(expected, abs=1e-4)
    assert float(table.rows[0][column]) != approx(expected, abs=1e-3)
    assert f"<td>{table.rows[0][column]}</td>" in between(page, "iterations", "methods")


@pytest.mark.parametrize("method", ["bishop", "janbu"])
def test_each_substitution_is_the_ratio_of_its_totals_and_the_next_trial(method):
    rows = history(solved("water, loads and kh", method)[0]).table.rows
    assert [row[1] for row in rows[1:]] == [row[4] for row in rows[:-1]]
    assert [float(row[2]) / float(row[3]) for row in rows] == approx([float(row[4]) for row in rows], abs=1e-4)


@pytest.mark.parametrize("name", ["dry", "water, loads and kh", "mirrored, with a wet crack and kv", "total forces"])
@pytest.mark.parametrize("method", ["morgenstern-price", "spencer"])
def test_each_slice_is_shown_to_be_in_equilibrium(name, method):
    part = between(solved(name, method)[1], "iterations", "methods")
    printed = columns(part)
    assert printed["S"] == printed["S_needed"]
    assert "(GD6) is 0.000 " in sums(part)[0]
