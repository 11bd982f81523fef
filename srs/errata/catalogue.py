"""All the errata, by id."""

from srs.errata import of_papers, of_srs
from srs.errata.erratum import Erratum
from srs.explaining.explain import wrapped
from srs.language.printing import text

ERRATA = {erratum.id: erratum for erratum in (*of_srs.ERRATA, *of_papers.ERRATA)}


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
