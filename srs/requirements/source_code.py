"""The installed program's own source, for the checks on how it is written."""

import ast
import pkgutil
import re
from importlib import import_module
from pathlib import Path
from types import ModuleType

import ssa

EQUATION_PACKAGES = {"theory": ("T", 5), "general": ("GD", 9), "data": ("DD", 14), "instance": ("IM", 6)}
"""Each package of the SRS's equations, with the letters of its ids and the number of them in the SRS."""

EQUATION_IDS = [f"{letters}{n}" for letters, count in EQUATION_PACKAGES.values() for n in range(1, count + 1)]


def equation_modules() -> dict[str, ModuleType]:
    """Return the modules of those packages that are named after an id, by id."""
    modules = {}
    for package in EQUATION_PACKAGES:
        for module in pkgutil.iter_modules(import_module(f"ssa.{package}").__path__):
            if named := re.match(r"([a-z]+\d+)_", module.name):
                modules[named[1].upper()] = import_module(f"ssa.{package}.{module.name}")
    return modules


def imports_by_module() -> dict[str, set[str]]:
    """Return, for each module of the program, the modules that it imports as it is loaded."""
    folder = Path(ssa.__file__).parent
    paths = {_module_name(path.relative_to(folder.parent)): path for path in folder.rglob("*.py")}
    imports: dict[str, set[str]] = {name: set() for name in paths}
    for name, path in paths.items():
        for statement in ast.parse(path.read_text(encoding="utf-8")).body:
            if isinstance(statement, ast.Import):
                imports[name] |= {alias.name for alias in statement.names}
            elif isinstance(statement, ast.ImportFrom):
                for alias in statement.names:
                    submodule = f"{statement.module}.{alias.name}"
                    imports[name].add(submodule if submodule in paths else str(statement.module))
    return imports


def _module_name(path: Path) -> str:
    return ".".join(path.with_suffix("").parts).removesuffix(".__init__")
