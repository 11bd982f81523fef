import pytest
from pytest import approx

import ssa
from tests.published import case, factor, rows

GIVEN = [row for row in rows() if row["kind"] == "given"]
SEARCHES = [row for row in rows() if row["kind"] != "given"]
BOTH_FORMS = pytest.mark.parametrize(
    ("forces", "column"), [("total", "reference"), ("effective", "reference_effective")]
)


def label(row):
    return f"{row['file'].removesuffix('.toml')}-{row.get('method', 'rfem')}"


@BOTH_FORMS
@pytest.mark.parametrize("row", GIVEN, ids=label)
def test_given_surfaces(row, forces, column):
    assert factor(row, interslice_forces=forces) == approx(float(row[column]), rel=1e-3)


@BOTH_FORMS
@pytest.mark.parametrize("row", [row for row in GIVEN if row["method"] in ("spencer", "morgenstern-price")], ids=label)
def test_five_gauss_points(row, forces, column):
    shape = "constant" if row["method"] == "spencer" else "half-sine"
    assert factor(row, method="gauss", interslice=shape, interslice_forces=forces) == approx(
        float(row[column]), rel=5e-4
    )


@pytest.mark.parametrize("row", SEARCHES, ids=label)
def test_searches(row):
    """A search may beat the lowest known value, but not by much."""
    assert -0.01 < factor(row, guarded=False) / float(row["reference"]) - 1 < 0.005


@pytest.mark.parametrize("row", [row for row in SEARCHES if row["kind"] == "polyline"], ids=label)
def test_the_guard_costs_a_published_minimum_little(row):
    assert -0.01 < factor(row) / float(row["reference"]) - 1 < 0.02


@pytest.mark.parametrize("row", rows("rfem.csv"), ids=label)
def test_rigid_elements(row):
    rfem = ssa.analyze(case(row["file"]), method="janbu").rfem
    assert rfem.fs == approx(float(row["reference"]), rel=0.03)
    assert abs(rfem.dx).max() == approx(float(row["largest_dx"]), rel=0.15)
