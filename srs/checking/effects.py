"""What an erratum does to a factor of safety: the program is run with the printed form in place of its own."""

import sys
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from inspect import signature
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np

import ssa
from srs.explaining.example_slope import CLASSROOM
from srs.language.algebra import Expr, evaluate
from srs.language.item import as_array
from ssa.analysis import configure
from ssa.data.dd2_base_water_force import base_water_force
from ssa.methods.bases import cut_pieces, discretise
from ssa.methods.rigid_elements.model import rigid_elements
from ssa.methods.rigid_elements.solver import Assembly
from ssa.methods.root_finding.first_root import Root
from ssa.methods.root_finding.lambda_solvers import solve_for_lambda
from ssa.methods.solve_one import formulation, solve
from ssa.problem.problem import Problem
from ssa.problem.tables import Layer, Surface
from ssa.sections import given_masses

PROBLEMS: dict[str, Callable[[], Problem]] = {
    "the classroom example": lambda: ssa.load(CLASSROOM),
    "Fredlund and Krahn's case 1": lambda: Problem(
        units="US",
        layers=(
            Layer(top=((0, 60), (60, 60), (140, 20), (180, 20)), cohesion=600, friction_angle=20, unit_weight=120),
        ),
        surface=Surface(center=(120, 90), radius=80),
    ),
    "a 50 degree slope": lambda: Problem(
        layers=(Layer(top=((-30, 0), (0, 0), (25.173, 30), (80, 30)), cohesion=10, friction_angle=34, unit_weight=18),),
        surface=Surface(center=(-12, 42), radius=43.7),
    ),
    "Fredlund and Krahn's circle in undrained clay": lambda: replace(
        case := PROBLEMS["Fredlund and Krahn's case 1"](),
        layers=(replace(case.layers[0], cohesion=1500, friction_angle=0),),
    ),
    "a blocky surface in sand": lambda: Problem(
        layers=(Layer(top=((-20, 0), (0, 0), (20, 10), (50, 10)), cohesion=0, friction_angle=35, unit_weight=20),),
        surface=Surface(points=((0, 0), (14, 0), (19, 4), (22, 10))),
    ),
}
CLASS, CASE_1, STEEP, UNDRAINED, SAND = PROBLEMS


@contextmanager
def swapped(function: Callable[..., Any], replacement: Callable[..., Any]) -> Iterator[None]:
    """Put a replacement wherever the program uses a function. It is called with named arguments."""

    def call(*arguments: Any, **keywords: Any) -> Any:
        bound = signature(function).bind(*arguments, **keywords)
        bound.apply_defaults()
        return replacement(**bound.arguments)

    with ExitStack() as stack:
        for name, module in list(sys.modules.items()):
            if name.startswith("ssa.") and vars(module).get(function.__name__) is function:
                stack.enter_context(patch.object(module, function.__name__, call))
        yield


def from_form(*forms: Expr, **fixed: float) -> Callable[..., Any]:
    """Return a function that computes symbolic forms from named arguments."""

    def function(**arguments: Any) -> Any:
        results = tuple(
            evaluate(form, fixed | {name: as_array(value) for name, value in arguments.items()}) for form in forms
        )
        return results if len(results) > 1 else results[0]

    return function


def no_water(**arguments: Any) -> Any:
    """Stand in for DD2 in an equation that has lost its pore pressure."""
    return 0 * base_water_force(**arguments)


def numerical_tangent(assembly: Assembly, delta: Any) -> Any:
    """Return the tangent stiffness by differences, so that Newton's method suits whatever law is in place."""
    blocks, index = np.zeros((3, len(delta), 2, 2)), np.arange(len(delta))
    for every_third, axis in np.ndindex(3, 2):
        step = np.zeros_like(delta)
        step[every_third::3, axis] = 1e-9 * max(abs(delta).max(), 1e-6)
        change = (assembly.unbalanced(delta) - assembly.unbalanced(delta + step)) / step.max()
        blocks[(every_third - index + 1) % 3, index, :, axis] = change
    return blocks


def without_audit() -> AbstractContextManager[Any]:
    """Let a solution through that fails the audit, as one with a misprint in it would."""
    return patch("ssa.methods.rigid_elements.model.MOST_ERROR", np.inf)


class Effect(NamedTuple):
    """A run with and without an erratum: the function that it replaces, and the method, problem and settings."""

    function: Callable[..., Any] | None
    replacement: Any
    """A function; or, with no ``function``, the settings that give the printed form."""
    method: str = "morgenstern-price"
    problem: str = CLASS
    settings: tuple[tuple[str, Any], ...] = ()
    bracket: tuple[float, float] | None = None
    """A range of λ to search, for a form that has no value at λ = 0."""

    def _factor(self, **more: Any) -> float | None:
        problem = configure(PROBLEMS[self.problem](), **dict(self.settings), **more)
        assert problem.surface is not None
        section, surface, *_ = given_masses(problem, problem.surface)[0]
        pieces = cut_pieces(section, surface)
        if self.method == "RFEM":
            with patch.multiple(Assembly, tangent=numerical_tangent, balances=lambda *_: True), without_audit():
                model = rigid_elements(section, surface, problem.analysis.rfem_elements)
            return None if isinstance(model, str) else model.solution.fs
        mesh = discretise(section, pieces, self.method, problem.analysis.slices)
        if self.bracket:
            general = formulation(mesh, self.method)
            return solve_for_lambda(general, "secant", Root(general.guess()[0], self.bracket[0], self.bracket))[0]
        return solve(mesh, self.method, problem.analysis.lambda_solver).fs

    def factors(self) -> tuple[float | None, float | None]:
        """Return the factor as printed, None if there is then no solution, and the right factor."""
        if self.function is None:
            return self._factor(**self.replacement), self._factor()
        right = self._factor()
        with swapped(self.function, self.replacement):
            return self._factor(), right

    def __str__(self) -> str:
        wrong, right = self.factors()
        found = (
            f"{wrong:.4f} in place of {right:.4f} ({wrong / right - 1:+.2%})"
            if wrong and right
            else f"no solution in place of {right:.4f}"
        )
        settings = "".join(f", {name} {value}" for name, value in self.settings)
        return f"{found}; {self.method} on {self.problem}{settings}"
