"""The checks' view of the stages that the public results do not show: slices, their forces, and trial surfaces."""

from collections.abc import Sequence

import numpy as np

import ssa
from srs.requirements.slopes import Points
from ssa.methods.bases import cut_pieces
from ssa.methods.statics import Forces
from ssa.search.space import Space
from ssa.search.trials import Tally, Trials
from ssa.slope.building import build_section
from ssa.slope.slices import Slices, make_slices
from ssa.slope.surfaces import Polylines
from ssa.theory.quantities import Array

SLICES = 50


def slices_of(result: ssa.Result) -> Slices:
    """Return the slices of the reported surface."""
    return result.working.slices


def forces_of(result: ssa.Result) -> Forces:
    """Return the forces on those slices, toe first."""
    forces = result.working.solutions[result.method].forces
    assert forces is not None
    return forces


def batches_of(result: ssa.Result) -> int:
    """Return the number of batches in which a search solved its trial surfaces."""
    assert result.working.face is not None
    return len(result.working.face.tally.history)


def search_space(problem: ssa.Problem) -> Space:
    """Return where a search may look, on a slope that falls to the left."""
    return Space(build_section(problem, "left"))


def _as_trials(space: Space, lines: Sequence[Points]) -> Polylines:
    points = np.array([space.section.frame.inward(line) for line in lines])
    return Polylines(x=points[..., 0], y=points[..., 1])


def trial_slices(problem: ssa.Problem, lines: Sequence[Points]) -> Slices:
    """Cut a batch of polylines into slices, as a search does. Each array has a row for each polyline."""
    space = search_space(problem)
    return make_slices(space.section, cut_pieces(space.section, _as_trials(space, lines)), SLICES)


def trial_factors(problem: ssa.Problem, lines: Sequence[Points]) -> Array:
    """Solve a batch of polylines, as a search does."""
    space = search_space(problem)
    return Trials(space, "morgenstern-price", Tally(), SLICES).marks(_as_trials(space, lines)).fs


def refusal_of(problem: ssa.Problem, line: Points) -> str | None:
    """Return the reason for which a search refuses a polyline, or None if it passes."""
    space, tally = search_space(problem), Tally()
    Trials(space, "morgenstern-price", tally, SLICES).marks(_as_trials(space, [line]))
    return next(iter(tally.refused), None)
