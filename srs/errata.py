"""All the errata, by id."""

from srs import errata_papers, errata_srs
from srs.erratum import Erratum
from srs.explain import wrapped
from srs.printing import text

ERRATA = {erratum.id: erratum for erratum in (*errata_srs.ERRATA, *errata_papers.ERRATA)}


def describe(erratum: Erratum) -> str:
    """Return an erratum as text, with its check and its effect."""
    printed, right = erratum.shown(text)
    name = f"{erratum.of} = " * bool(erratum.of)
    return "\n".join([
        f"{erratum.id} ({erratum.item}): {erratum.place}",
        wrapped(erratum.fault, "  fault:   "),
        wrapped(name + printed, "  printed: "),
        wrapped(name + right, "  right:   "),
        f"  check:   {'the two forms differ' if erratum.differs() else 'FAILED: the two forms agree'}",
        *([wrapped(str(erratum.effect), "  effect:  ")] if erratum.effect else []),
    ])  # fmt: skip
