"""The manual's Python examples run in a folder that holds the example inputs."""

import shutil
from importlib.resources import files
from pathlib import Path

import pytest


@pytest.fixture(autouse=True)
def among_the_examples(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copytree(str(files("ssa.examples")), tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
