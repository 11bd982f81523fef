"""The fonts in which a problem's title and names can be drawn."""

from functools import lru_cache
from typing import NamedTuple

from ssa.problem.problem import Problem

USUAL_FONT = "DejaVu Sans"

END_OF_CYRILLIC = "\u04ff"
"""The usual font has the letters up to here, so for those no font need be opened."""


class Fonts(NamedTuple):
    """The families to draw in, in order of preference, and the letters that none of them has."""

    families: tuple[str, ...]
    lacking: frozenset[str]


def _names(problem: Problem) -> list[str]:
    return [problem.title, *(soil.name for soil in (*problem.layers, *problem.zones))]


def fonts_for(problem: Problem) -> Fonts:
    """Return the usual font, and any others on this machine that the problem's names need."""
    return _fonts_with(frozenset(letter for name in _names(problem) for letter in name if letter > END_OF_CYRILLIC))


@lru_cache(maxsize=4)
def _fonts_with(letters: frozenset[str]) -> Fonts:
    families = [USUAL_FONT]
    if letters:
        from matplotlib.font_manager import fontManager
        from matplotlib.ft2font import FT2Font

        upright = [font for font in fontManager.ttflist if font.style == "normal" and "Last Resort" not in font.name]
        for font in sorted(upright, key=lambda font: (font.name != USUAL_FONT, font.name)):
            try:
                glyph_of = FT2Font(font.fname).get_char_index
            except (OSError, RuntimeError):  # matplotlib's list of fonts can be out of date
                continue
            if found := {letter for letter in letters if glyph_of(ord(letter))}:
                families.append(font.name)
                letters -= found
    return Fonts(tuple(dict.fromkeys(families)), letters)


def font_warnings(problem: Problem) -> list[str]:
    """Return a sentence on the names that cannot be drawn, if there are any."""
    lacking = fonts_for(problem).lacking
    names = [f'"{name}"' for name in dict.fromkeys(_names(problem)) if lacking & set(name)]
    if not names:
        return []
    return [f"No font here has all the letters of {', '.join(names[:5])}, so the figures show boxes in their place."]
