"""Small pieces of Markdown."""

from collections.abc import Iterable, Sequence


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a table."""
    lines = [heading, ["---"] * len(heading), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def fenced(text: str, language: str = "text") -> str:
    """Return a block of code."""
    return f"```{language}\n{text.rstrip()}\n```"


def box(text: str, name: str, depth: int = 3) -> str:
    """Return text in a container of a CSS class. An outer one needs a greater ``depth``."""
    return f"{':' * depth}{{container}} {name}\n{text}\n{':' * depth}"


def page_of(*blocks: str) -> str:
    """Return the blocks that are not empty, as a page."""
    return "\n\n".join(filter(None, blocks)) + "\n"
