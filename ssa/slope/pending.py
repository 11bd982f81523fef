"""What slices or Gauss points cannot be given until they have been solved.

The SRS takes each base's strength and each load as known. But a passive element's force depends on the factor, a curved
envelope's tangent on the stress, and the strength after a drawdown on the solution before it. Those are kept here,
apart from the SRS's values, until :mod:`ssa.methods.stages` has turned them into plain ones.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ssa.extensions.rd2_r_envelope import from_r_envelope
from ssa.extensions.rf1_element_force import counted_share, net_resistance
from ssa.extensions.rf2_passive_strength import pull_on_base
from ssa.slope.batch import place_in_row
from ssa.slope.envelopes import Envelope
from ssa.slope.pieces import Pieces
from ssa.slope.section import THIN, Section
from ssa.theory.quantities import Angle, Array

LEAST_STRESS = 1e-4
"""A tangent is taken at no less than this share of the weight of the slope's height. At zero it would be vertical."""

ON_A_SHEET = -1
"""Stands for the soil of a base that slides on a sheet. Its strength is neither curved nor undrained."""


class Pull(NamedTuple):
    """The reinforcement's force on each base, away from the toe and upward: that which is active, and the passive."""

    active_x: Array
    active_y: Array
    passive_x: Array
    passive_y: Array

    def counted(self, alpha: Angle, tan_phi: Array, fs: Array) -> "Pull":
        """Return only the forces that resist the slide (RF1), given each row's factor."""
        parts = []
        for pull_x, pull_y in ((self.active_x, self.active_y), (self.passive_x, self.passive_y)):
            if not (pull_x.any() or pull_y.any()):
                parts += [pull_x, pull_y]
                continue
            along, across = pull_on_base(pull_x=pull_x, pull_y=pull_y, alpha=alpha)
            share = counted_share(net_resistance(pull_along=along, pull_across=across, tan_phi=tan_phi, fs=fs[:, None]))
            parts += [share * pull_x, share * pull_y]
        return Pull(*parts)

    def at(self, fs: Array) -> tuple[Array, Array]:
        """Return the two parts of the force that acts, given each row's factor."""
        return self.active_x + self.passive_x / fs[:, None], self.active_y + self.passive_y / fs[:, None]


@dataclass(frozen=True)
class Pending:
    """By slice or point, all that is needed to settle its strength and its load."""

    length: Array
    soil: Array
    c: Array
    stand_in: Array
    """The place in the row of the base whose stress it takes. That under a force at a point has no limit."""
    overburden: Array
    """A first estimate of σ′."""
    least_stress: float
    pull: Pull | None
    envelopes: tuple[Envelope, ...]
    undrained: tuple[Array, Array] | None
    """The intercept and the slope of RD1's envelope; NaN in a soil that drains."""
    before: Any
    """The same slices or points before a drawdown, or None."""


def has_pending(section: Section) -> bool:
    """Say whether a section has anything of the kind."""
    return bool(section.elements or section.envelopes or section.problem.drawdown)


def least_stress(section: Section) -> float:
    """Return the least stress at which a tangent is taken."""
    return LEAST_STRESS * section.height * float(section.soil["unit_weight"].max())


def make_pending(
    section: Section, pieces: Pieces, piece: Array, width: Array, columns: dict[str, Any], before: Any
) -> Pending:
    """Return what is pending for some columns, each of which stands for a ``width`` of a ``piece``."""
    soil, alpha = pieces.soil.take(piece), columns["alpha"]
    if pieces.tan_delta is not None:
        soil = np.where(np.isnan(pieces.tan_delta.take(piece)), soil, ON_A_SHEET)
    downward = columns["W"] + columns["U_t"] * columns["beta"].cos + columns["Q"] * columns["omega"].cos
    b = np.where(columns["b"] > 0, columns["b"], np.inf)
    return Pending(
        length=width / alpha.cos,
        soil=soil,
        c=columns["c"],
        stand_in=nearest_real((np.diff(pieces.x).take(piece) > THIN * np.ptp(section.x)) & (width > 0)),
        overburden=(downward - columns["U_b"] * alpha.cos) / b,
        least_stress=least_stress(section),
        pull=_pull(section, pieces, piece, width, alpha),
        envelopes=section.envelopes,
        undrained=None if before is None else _undrained(section, soil),
        before=before,
    )


def nearest_real(is_real: Array) -> Array:
    """Return, for each place in a row, the last real one up to it; or the first, if there is none so far."""
    places = np.where(is_real, np.arange(is_real.shape[1]), is_real.argmax(axis=1)[:, None])
    return np.maximum.accumulate(places, axis=1)


def _pull(section: Section, pieces: Pieces, piece: Array, width: Array, alpha: Angle) -> Pull | None:
    """Spread each crossing's force over the narrow piece that holds it."""
    found = pieces.crossings
    if found is None or section.elements is None:
        return None
    rows, size = pieces.cell.shape
    holder = place_in_row(pieces.x[:, 1:-1], found.x) + size * np.arange(rows)[:, None]
    piece_width = np.diff(pieces.x).take(piece)
    share = width / np.where(piece_width > 0, piece_width, np.inf)

    def spread(force: Array) -> Array:
        return np.bincount(holder.ravel(), force.ravel(), minlength=rows * size).take(piece) * share

    parts, is_passive = [], section.elements.is_passive[found.element]
    for force in (found.force * ~is_passive, found.force * is_passive):
        along_base = spread(force * ((found.right == 0) & (found.up == 0)))
        parts += [
            spread(force * found.right) + along_base * alpha.cos,
            spread(force * found.up) + along_base * alpha.sin,
        ]
    return Pull(*parts)


def _undrained(section: Section, soil: Array) -> tuple[Array, Array]:
    envelopes = []
    for one in section.problem.named_soils.values():
        if one.r_friction_angle is not None:
            angles = map(Angle.from_degrees, (one.r_friction_angle, one.friction_angle or 0.0))
            envelopes.append(from_r_envelope(np.array(one.r_cohesion), *angles))
        else:
            intercept, angle = np.array([one.undrained_intercept, one.undrained_angle], dtype=float)
            envelopes.append((intercept, np.tan(np.radians(angle))))
    on_a_sheet = (np.nan, np.nan)
    intercept, slope = np.array([*np.array(envelopes)[section.problem.strata.soils], on_a_sheet]).T
    return intercept.take(soil), slope.take(soil)
