"""What version 1.0.0 offered is still there. ``api-1.0.0.json`` was taken from that version, as were the inputs."""

import inspect
import json
from pathlib import Path
from pkgutil import resolve_name

import pytest

import ssa
from ssa.command import parser
from tests.problems import EXAMPLES

HERE = Path(__file__).parent
API = json.loads((HERE / "api-1.0.0.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", API["functions"])
def test_a_function_keeps_its_path_and_its_parameters(name):
    """A parameter that had a default ends in "=". Any new one must have a default."""
    released, now = API["functions"][name].split(), inspect.signature(resolve_name(name)).parameters
    optional = {name for name, one in now.items() if one.default is not one.empty or one.kind is one.VAR_KEYWORD}
    names = [parameter.rstrip("=") for parameter in released]
    assert list(now)[: len(names)] == names
    assert optional >= {parameter[:-1] for parameter in released if parameter.endswith("=")} | set(now) - set(names)


@pytest.mark.parametrize("name", API["classes"])
def test_a_class_keeps_its_path_and_its_attributes(name):
    kind = resolve_name(name)
    assert set(API["classes"][name].split()) <= {*dir(kind), *getattr(kind, "__dataclass_fields__", ())}


def test_every_flag_is_kept():
    assert [flag for flag in API["flags"].split() if flag not in parser().format_help()] == []


def key_paths(data, prefix=""):
    if isinstance(data, list):
        return {path for entry in data for path in key_paths(entry, prefix)}
    if isinstance(data, dict):
        return {path for key, value in data.items() for path in {prefix + key} | key_paths(value, f"{prefix}{key}.")}
    return set()


def test_every_json_key_is_kept(command):
    studies = "--sweep", "seismic.kh=0", "--yield-coefficient", "--samples", 50
    data = json.loads(command(EXAMPLES / "reliability.toml", "--json", "--search", "circle", *studies)[1])
    assert set(API["json"].split()) <= key_paths(data)
    assert data["format"] == 1


@pytest.mark.parametrize(("name", "layers"), [("classroom.toml", 2), ("input.txt", 3)])
def test_a_released_input_still_opens(name, layers):
    problem = ssa.load(HERE / name)
    assert len(problem.layers) == layers
    assert problem.water.table
    assert problem.loads
