"""G2: the critical surface of each face of a slope (IM6), and the lowest of them."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from time import perf_counter

import numpy as np

from ssa.errors import refuse
from ssa.instance.im6_critical_slip import critical_slip
from ssa.methods.names import CIRCLE_ONLY, LABELS, RIGOROUS
from ssa.problem.problem import Problem
from ssa.search import settings
from ssa.search.confirm import ConfirmedSurface, checked, confirmed
from ssa.search.grid import CentreMap, search_grid
from ssa.search.plan import refine_on_section, search_circles, search_polylines
from ssa.search.population import Islands
from ssa.search.space import Space
from ssa.search.trials import NO_ROOT, Tally, Trials, Watch, no_progress
from ssa.slope.batch import take
from ssa.slope.section import Section
from ssa.slope.surfaces import Arcs, Surfaces
from ssa.speed import keep_freed_memory

Progress = Callable[[float], None]
"""Takes the share of the work that is done."""


def checked_progress(progress: Progress | None) -> Progress:
    """Return the function to which progress is reported, or one that shows nothing."""
    if progress is not None and not callable(progress):
        raise refuse("progress", f"give a function that takes the share done, not a {type(progress).__name__}.")
    return progress or no_progress


@dataclass
class Face:
    """The search of one face: its critical surface if it has one, and the record of how that was found."""

    space: Space
    shape: str
    tally: Tally
    found: ConfirmedSurface | None = None
    circle: ConfirmedSurface | None = None
    """The best circle, whatever the shape sought."""
    rootless: ConfirmedSurface | None = None
    """Bishop's critical circle and his factor there, if the method has no admissible root on it."""
    rivals: list[tuple[float, Surfaces]] = field(default_factory=list)
    """The score and the best surface of each mechanism that was tried."""
    centre_map: CentreMap | None = None
    seconds: float = 0.0

    @property
    def hidden(self) -> ConfirmedSurface | None:
        """That rootless circle, if Bishop's factor on it is clearly below the search's minimum."""
        least = self.found.fs if self.found else np.inf
        return self.rootless if self.rootless and self.rootless.fs < settings.CLEARLY_LOWER * least else None


def search_shape(problem: Problem) -> str:
    """Return the kind of search to run."""
    method, search = problem.analysis.method, problem.search
    if search.shape == "polyline" and method in CIRCLE_ONLY:
        raise refuse("search.shape", f'{LABELS[method]} needs a circle; give "circle" or "grid", or another method.')
    if search.shape:
        return search.shape
    if search.radius:
        return "grid"
    return "circle" if method in CIRCLE_ONLY else "polyline"


def directions(problem: Problem) -> list[str]:
    """Return the ways in which a mass could move: where the ground falls, or where a load pushes."""
    if problem.search.direction:
        return [problem.search.direction]
    y = np.array([y for _, y in problem.ground])
    ways = []
    for way, heights, sign in (("left", y, -1), ("right", y[::-1], 1)):
        falls = (heights - np.minimum.accumulate(heights)).max() >= settings.THINNEST * np.ptp(y)
        if falls or any(0 < sign * load.angle < 180 for load in problem.loads):
            ways.append(way)
    return ways


def search(sections: list[Section], progress: Progress | None = None, watch: Watch | None = None) -> list[Face]:
    """Return the search of each section's face, the lowest first. Those with no critical surface come last."""
    keep_freed_memory()
    faces, show = [], checked_progress(progress)
    for done, section in enumerate(sections):

        def report(share: float, done: int = done) -> None:
            show((done + share) / len(sections))

        face = Face(Space(section), search_shape(section.problem), Tally(report, watch))
        faces.append(_search_face(face))
    return sorted(faces, key=lambda face: face.found.fs if face.found else np.inf)


class NothingAdmissibleError(Exception):
    """A face has no local minimum, so IM6 has nothing to choose from."""


def _search_face(face: Face) -> Face:
    start = perf_counter()
    with suppress(NothingAdmissibleError):
        _, face.found = critical_slip(minimiser=local_minima, slope=face)
    face.seconds = perf_counter() - start
    face.tally.progress(1.0)
    face.tally.progress, face.tally.watch = no_progress, None  # a result must not keep hold of the caller's functions
    return face


def local_minima(face: Face) -> Iterator[tuple[float, ConfirmedSurface]]:
    """IM6's minimiser: search a face, and yield each confirmed local minimum with its score."""
    method = face.space.section.problem.analysis.method
    trials = Trials(face.space, method, face.tally, settings.ENOUGH_SLICES)
    anything = False
    for found in _on_grid(face, trials) if face.shape == "grid" else _by_evolution(face, trials):
        if isinstance(found.surface, Arcs) and (face.circle is None or found.fs < face.circle.fs):
            face.circle = found
        anything = True
        yield found.score if face.shape == "polyline" else found.fs, found
    if not anything:
        raise NothingAdmissibleError


def _on_grid(face: Face, trials: Trials) -> Iterator[ConfirmedSurface]:
    trials = replace(trials, points=settings.ENOUGH_GAUSS_POINTS)
    best, face.centre_map = search_grid(trials)
    if best:
        yield best
    if _passed_over_some(trials):
        bishops, _ = search_grid(_by_bishop(trials))
        yield from _try_bishops_circle(face, trials, bishops)


def _by_evolution(face: Face, trials: Trials) -> Iterator[ConfirmedSurface]:
    """Search an outline of the section, then bring the best surfaces onto the real one and confirm them."""
    search = trials.space.section.problem.search
    rng = np.random.default_rng(search.seed)
    outline = replace(trials, space=Space(trials.space.section.outline()))

    def finish(trials: Trials, champions: Islands) -> Iterator[ConfirmedSurface]:
        return confirmed(trials, refine_on_section(outline.space, trials, champions, rng), rng)

    circles = search_circles(outline, rng, search.effort)
    face.rivals += _each_surface(outline.space, circles)
    yield from finish(trials, circles)

    if _passed_over_some(trials):
        to_beat = face.circle.fs if face.circle else np.inf
        bishops = search_circles(_by_bishop(outline), rng, search.effort, to_beat)
        if bishops.best_score < to_beat:
            yield from _try_bishops_circle(face, trials, next(finish(_by_bishop(trials), bishops), None))
        if face.rootless:
            circles = bishops.only(slice(1)) + circles  # the polylines near it may have a root

    if face.shape == "polyline":
        polylines = search_polylines(outline, circles, rng, search.effort)
        face.rivals += _each_surface(outline.space, polylines)
        yield from finish(trials, polylines)


def _passed_over_some(trials: Trials) -> bool:
    """Say whether some circles had no λ. Passing them over can only raise the minimum, which is the unsafe side."""
    return trials.method in RIGOROUS and trials.tally.refused[NO_ROOT] > 0


def _by_bishop(trials: Trials) -> Trials:
    """Return trials by Bishop's method, which needs no λ. They are left out of the search's counts."""
    return replace(trials, method="bishop", tally=Tally())


def _try_bishops_circle(face: Face, trials: Trials, bishops: ConfirmedSurface | None) -> Iterator[ConfirmedSurface]:
    """Yield Bishop's critical circle with the method's own factor, or record that the method has none there."""
    if bishops is None:
        return
    if found := checked(trials, bishops.surface):
        yield found
    else:
        face.rootless = bishops


def _each_surface(space: Space, champions: Islands) -> list[tuple[float, Surfaces]]:
    if not len(champions):
        return []
    surfaces = champions.first_surfaces(space)
    return [(float(score), take(surfaces, [k])) for k, score in enumerate(champions.score[:, 0])]
