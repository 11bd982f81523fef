"""The sliding block, and its records."""

import json
from dataclasses import replace
from math import radians, tan

import numpy as np
import pytest
from pytest import approx

import ssa
from tests.problems import ALPHA, WEDGE, simple

PULSE = [(0, 0.3), (0.5, 0.3), (0.5, 0), (3, 0)]


def shaken(record, k_yield=None, **soil):
    return replace(simple(WEDGE, **soil), newmark=ssa.Newmark(record=record, yield_coefficient=k_yield))


def after_a_pulse(k_yield, gravity=9.81):
    """Newmark's (1965) closed form for a pulse of 0.3 g that lasts 0.5 s."""
    return (0.3 * gravity * 0.5) ** 2 / (2 * gravity * k_yield) * (1 - k_yield / 0.3)


@pytest.mark.parametrize("record", [PULSE, PULSE[:2], [(t, -a) for t, a in PULSE]])
def test_a_rectangular_pulse_either_way_and_with_the_record_cut_short(record):
    assert ssa.newmark(shaken(record, 0.1)).displacement == approx(after_a_pulse(0.1))


def test_us_units_and_a_pulse_that_is_too_weak():
    assert ssa.newmark(replace(shaken(PULSE, 0.1), units="US")).displacement == approx(after_a_pulse(0.1, 32.174))
    assert ssa.newmark(shaken(PULSE, 0.3)).displacement == 0


def test_the_yield_coefficient_of_a_wedge_of_sand_is_found(command, tmp_path):
    ssa.save(shaken(PULSE, c=0), tmp_path / "in.toml")
    found = json.loads(command("in.toml", "--json", "--out", "here")[1])["newmark"]
    k_yield = tan(radians(25) - ALPHA)
    assert (found["yield_coefficient"], found["displacement"]) == approx((k_yield, after_a_pulse(k_yield)))
    assert (tmp_path / "here" / "newmark.png").exists()


def test_a_slope_that_fails_unshaken_has_no_displacement():
    study = ssa.newmark(shaken(PULSE, c=0, phi=10))
    assert (study.displacement, "no Newmark displacement" in study.warnings[-1]) == (None, True)
    assert "none" in str(study)


@pytest.mark.parametrize("seed", range(3))
def test_a_rough_record_against_very_small_steps(seed):
    time, ground = np.arange(300) / 20, np.random.default_rng(seed).normal(0, 0.15, 300) * (np.arange(300) < 250)
    step = 1e-5
    free = np.cumsum((np.interp(np.arange(0, time[-1], step), time, ground) - 0.08) * 9.81 * step)
    velocity = free - np.minimum.accumulate(np.minimum(free, 0))  # it is never negative
    found = ssa.newmark(shaken(np.column_stack([time, ground]), 0.08))
    assert found.displacements[0] == approx(velocity.sum() * step, rel=1e-4)


HEADING = "PEER STRONG MOTION DATABASE RECORD\nA made-up one, 1/2/2000\nACCELERATION TIME SERIES IN UNITS OF G\n"
VALUES = "  .1000000E+00-.2000000E+00  .3000000E-01\n -.5E-1\n"


def from_file(tmp_path, text):
    (tmp_path / "quake.AT2").write_text(text)
    ssa.save(simple(), tmp_path / "in.toml")
    with (tmp_path / "in.toml").open("a") as file:
        file.write('[newmark]\nrecord = "quake.AT2"\n')
    return ssa.load(tmp_path / "in.toml").newmark.record


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADING}NPTS=    4, DT=   .0100 SEC\n{VALUES}",
        f"{HEADING}   4    0.01000    NPTS, DT\n{VALUES}",
        "time (s);acceleration (g)\n0;0,1\n0,01;-0,2\n0,02;0,03\n0,03;-0,05",
    ],
)
def test_a_record_from_a_file(tmp_path, text):
    assert from_file(tmp_path, text) == ((0, 0.1), (0.01, -0.2), (0.02, 0.03), (0.03, -0.05))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{HEADING}NPTS= 5, DT= .01 SEC\n{VALUES}", "5 values, but 4"),
        (f"VELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS= 4, DT= .01 SEC\n{VALUES}", "accelerations in g"),
        ("t (s),v (m/s)\n0,1\n1,2", "accelerations in g"),
        ("0,100\n1,-200", "accelerations are in g"),
        ("0,0.1\n2,0\n1,0", "time goes back"),
    ],
)
def test_a_faulty_record(tmp_path, text, cause):
    with pytest.raises(ssa.InputError, match=cause):
        from_file(tmp_path, text)
