"""Every figure in the four papers' tables, and ours for each that can be run.

``paper_tables.csv`` lists the tables, ``paper_figures.csv`` has a row for each printed figure, and
``paper_caveats.csv`` explains the caveats that a row names. A row's ``verdict`` records what the comparison gives, so
that a test fails if an agreement is lost, and also if a disagreement ends and its caveat has become untrue.
"""

from dataclasses import replace
from functools import cache

import numpy as np

import ssa
from ssa.analysis import configure
from ssa.locating import locate
from tests.published import case, iterations, rows, unsplit

AGREEMENT = 0.02
"""The papers' own factors for one slope by one method differ by up to 1.6%: Ouyang's 1.908 and 1.879 in Table 2, and
Alok's 1.732 against the 1.76 quoted beside it. A comparison with them can show nothing finer, so this is rounded up."""

TABLES = rows("paper_tables.csv")
FIGURES = rows("paper_figures.csv")
CAVEATS = {row["key"]: row for row in rows("paper_caveats.csv")}


def is_quoted(row):
    """Say whether a paper took a figure from another publication."""
    return ", from " in row["conditions"]


@cache
def critical(file, method, settings=""):
    """Return a search's critical mass, with total interslice forces as in the papers."""
    pairs = (setting.split("=") for setting in settings.split())
    chosen = {name: int(value) if value.isdigit() else value for name, value in pairs}
    return locate(configure(case(file), method=method, interslice_forces="total", **chosen))[0]


def critical_of(row):
    return critical(row["file"], row["method"], row["settings"])


def ours(row):
    """Return our value of a printed figure."""
    found = critical_of(row)
    if row["quantity"] == "iterations":
        return iterations.count(found.slices, "newton").steps
    return found.solution.lam if row["quantity"] == "lambda" else found.fs


def verdict(row):
    """Say whether ours agrees with a printed figure. A count of iterations must be equal."""
    if row["verdict"] in ("not reproducible", "illustration"):
        return row["verdict"]
    allowed = 0 if row["quantity"] == "iterations" else AGREEMENT
    return "agrees" if abs(ours(row) / float(row["published"]) - 1) <= allowed else "disagrees"


def in_paper_form(row):
    """Return the solution with dX = λ f dE, on the circle that is critical for a row."""
    mass = critical_of(row).mass
    center, radius = mass.surface.as_given(mass.section.frame)
    problem = replace(mass.section.problem, surface=ssa.Surface(center=center, radius=radius))
    return locate(configure(problem, method="gauss", gauss_form="paper"))[0].solution


def arc_of(found):
    """Return the x of a critical circle's exit and entry, and its radius."""
    frame, slices = found.mass.section.frame, found.slices
    x = frame.outward(slices.x_edge[0], slices.y_edge[0])[:, 0]
    return x[0], x[-1], found.mass.surface.as_given(frame)[1]


@cache
def as_alok_samples(file):
    """Return the figures of a problem with 50 slices of one width, on a grid with steps of 1 m.

    Where the paper's grid cannot be placed, one of its size (Tables 1 and 6) is centred on our critical circle.
    Morgenstern-Price is solved on Bishop's circle, since the paper finds nearly the same circle by each method.
    """
    problem, search = case(file), case(file).search
    if search.shape == "grid":
        grid = [np.linspace(*steps) for steps in (search.center_x, search.center_y, search.radius)]
    else:
        mass = critical(file, "bishop").mass
        x, y = np.round(mass.surface.as_given(mass.section.frame)[0])
        grid = [x + np.arange(-5, 6), y + np.arange(-5, 6), np.arange(5, 26)]
    arcs, sampling = unsplit.arcs_on_grid(problem, *grid), unsplit.equal_slices(50)
    samples = unsplit.Samples(problem, *arcs.T, sampling)
    bishop, janbu = samples.factor(moment=True), samples.factor(moment=False)
    fs, lam = unsplit.Samples(problem, *arcs[bishop.argmin()], sampling).morgenstern_price()
    return {"bishop": bishop.min(), "janbu": janbu.min(), "morgenstern-price": fs, "lambda": lam}


def as_sampled(row):
    """Return a row's figure with the paper's own sampling and its own form of the interslice shear."""
    if row["table"].startswith("Alok"):
        return as_alok_samples(row["file"])["lambda" if row["quantity"] == "lambda" else row["method"]]
    samples = unsplit.Samples(case(row["file"]), *arc_of(critical_of(row)), unsplit.gauss_points(5))
    return samples.morgenstern_price()[0]
