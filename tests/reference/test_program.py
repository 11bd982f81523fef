"""The reference program as a command: its results, its refusals, its search, and what it is built from."""

import ast
import json
import re
from dataclasses import replace
from math import radians, tan
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import ssa
from ssa.console import guarded
from ssa.reference import search
from ssa.reference.__main__ import command
from ssa.reference.factor import is_true_root, solve
from ssa.reference.lines import Line
from ssa.reference.slices import cut
from ssa.reference.slope import LEFT, make_slope
from ssa.reference.surfaces import Surface, given_surface
from tests.problems import ALPHA, EXAMPLES, GROUND, WEDGE, layer, searching, simple, wedge_fs
from tests.published import FOLDER, bounded, case, rows

ROOT = Path(__file__).parents[2]
EQUATIONS = ("theory", "general", "data", "instance")


@pytest.fixture
def reference(tmp_path, monkeypatch, capsys):
    """Run the command on a problem or a file, and return its status, output and messages."""

    def run(problem, *flags):
        if isinstance(problem, ssa.Problem):
            ssa.save(problem, tmp_path / "input.toml", overwrite=True)
            problem = tmp_path / "input.toml"
        monkeypatch.setattr("sys.argv", ["reference", str(problem), *map(str, flags)])
        return guarded("ssa.reference", command), *capsys.readouterr()

    return run


@pytest.fixture
def results(reference):
    def run(problem, *flags):
        status, output, messages = reference(problem, "--json", *flags)
        assert status == 0, messages
        return json.loads(output)

    return run


@pytest.fixture
def short_search(monkeypatch):
    monkeypatch.setattr(search, "FIRST_TRIALS", 40)
    monkeypatch.setattr(search, "CHILDREN", 10)
    monkeypatch.setattr(search, "PATIENCE", 2)
    monkeypatch.setattr(search, "MOST_GENERATIONS", 3)


def test_a_wedge_has_the_factor_of_a_block(results):
    assert results(simple(WEDGE))["fs"] == approx(wedge_fs())
    sand = results(simple(WEDGE, c=0))
    assert (sand["fs"], sand["lambda"]) == approx((tan(radians(25)) / tan(ALPHA), 0))


def test_the_report_gives_both_factors_and_says_that_there_is_no_guard(reference, tmp_path):
    fast = ssa.analyze(EXAMPLES / "six-slices.toml")
    status, text, _ = reference(EXAMPLES / "six-slices.toml", "--figure", tmp_path / "slope.png")
    assert status == 0
    assert f"Morgenstern-Price: FS = {fast.fs:.3f}" in text
    assert f"Rigid finite elements: FS = {fast.rfem.fs:.3f}" in text
    assert "has no guard" in text
    assert (tmp_path / "slope.png").read_bytes().startswith(b"\x89PNG")


def test_the_json_uses_the_main_programs_names(results):
    found, main = results(simple(WEDGE)), ssa.analyze(simple(WEDGE)).to_dict()
    assert set(found) <= set(main)
    assert set(found["rfem"]) <= set(main["rfem"])
    assert np.array(found["surface"]["points"]) == approx(np.array(main["surface"]["points"]))
    assert len(found["rfem"]["dx"]) == len(main["rfem"]["dx"])


BEYOND = {
    "layer.1.ru": simple(ru=0.2),
    "layer.1.suction_angle": simple(suction_angle=10),
    "layer.1.piezometric_line": simple(piezometric_line=2.0),
    "seismic.kv": simple(seismic=ssa.Seismic(kv=0.1)),
    "water.phreatic": simple(water=ssa.Water(table=1.0, phreatic=True)),
    "water.table": simple(water=ssa.Water(table=[(-20, 0), (10, 0), (10, 3), (50, 3)])),
    "crack": simple(crack=ssa.Crack(depth=1)),
    "analysis.method": replace(simple(), analysis=ssa.Analysis(method="bishop")),
    "analysis.interslice": replace(simple(), analysis=ssa.Analysis(interslice="trapezoid")),
    "analysis.interslice_forces": replace(simple(), analysis=ssa.Analysis(interslice_forces="total")),
    "search.effort": searching(simple(), effort=2),
    "search.composite": searching(simple(), shape="circle", composite=True),
    "reinforcement": EXAMPLES / "reinforced.toml",
    "seepage": EXAMPLES / "seepage.toml",
    "drawdown": EXAMPLES / "drawdown.toml",
    "newmark": EXAMPLES / "newmark.toml",
    "uncertain": EXAMPLES / "reliability.toml",
    "zone": FOLDER / "beyond-cases" / "zone-cao-2016-gabion.toml",
    "layer.1.strength": EXAMPLES / "rock.toml",
}


