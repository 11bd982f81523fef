"""The keys of a soil that go beyond the SRS."""

from dataclasses import dataclass

from ssa.problem import rules, shapes
from ssa.problem.key_fields import InputTable, key
from ssa.problem.rules import ACUTE, NOT_NEGATIVE, POSITIVE, Choice, Line, Number, Point

ENVELOPE_KEYS = {
    "mohr-coulomb": ("cohesion", "friction_angle"),
    "power": ("power_coefficient", "power_exponent", "power_offset"),
    "hoek-brown": ("intact_strength", "gsi", "mi", "disturbance"),
}
"""The keys of each kind of strength."""

OPTIONAL_KEYS = ("power_offset", "disturbance")

UNDRAINED_KEYS = (("undrained_intercept", "undrained_angle"), ("r_cohesion", "r_friction_angle"))
"""The two ways of giving a strength for rapid drawdown."""

_CONDUCTIVITY = Number(1e-20, 100, hint="It is a length in each second, such as 1e-6.")


@dataclass(frozen=True, kw_only=True)
class SoilAdditions(InputTable):
    """A soil's own water, its flow, its curved strength and its undrained strength."""

    piezometric_line: Line | float | None = key(
        shapes.LineOrLevel(), "Sets the pore pressure in this soil alone", unit="length"
    )
    conductivity: float | None = key(_CONDUCTIVITY, "k, horizontal, for [seepage]", unit="speed")
    conductivity_ratio: float = key(Number(1e-4, 1e4), "The vertical k over the horizontal", 1.0)
    van_genuchten: Point | None = key(
        rules.Pair("[α, n]", each=POSITIVE), "How k falls under suction; α is in 1/length, and n is over 1"
    )
    strength: str = key(Choice(*ENVELOPE_KEYS), "A curved envelope replaces c′ and φ′", "mohr-coulomb")
    power_coefficient: float | None = key(POSITIVE, "a in τ = a (σ′ + d)^b; it depends on the unit of stress")
    power_exponent: float | None = key(Number(0, 1, "(]"), "b")
    power_offset: float | None = key(NOT_NEGATIVE, "d; default 0", unit="stress")
    intact_strength: float | None = key(POSITIVE, "σci of Hoek-Brown; not in MPa", unit="stress")
    gsi: float | None = key(Number(0, 100), "The geological strength index")
    mi: float | None = key(Number(0, 100, "(]"), "The intact rock's constant")
    disturbance: float | None = key(Number(0, 1), "D; default 0")
    undrained_intercept: float | None = key(NOT_NEGATIVE, "d of the Kc = 1 envelope, for [drawdown]", unit="stress")
    undrained_angle: float | None = key(ACUTE, "ψ of that envelope", unit="°")
    r_cohesion: float | None = key(NOT_NEGATIVE, "Or the R envelope: its intercept", unit="stress")
    r_friction_angle: float | None = key(ACUTE, "And its angle", unit="°")

    @property
    def is_curved(self) -> bool:
        """Whether its envelope is curved."""
        return self.strength != "mohr-coulomb"

    @property
    def is_undrained(self) -> bool:
        """Whether it has no time to drain in a drawdown."""
        return self.undrained_angle is not None or self.r_friction_angle is not None
