"""All that the page can ask, as one function from JSON to JSON. It runs behind the server, or in the browser."""

import base64
import json
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ssa.analysis import analyze
from ssa.cautions.about_input import input_cautions
from ssa.classroom import documents, shapes
from ssa.classroom.free_body import free_body
from ssa.classroom.working import SliceEquations, slice_working
from ssa.console import with_greek
from ssa.errors import InputError, NoSolutionError, refuse
from ssa.locating import SolvedMass, lowest_reading, solve_mass
from ssa.methods.names import LABELS, RIGOROUS
from ssa.methods.spencer import as_solved_by
from ssa.methods.working.lambda_curves import factor_curves
from ssa.problem.problem import Problem
from ssa.problem.rules import Number
from ssa.problem.tables import Surface
from ssa.problem.units import UNITS
from ssa.reading.saving import as_tables
from ssa.report.json_output import json_ready
from ssa.report.plots.captions import NAMES, with_dashes
from ssa.result import Result
from ssa.sections import section_of
from ssa.slope.given import push_toward_toe

Json = dict[str, Any]

LAMBDA_STEPS = 60

NEWMARK = "The page does not run [newmark]. The command gives its displacement."
NO_SURFACE = "There is no slip surface. Choose a circle or a polyline, or run the search."


def answer(request_text: str, cards: Json) -> str:
    """Return the reply to a request. One that cannot be met has a ``reason`` in place of its results."""
    reply: Json = {}
    try:
        request = parsed(request_text)
        ask = ASKS.get(str(request.get("ask")))
        if ask is None:
            raise refuse("", f"a request must ask for one of {', '.join(ASKS)}.")
        ask(request, cards, reply)
    except ModuleNotFoundError:  # a browser has no scipy
        reply["reason"] = "Seepage and a grid of pore pressures need the installed program: python -m ssa --serve."
    except (InputError, NoSolutionError) as error:
        reply["reason"] = sentence(str(error))
    return json.dumps(reply, allow_nan=False, default=json_ready)


def parsed(request_text: str) -> Json:
    """Return a request as a dictionary."""
    with suppress(ValueError, RecursionError):
        if isinstance(request := json.loads(request_text), dict):
            return request
    raise refuse("", "the request is not a JSON object.")


def sentence(message: str) -> str:
    """Return one of the program's messages as the page shows it."""
    return with_dashes(with_greek(message))


def _read(request: Json, _: Json, reply: Json) -> None:
    """From a text, or a file's ``bytes`` in base64, to tables. With ``trial``, a problem with no surface gets one."""
    try:
        content = base64.b64decode(request["bytes"]) if "bytes" in request else request["text"].encode()
    except (KeyError, TypeError, ValueError, AttributeError):
        raise refuse("", "the request holds no text.") from None
    problem, text = documents.problem_in_text(content)
    if request.get("trial"):
        problem = documents.with_a_surface(problem)
        text = documents.text_of(problem, earlier=text)
    reply.update(tables=as_tables(problem), text=text, notes=problem.notes)


def _write(request: Json, _: Json, reply: Json) -> None:
    """From tables to a text, which keeps the comments of an earlier one."""
    problem = documents.problem_in_tables(request.get("tables"))
    reply["text"] = documents.text_of(problem, earlier=str(request.get("text", "")))


def _circle(request: Json, _: Json, reply: Json) -> None:
    """A circle to start from."""
    circle = documents.trial_circle(documents.problem_in_tables(request.get("tables")))
    reply["surface"] = {"center": circle.center, "radius": circle.radius}


