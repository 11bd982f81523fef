"""R9 and R10: from a problem to its result."""

from dataclasses import fields, replace
from typing import Any, NamedTuple

import numpy as np

from ssa.cautions import rfem_warnings, solution_warnings
from ssa.errors import NoSolutionError, refuse
from ssa.methods.rfem import RfemSolution, moment_ratio, solve_rfem
from ssa.methods.rfem_mesh import make_elements
from ssa.methods.solve import LABELS, Solution, cut_pieces, discretise, solve
from ssa.result import MethodResult, Result, RfemResult, SearchResult, SlipSurface, Working
from ssa.search.confirm import DRIFT, drift
from ssa.search.critical import HIDDEN, Face, Progress, search
from ssa.slope.given import Mass, given_mass
from ssa.slope.pieces import Pieces
from ssa.slope.problem import METHODS, Analysis, Problem
from ssa.slope.rules import suggestion
from ssa.slope.section import Section
from ssa.slope.slices import make_slices
from ssa.slope.slips import defaults_assumed, likely_slips
from ssa.slope.surfaces import Arcs
from ssa.slope.units import UNITS
from ssa.theory.quantities import Array

SETTINGS = [spec.name for spec in fields(Analysis)] + ["search", "seed"]
"""What a call or a flag may override."""


def analyze(problem: Problem, *, progress: Progress | None = None, **settings: Any) -> Result:
    """Analyse the problem's given surface, or search for its critical one.

    Parameters
    ----------
    progress
        Called with the share of the search that is done.
    **settings
        Any key of ``[analysis]``, such as ``method`` or ``slices``; ``seed``; or ``search``, a shape to
        search for even if a surface is given.

    Raises
    ------
    InputError
        If a setting is wrong, or the given surface bounds no sliding mass.
    NoSolutionError
        If the method has no admissible solution.
    """
    first, *others = (_describe(critical) for critical in locate(configure(problem, **settings), progress))
    warnings = (*first.problem.notes, *likely_slips(first.problem), *first.warnings)
    hidden = (f"On the face that moves {o.direction}: {w}" for o in others for w in o.warnings if w.startswith(HIDDEN))
    return replace(first, warnings=(*warnings, *hidden), other_faces=tuple(others))


def configure(problem: Problem, **settings: Any) -> Problem:
    """Return the problem with the settings that are not None."""
    settings = {name: value for name, value in settings.items() if value is not None}
    for name in settings.keys() - SETTINGS:
        raise refuse(name, f"unknown setting.{suggestion(name, SETTINGS)}")
    if not settings:
        return problem
    shape, seed = settings.pop("search", None), settings.pop("seed", problem.search.seed)
    return replace(
        problem,
        analysis=replace(problem.analysis, **settings),
        search=replace(problem.search, shape=shape or problem.search.shape, seed=seed),
        surface=None if shape else problem.surface,
    )


class Critical(NamedTuple):
    """A given or critical mass with the chosen method's solution, and the search that found it."""

    fs: float
    mass: Mass
    solution: Solution
    face: Face | None


def locate(problem: Problem, progress: Progress | None = None) -> list[Critical]:
    """Return the given mass, or each face's critical one with the lowest first."""
    if problem.surface:
        return [_solved(given_mass(problem, problem.surface), None)]
    faces = search(problem, progress)
    return [_solved(Mass(f.space.section, f.found.surface, tuple(f.warnings)), f) for f in faces if f.found]


def _solved(mass: Mass, face: Face | None) -> Critical:
    analysis, pieces = mass.section.problem.analysis, cut_pieces(mass.section, mass.surface)

    def by(method: str) -> Solution:
        return solve(discretise(mass.section, pieces, method, analysis.slices), method, analysis.lambda_solver)

    solution = by(analysis.method)
    if solution.fs is None:
        others = [f"{LABELS[method]} {fs:.3f}" for method in METHODS if (fs := by(method).fs)]
        also = f" On the same surface: {', '.join(others)}." if others else ""
        raise NoSolutionError(f"{LABELS[analysis.method]} has no solution on this surface: {solution.reason}.{also}")
    return Critical(solution.fs, mass, solution, face)


def _describe(critical: Critical) -> Result:
    fs, (section, surface, notes), headline, face = critical
    problem, frame, pieces = section.problem, section.frame, cut_pieces(section, surface)
    method, count = problem.analysis.method, problem.analysis.slices
    slices, points = make_slices(section, pieces, count), discretise(section, pieces, "gauss", count)
    solutions = {
        name: headline
        if name == method
        else solve(points if name == "gauss" else slices, name, problem.analysis.lambda_solver)
        for name in METHODS
    }
    rfem, solution, element = rigid_elements(section, pieces)

    warnings = [*notes, *solution_warnings(section, slices, method, headline), *rfem_warnings(rfem, fs)]
    if not abs(change := drift(section, pieces, method, count, headline)) < DRIFT:
        effect = "there is no root" if np.isnan(change) else f"the factor moves by {change:+.1%}"
        warnings.append(f"With many more {'Gauss points' if method == 'gauss' else 'slices'} {effect}; use more.")
    if face and face.circle and pieces.center is None and (headline.lam or 0.0) < 0:
        warnings.append(
            "The critical polyline has a negative lambda: tension in its scarp is using up the interslice shear, so "
            f"its factor may be too low. The best circle gives {face.circle.fs:.3f}."
        )
    center = radius = record = None
    if isinstance(surface, Arcs):
        center, radius = surface.as_given(frame)
        if problem.surface and problem.surface.center:
            center = problem.surface.center
    if face:
        record = SearchResult(
            face.shape,
            problem.search.seed,
            face.tally.evaluations,
            face.seconds,
            dict(face.tally.refused.most_common()),
        )
    return Result(
        problem, method, fs, headline.lam, frame.direction,
        SlipSurface(slices.corners(frame), center, radius),
        {name: MethodResult(s.fs, s.lam, s.reason) for name, s in solutions.items()},
        rfem, record, tuple(warnings), tuple(defaults_assumed(problem)),
        Working(section, surface, slices, points, solutions, solution, element, face),
    )  # fmt: skip


def rigid_elements(section: Section, pieces: Pieces) -> tuple[RfemResult, RfemSolution | None, Array]:
    """Solve the elements. Their joints' friction needs effective stresses, whatever the other methods use."""
    section = replace(section, problem=configure(section.problem, interslice_forces="effective"))
    units, frame = UNITS[section.problem.units], section.frame
    slices = make_slices(section, pieces, section.problem.analysis.slices)
    elements = make_elements(section, slices, section.problem.analysis.slices)
    solution, none = solve_rfem(elements, units.metre, units.kilopascal), np.zeros(0)
    if isinstance(solution, str):
        return RfemResult(None, None, none, none, none, (), solution), None, elements.of_slice
    moment_fs, order = moment_ratio(solution, elements.of_slice, slices), frame.ordered(elements.of_slice)
    dx, dy = solution.displacement[order].T
    state = tuple(solution.state[order].tolist())
    return (
        RfemResult(solution.fs, moment_fs, solution.local_fs[order], frame.sign * dx, dy, state, None),
        solution,
        elements.of_slice,
    )
