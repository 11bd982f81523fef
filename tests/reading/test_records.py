"""Earthquakes' records: their units, their layouts and their length."""

import json
import pickle
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import ssa
from ssa import limits
from ssa.cautions.about_input import input_cautions
from ssa.problem.beyond.newmark import record_in_g
from ssa.sections import section_of
from tests.beyond.test_newmark import PULSE, after_a_pulse
from tests.problems import WEDGE, simple

TIMES = np.arange(200) / 50
IN_G = 0.3 * np.sin(2 * np.pi * TIMES) * np.exp(-TIMES / 4)
VELOCITY = np.cumsum(IN_G) * 9.81 / 50
M, CM, FT = 9.81, 981, 32.174
"""What 1 g is in m/s², cm/s² and ft/s²."""


def rows(*columns, between=","):
    return "\n".join(between.join(f"{value:.9f}" for value in row) for row in zip(*columns, strict=True)) + "\n"


def wrapped(values, width):
    return "\n".join("".join(f"{v:15.7E}" for v in values[k : k + width]) for k in range(0, len(values), width))


def peer(title, values=IN_G):
    return f"PEER RECORD\nMADE UP 1/2/2000, STATION G, 090\n{title}\nNPTS= 200, DT= .0200 SEC\n{wrapped(values, 5)}"


def shaken(**keys):
    return replace(simple(WEDGE), newmark=ssa.Newmark(yield_coefficient=0.1, **keys))


def said(problem):
    return " ".join(caution.text for caution in input_cautions(section_of(problem, "left")))


@pytest.fixture
def read(tmp_path):
    """Read a record through an input file, and check that a program which names the same file gets the same."""

    def load(text, **keys):
        (tmp_path / "quake.txt").write_text(text, encoding="utf-8")
        ssa.save(simple(WEDGE), tmp_path / "in.toml", overwrite=True)
        with (tmp_path / "in.toml").open("a", encoding="utf-8") as file:
            file.write('[newmark]\nrecord = "quake.txt"\nyield_coefficient = 0.1\n')
            file.writelines(f"{name} = {json.dumps(value)}\n" for name, value in keys.items())
        problem = ssa.load(tmp_path / "in.toml")
        assert problem == shaken(record=tmp_path / "quake.txt", **keys)
        return problem

    return load


def assert_is_the_record(problem, warning=""):
    assert np.allclose(record_in_g(problem.newmark), np.column_stack([TIMES, IN_G]), rtol=0, atol=1e-7)
    assert warning in said(problem) if warning else not said(problem)


SPELLINGS = {
    "g": 1, "G": 1, "g's": 1, "%g": 100, "% g": 100, "mg": 1000, "gal": CM, "Gal": CM, "mm/s2": 1000 * M,
    **dict.fromkeys(["m/s2", "m/s²", "m/s^2", "m/s/s", "m/sec**2", "m s-2", "m·s⁻²", "ms^-2", "m/sÂ²", "mps2"], M),
    **dict.fromkeys(["cm/s2", "CM/SEC/SEC", "cm/sec2"], CM), "ft/s2": FT, "feet per second squared": FT,
    "in/s2": 12 * FT, "inch/s^2": 12 * FT,
}  # fmt: skip


@pytest.mark.parametrize(("unit", "size"), SPELLINGS.items())
def test_a_unit_as_people_write_it(read, unit, size):
    for heading in ("time_s,acc_{}", "# t [s], NS [{}]", "Units: {}", "# Acceleration of the rock ({})"):
        assert_is_the_record(read(f"{heading.format(unit)}\n{rows(TIMES, size * IN_G)}"))


