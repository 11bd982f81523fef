"""The manual's commands and input files work. Its Python examples run as doctests."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import ssa
from tests.problems import EXAMPLES
from tests.test_command import process

PAGES = "\n".join(
    path.read_text(encoding="utf-8") for path in sorted((Path(__file__).parents[1] / "docs").glob("*.md"))
)
COMMANDS = sorted(set(re.findall(r"^ *\$ python (-m (?:ssa|srs) .*)", PAGES, re.MULTILINE)))
INPUTS = [block for block in re.findall(r"```toml\n(.*?)```", PAGES, re.DOTALL) if "[[layer]]" in block]


@pytest.mark.parametrize("line", COMMANDS)
def test_a_command(line, tmp_path):
    shutil.copytree(str(EXAMPLES), tmp_path, dirs_exist_ok=True)
    if "--init" in line:
        (tmp_path / line.split()[-1]).unlink()
    done = process(*shlex.split(line), cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("text", INPUTS, ids=range(len(INPUTS)))
def test_an_input_file(text, tmp_path):
    (tmp_path / "in.txt").write_text(text, encoding="utf-8")
    assert ssa.analyze(ssa.load(tmp_path / "in.txt"), method="janbu").fs > 0


def test_the_manual_has_examples_and_names_every_flag():
    from ssa.command import parser

    assert len(COMMANDS) > 5
    assert INPUTS
    assert [flag for flag in re.findall(r"--[a-z-]+", parser().format_usage()) if flag not in PAGES] == []
