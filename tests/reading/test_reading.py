import re
from dataclasses import replace
from math import degrees

import pytest

import ssa
from ssa import limits
from tests.reading import CLASSIC, SURFACE, TOML

TOP = "[[0, 12.5], [18, 12.5], [38, 2.5], [60, 2.5]]"


@pytest.fixture
def read(tmp_path):
    def load(content, surface=None):
        (tmp_path / "in.txt").write_bytes(content if isinstance(content, bytes) else content.encode())
        if surface is not None:
            (tmp_path / "surface").write_text(surface, encoding="utf-8")
        return ssa.load(tmp_path / "in.txt", None if surface is None else tmp_path / "surface")

    return load


def test_r1_both_formats_give_what_they_say(read):
    problem = read(TOML)
    assert problem.layers[1] == ssa.Layer(
        top=((0, -1.5), (60, -1.5)), cohesion=30, friction_angle=21, unit_weight=19, saturated_unit_weight=20,
        youngs_modulus=9000, poissons_ratio=0.35,
    )  # fmt: skip
    assert read(CLASSIC) == replace(problem, title="")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(read, encoding, ending):
    assert read(TOML.replace("\n", ending).encode(encoding)) == read(TOML)


@pytest.mark.parametrize(
    "text",
    [
        TOML.replace(" = ", "\u00a0=\t").replace("-", "\u2212").replace("\n", " \n\n"),
        TOML.upper().replace("DÉBLAI", "Déblai"),
        TOML.replace('"right"', "“Right”"),
        TOML.replace(TOP, "[[60, 2.5], [38, 2.5], [38, 2.5], [18, 12.5], [0, 12.5]]"),
        TOML.replace(TOP, '"""\nx\ty\n0\t12,5\n18\t12,5\n38\t2,5\n60\t2,5\n"""'),
        TOML.replace(TOP, '"Ground.csv"'),
    ],
)
def test_toml_as_people_write_it(read, text, tmp_path):
    (tmp_path / "Ground.csv").write_text(
        "Survey of May\npoint,y (m),x (m),note\nA,12.5,0,peg\n2,12.5,18\n3,2.5,38\n4,2.5,60\n"
    )
    assert read(text) == read(TOML)


SPREADSHEETS = {
    "commas": lambda text: text.replace(" ", ",").replace("\n", ",,\n"),
    "semicolons": lambda text: text.replace(" ", ";").replace(".", ",").replace("\n", ";\n;;\n"),
    "tabs": lambda text: text.replace(" ", "\t").replace(".", ",").replace("-", "\u2212"),
    "quotes": lambda text: re.sub(r"\S+", lambda cell: f'"{cell[0].replace(".", ",")}"', text).replace(" ", ","),
    "padding": lambda text: text.replace(" ", "\t\t"),
    "fence": lambda text: f"```\n{text}```\n",
    "short title": lambda text: "Example 1\n" + text,
    "title": lambda text: "Example 2, north face\n\n" + text,
    "margin": lambda text: "sep=;\n" + re.sub(r"(?m)^(?=.)", ";", text.replace(" ", ";")),
}


@pytest.mark.parametrize("saved", SPREADSHEETS.values(), ids=SPREADSHEETS)
def test_classic_and_surface_files_from_a_spreadsheet(read, saved):
    assert read(saved(CLASSIC), saved(SURFACE)) == read(CLASSIC, SURFACE)


def test_a_surface_file_brings_its_kc_and_loads(read):
    problem = read(CLASSIC, SURFACE)
    assert problem.seismic.kh == 0.05
    assert problem.loads == (ssa.Load(x=(12, 19), pressure=40 / 7, angle=degrees(0.1)),)
    assert read(CLASSIC, "x y\n12 12.5\n19 4.5\n30 0.5\n41 2.5").surface == problem.surface


def test_the_2018_form_in_pascals(read):
    problem = read("1 1\n2 20 5000 15000 16000\n0 9\n30 0\n2\n9800\n0 -1\n30 -1\n1 8\n20 28\n-5 10\n1")
    assert (problem.layers[0].cohesion, problem.layers[0].saturated_unit_weight, problem.water.unit_weight) == (
        5,
        16,
        9.8,
    )
    assert problem.search == ssa.Search(entry=(1, 8), exit=(20, 28), y=(-5, 10), direction="right")
    assert problem.analysis.interslice == "constant"
    assert "converted" in problem.notes[0]


def test_a_wrong_direction_flag_is_a_warning(read):
    problem = read(CLASSIC.replace("2 1\n", "2 0\n", 1))
    assert problem.search.direction == "right"
    assert "direction" in problem.notes[0]