@pytest.mark.parametrize("key", BEYOND)
def test_a_key_beyond_the_srs_is_refused_by_name(key, reference):
    status, output, messages = reference(BEYOND[key])
    assert (status, output) == (2, "")
    assert f"  {key}: the reference program does not support" in messages


ON_A_FLOOR = replace(simple(), layers=[layer(), ssa.Layer(top=-1.0, impenetrable=True)])


@pytest.mark.parametrize(
    ("surface", "message"),
    [
        (ssa.Surface(center=(6, 60), radius=5), "must enter the ground"),
        (ssa.Surface(center=(200, 0), radius=5), "must enter the ground"),
        (ssa.Surface(points=[(-10, 0), (-8, -0.5), (0, 2), (15, 3), (30, 10)]), "must enter the ground once"),
        (ssa.Surface(points=[(0, 0), (30, 6)]), "must reach the ground"),
        (ssa.Surface(center=(15, 6), radius=8), "must reach the ground"),
        (ssa.Surface(points=[(-5, 0), (10, -3), (30, 10)]), "impenetrable floor"),
    ],
)
def test_a_surface_that_bounds_no_mass_is_refused(surface, message, reference):
    status, _, messages = reference(replace(ON_A_FLOOR, surface=surface))
    assert status == 2
    assert message in messages


def blocky(run, points, **soil):
    return simple(ssa.Surface(points=points), top=[(-20, 0), (0, 0), (run, 10), (50, 10)], **soil)


def test_a_loop_that_would_swing_is_brought_to_the_fast_programs_root(results):
    problem = blocky(5, [(-8, 0), (2, -4), (6, 0), (10, 10)], c=40, phi=35)
    assert results(problem)["fs"] == approx(ssa.analyze(problem).fs)


def test_a_loop_that_is_cut_short_gives_no_factor():
    slope = make_slope(simple(), LEFT)
    slices = cut(slope, given_surface(slope), count=10)
    assert solve(slices)
    assert solve(slices, most_iterations=3) is None


UNSOLVED = {
    "the loop heads for a false root": blocky(3, [(-2, 0), (0, -5), (11, -2), (14, 10)], c=0, phi=20),
    "nothing drives the mass": simple(ssa.Surface(center=(35, 14), radius=6)),
    "the mass would slide uphill": replace(simple(), search=ssa.Search(direction="right")),
    "no trial is deep enough": searching(ON_A_FLOOR, min_depth=10.9, entry=(5, 6)),
}


@pytest.mark.parametrize("name", UNSOLVED)
def test_without_a_true_root_there_is_no_factor(name, reference, short_search):
    status, output, messages = reference(UNSOLVED[name])
    assert (status, output) == (3, "")
    assert "no admissible root" in messages


@pytest.mark.parametrize(("lam", "C2", "is_true"), [(0.3, 1, True), (-0.1, 1, True), (-0.1, -1, False), (9, 1, False)])
def test_a_negative_lambda_must_not_rest_on_tension(lam, C2, is_true):
    assert is_true_root(lam=lam, C2=np.array([C2])) == is_true


@pytest.mark.parametrize(
    ("points", "limits", "is_admissible"),
    [
        ([(0, 0), (15, 1), (28, 10)], {}, True),
        ([(0, 0), (15, 7), (28, 10)], {}, False),  # convex
        ([(-15, 0), (-10, -0.5), (28, 10)], {}, False),  # above the toe
        ([(0, 0), (15, -2), (28, 10)], {}, False),  # in the floor
        ([(-0.5, 0), (0, -0.9), (15, 1), (28, 10)], {}, False),  # a steep exit
        ([(0, 0), (15, 1), (24, 6), (24.5, 10)], {}, False),  # a steep entry
        ([(0, 0), (18, -0.5), (21, 10)], {}, False),  # a sharp corner
        ([(0, 0), (30, 1), (28, 10)], {}, False),  # x falls
        ([(0, 0), (15, 1), (28, 10)], {"min_depth": 8}, False),
        ([(0, 0), (15, 1), (28, 10)], {"y": (0.5, 10)}, False),
    ],
)
def test_r3(points, limits, is_admissible):
    line = Line(*np.array(points, dtype=float).T)
    slope = make_slope(searching(ON_A_FLOOR, **limits), LEFT)
    assert search.is_admissible(slope, Surface(line, line.x)) == is_admissible


