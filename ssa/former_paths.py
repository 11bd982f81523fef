"""The modules that held public names in a released version, and have since moved. Their old paths still import."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "ssa.further_results": ("ssa.beyond.reinforcement.results", "ssa.beyond.seepage.results"),
    "ssa.methods.audit": ("ssa.methods.checks.audit",),
    "ssa.methods.general": ("ssa.methods.moment_and_force",),
    "ssa.methods.lambda_solvers": ("ssa.methods.root_finding.lambda_solvers",),
    "ssa.problem.further_tables": tuple(
        f"ssa.problem.beyond.{name}" for name in ("drawdown", "newmark", "reinforcement", "seepage")
    ),
    "ssa.studies.newmark_study": ("ssa.beyond.newmark.study",),
    "ssa.studies.seepage_study": ("ssa.beyond.seepage.study",),
}
"""For each former path, the modules that now hold its names."""


class FormerPaths:
    """Python asks this for any module that it cannot find as a file."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        """Offer to load a former path."""
        return ModuleSpec(name, loader=self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Leave it to Python to make the empty module."""

    def exec_module(self, module: ModuleType) -> None:
        """Fill it with the names from their present homes."""
        for home in map(import_module, MOVED[module.__name__]):
            vars(module).update({name: value for name, value in vars(home).items() if not name.startswith("_")})


def keep_former_paths() -> None:
    """Let the former paths be imported."""
    sys.meta_path.append(FormerPaths())