def test_every_fault_is_listed_with_its_line(read):
    text = TOML.replace("cohesion = 7.5", "cohesion = -7.5").replace("friction_angle = 21", "phi = 21")
    with pytest.raises(ssa.InputError) as refusal:
        read(text.replace("unit_weight = 9.8", "unit_wieght = 9.8\nKc = 0.1"))
    assert [(fault.line, fault.key) for fault in refusal.value.faults] == [
        (5, "layer.1.cohesion"),
        (12, "layer.2.friction_angle"),
        (15, "layer.2.phi"),
        (23, "water.unit_wieght"),
        (24, "water.kc"),
    ]
    for hint in (
        "-7.5 is out of range; give a number >= 0",
        '"friction_angle"?',
        '"unit_weight"?',
        '"kh" belongs under [seismic]',
    ):
        assert hint in str(refusal.value)


@pytest.mark.parametrize(
    ("symbol", "key"), [("c", "cohesion"), ("gamma", "unit_weight"), ("E", "youngs_modulus"), ("nu", "poissons_ratio")]
)
def test_symbols_are_recognised(read, symbol, key):
    with pytest.raises(ssa.InputError, match=f'Did you mean "{key}"'):
        read(TOML.replace(f"\n{key} =", f"\n{symbol} =", 1))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TOML.replace("7.5", "7,5"), "line 5: .*decimal point"),
        (TOML.replace("7.5", "7.5 kPa"), "without its unit"),
        (TOML.replace('"right"', "right"), "in quotes"),
        (TOML.replace("7.5", "7.5\nCohesion = 8"), "given twice"),
        (TOML.replace("7.5", "inf"), "not a finite number"),
        (TOML.replace(TOP, '"nowhere.csv"'), "no such file"),
        (TOML.replace(TOP, '"../outside.csv"'), "beside the input"),
        (TOML.replace(TOP, '"""\n0 12.5\n18\n60 2.5"""'), "layer.1.top: in the block, line 2"),
        (CLASSIC.replace("2 1\n", "3 1\n", 1), "says 3 layers but holds 2"),
        (CLASSIC.replace("4 27", "5 27"), "line 2, layer.1.top: .* given as 5 but 4 follow"),
        (CLASSIC.replace(" 0.3\n", "\n"), "line 2, layer.1: .*too few"),
        (CLASSIC.replace(" 0.3\n", " 0.3 1\n"), "too many"),
        (CLASSIC.replace("4 27", "4 95"), "line 2, layer.1.friction_angle: 95"),
        (CLASSIC.replace("38 1.5\n", ""), "water.table: .* given as 3 but 2 follow"),
        (CLASSIC.replace("38 1.5", "68 1.5"), "not monotonic"),
        (CLASSIC.replace("15000", "15,000"), "ambiguous"),
        (CLASSIC.replace("18 12.5", "18 nan"), "line 4, column 2"),
        (CLASSIC.replace("2 1\n", "2 l\n", 1), "line 1, column 2"),
        (CLASSIC + "1 2\n", "given as 3 but 4 follow"),
        (SURFACE, "goes with --surface"),
        ("", "empty"),
        (b"\x89PNG\r\n\x1a\n\x00\x00", "binary"),
        ("#" * (limits.FILE_BYTES + 1), "too large"),
        ("a = " + "[" * 5000, "nesting"),
        ("a = 1\n" + "a." * 5000 + "a = 1", "nesting"),
        (TOML.replace(TOP, str([[x, 1] for x in range(limits.VERTICES + 1)])), "limit is 20000"),
    ],
    ids=lambda value: repr(value[-25:]),
)
def test_a_faulty_file_is_refused_for_its_cause(read, text, cause):
    with pytest.raises(ssa.InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("1 12 12.5\n2 19 4.5\n3 41 2.5", "3 values"), ("12 12.5\n41 2.5 10 30", "radians"), ("12 12.5", "two points")],
)
def test_a_faulty_surface_file_is_refused(read, text, cause):
    with pytest.raises(ssa.InputError, match=f"surface: .*{cause}"):
        read(CLASSIC, text)


@pytest.mark.parametrize("heading", ["", "x,y\n"])
@pytest.mark.parametrize("cell", ["#DIV/0!", "#VALUE!", "12abc", "approx", "~12", ""])
def test_a_spoilt_first_row_is_never_taken_for_a_title(read, heading, cell):
    with pytest.raises(ssa.InputError, match="column 1"):
        read(CLASSIC, f"{heading}{cell},12.5\n19,4.5\n30,0.5\n41,2.5")


def test_a_folder_and_a_missing_file(tmp_path):
    for path, cause in ((tmp_path, "a folder"), (tmp_path / "none", "no such file")):
        with pytest.raises(ssa.InputError, match=cause):
            ssa.load(path)