@pytest.mark.parametrize("shape", ["polyline", "circle"])
def test_a_search_keeps_to_its_ranges_and_follows_its_seed(shape, results, short_search):
    mirrored = simple(top=[(-x, y) for x, y in GROUND[::-1]], surface=None)
    problem = searching(mirrored, shape=shape, exit=(-8, -6), entry=(-40, -35), seed=3)
    found = results(problem)
    (entry, _), *_, (exit_, _) = found["surface"]["points"]
    assert -40 <= round(entry, 9) <= -35
    assert -8 <= round(exit_, 9) <= -6
    assert results(problem, "--seed", 3)["fs"] == found["fs"] != results(problem, "--seed", 4)["fs"]


@pytest.mark.parametrize(("far_toe", "direction"), [(42, "right"), (90, "left")])
def test_a_bank_fails_on_its_steeper_face(far_toe, direction, results, short_search):
    bank = [(-20, 0), (0, 0), (20, 10), (30, 10), (far_toe, 0), (far_toe + 20, 0)]
    assert results(simple(top=bank, surface=None))["direction"] == direction


SEARCHES = {
    "input.txt": EXAMPLES / "input.txt",
    "ACADS 1(a) by circles": FOLDER / "cases" / "acads-1a.toml",
    "ACADS 1(a) by polylines": searching(case("acads-1a")),
}


@pytest.mark.thorough
@pytest.mark.parametrize("seed", [0, 1])
@pytest.mark.parametrize("name", SEARCHES)
def test_the_search_comes_within_3_percent_of_the_fast_one(name, seed, results):
    found = results(SEARCHES[name], "--seed", seed)
    assert found["fs"] == approx(ssa.analyze(SEARCHES[name]).fs, rel=0.03)
    assert found["rfem"]["fs"]


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["seam-1.toml", "uniform-phi30-beta45.toml"])
def test_the_search_comes_within_3_percent_of_the_lower_bound(name, results):
    (lower,) = [float(row["lower"]) for row in rows("bounds.csv") if row["file"] == name]
    assert results(bounded(name))["fs"] == approx(lower, rel=0.03)


def imported_names():
    """Return the full name of everything that the package imports, at the top of a file or anywhere else."""
    names = set()
    for path in (ROOT / "ssa" / "reference").glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                home = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
                names |= {home + alias.name for alias in node.names}
    return names


def test_it_is_built_from_the_printed_equations_and_the_reader_alone():
    ours = {name for name in imported_names() if name.split(".")[0] in ("ssa", "srs")}
    packages = {".".join(name.split(".")[:2]) for name in ours}
    assert packages == {f"ssa.{name}" for name in (*EQUATIONS, "reference", "reading", "problem", "errors", "console")}
    functions = {name.split(".")[-1] for name in ours if name.split(".")[1] == "instance"}
    assert functions >= {"factor_by_products", "next_interslice_force", "x_force_carried", "y_force_carried"}
    assert not functions & {"carry_factors", "morgenstern_price_factor", "interslice_normal_forces", "displacements"}


def test_the_readme_links_to_the_program_and_the_34_modules_before_its_first_section():
    opening = (ROOT / "README.md").read_text(encoding="utf-8").split("\n![")[0]
    links = dict(re.findall(r"\[([^]]+)\]\(((?:ssa|docs)/[^)]+)\)", opening))
    modules = [path for package in EQUATIONS for path in (ROOT / "ssa" / package).glob("*[0-9]_*.py")]
    assert len(modules) == 34
    assert [path for path in modules if ROOT / links.get(path.name.split("_")[0].upper(), "") != path] == []
    assert {"ssa/reference/program.py", "docs/reference-program.md"} <= set(links.values())
    assert all((ROOT / link).exists() for link in links.values())
