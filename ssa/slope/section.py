"""The problem as arrays, in the SRS's frame: the toe on the left and the origin on the ground's left end.

All the lines share one list of corners, so that each is straight within a *cell* between two of them. A
vertical face becomes a very steep one and a line load a very narrow strip, so neither is a special case.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ssa.problem.keys import WATER_LEVEL, inputs
from ssa.problem.problem import Problem
from ssa.problem.rules import Line
from ssa.seam import Additions
from ssa.slope.batch import looked_up, running_total
from ssa.slope.outline import main_corners
from ssa.theory.quantities import Array

FACE = 1e-7
"""Half the width given to a vertical face or a line load, as a share of the section's size."""

THIN = 100 * FACE
"""A slice that is narrower than this share of the section stands for a vertical face or for a force at a point."""

ON_LINE = 1e-9
"""A point within this share of the section's size of a line lies on it."""

SOIL_KEYS = (
    "cohesion", "friction_angle", "unit_weight", "saturated_unit_weight", "youngs_modulus",
    "poissons_ratio", "suction_angle", "ru", "cohesion_gradient", "cohesion_datum",
)  # fmt: skip

SAMPLED_KEYS = {
    "layers": SOIL_KEYS, "zones": SOIL_KEYS, "seismic": ("kh", "kv"), "loads": ("pressure", "force", "angle"),
    "water": ("level", "air_pressure"), "crack": ("water_depth",),
}  # fmt: skip
"""By table, the inputs that :meth:`Section.sampled` can vary without cutting the slices again."""


@dataclass(frozen=True)
class Frame:
    """The change between the user's coordinates and the SRS's. ``sign`` is -1 for a mirror image."""

    sign: float
    x0: float
    y0: float

    @property
    def direction(self) -> str:
        """The way the mass moves on the user's drawing."""
        return "left" if self.sign > 0 else "right"

    def inward(self, points: Array | Line) -> Array:
        """Return the user's points, one to a row, in the SRS's frame."""
        return (np.asarray(points, dtype=float) - [self.x0, self.y0]) * [self.sign, 1.0]

    def outward(self, x: Array, y: Array) -> Array:
        """Return points of the SRS's frame in the user's coordinates, one to a row."""
        return np.stack([self.outward_x(x), self.y0 + y], axis=-1)

    def outward_x(self, x: Array) -> Array:
        """Return an x of the SRS's frame as the user's."""
        return self.x0 + self.sign * x

    def ordered(self, values: Array) -> Array:
        """Turn a left-to-right order in one frame into that of the other."""
        return values[:: int(self.sign)]

    def span(self, x: tuple[float, float]) -> Array:
        """Return the user's range of x in the SRS's frame."""
        return np.sort((np.array(x) - self.x0) * self.sign)


