"""Warnings about an earthquake's record that may have been read in the wrong unit."""

from collections.abc import Iterator

import numpy as np

from ssa.problem.beyond.newmark import record_in_g
from ssa.problem.beyond.records import WEAKEST, CheckedRecord
from ssa.problem.problem import Problem

STRONGEST_UNSTATED = 1.0
"""[g]. Few records pass this, but most that are in m/s² do. It applies if nothing states the unit."""

STRONGEST_STATED = 3.0
"""[g]. A horizontal peak above this is beyond nearly every record that has been made."""

LONGEST_STEP = 0.5
"""[s]. Instruments sample at least 25 times a second, so such times are likelier to be milliseconds or row numbers."""

SKETCHED_POINTS = 50
"""A record with no more points than this may be a pulse that was typed by hand, with steps of any length."""


def record_mistakes(problem: Problem) -> Iterator[str]:
    """Yield a sentence for each likely mistake in the record, if there is one."""
    if problem.newmark is None:
        return
    record, units = problem.newmark.record, problem.newmark.units
    assert isinstance(record, CheckedRecord)
    heading, (times, values) = record.samples.unit, record_in_g(problem.newmark).T
    if units and heading and units != heading:
        yield f'The record was read in newmark.units = "{units}", which contradicts the {heading} in its heading.'
    peak = abs(values).max()
    if not (units or heading) and peak > STRONGEST_UNSTATED:
        yield (
            f"The record states no unit, so it was read in g. Its peak of {peak:.3g} g would be a rare one, and is "
            'likelier to be in m/s2. Set newmark.units to "m/s2", or to "g" if that is meant.'
        )
    elif not WEAKEST <= peak <= STRONGEST_STATED:
        size = "too weak to move a slope" if peak < WEAKEST else "beyond nearly every earthquake on record"
        yield f"The record's peak is {peak:.3g} g, which is {size}. Is {units or heading or 'g'} its unit?"
    if len(times) > SKETCHED_POINTS and (step := np.median(np.diff(times))) >= LONGEST_STEP:
        yield f"The record's time step is {step:.3g} s, which is too long for an earthquake. Are its times in seconds?"
