"""The program's own sentences and formulas as HTML: Greek letters, subscripts, and ids that link to the appendix."""

import re

from markupsafe import Markup, escape

from ssa.console import with_greek
from ssa.report.appendix import APPENDIX, Entry
from ssa.report.plots.captions import with_dashes

ID = re.compile(r"\b(?:" + "|".join(APPENDIX) + r")\b")

SUBSCRIPT = re.compile(r"(?<![A-Za-z_.])(FS|Δy|[A-Za-zΑ-ωℓ]′?)_(?:\{([^}]*)\}|([A-Za-z0-9α-ω]+))")
"""A symbol of one letter, and its subscript. A key of the input, such as ``min_depth``, is longer and is left alone."""

UNBROKEN = re.compile(r"\b(?:sin|cos|tan) |\b(?:FS|λ|θ) = (?=[−\d])")
"""A line may not end between a function and its angle, or between a symbol and its value."""


class Typesetter:
    """Sets the text of one page, and remembers the ids that it has linked."""

    def __init__(self) -> None:
        self.linked: set[str] = set()

    def __call__(self, text: str) -> Markup:
        """Return a text as HTML. It is escaped first, since a warning may quote the user."""
        html = str(escape(with_dashes(with_greek(text))))
        html = SUBSCRIPT.sub(lambda found: f"{found[1]}<sub>{found[2] or found[3]}</sub>", html)
        html = UNBROKEN.sub(lambda found: found[0].replace(" ", "\u00a0"), html)
        return Markup(ID.sub(self._link, html))

    def _link(self, found: re.Match[str]) -> str:
        self.linked.add(found[0])
        return f'<a href="#{found[0]}" title="{escape(with_dashes(APPENDIX[found[0]].title))}">{found[0]}</a>'

    def appendix(self) -> dict[str, Entry]:
        """Return the entries that the page has linked so far, and those that they in turn refer to."""
        wanted, unread = set(self.linked), list(self.linked)
        while unread:
            new = set(ID.findall(APPENDIX[unread.pop()].words)) - wanted
            wanted |= new
            unread += new
        return {name: entry for name, entry in APPENDIX.items() if name in wanted}
