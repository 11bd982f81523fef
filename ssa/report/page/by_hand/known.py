"""The columns that are known before any method starts, and that several hand tables share."""

from dataclasses import dataclass

import numpy as np

from ssa.general.gd7_net_force import net_force
from ssa.methods.statics import free_shears
from ssa.problem.units import Units
from ssa.report.page.sheet import Column, Sheet, terms
from ssa.slope.slices import Slices
from ssa.theory.quantities import ZERO, Array


@dataclass(frozen=True)
class Known:
    """One surface's slices, as columns. A method that returns a list leaves out a force that no slice carries."""

    s: Slices
    units: Units
    kv: float

    @property
    def is_wet(self) -> bool:
        """Whether water presses on any base."""
        return bool(self.s.U_b.any())

    @property
    def V(self) -> str:
        """The symbol for the downward load: W, unless there is more to it than the weight."""
        return "V" if self.kv or self.s.U_t.any() or self.s.Q.any() else "W"

    def width(self) -> Column:
        return Column("b", self.units.length, self.s.b, source="DD6")

    def base_length(self) -> Column:
        return Column("ℓ_b", self.units.length, self.s.base_length, source="DD6")

    def alpha(self) -> Column:
        return Column("α", "°", self.s.alpha.degrees, source="DD5")

    def strength(self) -> list[Column]:
        """Return c′ and tan φ′."""
        c = np.broadcast_to(self.s.c, self.s.b.shape)
        return [Column("c′", self.units.stress, c, source="T3"), Column("tan φ′", "", self.s.tan_phi, source="T3")]

    def weight(self) -> Column:
        """Return DD1's weight, before any vertical earthquake force is taken off it."""
        return Column("W", self.units.force, self.s.W / (1 - self.kv), source="DD1", summed=True)

    def pore_force(self) -> list[Column]:
        return [Column("U_b", self.units.force, self.s.U_b, source="DD2")] if self.is_wet else []

    def downward(self) -> Column:
        """Return V, or W where they are the same."""
        if self.V == "W":
            return self.weight()
        s, (_, upward) = self.s, self._net_force(delta_H=ZERO)
        weight = "+ (1 − k_v) W" if self.kv else "+ W"
        formula = terms((weight, True), ("+ U_t cos β", s.U_t.any()), ("+ Q cos ω", s.Q.any()))
        meaning = "all the downward load" + (f", with k_v = {self.kv:g} (AL3)" if self.kv else "")
        return Column("V", self.units.force, -upward, meaning, formula, "GD7", summed=True)

    def horizontal(self, with_side_water: bool) -> list[Column]:
        """Return G, with or without the water on the slices' sides."""
        s, delta_H = self.s, self.s.delta_H if with_side_water else ZERO
        G, _ = self._net_force(delta_H)
        formula = terms(
            ("+ U_t sin β", s.U_t.any()), ("+ Q sin ω", s.Q.any()), ("− K_E", s.K_E.any()),
            ("− (H_i − H_{i−1})", delta_H.any()),
        )  # fmt: skip
        meaning = "all the horizontal load, positive into the slope"
        return [Column("G", self.units.force, G, meaning, formula, "GD7", summed=True)] if G.any() else []

    def _net_force(self, delta_H: Array) -> tuple[Array, Array]:
        s = self.s
        return net_force(
            W=s.W, K_E=s.K_E, U_b=ZERO, U_t=s.U_t, Q=s.Q, delta_H=delta_H, alpha=s.alpha, beta=s.beta, omega=s.omega
        )

    def along_base(self) -> Column:
        """Return W sin α, or V sin α."""
        load = self.downward()
        meaning = "the part of that load that acts down the base"
        if self.V == "W":
            meaning = "the part of the weight that acts down the base"
        return Column(f"{self.V} sin α", self.units.force, load.values * self.s.alpha.sin, meaning, summed=True)

    def free_shears(self) -> tuple[Column, Column]:
        """Return R and T."""
        (R, T), force = free_shears(self.s, delta_H=self.s.delta_H), self.units.force
        has_G = self.horizontal(with_side_water=True)
        normal = terms((f"+ {self.V} cos α", True), ("+ G sin α", has_G), ("− U_b", self.is_wet))
        R_formula = f"({normal}) tan φ′ + c′ ℓ_b"
        T_formula = terms((f"+ {self.V} sin α", True), ("− G cos α", has_G))
        return (
            Column("R", force, R, "the base's strength, were there no E or X", R_formula, "DD10", summed=True),
            Column("T", force, T, "the shear on the base, were there no E or X", T_formula, "DD11", summed=True),
        )


def free_shear_sheet(known: Known) -> Sheet:
    """Return the first step of Morgenstern-Price's method and of Spencer's."""
    columns = [
        known.downward(), *known.horizontal(with_side_water=True), *known.pore_force(), known.alpha(),
        known.base_length(), *known.strength(), *known.free_shears(),
    ]  # fmt: skip
    about = (
        "First take each slice alone, without the forces E and X that its neighbours' soil puts on it. "
        "R and T depend on neither FS nor λ, so they are found only once."
    )
    return Sheet("Each slice alone", about, columns)