@dataclass(frozen=True, eq=False)
class Section:
    """Lines, soils and loads. A property's last axis runs over samples, and has length one outside a study."""

    problem: Problem
    frame: Frame
    x: Array
    """The corners."""
    y: Array
    """Heights there, by line: the strata's tops, any floor, water tables, limit of suction, and any others."""
    floor: int | None
    table: int | None
    soil: Mapping[str, Array]
    """Each of ``SOIL_KEYS``, by stratum. NaN stands for no ru."""
    load: Mapping[str, Array]
    """By load: ``size`` and ``angle``; ``spread``, the pressure of an even unit load on each cell; and ``shape``,
    the a and b by which a + b x times that is the pressure of one that varies."""
    value: Mapping[str, Array]
    """``kh``, ``kv``, ``unit_weight``, ``air_pressure``, ``water_depth``, and the table's rise, ``level``."""
    soaked: int | None = None
    """The line under which the soil has its saturated weight, if that is not the water table."""
    additions: Additions = field(default_factory=Additions)

    @cached_property
    def soils(self) -> int:
        """The number of strata: the soils, each counted again wherever a zone parts it."""
        return len(self.soil["cohesion"])

    @cached_property
    def soil_names(self) -> list[str]:
        """The name of each stratum's soil, or else its place in the input."""
        names = [soil.name or place.replace(".", " ") for place, soil in self.problem.named_soils.items()]
        return [names[number] for number in self.problem.strata.soils]

    @property
    def boundaries(self) -> range:
        """The lines that part one layer from the next: the tops of the lower soils, and the floor."""
        return range(1, self.soils + (self.floor is not None))

    @cached_property
    def gradient(self) -> Array:
        """The gradient of each line in each cell."""
        return np.diff(self.y) / np.diff(self.x)

    @cached_property
    def distance(self) -> Array:
        """The distance along the ground to each corner."""
        return running_total(np.hypot(np.diff(self.x), np.diff(self.y[0])))

    @cached_property
    def tolerance(self) -> float:
        """The distance within which a point lies on a line."""
        return ON_LINE * float(max(np.ptp(self.x), np.ptp(self.y[0])))

    @cached_property
    def height(self) -> float:
        """The height of the slope; on nearly level ground, a length of the order of a sliding mass."""
        relief, width = float(np.ptp(self.y[0])), float(np.ptp(self.x))
        strips = [np.ptp(load.x) for load in self.problem.loads if any(load.end_pressures)]
        return relief if relief > 1e-4 * width else float(min([width / 10, *strips]))

    @property
    def crack_depth(self) -> float:
        """The depth of the tension crack, or zero."""
        return self.problem.crack.depth if self.problem.crack else 0.0

    def cell(self, x: Array) -> Array:
        """Return the cell that holds each x."""
        return np.searchsorted(self.x[1:-1], x, side="right")

    def lines_at(self, x: Array, cell: Array, lines: slice | int = slice(None)) -> Array:
        """Return the heights of some lines at points whose cells are known."""
        run = x - self.x.take(cell)
        return self.y[lines].take(cell, axis=-1) + self.gradient[lines].take(cell, axis=-1) * run

    def line_at(self, x: Array, line: int = 0) -> Array:
        """Return the height of one line, the ground by default."""
        return np.interp(x, self.x, self.y[line])

    def water_at(self, x: Array) -> Array:
        """Return the height of the water table, or minus infinity if there is none."""
        return np.full_like(x, -np.inf) if self.table is None else self.line_at(x, self.table) + self.value["level"]

    @cached_property
    def load_edges(self) -> Array:
        """The corners at which a load starts or stops."""
        return 1 + np.flatnonzero(np.diff(self.load["spread"]).any(axis=0))

    @cached_property
    def _load_terms(self) -> Array:
        """The a and b of the loads' pressure, a + b x: by term, direction (right, then down), cell and sample."""
        size, angle, spread = self.load["size"], np.radians(self.load["angle"]), self.load["spread"].T
        parts = self.frame.sign * size * np.sin(angle), size * np.cos(angle)
        return np.array([[spread @ (part * term[:, None]) for part in parts] for term in self.load["shape"].T])

    def load_pressure(self, x: Array, cell: Array) -> tuple[Array, Array]:
        """Return the rightward and the downward pressure of all the loads, at points whose cells are known."""
        (a_x, a_y), (b_x, b_y) = self._load_terms
        q_x, q_y = looked_up(a_x, cell), looked_up(a_y, cell)
        if self.load["shape"][:, 1].any():
            return q_x + looked_up(b_x, cell) * x, q_y + looked_up(b_y, cell) * x
        return q_x, q_y

    def _totals_within(self, cell: Array, run: Array) -> Array:
        """Return the area under the ground and the loads on it, for some way from the left side of each cell."""
        mean_height = self.y[0].take(cell) + self.gradient[0].take(cell) * run / 2
        return run * [mean_height, *self.load_pressure(self.x.take(cell) + run / 2, cell)]

    @cached_property
    def _totals_at_corners(self) -> Array:
        return running_total(self._totals_within(np.arange(len(self.x) - 1), np.diff(self.x)))

    def totals_up_to(self, x: Array) -> Array:
        """Return the area under the ground, and the rightward and downward load on it, from the left end to x."""
        cell = self.cell(x)
        return self._totals_at_corners.take(cell, axis=1) + self._totals_within(cell, x - self.x.take(cell))

    def outline(self) -> "Section":
        """Return a section with many corners, such as a survey, with only those that shape it or its loads."""
        if len(self.x) <= 60:
            return self
        kept = np.union1d(main_corners(self.x, self.y, 0.002 * self.height, 150), self.load_edges)
        load = {**self.load, "spread": self.load["spread"][:, kept[:-1]]}
        return replace(self, x=self.x[kept], y=self.y[:, kept], load=load)

    def sampled(self, samples: Mapping[str, Array]) -> "Section":
        """Return the section with an array of values for each of some inputs named in ``SAMPLED_KEYS``."""
        count, known = len(next(iter(samples.values()))), inputs(self.problem)
        soil = {name: np.repeat(values, count, axis=1) for name, values in self.soil.items()}
        load = {**self.load, **{name: np.repeat(self.load[name], count, axis=1) for name in ("size", "angle")}}
        value = dict(self.value)
        for key, values in samples.items():
            table, row, name, _, mean, _ = known[key]
            place = key.rpartition(".")[0]
            if stated := self.problem.named_soils.get(place):
                strata = np.equal(self.problem.strata.soils, list(self.problem.named_soils).index(place))
                soil[name][strata] = values - self.frame.y0 * (name == "cohesion_datum")
                if name == "unit_weight" and stated.saturated_unit_weight is None:
                    soil["saturated_unit_weight"][strata] = samples.get(f"{place}.saturated_{name}", values)
            elif table == "loads":
                load["angle" if name == "angle" else "size"][row] = values
            else:
                value[name] = (values - (mean or 0.0) * (key == WATER_LEVEL))[:, None]
        return replace(self, soil=soil, load=load, value=value)
