"""Any change to a valid file gives a result or a clear refusal, and never another exception."""

import json
import random
import re

import pytest

import ssa
from tests.problems import CLASSROOM
from tests.reading import CLASSIC, SURFACE, TOML

VALUES = [
    "0",
    "-1",
    "1e-300",
    "1e11",
    "1e999",
    "nan",
    "0.5",
    "89.999",
    "7",
    "1e-7",
    '""',
    "[]",
    "{}",
    "true",
    "[1, 2]",
    "1979-05-27",
    "9" * 400,
]
MARKS = [*"[]{}=,.\"'#-;\t\n e1\\", "\x00", "\u2212", "φ"]


def mutated(text, rng):
    lines, at = text.split("\n"), rng.randrange(len(text))
    kind = rng.randrange(8)
    if kind < 4:
        number = rng.choice(list(re.finditer(r"-?\d+\.?\d*", text)))
        return text[: number.start()] + rng.choice(VALUES) + text[number.end() :]
    if kind == 4:
        lines.insert(
            rng.randrange(len(lines)), lines.pop(rng.randrange(len(lines))) if rng.random() < 0.5 else rng.choice(lines)
        )
        return "\n".join(lines)
    return text[:at] if kind == 5 else text[:at] + rng.choice(MARKS) * (kind == 6) + text[at + 1 :]


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.thorough)])
@pytest.mark.parametrize(
    "target",
    ["toml", *(pytest.param(slow, marks=pytest.mark.thorough) for slow in ("classroom", "classic", "surface"))],
)
def test_a_mutated_file_never_crashes(target, seed, tmp_path):
    rng, outcomes = random.Random(seed), set()
    main = {"toml": TOML, "classroom": CLASSROOM.read_text()}.get(target, CLASSIC)
    for _ in range(120):
        (tmp_path / "main").write_text(main if target == "surface" else mutated(main, rng), encoding="utf-8")
        (tmp_path / "surface").write_text(mutated(SURFACE, rng) if target == "surface" else SURFACE, encoding="utf-8")
        try:
            result = ssa.analyze(ssa.load(tmp_path / "main", None if target == "classroom" else tmp_path / "surface"))
        except (ssa.InputError, ssa.NoSolutionError) as error:
            outcomes.add(type(error))
        else:
            assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["fs"] > 0
            outcomes.add(type(str(result)))
    assert {str, ssa.InputError} <= outcomes
