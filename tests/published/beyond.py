"""Published problems that go beyond the SRS. Their inputs are in ``beyond-cases``.

``beyond.csv`` holds factors of safety, all with total interslice forces. ``quantities.csv`` holds the stages of a
drawdown, flows, exit points, heads and displacements, each with a tolerance that is a percentage or a length.

``reference`` is the value of xslope 1.1.1, with 300 slices and, for seepage, about 12,000 nodes. For a search it is
xslope's factor on the file's circle, so a lower one is possible. For the sliding block it is a closed form.
``published`` is quoted from xslope's documentation: the manuals and papers that it names were not seen.
"""

from dataclasses import replace

import ssa
from ssa.analysis import configure
from ssa.beyond.outer_iteration.solving import stages_of
from ssa.locating import locate
from tests.published import FOLDER, rows

FACTORS, QUANTITIES = rows("beyond.csv"), rows("quantities.csv")

GIVEN_TOLERANCE, SEEPAGE_TOLERANCE = 0.005, 0.01
"""How far a factor may be from its reference. With seepage, the two programs' meshes differ as well as their slices."""

SEARCH_GAIN = 0.03
"""A search may beat the lowest known factor by this share, and no more."""


def case(name):
    return ssa.load(FOLDER / "beyond-cases" / name)


def _critical(row):
    search = "circle" if row.get("kind") == "circle" else None
    return locate(configure(case(row["file"]), method=row["method"], search=search, interslice_forces="total"))[0]


def factor(row):
    """Return our value for a row of ``FACTORS``."""
    return _critical(row).fs


def quantity(row):
    """Return our value for a row of ``QUANTITIES``."""
    name, problem = row["quantity"], case(row["file"])
    if problem.drawdown:
        return stages_of(_critical(row).solution)[int(name.removeprefix("stage")[0]) - 1].fs
    if problem.newmark:
        return getattr(ssa.newmark(problem), name)
    if name != "head":
        return getattr(ssa.seepage(problem).seepage, name)
    probed = replace(problem.seepage, probes=[(float(row["x"]), float(row["y"]))])
    return ssa.seepage(replace(problem, seepage=probed)).seepage.heads[0]
