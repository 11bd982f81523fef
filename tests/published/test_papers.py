"""The four papers' tables, by the papers' own methods."""

from dataclasses import replace

import pytest
from pytest import approx

import ssa
from tests.problems import fs
from tests.published import case, iterations, papers, unsplit
from tests.published.papers import CAVEATS, FIGURES, TABLES

COMPARED = [row for row in FIGURES if row["verdict"] in ("agrees", "disagrees")]
ITERATED = [row for row in COMPARED if row["quantity"] == "iterations"]
PROBLEM_1 = [row for row in FIGURES if row["table"] == "Alok 2" and not papers.is_quoted(row)]

LAST_DIGIT = 0.0005
"""Half a unit in the last of three printed decimals."""


def label(row):
    return f"{row['table']}: {row['conditions']}: {row['column']}"


@pytest.mark.parametrize(("paper", "count"), [("Ouyang", 4), ("Liu", 4), ("Alok", 14), ("Naderi Pour", 4)])
def test_every_table_of_a_paper_is_listed(paper, count):
    places = [row["place"] for row in TABLES if row["table"].startswith(paper) and row["place"].startswith("Table")]
    assert places == [f"Table {number}" for number in range(1, count + 1)]


def test_every_table_has_figures_or_says_why_not():
    with_figures = {row["table"] for row in FIGURES}
    assert with_figures == {row["table"] for row in TABLES if not row["note"] and not row["same_as"]}
    assert {row["same_as"] for row in TABLES} - {""} <= with_figures


def test_every_figure_has_its_caveats():
    assert all(row["caveats"] for row in FIGURES)
    assert {key for row in FIGURES for key in row["caveats"].split()} == set(CAVEATS)
    assert all(bool(row["file"]) == (row["verdict"] != "not reproducible") for row in FIGURES)


@pytest.mark.parametrize("row", COMPARED, ids=label)
def test_a_figure_agrees_or_disagrees_as_recorded(row):
    assert papers.verdict(row) == row["verdict"], f"ours is {papers.ours(row)} and theirs {row['published']}"


def test_each_load_moves_the_factor_the_way_it_does_in_aloks_table_2():
    """The vertical earthquake moves it by only 0.5%, so agreement within 2% would not show a wrong sign there."""
    for method in ("bishop", "janbu", "morgenstern-price"):
        column = [row for row in PROBLEM_1 if row["method"] == method]
        assert sorted(column, key=papers.ours) == sorted(column, key=lambda row: float(row["published"]))


def is_matched_in_full(row):
    """Leave out the surcharge, which the paper does not place, and Morgenstern-Price in an earthquake.

    The second is up to 0.4% off for a reason that we have not found. The validation page shows both.
    """
    return "q =" not in row["conditions"] and not (row["method"] == "morgenstern-price" and "kh" in row["conditions"])


@pytest.mark.parametrize("row", list(filter(is_matched_in_full, PROBLEM_1)), ids=label)
def test_aloks_own_sampling_gives_every_printed_digit(row):
    """This confirms the section and the water line that we took for Problem 1."""
    assert papers.as_sampled(row) == approx(float(row["published"]), abs=LAST_DIGIT)


@pytest.mark.parametrize("method", ["bishop", "janbu", "gauss"])
@pytest.mark.parametrize("file", ["zolfaghari-2005-homogeneous-water-kh-kv-q", "arai-tagyo-1985-ex2"])
def test_the_papers_sampling_converges_on_ours(file, method):
    """So only the sampling sets the two apart. An uncut slice errs by up to its share of the mass, here 1 in 20,000."""
    found = papers.critical(file, "bishop")
    samples = unsplit.Samples(case(file), *papers.arc_of(found), unsplit.equal_slices(20_000))
    expected = samples.morgenstern_price()[0] if method == "gauss" else samples.factor(method == "bishop").item()
    center, radius = found.mass.surface.as_given(found.mass.section.frame)
    problem = replace(case(file), surface=ssa.Surface(center=center, radius=radius))
    settings = {"slices": 1000, "gauss_form": "paper", "interslice_forces": "total"}
    assert fs(problem, method=method, **settings) == approx(expected, rel=1e-4)


@pytest.mark.parametrize("row", [r for r in COMPARED if (r["table"], r["column"]) == ("Alok 3", "λ")], ids=label)
def test_the_paper_form_comes_nearer_to_aloks_lambda(row):
    printed = float(row["published"])
    assert abs(papers.in_paper_form(row).lam - printed) < abs(papers.ours(row) - printed)


def test_aloks_own_sampling_gives_the_printed_lambda_on_problem_3():
    (row,) = (row for row in COMPARED if (row["table"], row["column"]) == ("Alok 13", "λ"))
    assert papers.as_sampled(row) == approx(float(row["published"]), rel=papers.AGREEMENT)


@pytest.mark.parametrize("row", ITERATED, ids=label)
def test_newton_needs_no_more_iterations_than_the_paper(row):
    """On the true slope it converges quadratically, and on the paper's approximate slope only linearly."""
    slices = papers.critical_of(row).slices
    ours, on_aloks_slope = iterations.count(slices, "newton"), iterations.count_with_aloks_slope(slices)
    assert 0 < ours.steps <= on_aloks_slope.steps <= int(row["published"])


@pytest.mark.parametrize("solver", ["newton", "secant", "best-fit"])
@pytest.mark.parametrize("row", ITERATED, ids=label)
def test_the_counted_solvers_reach_the_lambda_of_the_srs(row, solver):
    """The SRS's equations are a separate derivation of the same equilibrium."""
    found = papers.critical_of(row)
    assert iterations.count(found.slices, solver).lam == approx(found.solution.lam, abs=1e-6)
