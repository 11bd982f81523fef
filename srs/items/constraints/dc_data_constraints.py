"""DC: the data constraints. They have no equation, so this file holds only their errata."""

import sympy

from srs.checking.erratum import Erratum
from srs.language.symbols import s

ERRATA = (
    Erratum(
        id="limit-cohesion",
        kind="departure",
        item="DC",
        place="the data constraints",
        description="Sand, which has no cohesion, is ruled out.",
        of="",
        printed=s.c > 0,
        right=s.c >= 0,
    ),
    Erratum(
        id="limit-friction",
        kind="departure",
        item="DC",
        place="the data constraints",
        description="Undrained clay, which has no friction, is ruled out.",
        of="",
        printed=s.tan_phi > 0,
        right=s.tan_phi >= 0,
    ),
    Erratum(
        id="limit-poisson",
        item="DC",
        place="the data constraints",
        description="From 0.5 up, DD14's constrained modulus is infinite or negative.",
        of="",
        printed=s.nu < 1,
        right=s.nu < sympy.Rational(1, 2),
    ),
)