SOUND = {
    "velocity first": "Vel (cm/s),Time (s),Disp (cm),Acc (m/s2)\n" + rows(VELOCITY, TIMES, VELOCITY, M * IN_G),
    "letters": "t v a d\n" + rows(TIMES, VELOCITY, IN_G, VELOCITY, between=" "),
    "spaces": "Time (s) Base velocity (m/s) Base acc. (gal)\n" + rows(TIMES, VELOCITY, CM * IN_G, between=" "),
    "bare units": "time s acc m/s2\n" + rows(TIMES, M * IN_G, between=" "),
    "row of units": "time,velocity,NS\ns,cm/s,cm/s2\n" + rows(TIMES, VELOCITY, CM * IN_G),
    "milliseconds": "time (ms),acc (g)\n" + rows(1000 * TIMES, IN_G),
    "row numbers": ",time,acc\n" + rows(range(200), TIMES, IN_G),
    "two units": "time,acc (m/s2),acc (g)\n" + rows(TIMES, M * IN_G, IN_G),
    "remarks": "time,acc,remark\n" + rows(TIMES, IN_G).replace("\n", ",strong shaking begins\n", 1),
    "empty last column": "time,vel,acc,remark\n" + rows(TIMES, VELOCITY, IN_G).replace("\n", ",\n"),
    "another language": "Čas;Zrychlení (m/s2)\n" + rows(TIMES, M * IN_G, between=";").replace(".", ","),
    "pairs": wrapped(np.column_stack([TIMES, IN_G]).ravel(), 6),
    "step in a title": "Made up\ndt = 0.02 s\nacceleration (m/s2)\n" + rows(M * IN_G),
    "count in a title": "# NPTS=200, DT=20 ms\n" + wrapped(IN_G, 8),
    "PEER with peaks": peer("ACCELERATION TIME HISTORY IN UNITS OF G,  PGA= .28 G, PGV= 39.6 CM/SEC, PGD= 9.7 CM"),
    "PEER with filter": peer("ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz LP=40.0 Hz"),
    "PEER in gal": peer("ACCELERATION TIME SERIES IN UNITS OF CM/S/S", CM * IN_G),
}  # fmt: skip


@pytest.mark.parametrize("text", SOUND.values(), ids=SOUND)
def test_a_layout(read, text):
    assert_is_the_record(read(text))


@pytest.mark.parametrize(
    "comment",
    [
        "# PGV = 31 cm/s, peak displacement 9 cm",
        "# Vs30 = 360 m/s; shear wave velocity from a survey",
        "# converted from cm/s2 to g",
        "# Accelerations in m/s2 converted to g",
        "# time in s, acceleration converted from m/s2 to g",
        "# original units: gal\ntime,acceleration (g)",
        "time,acc (g)\n# velocity, displacement",
        "# Acceleration in g (multiply by 9.81 for m/s2)",
        "# g = 9.81 m/s2",
        "# El Centro, 2.8 m/s2",
        "# Kobe, converted from m/s2",
        "# source data in gal",
        "# data in g, velocity in cm/s",
        "# acceleration (g) vs time (s)",
        "# Peak acceleration, in cm/s2, is 278",
        "# max acc, cm/s2",
        "# acceleration of gravity in m/s2: 9.81",
        "time,acc (N/S)",
        "Kobe, time history",
        "Acceleration record",
        "time,ug",
    ],
)
def test_a_comment_does_not_change_a_record_in_g(read, comment):
    assert_is_the_record(read(f"{comment}\n{rows(TIMES, IN_G)}"))


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("# Kobe, m/s2\n" + rows(TIMES, IN_G), "mentions m/s2"),
        ("# Acceleration in m/s2 is found by multiplying by 9.81\n" + rows(TIMES, IN_G), "mentions m/s2"),
        ("# Values in m/s2 at the free field\n" + rows(TIMES, M * IN_G), "taken to mean"),
        ("Kobe 1995 velocity at the port\n" + rows(TIMES, IN_G), "read as accelerations"),
        ("t,v\n" + rows(TIMES, IN_G), "read as accelerations"),
        ("dt = 0.01\n" + rows(TIMES, IN_G), "its own times"),
        (rows(TIMES, IN_G, VELOCITY), "the second as the acceleration"),
    ],
    ids=range(7),
)
def test_a_guess_is_told(read, text, warning):
    assert_is_the_record(read(text), warning)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (rows(IN_G), ""),
        (rows(IN_G).replace(".", ","), ""),
        ("vel,acc\n" + rows(TIMES**2, IN_G), ""),
        ("n,acc\n" + rows(range(200), IN_G), ""),
        (rows(TIMES, IN_G), ""),
        (wrapped(IN_G, 7), ""),
        (wrapped(IN_G, 200), ""),
        (wrapped(IN_G, 8), "row by row"),
        (wrapped(IN_G, 2), "row by row"),
    ],
    ids=range(9),
)
def test_a_time_step(read, text, warning):
    assert_is_the_record(read(text, time_step=0.02), warning)


