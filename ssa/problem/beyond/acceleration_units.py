"""The units of acceleration, as people write them."""

import re
from typing import Any

from ssa.problem.rules import show
from ssa.problem.units import ACCELERATIONS

_LENGTH = r"(?P<length>mm|cm|m|ft|in|(?:milli|centi)?met(?:re|er)s?|feet|foot|inch(?:es)?|f(?=ps))"
_SECOND = r"s(?:ec(?:ond)?s?)?\.?"
_PER = r"(?: ?/ ?|[ _]?per[ _]?|_|p)"
_SQUARED = rf"(?: ?(?:\^|\*\*)? ?[({{]?2[)}}]?|[ _]?sq(?:uared)?|(?:{_PER}|[*·.])?{_SECOND})"
UNIT_OF_ACCELERATION = re.compile(
    rf"(?<![a-z])(?:{_LENGTH}(?:{_PER}?\(?{_SECOND}{_SQUARED}|[ .·⋅*]?{_SECOND}(?:\^|\*\*)?[({{]?-2)"
    r"|(?P<percent>(?:%|per ?cent|pct)[ _]?(?:of )?g)|(?P<milli>m(?:illi)?-?g)|(?P<gal>gals?)|g(?:'?s)?)(?![a-z0-9])"
)
"""A unit as people write it, in text that has passed through :func:`plain_units`."""

_SHORT = {"mil": "mm", "cen": "cm", "met": "m", "fee": "ft", "foo": "ft", "f": "ft", "inc": "in"}
"""The symbol for a unit of length, by the start of its name."""


def plain_units(text: str) -> str:
    """Return text in lower case, with plain powers. ``Â²`` is what a spreadsheet can make of ``²``."""
    return text.replace("Â²", "2").translate(str.maketrans("²⁻−–", "2---")).lower()


def unit_named(found: re.Match[str]) -> str:
    """Return the key of ``ACCELERATIONS`` for a match of ``UNIT_OF_ACCELERATION``."""
    if length := found["length"]:
        return f"{_SHORT.get(length[:3], length)}/s2"
    return "%g" if found["percent"] else "mg" if found["milli"] else "cm/s2" if found["gal"] else "g"


class AccelerationUnit:
    """A unit of acceleration, in any of its usual spellings.

    Examples
    --------
    >>> [AccelerationUnit()(text) for text in ("G", "m/s²", "cm/sec/sec", "Gal", "ft s^-2", "% g")]
    ['g', 'm/s2', 'cm/s2', 'cm/s2', 'ft/s2', '%g']
    """

    def __call__(self, value: Any) -> str:
        if isinstance(value, str) and (found := UNIT_OF_ACCELERATION.fullmatch(plain_units(value).strip())):
            return unit_named(found)
        raise ValueError(f"{show(value)} is not {self}.")

    def __str__(self) -> str:
        return "one of " + ", ".join(f'"{name}"' for name in ACCELERATIONS)
