"""The two systems of units. The equations work in either; only labels and a few constants differ."""

from typing import NamedTuple


class Units(NamedTuple):
    """Labels, the size of a metre and a kilopascal, the usual unit weight of water, and g."""

    length: str
    stress: str
    unit_weight: str
    force: str
    moment: str
    metre: float
    kilopascal: float
    water: float
    whole_force: str
    speed: str
    gravity: float


UNITS = {
    "SI": Units("m", "kPa", "kN/m³", "kN/m", "kN m/m", 1.0, 1.0, 9.81, "kN", "m/s", 9.81),
    "US": Units("ft", "psf", "pcf", "lb/ft", "lb ft/ft", 1 / 0.3048, 20.885434233, 62.4, "lb", "ft/s", 32.174),
}

DRAWING_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0, "ft": 0.3048, "in": 0.0254, "yd": 0.9144}
"""[m], the size of each unit in which a section may be drawn."""

ACCELERATIONS = {
    "g": 1.0,
    "m/s2": 1 / UNITS["SI"].gravity,
    "cm/s2": 0.01 / UNITS["SI"].gravity,
    "mm/s2": 0.001 / UNITS["SI"].gravity,
    "ft/s2": 1 / UNITS["US"].gravity,
    "in/s2": 1 / 12 / UNITS["US"].gravity,
    "%g": 0.01,
    "mg": 0.001,
}
"""[g], the size of each unit in which an earthquake may be recorded."""

TYPICAL_YOUNGS_MODULUS = 15000.0
"""[kPa], from the SRS's table of data constraints."""

TYPICAL_POISSONS_RATIO = 0.4
"""From the same table."""
