"""G2: the critical surface of each face of a slope, and the lowest of them (IM6)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from time import perf_counter

import numpy as np

from ssa.errors import NoSolutionError, refuse
from ssa.instance.im6_critical_slip import critical_slip
from ssa.methods.solve import CIRCLE_ONLY, LABELS, RIGOROUS, cut_pieces, discretise, solve
from ssa.search.confirm import ENOUGH_SLICES, Found, confirm, judge, lower
from ssa.search.doubts import grid_warnings, limit_warnings
from ssa.search.grid import CentreMap, search_grid
from ssa.search.population import Islands, express
from ssa.search.space import THINNEST, Space
from ssa.search.stages import polish, search_circles, search_polylines
from ssa.search.trials import NO_ROOT, Tally, Trials
from ssa.slope.batch import take
from ssa.slope.problem import Problem
from ssa.slope.section import build_section
from ssa.slope.surfaces import Arcs, Surfaces

Progress = Callable[[float], None]
"""Takes the share of the work that is done."""

HIDDEN = "Surfaces without a root may hide a lower minimum"
"""How one warning starts. It bears on the headline, whichever face it is about."""

CLEARLY_LOWER = 0.98
"""A simpler method's factor is clearly lower below this share of the search's."""


@dataclass
class Face:
    """The search of one face: its critical surface if it has one, and the record of how that was found."""

    space: Space
    shape: str
    tally: Tally
    found: Found | None = None
    circle: Found | None = None
    """The best circle, whatever the shape sought."""
    rivals: list[Found] = field(default_factory=list)
    """The best surface of each mechanism that was tried."""
    centre_map: CentreMap | None = None
    warnings: list[str] = field(default_factory=list)
    seconds: float = 0.0


def search_shape(problem: Problem) -> str:
    """Return the kind of search to run."""
    method, search = problem.analysis.method, problem.search
    if search.shape == "polyline" and method in CIRCLE_ONLY:
        raise refuse("search.shape", f'{LABELS[method]} needs a circle; give "circle" or "grid", or another method.')
    return search.shape or ("grid" if search.radius else "circle" if method in CIRCLE_ONLY else "polyline")


def directions(problem: Problem) -> list[str]:
    """Return the ways in which a mass could move: where the ground falls, or where a load pushes."""
    if problem.search.direction:
        return [problem.search.direction]
    y = np.array([y for _, y in problem.layers[0].top])
    ways = []
    for way, heights, sign in (("left", y, -1), ("right", y[::-1], 1)):
        falls = (heights - np.minimum.accumulate(heights)).max() >= THINNEST * np.ptp(y)
        if falls or any(0 < sign * load.angle < 180 for load in problem.loads):
            ways.append(way)
    return ways


def search(problem: Problem, progress: Progress | None = None) -> list[Face]:
    """Return the faces that have a critical surface, the lowest first."""
    ways, faces = directions(problem), []
    for done, way in enumerate(ways):

        def report(share: float, done: int = done) -> None:
            if progress:
                progress((done + share) / len(ways))

        faces.append(_search_face(Space(build_section(problem, way)), search_shape(problem), Tally(report)))

    def minimiser(faces: list[Face]) -> Iterator[tuple[float, Face]]:
        return ((face.found.fs, face) for face in faces if face.found)

    if not any(face.found for face in faces):
        raise NoSolutionError(" ".join(_nothing_found(face) for face in faces))
    _, critical = critical_slip(minimiser, faces)
    ranged = problem.search.entry or problem.search.exit or critical.shape == "grid"
    critical.warnings += [_nothing_found(face) for face in faces if not face.found and (face.warnings or not ranged)]
    return [critical, *(face for face in faces if face.found and face is not critical)]


def _nothing_found(face: Face) -> str:
    section = face.space.section
    reasons = ", ".join(f"{reason} ({count})" for reason, count in face.tally.refused.most_common())
    return " ".join([
        f"No surface that moves {section.frame.direction} has an admissible solution by "
        f"{LABELS[section.problem.analysis.method]}. Refused: {reasons}.",
        *face.warnings,
    ])  # fmt: skip


def _search_face(space: Space, shape: str, tally: Tally) -> Face:
    start, problem, face = perf_counter(), space.section.problem, Face(space, shape, tally)
    trials = Trials(space, problem.analysis.method, tally, ENOUGH_SLICES, points=5)
    if shape == "grid":
        face.found, face.centre_map = search_grid(trials)
        face.circle = face.found
        if face.found and isinstance(face.found.surface, Arcs):
            face.warnings += grid_warnings(space, face.found.surface)
        if trials.method in RIGOROUS and tally.refused[NO_ROOT]:
            _doubt_roots(face, trials, search_grid(replace(trials, method="bishop", tally=Tally()))[0])
    else:
        _evolve(face, trials, np.random.default_rng(problem.search.seed), problem.search.effort)
    if face.found:
        face.warnings += limit_warnings(space, face.found)
    face.seconds = perf_counter() - start
    tally.progress(1.0)
    return face


def _evolve(face: Face, trials: Trials, rng: np.random.Generator, effort: float) -> None:
    """Search an outline of the section, then bring the best surfaces onto the real one and confirm them."""
    outline = replace(trials, space=Space(trials.space.section.outline()), points=3)

    def finish(champions: Islands) -> Found | None:
        if len(champions):
            surfaces = express(outline.space, champions.genes[:, 0], champions.guide)[1]
            face.rivals += [Found(float(fs), take(surfaces, [k])) for k, fs in enumerate(champions.fs[:, 0])]
        return confirm(trials, polish(outline, trials, champions, rng), rng)

    circles = search_circles(outline, rng, effort)
    face.found = face.circle = finish(circles)
    lowest = None
    if trials.method in RIGOROUS and face.tally.refused[NO_ROOT]:
        lowest = _bishops_circle(outline, trials.space, rng, effort, face.found.fs if face.found else np.inf)
    if lowest and face.found and lowest.fs < face.found.fs:
        face.found = face.circle = lower(face.found, judge(trials, lowest.surface))
    if face.shape == "polyline":
        face.found = lower(finish(search_polylines(outline, circles, rng, effort)), face.circle)
    _doubt_roots(face, trials, lowest)


def _bishops_circle(
    outline: Trials, space: Space, rng: np.random.Generator, effort: float, below: float
) -> Found | None:
    """Return the critical circle by Bishop's method, which has a root where the rigorous ones may have none."""
    simple = replace(outline, method="bishop", tally=Tally())
    best = polish(simple, replace(simple, space=space), search_circles(simple, rng, effort, below), rng)
    return Found(float(best.fs[0, 0]), express(space, best.genes[0], best.guide[:1])[1]) if len(best) else None


def _doubt_roots(face: Face, trials: Trials, bishop: Found | None) -> None:
    """Warn if a simpler method is clearly lower on a surface that the search had to pass over."""
    found = face.found.fs if face.found else np.inf
    label = LABELS[trials.method]
    if bishop and bishop.fs < CLEARLY_LOWER * found and not _factor(trials, bishop.surface, trials.method):
        simpler = f"Bishop gives {bishop.fs:.3f} on a circle"
    elif face.found and face.tally.rootless < 0.9 * min(found, _factor(trials, face.found.surface, "janbu") or found):
        simpler = f"forces alone give {face.tally.rootless:.3f} on a polyline"
    else:
        return
    face.warnings.append(
        f"{HIDDEN}: {simpler} where {label} has no admissible root. "
        "Search by Bishop or Janbu as well, or add a tension crack."
    )


def _factor(trials: Trials, surface: Surfaces, method: str) -> float | None:
    section = trials.space.section
    return solve(discretise(section, cut_pieces(section, surface), method, ENOUGH_SLICES), method).fs