def _solve(request: Json, cards: Json, reply: Json) -> None:
    """The chosen method's factor, and the working of any one ``slice``. If ``whole``, all the rest as well."""
    problem = documents.problem_in_tables(request.get("tables"))
    reply.update(
        section=shapes.section_shapes(problem),
        units=UNITS[problem.units]._asdict(),
        warnings=[sentence(caution.text) for caution in input_cautions(section_of(problem, "left"))],
    )
    if problem.surface is None:
        raise NoSolutionError(NO_SURFACE)
    solved = _solved(problem, problem.surface, moving=request.get("moving"))
    reply.update(
        slices=shapes.slice_outlines(solved.mass.section, solved.slices), moving=solved.mass.section.frame.direction
    )
    if solved.solution.fs is None:
        raise NoSolutionError(f"{LABELS[solved.method]} has no solution on this surface: {solved.solution.reason}.")
    reply.update(fs=solved.solution.fs, lam=solved.solution.lam, thrust=None)
    if request.get("thrust") or request.get("whole"):
        reply["thrust"] = shapes.thrust_points(solved)
    if request.get("slice") is not None:
        reply["slice"] = _slice(solved, request["slice"], cards)
    if request.get("whole"):
        reply.update(_the_rest(analyze(problem)))


def _solved(problem: Problem, surface: Surface, moving: Any) -> SolvedMass:
    """Solve a surface. During a drag the page says which way the mass was ``moving``, and that way is tried first."""
    if moving in ("left", "right") and not problem.search.direction:
        with suppress(InputError):
            solved, _ = lowest_reading(problem, surface, direction=moving)
            if solved.solution.fs and push_toward_toe(solved.slices)[0] > 0:
                return solved
    return lowest_reading(problem, surface)[0]


def _slice(solved: SolvedMass, wanted: Any, cards: Json) -> Json | None:
    """Return the free body and the working of the slice that lies a share ``wanted`` of the way from the toe."""
    try:
        share = Number(0, 1)(wanted)
    except ValueError as error:
        raise refuse("slice", str(error)) from None
    note = ""
    if solved.method == "gauss":
        solved, note = solve_mass(solved.mass, "morgenstern-price"), "The Gauss method has no slices. "
    elif solved.method == "janbu-corrected":
        solved, note = solve_mass(solved.mass, "janbu"), "Janbu's correction changes only the factor. "
    (section, *_), method, solution = solved.mass, solved.method, solved.solution
    if solution.forces is None or solution.fs is None:
        return None
    s = as_solved_by(method, solved.slices)
    index = min(int(share * s.b.size), s.b.size - 1)
    if section.problem.reinforcement:
        note += "An element's force is the Q of the thin slice in which it crosses the surface. "
    if section.problem.drawdown or any(soil.is_curved for soil in section.problem.named_soils.values()):
        note += "The strength of the base is the one that the solution has converged on. "
    working = SliceEquations(cards, index, section.problem.units)
    return {
        "index": index,
        "note": f"{note}The forces are those of the {NAMES[method]} method.",
        "body": free_body(section, s, solution.forces, index, with_sides=not method.startswith("ordinary")),
        "steps": slice_working(working, section, s, method, solution.forces, solution.fs, solution.lam),
    }


def _the_rest(result: Result) -> Json:
    w, method = result.working, result.method if result.method in RIGOROUS else "morgenstern-price"
    solution = w.solutions[method]
    curves = factor_curves(w.bases_of(method), method, solution, result.fs, LAMBDA_STEPS)
    methods = [(NAMES[name], name, one.fs, one.reason) for name, one in result.methods.items()]
    methods.append(("Rigid finite elements", "rfem", result.rfem.fs, result.rfem.reason))
    return {
        "whole": True,
        "warnings": [sentence(text) for text in result.warnings] + [NEWMARK] * bool(result.problem.newmark),
        "methods": [
            {"name": name, "key": key, "fs": fs, "reason": sentence(why or "")} for name, key, fs, why in methods
        ],
        "curves": {
            **curves._asdict(),
            "root": solution.lam,
            "method": NAMES[method],
            "circle": bool(result.surface.center),
            "is_plain": not result.problem.depends_on_solution,
        },
        "elements": shapes.moved_elements(result),
    }


ASKS: dict[str, Callable[[Json, Json, Json], None]] = {
    "read": _read,
    "write": _write,
    "circle": _circle,
    "solve": _solve,
}
"""Each fills in the reply as far as it gets."""
