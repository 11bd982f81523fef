"""The reported forces balance. The sums here are made afresh, as vectors, from the table of slices."""

from dataclasses import replace

import numpy as np
from hypothesis import strategies as st
from pytest import approx

import ssa
from ssa.report.data import slice_columns
from tests.properties import holds, slopes

FORCES = st.sampled_from(["effective", "total"])


def analysed(problem, **settings):
    try:
        return ssa.analyze(problem, slices=20, **settings)
    except ssa.NoSolutionError:
        return None


def unit(degrees):
    """Return unit vectors as complex numbers."""
    return np.exp(1j * np.radians(degrees))


def applied(result):
    """Return the table, and each load on the slices as a force and the point where it acts."""
    t = {column.name: np.array(column.values) for column in slice_columns(result)}
    base = t["x"] + 1j * t["y_slip"]
    centre, top = base + 1j * result.working.slices.h_g[0], base + 1j * t["h"]
    return t, base, [
        (-1j * t["W"] * (1 - result.problem.seismic.kv) - t["K_E"], centre),
        (-1j * (t["U_t"] * unit(t["beta"]) + t["Q"] * unit(t["omega"])), top),
        (1j * t["U_b"] * unit(t["alpha"]), base),
    ]  # fmt: skip


@holds(slopes(), st.sampled_from(["morgenstern-price", "spencer"]), FORCES, st.sampled_from([0, 0.15]))
def test_every_slice_and_the_whole_mass_balance(problem, method, forces, crack):
    depth = crack * problem.layers[0].top[-1][1]
    problem = replace(problem, crack=ssa.Crack(depth=depth, water_depth=depth))
    if not (result := analysed(problem, method=method, interslice_forces=forces)):
        return False
    t, base, loads = applied(result)
    loads.append(((t["S"] + 1j * t["N_eff"]) * unit(t["alpha"]), base))
    on_the_right = -(t["E"] + t["H"]) - 1j * t["X"]
    scale, crest = t["W"].sum(), complex(*result.surface.points[-1])
    assert abs(sum(force for force, _ in loads) + np.diff(on_the_right, prepend=0)).max() < 1e-8 * scale
    assert abs(t["E"][-1]) < 1e-8 * scale
    assert t["S"] == approx(t["P"] / result.fs)
    loads.append((np.array([-9.81 * depth**2 / 2]), crest + 1j * depth / 3))
    assert abs(sum((np.conj(place) * force).imag.sum() for force, place in loads)) < 1e-8 * scale * abs(crest)


@holds(slopes())
def test_rfem_reactions_balance_the_loads(problem):
    result = analysed(problem, method="janbu", rfem_elements=20)
    if not result or result.rfem.fs is None:
        return False
    (t, _, loads), rfem = applied(result), result.working.rfem.solution
    reactions = (rfem.tau + 1j * rfem.sigma) * np.diff(result.rfem.elements.points @ [1, 1j])
    assert abs(sum(force.sum() for force, _ in loads) + reactions.sum()) < 1e-6 * t["W"].sum()