REFUSED = {
    "one column": (rows(IN_G), {}, "time step"),
    "one column with commas": (rows(IN_G).replace(".", ","), {}, "time step"),
    "wrapped": (wrapped(IN_G, 5), {}, "time step"),
    "another step": (rows(TIMES, IN_G), {"time_step": 0.01}, "own time step is 0.02"),
    "another step in PEER": (peer("IN UNITS OF G"), {"time_step": 0.01}, "own time step is 0.02"),
    "columns with no times": (rows(IN_G, VELOCITY), {"time_step": 0.02}, "separate things"),
    "nearly equal columns": (rows(IN_G, 0.99 * IN_G), {"time_step": 0.02}, "separate things"),
    "components": ("time,NS,EW\n" + rows(TIMES, IN_G, IN_G), {}, "several columns"),
    "row numbers": (rows(range(200), TIMES, IN_G), {}, "second may not be"),
    "commas for everything": (rows(TIMES, IN_G).replace(".", ","), {}, "semicolons"),
    "velocity": ("time,velocity (m/s)\n" + rows(TIMES, VELOCITY), {"units": "m/s2"}, "no acceleration"),
    "PEER velocity": (peer("VELOCITY TIME HISTORY IN UNITS OF CM/SEC, PGA= .28 G"), {"units": "g"}, "not velocities"),
    "PEER displacement": (peer("DISPLACEMENT TIME SERIES IN UNITS OF CM"), {}, "or displacements"),
    "a factor": ("time,acc (0.001 g)\n" + rows(TIMES, IN_G), {}, "not known"),
    "another script": ("Время,Ускорение (м/с2)\n" + rows(TIMES, IN_G), {}, "not known"),
    "counts": ("time,acc (counts)\n" + rows(TIMES, IN_G), {}, "not known"),
    "two units": ("Units: g\nValues in m/s2\n" + rows(TIMES, IN_G), {}, "states both"),
    "gal": (rows(TIMES, CM * IN_G), {}, "peak.*newmark.units"),
    "a slip": ("0,0\n1,0.1\n2,O.2\n", {}, "line 3.*O.2"),
    "a gap": ("t a v\n0 0 0\n1 0.1\n2 0 0\n", {}, "line 3.*2 values"),
    "no number": ("0,0\n1,nan\n", {}, "line 2.*nan"),
    "wrong key": (rows(TIMES, IN_G), {"units": "m/s"}, "newmark.units"),
}


@pytest.mark.parametrize(("text", "keys", "cause"), REFUSED.values(), ids=REFUSED)
def test_a_refusal(read, text, keys, cause):
    with pytest.raises(ssa.InputError, match=cause):
        read(text, **keys)


def test_the_key_overrides_a_heading_and_says_so(read):
    assert_is_the_record(read("t,a (g)\n" + rows(TIMES, M * IN_G), units="m/s2"), "contradicts")
    assert_is_the_record(read("t,a (gal)\n" + rows(TIMES, CM * IN_G), units="cm/s2"))


@pytest.mark.parametrize(
    ("peak", "units", "is_doubted"),
    [(0.9, None, False), (2.8, None, True), (2.8, "g", False), (4, "g", True), (0.3, "cm/s2", True), (0, None, True)],
)
def test_an_unlikely_peak(peak, units, is_doubted):
    problem = shaken(record=[(0, 0), (1, peak)], units=units)
    assert ("peak" in said(problem), "peak" in str(ssa.newmark(problem))) == (is_doubted, is_doubted)


def test_times_that_seem_to_be_in_milliseconds():
    assert "time step is 20 s" in said(shaken(record=np.column_stack([1000 * TIMES, IN_G])))


