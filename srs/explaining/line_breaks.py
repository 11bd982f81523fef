"""Long lines, broken where a reader would break them."""

import re
import textwrap

WIDTH = 88
"""The characters on a line."""

NO_BREAK = "\N{NO-BREAK SPACE}"


def sentence_lines(sentence: str, indent: str = "") -> list[str]:
    """Return some prose as lines. A short equation, such as x = 14, stays on one."""
    joined = re.sub(r" ([<>]?=|[<>]) ", rf"{NO_BREAK}\1{NO_BREAK}", sentence)
    lines = textwrap.wrap(joined, WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)
    return [line.replace(NO_BREAK, " ") for line in lines]


def formula_lines(formula: str, first: str, later: str) -> list[str]:
    """Return a formula as lines, the first with one prefix and the rest with another.

    A line ends before a sign: outside as many brackets as it can, and between terms rather than factors.
    """
    lines, line = [], first + formula
    while len(line) > WIDTH:
        places = [sign.start() for sign in re.finditer(r" (?=[-+*] )|(?<=[,;]) ", line[: WIDTH + 2])]
        places = [place for place in places if max(len(first), len(later)) < place <= WIDTH]
        if not places:
            break
        late = [place for place in places if place > WIDTH // 2] or places
        place = min(reversed(late), key=lambda place: _awkwardness(line, place))
        lines.append(line[:place])
        line = later + line[place + 1 :]
    return [*lines, line]


def _awkwardness(line: str, place: int) -> tuple[int, bool]:
    """Return how deep in brackets a place is, and whether it is within a product."""
    before = line[:place]
    return before.count("(") + before.count("[") - before.count(")") - before.count("]"), line[place + 1] == "*"


def wrapped(line: str, first: str = "") -> str:
    """Return a long line broken to fit a terminal, after a label that goes ``first``."""
    return textwrap.fill(
        line,
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * (len(first) + 2 * bool(first)),
        break_long_words=False,
        break_on_hyphens=False,
    )
