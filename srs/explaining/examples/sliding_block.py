"""The worked example of NM1: the step in which the block slides furthest, and the report's displacement."""

from functools import lru_cache

import numpy as np

from srs.explaining.run import Run
from srs.explaining.sheet import NoNumbers, Sheet
from srs.language.item import Values
from ssa.beyond.newmark.study import SlidingBlock, newmark
from ssa.extensions.nm1_sliding_block import relative_acceleration, sliding_step
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.theory.quantities import Array


@lru_cache(maxsize=4)
def _study(problem: Problem) -> SlidingBlock:
    """Return the study, which may need a search for the yield coefficient."""
    return newmark(problem)


def _longest_slide(history: Array, k_yield: Array, gravity: Array) -> int | None:
    """Return the step in which the block goes furthest, of those in which it slides from start to end."""
    time, k_ground, velocity, moved = history.T
    acceleration, duration = relative_acceleration(k_ground, k_yield, gravity), np.diff(time)
    _, slid = sliding_step(velocity[:-1], acceleration[:-1], np.diff(acceleration) / duration, duration)
    throughout = (slid > 0) & np.isclose(slid, np.diff(moved), rtol=1e-9, atol=0)
    while_shaken = throughout & (velocity[1:] > 0)
    candidates = while_shaken if while_shaken.any() else throughout
    return int(np.where(candidates, slid, 0.0).argmax()) if candidates.any() else None


def nm1(sheet: Sheet, run: Run) -> None:
    """One step of the block's history, and the sum of all of them."""
    problem = run.result.problem
    if problem.newmark is None:
        raise NoNumbers("it has no earthquake's record. A [newmark] table gives it one, as in newmark.toml.")
    study = _study(problem)
    if study.history is None:
        raise NoNumbers("the slope has no yield coefficient above zero.")
    time, k_ground, velocity, moved = study.history.T
    block: Values = {"k_yield": np.array(study.yield_coefficient), "gravity": np.array(UNITS[problem.units].gravity)}
    way = "as it is given" if study.sign > 0 else "with its sign changed"
    sheet.say(
        f"The block is the whole mass, whichever slice is chosen. Of the record's two signs, the report takes it {way}."
    )
    k = _longest_slide(study.history, **block)
    if k is None:
        sheet.say("At the record's peak:")
        sheet.work(relative_acceleration, {**block, "k_ground": k_ground.max()})
        raise NoNumbers("the block never slides for a whole step." if moved[-1] else "the block never slides.")

    start, stop = (sheet.quantity(moment, "s") for moment in time[k : k + 2])
    sheet.say(
        f"The record is divided into {len(time) - 1} steps. The block slides throughout that from {start} to {stop}."
    )
    values: Values = {"velocity": velocity[k], "duration": time[k + 1] - time[k]}
    sheet.say("At its start:")
    values["acceleration"] = sheet.work(relative_acceleration, {**block, "k_ground": k_ground[k]})
    sheet.say("The jerk is from the record at the step's two ends, and the velocity is from the step before.")
    ends = {"k_start": k_ground[k], "k_end": k_ground[k + 1]}
    values["jerk"] = sheet.aside("jerk", "(k_end - k_start) * gravity / duration", block | values | ends)
    _, slid = sheet.work(sliding_step, values)
    sheet.say("With the steps before it and those after it, that makes the report's displacement.")
    others = {"earlier": moved[k], "slid": slid, "later": moved[-1] - moved[k + 1]}
    sheet.aside("displacement", "earlier + slid + later", others)


EXAMPLES = {"NM1": nm1}