@pytest.mark.parametrize(("unit", "size"), [("g", 1), ("m/s2", M), ("cm/s2", CM), ("ft/s2", FT)])
def test_newmarks_pulse_in_each_unit(read, unit, size):
    time, pulse = np.transpose(PULSE)
    table = f"Time [s],Acceleration [{unit}],Velocity [m/s],Displacement [m]\n" + rows(time, size * pulse, time, time)
    for problem in (read(table), shaken(record=np.column_stack([time, size * pulse]), units=unit)):
        study = ssa.newmark(problem)
        assert study.displacement == approx(after_a_pulse(0.1))
        assert "0.3 g" in str(study)


FROM_PYTHON = {
    "pairs": lambda: {"record": list(zip(TIMES, M * IN_G, strict=True)), "units": "m/s²"},
    "values": lambda: {"record": (CM * IN_G).tolist(), "units": "gal", "time_step": 0.02},
    "array": lambda: {"record": IN_G, "time_step": 0.02},
    "frame": lambda: {"record": pd.DataFrame({"v (m/s)": VELOCITY, "a (m/s2)": M * IN_G, "t": TIMES})},
    "frame and key": lambda: {"record": pd.DataFrame({"t": TIMES, "a (m/s2)": M * IN_G}), "units": "m/s2"},
    "series": lambda: {"record": pd.Series(M * IN_G, name="acc (m/s2)"), "time_step": 0.02},
}


@pytest.mark.parametrize("keys", FROM_PYTHON.values(), ids=FROM_PYTHON)
def test_nothing_is_converted_twice(tmp_path, keys):
    problem = shaken(**keys())
    ssa.save(problem, tmp_path / "in.toml")
    for again in (ssa.load(tmp_path / "in.toml"), replace(problem), pickle.loads(pickle.dumps(problem))):
        assert again == problem
        assert_is_the_record(again)


def test_a_key_that_is_changed_later_applies_to_the_numbers_as_given(read):
    problem = read("t,a (m/s2)\n" + rows(TIMES, M * IN_G))
    assert_is_the_record(replace(problem, newmark=replace(problem.newmark, units="m/s2")))
    problem = shaken(record=IN_G, time_step=0.01)
    assert_is_the_record(replace(problem, newmark=replace(problem.newmark, time_step=0.02)))


def long_pulse(count):
    """Return a time step, and Newmark's pulse at that step. It falls to nothing over the step centred on 0.5 s."""
    step = 0.5 / (count // 10 - 0.5)
    return step, 0.3 * (np.arange(count) < count // 10)


def test_a_record_is_longer_than_any_line_even_as_an_iterator(tmp_path):
    step, values = long_pulse(limits.VERTICES + 2500)
    problem = shaken(record=iter(values * M), time_step=step, units="m/s2")
    ssa.save(problem, tmp_path / "in.toml")
    assert (len(problem.newmark.record), ssa.load(tmp_path / "in.toml")) == (len(values), problem)
    assert ssa.newmark(problem).displacement == approx(after_a_pulse(0.1), rel=1e-5)


def test_a_record_over_the_limit():
    with pytest.raises(ssa.InputError, match="limit"):
        shaken(record=np.zeros(limits.RECORD_POINTS + 1), time_step=0.01)


@pytest.mark.thorough
def test_a_million_points_through_the_report_and_back(command, tmp_path):
    step, values = long_pulse(1_000_000)
    (tmp_path / "quake.AT2").write_text(f"IN UNITS OF G\nNPTS= {len(values)}, DT= {step:.9E}\n{wrapped(values, 5)}")
    ssa.save(shaken(record=tmp_path / "quake.AT2"), tmp_path / "in.toml")
    status, output, _ = command("in.toml", "--json", "--out", "here")
    assert (status, json.loads(output)["newmark"]["displacement"]) == (0, approx(after_a_pulse(0.1), rel=1e-5))
    assert (tmp_path / "here" / "analysed-input.toml").read_text() == (tmp_path / "in.toml").read_text()
