"""R1: read the input."""

import tempfile
from pathlib import Path

import ssa
from srs.requirements.requirement import Finding, Requirement

TOML = """
[[layer]]
top = [[0, 0], [10, 0], [30, 10], [50, 10]]
cohesion = 12
friction_angle = 25
unit_weight = 18
saturated_unit_weight = 20
youngs_modulus = 9000
poissons_ratio = 0.3

[water]
table = [[0, -1], [50, 4]]
unit_weight = 9.8
"""

CLASSIC = """1 0
4 25 12 18 20 9000 0.3
0 0
10 0
30 10
50 10
2
9.8
0 -1
50 4
"""
"""The same problem in the format of the McMaster program."""


def _compare_with_the_file(kind: str, text: str) -> Finding:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "input.txt"
        path.write_text(text, encoding="utf-8")
        problem = ssa.load(path)
    layer = problem.layers[0]
    is_right = {
        "the ground": problem.ground == ((0, 0), (10, 0), (30, 10), (50, 10)),
        "the water table": problem.water_table == ((0, -1), (50, 4)),
        "c′": layer.cohesion == 12,
        "φ′": layer.friction_angle == 25,
        "γ": layer.unit_weight == 18,
        "the saturated γ": layer.saturated_unit_weight == 20,
        "E": layer.youngs_modulus == 9000,
        "ν": layer.poissons_ratio == 0.3,
        "the γ of water": problem.water.unit_weight == 9.8,
    }
    wrong = [name for name, right in is_right.items() if not right]
    outcome = f"These came back changed: {', '.join(wrong)}." if wrong else "Each came back as it was typed."
    return Finding(not wrong, f"A {kind} file gave all {len(is_right)} inputs that the SRS lists. {outcome}")


def a_toml_file_is_read() -> Finding:
    return _compare_with_the_file("TOML", TOML)


def a_classic_file_is_read() -> Finding:
    return _compare_with_the_file("classic", CLASSIC)


R1 = Requirement(
    id="R1",
    title="Read the input and keep its data",
    section="5.1",
    paraphrase="Take the problem from a file and keep it. The file gives the corners of each layer and of any water "
    "table; each layer's E, ν, c′, φ′ and two unit weights; and the unit weight of water.",
    meaning="Everything that the later steps know about the slope comes in here (A2). The lines are straight between "
    "their corners, and each layer has one set of properties (A3).",
    how_met="The reader takes [a TOML file or a classic one](../input.md), and holds each value to the data "
    "constraints (DC). It keeps the data as a `Problem`, which cannot be changed afterward. If the file has faults, "
    "the message gives each one with its line or key.",
    differences="The SRS sets no format for the file. Its equations use an earthquake coefficient (DD7), surface loads "
    "(DD8) and a function f (GD5) that its list of inputs leaves out, so SSA reads those too. It also takes US units, "
    "drawings, and the keys of [the additions](../beyond.md).",
    checks=(a_toml_file_is_read, a_classic_file_is_read),
)
