"""traceability.csv must agree with the code, and the code must keep to its layers."""

import ast
import csv
import inspect
import re
import sys
import threading
from dataclasses import replace
from functools import cache
from pathlib import Path
from pkgutil import resolve_name

import pytest

import ssa
from srs.catalogue import ERRATA, ITEMS, SRS_ITEMS, problem_for, uses
from srs.catalogue import called_by as called_by_item
from srs.checking.links import reached_from
from srs.requirements import REQUIREMENTS
from ssa.papers.ou22_gauss_points import quadrature
from tests.problems import CLASSROOM, EXAMPLES, fs

ROOT = Path(__file__).parents[2]
with (ROOT / "traceability.csv").open(encoding="utf-8") as table:
    ROWS = {row["id"]: row for row in csv.DictReader(table)}
EACH_ROW = pytest.mark.parametrize("row", ROWS.values(), ids=ROWS)


def functions(row):
    return [resolve_name(name) for name in row["function"].split()]


@cache
def imports(module):
    """Return the modules that one imports when it is loaded."""
    statements = ast.parse((ROOT / f"{module.replace('.', '/')}.py").read_text(encoding="utf-8")).body
    froms = [node for node in statements if isinstance(node, ast.ImportFrom)]
    names = [node.module for node in froms] + [f"{node.module}.{name.name}" for node in froms for name in node.names]
    return {name for name in names if (ROOT / f"{name.replace('.', '/')}.py").exists()}


@cache
def reach(module):
    return {module}.union(*map(reach, imports(module)))


def called_by(run):
    """Return the code of every function that runs."""
    seen = set()
    quadrature.cache_clear()
    for set_profile in (sys.setprofile, threading.setprofile):  # the bounds work in threads
        set_profile(lambda frame, event, _: seen.add(frame.f_code))
    try:
        run()
    finally:
        sys.setprofile(None)
        threading.setprofile(None)
    return seen


def never_called(ids, seen):
    return [(id, f.__name__) for id in ids for f in functions(ROWS[id]) if inspect.unwrap(f).__code__ not in seen]


def test_every_item_of_the_srs_has_a_row():
    counts = {"T": 5, "GD": 9, "DD": 14, "IM": 6, "A": 10, "G": 3, "R": 11, "NFR": 6}
    assert set(ROWS) == {f"{kind}{n + 1}" for kind, count in counts.items() for n in range(count)} | {"DC", *ITEMS}
    assert len(SRS_ITEMS) == 34


@EACH_ROW
def test_a_row_names_only_what_exists(row):
    assert functions(row) or row["id"].startswith("NFR")  # a quality of the whole code may have no one function
    assert set(row["depends_on"].split()) <= set(ROWS)
    assert row["erratum"].split() == [erratum.id for erratum in ERRATA.values() if erratum.item == row["id"]]
    assert row["tests"]
    for path, name in (test.split("::") for test in row["tests"].split()):
        assert f"\ndef {name}(" in (ROOT / path).read_text(encoding="utf-8")


@EACH_ROW
def test_a_row_agrees_with_the_code(row):
    declared = row["depends_on"].split()
    if item := ITEMS.get(row["id"]):
        assert resolve_name(row["symbolic_check"]) is item
        assert (row["title"], row["source"]) == (item.title, item.source)
        assert functions(row) == [equation.function for equation in item.equations]
        assert sorted(declared) == sorted(item.assumptions.split() + uses(item))
    else:
        requirement = REQUIREMENTS[row["id"]]
        assert row["title"] == requirement.title
        assert row["source"] in (f"Frankis 2017, {requirement.id}", f"Frankis 2017, section {requirement.section}")
        reached = set().union(*(reach(function.__module__) for function in functions(row)))
        assert not [id for id in declared if id[0] != "A" and functions(ROWS[id])[0].__module__ not in reached]


@pytest.mark.parametrize("item", SRS_ITEMS, ids=lambda item: item.id)
def test_the_srss_own_dependencies_agree_with_the_code(item):
    """Each is a call, an argument or a step of the derivation, or is listed as not needed; and no call is left out."""
    declared = set(ROWS[item.id]["depends_on"].split()) & set(ITEMS)
    assert declared - reached_from(item) == set(item.not_needed.split())
    assert called_by_item(item) - declared == set(item.also_calls.split())


def test_dependencies_run_the_way_that_the_srs_says():
    declared = {id: row["depends_on"].split() for id, row in ROWS.items()}
    assert all("T2" in declared[id] for id in ("GD1", "GD2", "GD6"))
    assert "GD7" in declared["IM4"]
    assert "GD3" not in declared["T1"]


def test_every_module_with_an_id_has_its_row_and_every_equation_its_check():
    numbered = {path: re.match(r"([a-z]+\d+[a-z]?|ous)_", path.name) for path in (ROOT / "ssa").glob("*/*.py")}
    for path, id in numbered.items():
        equations = path.parent.name in ("theory", "general", "data", "instance", "papers", "extensions")
        if not id:
            assert not equations or path.stem in ("__init__", "quantities")
            continue
        module, listed = resolve_name(f"ssa.{path.parent.name}.{path.stem}"), functions(ROWS[id[1].upper()])
        assert listed[0].__module__ == module.__name__
        if equations:
            assert {f for f in vars(module).values() if callable(f) and f.__module__ == module.__name__} == set(listed)
        if id[1].upper() in [item.id for item in SRS_ITEMS]:
            assert all(">>>" in function.__doc__ for function in listed)


def test_every_erratum_that_the_code_names_exists():
    text = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "ssa").glob("*/*.py"))
    named = {id for phrase in re.findall(r"errat(?:um|a)\s+([^)]*)\)", text) for id in re.findall("``(.*?)``", phrase)}
    assert len(named) > 20
    assert named <= set(ERRATA)


def test_the_main_job_calls_every_item_of_the_srs(command):
    seen = called_by(lambda: command(EXAMPLES / "input.txt", "--rfem-elements", 60))
    assert never_called([id for id, row in ROWS.items() if row["source"].startswith("Frankis")], seen) == []


def test_the_other_methods_and_problems_call_every_other_equation():
    def runs():
        ssa.sweep(ssa.load(CLASSROOM), "layer.2.ru", [0.2], lambda_solver="newton")
        ssa.analyze(replace(ssa.load(CLASSROOM), crack=ssa.Crack(depth=2)), lambda_solver="secant")
        ssa.bounds(ssa.load(CLASSROOM), gap=0.5)
        for id in ("RF1", "DD2P", "RD1", "CE1", "CE2"):
            fs(problem_for(id, ssa.load(CLASSROOM)), method="bishop")
        fs(replace(problem_for("SE1", ssa.load(CLASSROOM)), seepage=unsolved), method="bishop")
        ssa.newmark(problem_for("NM1", ssa.load(CLASSROOM)))

    unsolved = ssa.Seepage(left_level=2, right_level=6.5)  # a flow that another test has solved would be reused
    assert never_called([id for id, item in ITEMS.items() if item not in SRS_ITEMS], called_by(runs)) == []
