"""The function behind the page."""

import json
import math
import re
import tomllib
from dataclasses import replace
from functools import cache
from html.parser import HTMLParser

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.classroom.answers import answer
from ssa.classroom.files import equation_cards, page_files
from ssa.classroom.jobs import run_job
from ssa.examples import example_content, example_names
from ssa.problem.tables import METHODS
from ssa.reading.saving import as_tables
from tests.problems import CLASSROOM, WEDGE, fs, moved, simple, wedge_fs
from tests.reading import CLASSIC

cards = cache(equation_cards)


def ask(what, problem=None, **request):
    tables = {"tables": as_tables(problem)} if problem else {}
    return json.loads(answer(json.dumps({"ask": what, **tables, **request}), cards()))


def by(method, problem=None):
    problem = problem or ssa.load(CLASSROOM)
    return replace(problem, analysis=replace(problem.analysis, method=method))


def test_a_wedge_has_its_closed_form():
    assert ask("solve", simple(surface=WEDGE))["fs"] == approx(wedge_fs())


class Calculator(HTMLParser):
    """Reads a step's line of numbers as a student would, from its MathML."""

    def __init__(self, numbers):
        super().__init__()
        self.numbers, self.open, self.typed = numbers, [], ""

    def handle_starttag(self, tag, attributes):
        if self.open and self.open[-1][0] in ("mfrac", "msup"):
            self.typed += {"mfrac": "/", "msup": "**"}[self.open[-1][0]] * self.open[-1][1]
            self.open[-1][1] += 1
        self.open.append([tag, 0])
        self.typed += "(" * (tag in ("mfrac", "mrow", "mn")) + self.numbers.get(dict(attributes).get("data-place"), "")

    def handle_endtag(self, tag):
        self.typed += ")" * (self.open.pop()[0] in ("mfrac", "mrow", "mn"))

    def handle_data(self, text):
        self.typed += text

    @classmethod
    def of(cls, mathml, numbers):
        reader = cls(numbers)
        reader.feed(mathml)
        typed = reader.typed.translate(str.maketrans({"−": "-", "×": "*", "½": "0.5", "\u2009": "", "°": "*pi/180"}))
        return eval(typed, {**vars(math), "arctan": math.atan})


EVERYTHING = replace(ssa.load(CLASSROOM), seismic=ssa.Seismic(kh=0.1, kv=0.05), crack=ssa.Crack(depth=1, water_depth=1))
WITH_RU = simple(ru=0.3)


def test_every_line_of_numbers_gives_its_result_on_a_calculator():
    seen = set()
    for problem in [*(by(method, EVERYTHING) for method in METHODS), WITH_RU]:
        for share in (0, 0.2, 0.5, 0.8, 1):
            for step in ask("solve", problem, slice=share)["slice"]["steps"]:
                found = Calculator.of(cards()[step["card"]]["cases"][step["case"]]["numbers"], step["numbers"])
                shown = float(re.match(r"[−\d.]+", step["result"])[0].replace("−", "-"))
                assert (math.degrees(found) if "°" in step["result"] else found) == approx(shown, rel=2e-3, abs=0.02)
                seen.add(step["card"])
    assert seen == set(cards())


@pytest.mark.parametrize("method", ["morgenstern-price", "spencer", "bishop", "janbu", "ordinary-modified"])
def test_the_steps_arrive_at_the_reports_forces(method):
    result = ssa.analyze(by(method))
    found = ask("solve", by(method), slice=0.45)["slice"]
    results = {step["card"]: float(step["result"].split()[0].rstrip("°").replace("−", "-")) for step in found["steps"]}
    forces, i = result.working.solutions[method].forces, found["index"]
    assert (results["effective_stress"], results["mobile_shear"]) == approx((forces.N_eff[i], forces.S[i]), rel=1e-4)
    assert results.get("morgenstern_price_factor", result.fs) == approx(result.fs, rel=1e-4)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("share", [0, 0.2, 0.8, 1])
def test_what_each_methods_polygon_leaves_open(sign, share):
    def gap(method):
        body = ask("solve", by(method, moved(EVERYTHING, sign)), slice=share)["slice"]["body"]
        return np.sum([force["vector"] for force in body["forces"]], axis=0), body["closes"]

    for method in ("morgenstern-price", "spencer", "janbu"):
        assert gap(method) == (approx([0, 0], abs=1e-6), True)
    (across, up), closes = gap("bishop")
    assert (up, closes) == (approx(0, abs=1e-6), False)
    assert abs(across) > 0.1


