"""NM1: Newmark's sliding block."""

from dataclasses import replace
from functools import lru_cache

import numpy as np
from sympy import Integral

from srs.explaining.example import Example, NoNumbers
from srs.explaining.example_slope import ExampleSlope
from srs.language.item import Equation, Item, Values
from srs.language.steps import Derivation, Step
from srs.language.summary import Summary
from srs.language.symbols import add_symbols, s
from ssa.beyond.newmark.study import SlidingBlock, newmark
from ssa.extensions.nm1_sliding_block import relative_acceleration, sliding_step
from ssa.problem.beyond.newmark import Newmark
from ssa.problem.problem import Problem
from ssa.problem.units import UNITS
from ssa.theory.quantities import Array

add_symbols(r"""
k_ground | k_g | 1 | -0.5 0.5 | | acceleration of the ground into the slope, over that of gravity
k_yield | k_c | 1 | 0.05 0.3 | | yield coefficient: the seismic coefficient at which FS is 1
gravity | g_0 | m/s^2 | 9 11 | | acceleration of gravity
a_block | a_{block} | m/s^2 | 0 3 | | acceleration of a sliding block into the slope
acceleration | a_r | m/s^2 | -3 3 | NM1 | acceleration of the block out of the slope, relative to the ground
jerk | j | m/s^3 | -30 30 | | rate at which the block's relative acceleration changes
final_velocity | v_1 | m/s | 0 1 | NM1 | relative velocity of the block at the end of a step
time | t | s | 0 0.5 | | time since the start of the step
duration | \Delta t | s | 0.01 0.5 | | length of a step of the record
stopping | t_s | s | 0 2 | | time that the block takes to stop on still ground
""")

NM1 = Item(
    id="NM1",
    title="Newmark's sliding block",
    source="This project, after Newmark 1965",
    assumptions="A8",
    rests_on="DD7",
    statement="An earthquake may bring the factor below 1 for only a moment, so the question is how far the mass "
    "moves. It is taken as a rigid block. The block starts to slide when the ground's acceleration passes "
    "the yield coefficient, and goes on until its velocity relative to the ground is zero again. It never "
    "slides back.",
    basis="Newton's second law gives the relative acceleration, if the strength stays the same during the slide "
    "and the motion is taken as level. A record is straight between its points, so two integrations give "
    "each step exactly.",
    equations=(
        Equation(relative_acceleration, {s.acceleration: (s.k_ground - s.k_yield) * s.gravity}),
        Equation(
            sliding_step,
            {
                s.final_velocity: s.velocity + s.acceleration * s.duration + s.jerk * s.duration**2 / 2,
                s.slid: s.velocity * s.duration + s.acceleration * s.duration**2 / 2 + s.jerk * s.duration**3 / 6,
            },
        ),
    ),
)

IN_REPORT = Summary(
    title="Newmark's sliding block",
    words="The mass starts to slide when the ground's acceleration k g passes the yield value k_y g, and goes on "
    "until its relative velocity is zero again. Its relative acceleration is integrated twice. This is not "
    "in the SRS.",
    equations=(s.acceleration,),
    letters={s.k_ground: "k", s.k_yield: "k_y", s.gravity: "g"},
)


def _one_pulse(d: Derivation, gaining: Step, velocity: Step, slid: Step) -> None:
    braking = {s.velocity: s.final_velocity, s.acceleration: -s.k_yield * s.gravity, s.jerk: 0, s.duration: s.stopping}
    stops = d.given(
        "As a check, let one steady pulse move the block from rest, and then let the ground be still. In that second "
        "step the base brakes the block, and by (5) it stops when:",
        velocity.right.subs(braking),
        0,
    )
    total = d.given("By (7), the two steps together move it by:", s.displacement, s.slid + slid.right.subs(braking))
    d.follows(
        "Put in the first step, which starts with no velocity and has no jerk. This is Newmark's formula for a pulse.",
        s.displacement,
        s.gravity * s.duration**2 * s.k_ground * (s.k_ground - s.k_yield) / (2 * s.k_yield),
        total, stops.solved_for(s.stopping), slid, velocity, gaining,
        case={s.velocity: 0, s.jerk: 0},
    )  # fmt: skip


