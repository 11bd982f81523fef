"""The forces of the reinforcement, as loads on the bases that it crosses."""

from typing import NamedTuple

import numpy as np

from ssa.beyond.reinforcement.crossings import Crossings
from ssa.beyond.reinforcement.elements import Elements
from ssa.extensions.rf1_element_force import counted_share, net_resistance
from ssa.extensions.rf2_passive_strength import pull_on_base
from ssa.slope.batch import place_in_row
from ssa.slope.pieces import Pieces
from ssa.theory.quantities import Angle, Array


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


def pull_on_bases(
    elements: Elements, found: Crossings, pieces: Pieces, piece: Array, width: Array, alpha: Angle
) -> Pull:
    """Spread each crossing's force over the narrow piece that holds it."""
    rows, size = pieces.cell.shape
    holder = place_in_row(pieces.x[:, 1:-1], found.x) + size * np.arange(rows)[:, None]
    piece_width = np.diff(pieces.x).take(piece)
    share = width / np.where(piece_width > 0, piece_width, np.inf)

    def spread(force: Array) -> Array:
        return np.bincount(holder.ravel(), force.ravel(), minlength=rows * size).take(piece) * share

    parts, is_passive = [], elements.is_passive[found.element]
    for force in (found.force * ~is_passive, found.force * is_passive):
        along_base = spread(force * ((found.right == 0) & (found.up == 0)))
        parts += [
            spread(force * found.right) + along_base * alpha.cos,
            spread(force * found.up) + along_base * alpha.sin,
        ]
    return Pull(*parts)
