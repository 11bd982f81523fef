"""The page's long jobs: a search, which it watches, and the full report. Each sends its messages as it goes.

The server runs a job as ``python -m ssa.classroom.jobs``, so that it can be stopped at any moment.
"""

import json
import sys
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ssa.analysis import analyze, configure
from ssa.cautions.about_search import search_cautions
from ssa.classroom.answers import Json, parsed, sentence
from ssa.classroom.documents import problem_in_tables
from ssa.errors import InputError, NoSolutionError
from ssa.locating import locate, pinned
from ssa.methods.names import CIRCLE_ONLY
from ssa.problem.problem import Problem
from ssa.reading.saving import as_tables
from ssa.report.json_output import json_ready
from ssa.report.tabulated.surface_text import rounded_surface
from ssa.slope.batch import take
from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs, Surfaces
from ssa.theory.quantities import Array

Send = Callable[[Json], None]

SHOWN, ARC_POINTS, DECIMALS = 24, 17, 3
"""The surfaces that are shown of each generation, the points along an arc, and their decimals."""

MOST_GENERATIONS = 2_000
"""Any later ones are not sent."""


def run_job(request_text: str, send_text: Callable[[str], None]) -> None:
    """Do a job. Its last message has ``done``, and either its result or a ``reason``."""

    def send(message: Json) -> None:
        send_text(json.dumps(json_ready(message), allow_nan=False))

    try:
        request = parsed(request_text)
        problem = problem_in_tables(request.get("tables"))
        send({"done": True, **(_report(problem) if request.get("ask") == "report" else _search(problem, send))})
    except (InputError, NoSolutionError) as error:
        send({"done": True, "reason": sentence(str(error))})


def _search(problem: Problem, send: Send) -> Json:
    """Search among surfaces of the kind that is on the page."""
    circles = problem.analysis.method in CIRCLE_ONLY or (problem.surface and problem.surface.radius)
    shape = "grid" if problem.search.radius and circles else "circle" if circles else "polyline"
    generations = 0

    def watch(section: Section, surfaces: Surfaces, score: Array) -> None:
        nonlocal generations
        ranked = np.argsort(score)[: np.isfinite(score).sum()]
        if len(ranked) > 1 and (generations := generations + 1) <= MOST_GENERATIONS:
            some = take(surfaces, ranked[:: -(-len(ranked) // SHOWN)])
            x = np.linspace(some.x[:, 0], some.x[:, 1], ARC_POINTS, axis=1) if isinstance(some, Arcs) else some.x
            lines = section.frame.outward(x, some.height(x, section)).round(DECIMALS)
            send({"lines": lines, "least": score[ranked[0]], "tried": len(score)})

    searched = configure(problem, search=shape)
    lowest, *others = locate(searched, watch=watch)
    found = pinned(searched, lowest).surface
    assert found is not None and lowest.face is not None
    surface = rounded_surface(problem, found, lowest.fs)
    warnings = [caution.text for caution in search_cautions(lowest.face)]
    warnings += [f"The other face has a factor of {other.fs:.3f}." for other in others]
    tables = as_tables(replace(problem, surface=surface))
    return {"surface": tables["surface"], "fs": lowest.fs, "warnings": list(map(sentence, warnings))}


def _report(problem: Problem) -> Json:
    from ssa.report.page.html import html_report
    from ssa.report.plots.rendering import render_figures

    result = analyze(problem)
    return {"html": html_report(result, (), render_figures(result, ()))}


if __name__ == "__main__":
    run_job(sys.stdin.buffer.read().decode(errors="replace"), lambda text: print(text, flush=True))