def derivation(d: Derivation) -> None:
    """The relative acceleration, and its two integrals over one step."""
    newton = d.given(
        "At the yield coefficient the factor is 1, so the base can pass on no more level force than that coefficient "
        "times the weight. While the block slides, that force is its mass times its acceleration.",
        s.k_yield * s.W,
        s.W / s.gravity * s.a_block,
        "DD7",
    )
    relative = d.given(
        "The ground accelerates into the slope, and leaves the block behind by the difference.",
        s.acceleration,
        s.k_ground * s.gravity - s.a_block,
    )
    gaining = d.conclude("The weight drops out.", s.acceleration, relative, newton.solved_for(s.a_block))

    gained = d.given(
        "Along a part of a record, that acceleration changes at a steady rate, the jerk. It adds to the velocity.",
        s.final_velocity,
        s.velocity + Integral(s.acceleration + s.jerk * s.time, (s.time, 0, s.duration)),
    )
    velocity = d.conclude("Integrate.", s.final_velocity, gained)
    moved = d.given(
        "The same formula gives the velocity at any time within the step, and that adds up to the distance.",
        s.slid,
        Integral(velocity.right.subs(s.duration, s.time), (s.time, 0, s.duration)),
    )
    slid = d.conclude("Integrate again.", s.slid, moved)
    _one_pulse(d, gaining, velocity, slid)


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


def worked_example(example: Example, slope: ExampleSlope) -> None:
    """One step of the block's history, and the sum of all of them."""
    problem = slope.result.problem
    if problem.newmark is None:
        raise NoNumbers("it has no earthquake's record. A [newmark] table gives it one, as in newmark.toml.")
    study = _study(problem)
    if study.history is None:
        raise NoNumbers("the slope has no yield coefficient above zero.")
    time, k_ground, velocity, moved = study.history.T
    block: Values = {"k_yield": np.array(study.yield_coefficient), "gravity": np.array(UNITS[problem.units].gravity)}
    way = "as it is given" if study.sign > 0 else "with its sign changed"
    example.say(
        f"The block is the whole mass, whichever slice is chosen. Of the record's two signs, the report takes it {way}."
    )
    k = _longest_slide(study.history, **block)
    if k is None:
        example.say("At the record's peak:")
        example.work(relative_acceleration, {**block, "k_ground": k_ground.max()})
        raise NoNumbers("the block never slides for a whole step." if moved[-1] else "the block never slides.")

    start, stop = (example.quantity(moment, "s") for moment in time[k : k + 2])
    example.say(
        f"The record is divided into {len(time) - 1} steps. The block slides throughout that from {start} to {stop}."
    )
    values: Values = {"velocity": velocity[k], "duration": time[k + 1] - time[k]}
    example.say("At its start:")
    values["acceleration"] = example.work(relative_acceleration, {**block, "k_ground": k_ground[k]})
    example.say("The jerk is from the record at the step's two ends, and the velocity is from the step before.")
    ends = {"k_start": k_ground[k], "k_end": k_ground[k + 1]}
    values["jerk"] = example.aside("jerk", "(k_end - k_start) * gravity / duration", block | values | ends)
    _, slid = example.work(sliding_step, values)
    example.say("With the steps before it and those after it, that makes the report's displacement.")
    others = {"earlier": moved[k], "slid": slid, "later": moved[-1] - moved[k + 1]}
    example.aside("displacement", "earlier + slid + later", others)


def example_problem(classroom: Problem) -> Problem:
    """Return the classroom slope with a short record of the ground's acceleration."""
    record = ((0.0, 0.0), (0.2, 0.35), (0.4, 0.3), (0.7, -0.25), (1.0, 0.0))
    return replace(
        classroom,
        title=f"{classroom.title}, with an earthquake's record",
        newmark=Newmark(record=record, yield_coefficient=0.2),
    )
