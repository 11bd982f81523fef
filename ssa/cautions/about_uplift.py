"""The warning that the water would lift the soil. No method of slices tests that, since it is not a slide."""

from collections.abc import Iterator

import numpy as np

from ssa.cautions.kinds import Caution, Kind
from ssa.problem.units import UNITS
from ssa.slope.overburden import soil_at
from ssa.slope.section import THIN, Section
from ssa.theory.quantities import Array

EVEN_VERTICALS, MOST_CELLS = 120, 120
"""The section is looked at on so many evenly spaced verticals, and in the middle of up to so many of its cells."""

DEPTHS = np.array([0.001, 0.1, 0.3, 0.6, 0.999])[:, None]
"""On each vertical, every stratum is looked at these shares of the way down it."""

NOTICEABLE = 0.01
"""The pore pressure must exceed the weight by this share of the soil over its stratum, or else of that stratum."""


def uplift_cautions(section: Section) -> Iterator[Caution]:
    """Yield a warning if the pore pressure anywhere exceeds the weight of the soil and the pond above it."""
    if not _could_lift(section):
        return
    x = _verticals(section)
    found = np.hstack([_lifted_in(section, stratum, x) for stratum in range(section.soils)])
    if not found.size:
        return
    x, y, u, sigma_v = found[:, (found[2] - found[3]).argmax()]
    units, (x, y) = UNITS[section.problem.units], section.frame.outward(x, y)
    start, stop = np.sort(section.frame.outward_x(found[0]))[[0, -1]]
    yield Caution(
        Kind.UPLIFT,
        f"The pore pressure would lift the soil, at places from x = {start:.6g} to {stop:.6g}. At ({x:.6g}, {y:.6g}) "
        f"it is {u:.3g} {units.stress}, and all that lies above weighs only {sigma_v:.3g} {units.stress}, which is "
        f"{sigma_v / u:.2f} of it. The ground there may heave or boil, whatever the factor against sliding is.",
    )


def _could_lift(section: Section) -> bool:
    """Under a water table alone, only a soil that is lighter than water can be lifted."""
    floats = section.table is not None and (section.soil["saturated_unit_weight"] < section.value["unit_weight"]).any()
    has_other_water = section.additions.has_own_pore_pressures
    return bool(floats or has_other_water or section.value["air_pressure"] > 0)


def _verticals(section: Section) -> Array:
    """Return the x of some verticals, none of them on a vertical face."""
    middles = (section.x[1:] + section.x[:-1]) / 2
    even = np.linspace(section.x[0], section.x[-1], 2 * EVEN_VERTICALS + 1)[1::2]
    x = np.union1d(even, middles[:: 1 + len(middles) // MOST_CELLS])
    return x[np.diff(section.x)[section.cell(x)] > THIN * np.ptp(section.x)]


def _lifted_in(section: Section, stratum: int, x: Array) -> Array:
    """Return the x, y, pore pressure and total vertical stress, as four rows, of the lifted points in one stratum.

    A stratum with no bottom is looked at down to the slope's height under the lowest top.
    """
    top = section.line_at(x, stratum)
    has_bottom = stratum + 1 < section.boundaries.stop
    bottom = section.line_at(x, stratum + 1) if has_bottom else section.y[stratum].min() - section.height
    x, y = np.broadcast_arrays(x, top - DEPTHS * (top - bottom))
    soil = soil_at(section, x, y)
    is_buried = top < section.line_at(x) - section.tolerance
    scale = np.where(is_buried, soil.soil_weight[0], soil.soil_weight[-1])
    is_lifted = (soil.u - soil.sigma_v > NOTICEABLE * scale) & (top - bottom > section.tolerance)
    return np.array([x, y, soil.u, soil.sigma_v])[:, is_lifted]
