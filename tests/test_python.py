"""What a program or a notebook expects of the library."""

import copy
import pickle
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from jupyter_client.manager import start_new_kernel
from pytest import approx

import ssa
from ssa.examples import example_names
from ssa.report.plots.fonts import font_warnings
from tests.problems import CIRCLE, CLASSROOM, EXAMPLES, GROUND, fs, layer, simple
from tests.test_command import ROOT

AWKWARD = ssa.Problem(
    title='A "cut" in C:\\new.csv # φ′ = 30° “so” −',
    slope=ssa.Slope(height=1 / 3, ratio=0),
    layers=[layer(None, c=1e-7), layer(0), ssa.Layer(depth=1e11, impenetrable=True)],
    zones=[ssa.Zone(polygon=[(0, 0), (1, 0), (0, -1)], cohesion=0, friction_angle=0, unit_weight=1, ru=0)],
    water=ssa.Water(table=0),
    loads=[ssa.Load(x=(1, 0.5), pressure=(0, 3))],
    crack=ssa.Crack(depth=0),
    surface=ssa.Surface(ends=(0, 0.4), radius=2),
    search=ssa.Search(guarded=False, center_x=(0, 1, 3), center_y=(1, 2, 3), radius=(1, 2, 2)),
    analysis=ssa.Analysis(interslice=[(k / 49, 1) for k in range(50)]),
)


@pytest.mark.parametrize("problem", [AWKWARD, *(ssa.load(EXAMPLES / name) for name in example_names())])
def test_a_problem_is_saved_and_pickled_whole(problem, tmp_path):
    ssa.save(problem, tmp_path / "saved.toml")
    for again in (ssa.load(tmp_path / "saved.toml"), pickle.loads(pickle.dumps(problem)), copy.deepcopy(problem)):
        assert (again, again.ground) == (problem, problem.ground)


def test_saving_overwrites_only_when_told_to(tmp_path):
    (path := tmp_path / "mine.toml").write_text("mine")
    with pytest.raises(ssa.InputError, match="already exists"):
        ssa.save(simple(), path)
    assert path.read_text() == "mine"
    ssa.save(simple(), path, overwrite=True)
    assert ssa.load(path) == simple()


def test_the_report_holds_the_input_with_its_flags(command, tmp_path):
    command(CLASSROOM, "--method", "Fellenius", "--slices", 7, "--out", "here")
    expected = replace(ssa.load(CLASSROOM), analysis=ssa.Analysis(method="ordinary", slices=7))
    assert ssa.load(tmp_path / "here" / "analysed-input.toml") == expected


def test_results_studies_and_errors_pickle():
    result = ssa.analyze(simple(surface=None), method="bishop", progress=lambda share: None)
    for made in (result, ssa.sweep(simple(), "seismic.kh", [0.1]), ssa.bounds(result, gap=0.5)):
        assert pickle.loads(pickle.dumps(made)).to_dict() == made.to_dict()
    with pytest.raises(ssa.InputError) as refusal:
        simple(c=-1)
    assert str(pickle.loads(pickle.dumps(refusal.value))) == str(refusal.value)


X, Y = np.transpose(GROUND)


@pytest.mark.parametrize(
    "top",
    [
        lambda: np.array(GROUND, dtype=np.int32),
        lambda: zip(X, Y, strict=True),
        lambda: (iter(point) for point in GROUND),
        lambda: pd.DataFrame(GROUND),
        lambda: pd.DataFrame({"note": "peg; old", "Level (mm)": Y * 1000, "Chainage (m)": X}),
        lambda: pd.DataFrame({"x": X, "y": Y}).set_index("x"),
    ],
)
def test_a_line_in_any_form(top):
    assert ssa.Problem(layers=iter([layer(top())]), surface=CIRCLE) == simple()


def test_an_iterator_serves_more_than_one_problem():
    soil = layer(zip(X, Y, strict=True))
    assert ssa.Problem(layers=[soil]) == ssa.Problem(layers=soil)