def test_the_curves_start_at_bishop_and_janbu_and_meet_at_the_factor():
    reply = ask("solve", simple(), whole=True)
    curves, methods = reply["curves"], {one["key"]: one["fs"] for one in reply["methods"]}
    for lam, expected in ((0, (methods["bishop"], methods["janbu"])), (curves["root"], (reply["fs"], reply["fs"]))):
        k = curves["lam"].index(lam)
        assert (curves["by_moments"][k], curves["by_forces"][k]) == approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        ({"problem": simple(surface=ssa.Surface(center=(0, 99), radius=5))}, "misses the slope"),
        ({"problem": by("bishop", simple(surface=WEDGE))}, "needs a circle"),
        ({"problem": simple(surface=None)}, "no slip surface"),
        ({"problem": replace(simple(), analysis=ssa.Analysis(slices=201))}, "limit is 200"),
        ({"problem": replace(simple(), search=ssa.Search(effort=9))}, "limit is 3"),
        ({"problem": simple(top=[(x, x / 9) for x in range(301)])}, "limit is 300"),
        ({"tables": []}, "no problem"),
        ({"tables": {"layer": 3}}, "not of the right form"),
        ({"tables": {"layer": [{"top": str(CLASSROOM)}]}}, "no file can be read"),
    ],
)
def test_a_state_with_no_factor_has_a_reason(request_, cause):
    reply = ask("solve", **request_)
    assert cause in reply["reason"]
    assert "fs" not in reply


@pytest.mark.parametrize(
    "text", ["", "[", "[]", '{"ask": []}', '{"ask": "read"}', '{"ask": "read", "text": 1}', "[" * 10**5]
)
def test_a_malformed_request_has_a_reason(text):
    assert list(json.loads(answer(text, {}))) == ["reason"]


def test_a_text_cannot_name_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "ground.csv").write_text("0,0\n9,9")
    assert "no file can be read" in ask("read", text='[[layer]]\ntop = "ground.csv"')["reason"]


def test_a_change_keeps_the_texts_comments():
    read = ask("read", text=CLASSROOM.read_text())
    read["tables"]["water"]["table"][1][1] = 2.5
    del read["tables"]["load"]
    text = ask("write", **read)["text"]
    assert "[14, 2.5], [30, 6], [50, 6]]   # a pond 2 m deep" in text
    assert tomllib.loads(text) == read["tables"]


@pytest.mark.parametrize("text", [CLASSIC, *(example_content(name).decode() for name in example_names())])
def test_every_example_opens_with_a_surface_that_has_a_factor(text):
    read = ask("read", text=text, trial=True)
    assert tomllib.loads(read["text"])["surface"] == read["tables"]["surface"]
    assert 0.5 < ask("solve", tables=read["tables"])["fs"] < 3


@pytest.mark.thorough
def test_every_step_of_every_lesson_has_a_factor():
    lessons = json.loads(page_files(None, cards={}, pyodide=None)["setup.json"])["lessons"]
    assert len(lessons) == 4
    for step in (step for lesson in lessons for step in lesson["step"]):
        if "example" in step:
            tables = tomllib.loads(example_content(step["example"]).decode())
        for path, value in step.get("set", {}).items():
            *names, last = path.split(".")
            table = tables
            for name in names:
                table = table[int(name)] if name.isdigit() else table.setdefault(name, {})
            table[last] = value
        assert "reason" not in ask("solve", tables=tables, slice=step.get("slice"), whole=True)


def test_a_search_shows_its_generations_and_ends_at_the_commands_minimum():
    problem, messages = by("bishop", simple()), []
    run_job(json.dumps({"ask": "search", "tables": as_tables(problem)}), lambda text: messages.append(json.loads(text)))
    first, *_, last, done = messages
    assert np.ptp(np.array(last["lines"])[:, 0, 0]) < np.ptp(np.array(first["lines"])[:, 0, 0]) / 10
    assert done["fs"] == fs(problem, search="circle")
    assert ask("solve", replace(problem, surface=ssa.Surface(**done["surface"])))["fs"] == approx(done["fs"], rel=1e-3)
