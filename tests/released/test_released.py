"""What each released version offered is still there. The lists and the inputs here were taken from those versions."""

import inspect
import json
from pathlib import Path
from pkgutil import resolve_name

import pytest

import ssa
from ssa.command import parser
from tests.problems import EXAMPLES

HERE = Path(__file__).parent
APIS = {name: json.loads((HERE / f"api-{name}.json").read_text(encoding="utf-8")) for name in ("1.0.0", "1.2.0")}


def each(kind):
    return pytest.mark.parametrize(
        ("version", "name"), [(version, name) for version in APIS for name in APIS[version][kind]]
    )


@each("functions")
def test_a_function_keeps_its_path_and_its_parameters(version, name):
    """A parameter that had a default ends in "=". Any new one must have a default."""
    released, now = APIS[version]["functions"][name].split(), inspect.signature(resolve_name(name)).parameters
    optional = {name for name, one in now.items() if one.default is not one.empty or one.kind is one.VAR_KEYWORD}
    names = [parameter.rstrip("=") for parameter in released]
    assert list(now)[: len(names)] == names
    assert optional >= {parameter[:-1] for parameter in released if parameter.endswith("=")} | set(now) - set(names)


@each("classes")
def test_a_class_keeps_its_path_and_its_attributes(version, name):
    kind = resolve_name(name)
    assert set(APIS[version]["classes"][name].split()) <= {*dir(kind), *getattr(kind, "__dataclass_fields__", ())}


def test_every_flag_is_kept():
    assert [flag for api in APIS.values() for flag in api["flags"].split() if flag not in parser().format_help()] == []


def key_paths(data, prefix=""):
    if isinstance(data, list):
        return {path for entry in data for path in key_paths(entry, prefix)}
    if isinstance(data, dict):
        return {path for key, value in data.items() for path in {prefix + key} | key_paths(value, f"{prefix}{key}.")}
    return set()


def test_every_json_key_is_kept(command):
    studies = "--sweep", "seismic.kh=0", "--yield-coefficient", "--samples", 50
    data = json.loads(command(EXAMPLES / "reliability.toml", "--json", "--search", "circle", *studies)[1])
    assert set(APIS["1.0.0"]["json"].split()) <= key_paths(data)
    assert data["format"] == 1


@pytest.mark.parametrize(("name", "layers"), [("classroom.toml", 2), ("input.txt", 3)])
def test_a_released_input_still_opens(name, layers):
    problem = ssa.load(HERE / name)
    assert len(problem.layers) == layers
    assert problem.water.table
    assert problem.loads


@pytest.mark.parametrize(("arguments", "keys"), APIS["1.2.0"]["json"].items(), ids=APIS["1.2.0"]["json"])
def test_every_json_key_of_the_additions_is_kept(command, arguments, keys):
    name, *flags = arguments.split()
    path = HERE / "inputs-1.2.0" / name
    assert set(keys.split()) <= key_paths(
        json.loads(command(path if path.exists() else HERE / name, "--json", *flags)[1])
    )


def test_a_released_rock_still_opens():
    assert ssa.load(HERE / "inputs-1.2.0" / "rock.toml").layers[0].strength == "hoek-brown"


def test_the_released_name_of_broydens_method_still_works():
    problem = ssa.load(HERE / "classroom.toml")
    assert ssa.analyze(problem, lambda_solver="srs").fs == ssa.analyze(problem, lambda_solver="broyden").fs