def test_numbers_and_paths_in_any_form(tmp_path):
    np.savetxt(tmp_path / "ground.csv", GROUND, delimiter=",")
    problem = simple(top=tmp_path / "ground.csv", c=np.array(10), phi=np.float32(25), gamma=Fraction(20))
    assert problem == simple()
    assert ssa.analyze(CLASSROOM, slices=np.int64(9), seed=np.uint8(3)).problem.analysis.slices == 9
    assert len(ssa.sweep(str(CLASSROOM), "analysis.slices", pd.Series([5, 6])).runs) == 2


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: ssa.analyze({"layer": []}), "not a dict"),
        (lambda: ssa.analyze(simple(), progress=True), "give a function"),
        (lambda: ssa.analyze(simple(), search=0), "search.shape"),
        (lambda: ssa.load(None), "not a NoneType"),
        (lambda: ssa.save(simple(), 3), "not a int"),
        (lambda: ssa.sweep(simple(), 3, [1]), "not a numeric input"),
        (lambda: ssa.sweep(simple(), "seismic.kh", 0.1), "list of numbers"),
        (lambda: ssa.sweep(simple(), "seismic.kh", [0], executor=2), "Executor"),
        (lambda: ssa.reliability(layer(), 10), "not a Layer"),
        (lambda: ssa.yield_coefficient(None), "ssa.Problem"),
        (lambda: ssa.bounds(simple(), gap="1%"), "It is a share"),
        (lambda: ssa.analyze(simple()).write_report(None), "pathlib.Path"),
        (lambda: simple(top="ground.csv"), "give a pathlib.Path"),
        (lambda: simple(top={1: 2}), "layer.1.top"),
        (lambda: simple(top=pd.DataFrame({"x": X, "y": [0, None, 1, 1]})), "column 2"),
        (lambda: ssa.Problem(layers=None), "list of ssa.Layer"),
    ],
)
def test_a_wrong_type_gets_a_message(call, cause):
    with pytest.raises(ssa.InputError, match=cause):
        call()


def test_a_sweep_may_name_a_table_that_is_absent():
    def swept(key, value):
        return ssa.sweep(simple(), key, [value]).runs[0].fs

    assert swept("crack.depth", 2) == approx(fs(simple(crack=ssa.Crack(depth=2))))
    assert swept("water.level", 4) == approx(fs(simple(water=ssa.Water(table=[(-20, 4), (50, 4)]))))


def test_a_name_that_no_font_can_draw_is_reported(command, tmp_path):
    unassigned_in_most_fonts = "\U00013000\U0001d800\U00016e40\U00011a00"
    problem = simple(name=unassigned_in_most_fonts)
    ssa.save(problem, tmp_path / "in.toml")
    assert "No font here" in command("in.toml")[2]
    assert "No font here" in (tmp_path / "in-report" / "report.html").read_text(encoding="utf-8")
    assert font_warnings(simple(name="Глина, φ′ ≥ 20°")) == []


def test_a_notebook_shows_each_figure_once_and_a_result_as_tables(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    monkeypatch.delenv("MPLBACKEND", raising=False)
    manager, client = start_new_kernel(cwd=tmp_path)

    def shown(cell, kind):
        messages = []
        assert client.execute_interactive(cell, output_hook=messages.append, timeout=60)["content"]["status"] == "ok"
        return [data[kind] for one in messages if kind in (data := one["content"].get("data", {}))]

    try:
        (tables,) = shown(f"import ssa; result = ssa.analyze({str(CLASSROOM)!r}); result", "text/html")
        cells = "result.plot()", "figure = result.plot('lambda')", "from matplotlib import pyplot; pyplot.plot([1, 2]);"
        assert [len(shown(cell, "image/png")) for cell in cells] == [1, 1, 1]
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    assert f">{ssa.analyze(CLASSROOM).fs:.3f}</td>" in tables
