"""Swap two arguments where a solver calls an equation, and see whether the wiring's runs notice."""

import ast
import inspect
import itertools
import pkgutil
import warnings
from importlib import import_module

import numpy as np

from srs.catalogue import EQUATIONS
from srs.checking.wiring import RUNS, check_run
from srs.language.item import as_array
from ssa.theory.quantities import ZERO

PACKAGES = (
    "slope",
    "methods",
    "beyond.reinforcement",
    "beyond.outer_iteration",
    "beyond.drawdown",
    "beyond.strength",
    "beyond.pore_pressures",
)
CALLERS = [
    module.name
    for package in PACKAGES
    for module in pkgutil.walk_packages(import_module(f"ssa.{package}").__path__, prefix=f"ssa.{package}.")
]


def is_symmetric(function, one, other, constants):
    """Say whether swapping two parameters leaves a function's result as it was, so that no check could notice."""
    arguments = EQUATIONS[function].arguments(np.random.default_rng(0))
    arguments |= {name: value for name, value in constants.items() if name not in (one, other)}
    swapped = arguments | {one: arguments[other], other: arguments[one]}
    try:
        with np.errstate(all="ignore"):
            return np.allclose(as_array(function(**arguments)), as_array(function(**swapped)), rtol=1e-12)
    except (AttributeError, IndexError, TypeError, ValueError, np.linalg.LinAlgError):
        return False


def named_arguments(call, function):
    """Return, for each parameter that a call names or fills, a list and the place in it of its argument."""
    plain_ones = list(itertools.takewhile(lambda node: not isinstance(node, ast.Starred), call.args))
    places = {
        name: (call.args, k) for k, name in enumerate(list(inspect.signature(function).parameters)[: len(plain_ones)])
    }
    return places | {keyword.arg: (vars(keyword), "value") for keyword in call.keywords if keyword.arg}


def constant_arguments(call, function, places):
    """Return the parameters that a call sets to zero, or leaves at their defaults."""
    zeros = {name: ZERO for name, (holder, key) in places.items() if ast.unparse(holder[key]) == "ZERO"}
    if "*" in "".join(ast.unparse(node)[0] for node in [*call.args, *call.keywords]):
        return zeros  # an unpacked argument may fill any of the rest
    left_out = [parameter for name, parameter in inspect.signature(function).parameters.items() if name not in places]
    return zeros | {parameter.name: parameter.default for parameter in left_out}


def swap(one, other):
    (first, i), (second, j) = one, other
    first[i], second[j] = second[j], first[i]


def live_function(module, path):
    found = module
    for name in path:
        found = inspect.getattr_static(found, name)
    return inspect.unwrap(
        getattr(found, "__func__", None) or getattr(found, "func", None) or getattr(found, "fget", found)
    )


def code_of(code, path):
    for name in path:
        code = next(inner for inner in code.co_consts if inspect.iscode(inner) and inner.co_name == name)
    return code


def definitions(body, path=()):
    for node in body:
        if isinstance(node, ast.ClassDef):
            yield from definitions(node.body, (*path, node.name))
        elif isinstance(node, ast.FunctionDef):
            yield (*path, node.name), node


def mutants(name):
    """Yield a description, the function and its mutant's code, for each two neighbouring arguments in a module."""
    module = import_module(name)
    tree = ast.parse(inspect.getsource(module))
    for path, definition in definitions(tree.body):
        for call in (node for node in ast.walk(definition) if isinstance(node, ast.Call)):
            function = vars(module).get(getattr(call.func, "id", None))
            if not callable(function) or function not in EQUATIONS:
                continue
            places = named_arguments(call, function)
            constants = constant_arguments(call, function, places)
            for one, other in itertools.pairwise(places):
                texts = {ast.unparse(holder[key]) for holder, key in (places[one], places[other])}
                if len(texts) == 1 or is_symmetric(function, one, other, constants):
                    continue
                swap(places[one], places[other])
                code = code_of(compile(tree, "mutant", "exec"), path)
                swap(places[one], places[other])
                yield f"{name}:{call.lineno} {function.__name__}({one} <-> {other})", live_function(module, path), code


def run(name):
    """Return the number of a module's mutants, and those that pass every run."""
    count, survivors, runs = 0, [], list(RUNS)
    for description, function, code in mutants(name):
        count, original = count + 1, function.__code__
        function.__code__ = code
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                failed = next((one for one in runs if not check_run(one).passed), None)
        finally:
            function.__code__ = original
        if failed:
            runs.sort(key=lambda one: one is not failed)  # the next mutant is likely to fail the same run
        else:
            survivors.append(description)
    return count, survivors
